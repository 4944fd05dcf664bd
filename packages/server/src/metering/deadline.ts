import type { PaymentRecord } from "../payment/record";

/** Time for a facilitator to get a transaction mined. */
export const SETTLE_MARGIN_MS = 20_000;

/** The buyer chooses the expiry, so the route's own time limit bounds it. */
export function lastSettleTime({ expiresAt, createdAt, offer }: PaymentRecord): number {
  return Math.min(expiresAt, createdAt + Number(offer.maxTimeoutSeconds) * 1000 + SETTLE_MARGIN_MS);
}

export function streamMsLeft(record: PaymentRecord): number {
  return lastSettleTime(record) - SETTLE_MARGIN_MS - Date.now();
}
