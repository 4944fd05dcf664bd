import { deferred } from "@tollway/core/internal/time";
import type { Grant } from "../grant";

/** Keeps a request's work running after its response, on a platform that would stop it. */
export type WaitUntil = (task: Promise<unknown>) => void;

/** Gives the grant's `finish`, and keeps the request alive until that has been called and all its work is done. */
export function lingering(grant: Grant, waitUntil?: WaitUntil): Grant["finish"] {
  if (!waitUntil) return grant.finish;
  const finished = deferred<unknown>();
  waitUntil(finished.promise.then(grant.drain).catch(() => {}));
  return (delivered) => {
    const finishing = grant.finish(delivered);
    finished.resolve(finishing);
    return finishing;
  };
}

/** A request that was stopped when its buyer hung up would leave the payment's lease held. */
export function outliving<Result>(work: Promise<Result>, waitUntil: WaitUntil | undefined): Promise<Result> {
  waitUntil?.(work.catch(() => {}));
  return work;
}
