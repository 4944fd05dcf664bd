import type { Store } from "@tollway/core";
import { sleep } from "@tollway/core/internal";
import { paymentKey } from "../ledger/record";
import type { Sale } from "../payment/sale";

/** Keeps a request's work running after its response, on a platform that would stop it. */
export type WaitUntil = (task: Promise<unknown>) => void;

const POLL_MS = 200;
// Longer than the attempts at one settlement.
const MAX_WAIT_MS = 60_000;

/**
 * Gives the sale's `finish`, and keeps the request alive until that has been called and all its work is done.
 * Call it after `commit`.
 */
export function lingering(sale: Sale, store?: Store, waitUntil?: WaitUntil): Sale["finish"] {
  if (!waitUntil) return sale.finish;
  const unsettled = sale.payment?.transaction === undefined ? sale.payment?.id : undefined;
  let onFinish: (finishing: Promise<void>) => void;
  const finished = new Promise<void>((resolve) => {
    onFinish = resolve;
  });
  waitUntil(
    finished.then(() => (store && unsettled ? untilUnclaimed(store, unsettled) : undefined)).catch(() => {}),
  );
  return (delivered) => {
    const finishing = sale.finish(delivered);
    onFinish(finishing);
    return finishing;
  };
}

/** `finish` does not wait for a settlement that follows the response, but the claim lasts until that is over. */
async function untilUnclaimed(store: Store, id: string): Promise<void> {
  const giveUpAt = Date.now() + MAX_WAIT_MS;
  // A store that is down now may be back for the outcome.
  const isClaimed = (): Promise<boolean> => store.get(paymentKey(id, "lease")).then(Boolean, () => true);
  while (Date.now() < giveUpAt && (await isClaimed())) await sleep(POLL_MS);
}
