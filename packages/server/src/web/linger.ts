import type { Grant } from "../grant";

/** Keeps a request's work running after its response, on a platform that would stop it. */
export type WaitUntil = (task: Promise<unknown>) => void;

/** Gives the grant's `finish`, and keeps the request alive until that has been called and all its work is done. */
export function lingering(grant: Grant, waitUntil?: WaitUntil): Grant["finish"] {
  if (!waitUntil) return grant.finish;
  let onFinish: (finishing: Promise<void>) => void;
  const finished = new Promise<void>((resolve) => {
    onFinish = resolve;
  });
  waitUntil(finished.then(grant.drain).catch(() => {}));
  return (delivered) => {
    const finishing = grant.finish(delivered);
    onFinish(finishing);
    return finishing;
  };
}

/** A request that was stopped when its buyer hung up would leave the payment's lease held. */
export function outliving<Result>(work: Promise<Result>, waitUntil: WaitUntil | undefined): Promise<Result> {
  waitUntil?.(work.catch(() => {}));
  return work;
}
