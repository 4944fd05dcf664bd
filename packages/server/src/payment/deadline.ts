import type { PaymentRecord } from "./record";

/** Time for a facilitator to get a transaction mined. */
export const SETTLE_MARGIN_MS = 20_000;

// Facilitators refuse a payment with under 6 seconds left.
const MIN_MS_LEFT = 8000;
// A Solana payment does not say when its blockhash dies, so only a recent verification vouches for it.
const VERIFIED_FOR_MS = 10_000;

type Timed = Pick<PaymentRecord, "expiresAt" | "createdAt"> & { offer: { maxTimeoutSeconds?: unknown } };

export function timeLimitMs({ offer }: Pick<Timed, "offer">): number {
  return Number(offer.maxTimeoutSeconds) * 1000;
}

/** The buyer chooses the expiry, so the route's own time limit bounds it. */
export function lastSettleTime(record: Timed): number {
  return Math.min(record.expiresAt, record.createdAt + timeLimitMs(record) + SETTLE_MARGIN_MS);
}

export function streamMsLeft(record: PaymentRecord): number {
  return lastSettleTime(record) - SETTLE_MARGIN_MS - Date.now();
}

/** Whether a facilitator would still take the payment. `statedExpiry` is the payment's own, if it has one. */
export function isSureToLast(
  { createdAt, expiresAt }: PaymentRecord,
  statedExpiry: number | undefined,
): boolean {
  return Date.now() < (statedExpiry === undefined ? createdAt + VERIFIED_FOR_MS : expiresAt - MIN_MS_LEFT);
}

/** Calls `expire` once `deadline()` has passed. That may move, so it is read again then. Returns what stops the watch. */
export function watchDeadline(deadline: () => number, expire: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function wait(): void {
    timer = setTimeout(() => (Date.now() < deadline() ? wait() : expire()), deadline() - Date.now());
    timer.unref?.();
  }
  wait();
  return () => clearTimeout(timer);
}
