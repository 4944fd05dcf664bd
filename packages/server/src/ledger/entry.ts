import { dialects } from "@tollway/core/internal/wire";
import type { PaymentRecord } from "../payment/record";
import { isPartial, listedAs, outcomeOf, type PaymentState } from "../payment/states";

/** What the handler is told about the payment. */
export interface PaymentInfo {
  /** Stays the same if the buyer sends the payment again. */
  id: string;
  payer: string;
  scheme: string;
  /** The CAIP-2 id. */
  network: string;
  asset: string;
  /** In atomic units. For `upto` it is the maximum until it is settled. `JSON.stringify` writes it as text. */
  amount: bigint;
  payTo: string;
  /** Set once the payment is settled, which by default is after the handler has answered. */
  transaction?: string;
  /** The path and query that the buyer encrypted, if it did. */
  decryptedResource?: string;
}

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

export function toPaymentInfo(id: string, record: PaymentRecord): PaymentInfo {
  const { scheme, network, asset, amount, payTo } = dialects.v2.parseOffer(record.offer);
  const transaction = outcomeOf(record) === "settled" ? record.receipt?.transaction : undefined;
  return serialisable({ id, payer: record.payer, scheme, network, asset, amount, payTo, transaction });
}

export function toEntry(id: string, record: PaymentRecord): LedgerEntry {
  const { route, receipt, closed = false } = record;
  return serialisable({
    ...toPaymentInfo(id, record),
    state: listedAs(record),
    route,
    createdAt: new Date(record.createdAt),
    transaction: receipt?.transaction || undefined,
    reason: outcomeOf(record) === "refused" ? receipt?.errorReason : undefined,
    partial: isPartial(record),
    closed,
  });
}

/** Lets it go in a JSON response, which a bare bigint would not. */
function serialisable<Info extends { amount: bigint }>(info: Info): Info {
  return Object.defineProperty(info, "toJSON", {
    value: () => ({ ...info, amount: info.amount.toString() }),
  });
}
