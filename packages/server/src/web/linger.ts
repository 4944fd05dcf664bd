import type { Sale } from "../payment/sale";

/** Keeps a request's work running after its response, on a platform that would stop it. */
export type WaitUntil = (task: Promise<unknown>) => void;

/** Gives the sale's `finish`, and keeps the request alive until that has been called and all its work is done. */
export function lingering(sale: Sale, waitUntil?: WaitUntil): Sale["finish"] {
  if (!waitUntil) return sale.finish;
  let onFinish: (finishing: Promise<void>) => void;
  const finished = new Promise<void>((resolve) => {
    onFinish = resolve;
  });
  waitUntil(finished.then(sale.drain).catch(() => {}));
  return (delivered) => {
    const finishing = sale.finish(delivered);
    onFinish(finishing);
    return finishing;
  };
}

/** A request that was stopped when its buyer hung up would leave the payment claimed. */
export function outliving<Result>(work: Promise<Result>, waitUntil: WaitUntil | undefined): Promise<Result> {
  waitUntil?.(work.catch(() => {}));
  return work;
}
