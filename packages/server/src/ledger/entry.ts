import { dialects } from "@tollway/core/internal/wire";
import type { PaymentInfo } from "../options";
import type { PaymentRecord } from "./record";

/**
 * - `paid`: charged and delivered.
 * - `failed`: not charged, and not served.
 * - `undelivered`: charged, and the response has not got through.
 * - `unknown`: the facilitator has not said whether money moved.
 * - `owed`: served, and being settled in the background, or still streaming.
 * - `unpaid`: served first, and settlement then failed.
 */
export type PaymentState = "paid" | "failed" | "undelivered" | "unknown" | "owed" | "unpaid";

export interface LedgerEntry extends Omit<PaymentInfo, "decryptedResource"> {
  state: PaymentState;
  /** The method and path, without the query. */
  route: string;
  createdAt: Date;
  /** Why settlement failed. */
  reason?: string;
  /** A stream began and broke off, so the buyer may have had most of it. */
  partial: boolean;
  /** The buyer can no longer recover its response. Refund only after this. */
  closed: boolean;
}

export function stateOf({ state, delivered, onCredit, closed }: PaymentRecord): PaymentState {
  if (state === "settled") return delivered ? "paid" : "undelivered";
  if (state === "refused") return onCredit ? "unpaid" : "failed";
  return onCredit && !closed ? "owed" : "unknown";
}

export function isResolved(record: PaymentRecord): boolean {
  const state = stateOf(record);
  return state === "paid" || state === "failed";
}

export function toPaymentInfo(id: string, record: PaymentRecord): PaymentInfo {
  const { scheme, network, asset, amount, payTo } = dialects.v2.parseOffer(record.offer);
  const transaction = record.state === "settled" ? record.receipt?.transaction : undefined;
  return serialisable({ id, payer: record.payer, scheme, network, asset, amount, payTo, transaction });
}

export function toEntry(id: string, record: PaymentRecord): LedgerEntry {
  const { route, receipt, delivered, runs, unstored, closed = false } = record;
  return serialisable({
    ...toPaymentInfo(id, record),
    state: stateOf(record),
    route,
    createdAt: new Date(record.createdAt),
    transaction: receipt?.transaction || undefined,
    reason: record.state === "refused" ? receipt?.errorReason : undefined,
    partial: record.partial ?? (!delivered && runs > 0 && unstored === "stream"),
    closed,
  });
}

/** Lets it go in a JSON response, which a bare bigint would not. */
function serialisable<Info extends { amount: bigint }>(info: Info): Info {
  return Object.defineProperty(info, "toJSON", {
    value: () => ({ ...info, amount: info.amount.toString() }),
  });
}
