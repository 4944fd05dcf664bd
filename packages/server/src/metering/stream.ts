import { repeat, sleep } from "@tollway/core/internal/time";
import { streamMsLeft } from "../payment/deadline";
import type { Outflow } from "../payment/outflow";
import type { StoredPayment } from "../payment/stored-payment";
import type { Metering } from "./meter";

// If the last figure is never saved, the one before it is settled.
const SAVE_PAUSES_MS = [100, 400, 1600];

/** The settlement of an answer that leaves first. */
export interface LateSettlement {
  /** Aborts if the authorisation is about to expire or the paywall closes, since the rest of the answer could not be charged for. */
  cutOff?: AbortSignal;
  /** Call when the answer has ended. Resolves when the settlement has too, and never rejects. */
  finish(isDelivered: boolean): Promise<void>;
}

/** Keeps a metered stream's record up to date, and calls `settle` once, when the stream ends or must be ended. */
export function settleAfterStream<Req>(
  stored: StoredPayment<Req>,
  { meter, close }: Metering,
  outflow: Outflow,
  settle: () => Promise<void>,
): LateSettlement {
  const { leaseMs, run, whileOpen } = stored.seller;
  const cutOff = new AbortController();
  const ended = new AbortController();
  // The buyer may have left before the head, or other middleware answered in its place.
  const used = (): bigint => (outflow.lastAt() === undefined ? 0n : meter.used);
  let finished: Promise<void> | undefined;

  async function finishOnce(isDelivered: boolean): Promise<void> {
    close();
    ended.abort();
    // Saved first, since whoever follows this payment up later must ask for the same amount.
    let saving = stored.apply(
      { type: "metered", amount: used() },
      { type: "streamEnded", isPartial: !isDelivered },
    );
    for (const pauseMs of SAVE_PAUSES_MS)
      saving = saving.catch(() => sleep(pauseMs).then(() => stored.apply()));
    await saving;
    await settle();
  }
  const finish = (isDelivered: boolean): Promise<void> =>
    (finished ??= finishOnce(isDelivered).catch(run.report));

  function endEarly(): Promise<void> {
    const finishing = finish(false);
    if (used() < meter.limit) cutOff.abort();
    return finishing;
  }

  function saveUse(): void {
    const event = { type: "metered", amount: used() } as const;
    if (String(used()) !== stored.record.offer.amount) stored.apply(event).catch(run.report);
  }
  // After a crash, the last figure saved is what gets settled. The first is saved once the head has left.
  outflow.begun.then(() => sleep(0, ended.signal)).then(saveUse, () => {});
  ended.signal.addEventListener("abort", repeat(leaseMs / 3, saveUse));
  ended.signal.addEventListener("abort", whileOpen(endEarly));
  sleep(Math.max(0, streamMsLeft(stored.record)), ended.signal, { keepAlive: false }).then(
    endEarly,
    () => {},
  );
  return { cutOff: cutOff.signal, finish };
}
