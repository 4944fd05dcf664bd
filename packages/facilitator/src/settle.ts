import type { Receipt } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { acquireLease } from "@tollway/core/internal/store";
import { takePayment } from "./holder";
import {
  JOURNAL_RETENTION_MS,
  journalKey,
  type Outcome,
  openJournal,
  paymentDigest,
  type Stamp,
} from "./journal";
import type { Order } from "./order";
import { duplicate, pending, receiptOf } from "./replies";
import type { Service } from "./service";
import { submit } from "./submit";

export async function settleOrder(service: Service, order: Order, idempotencyKey?: string): Promise<Receipt> {
  const { payment, offer } = order;
  const stamp: Stamp = {
    version: 1,
    network: offer.network,
    terms: paymentDigest(order),
    caller: idempotencyKey && digest(idempotencyKey),
  };
  const isOwn = await takePayment(service.store, order, idempotencyKey, { isSettling: true });
  const settlement: Outcome = isOwn ? await settleOnce(service, order, stamp) : duplicate;
  const result = receiptOf(settlement, order);
  if (settlement === duplicate)
    await service.run.notify(service.hooks.onSettleFailure, { payment, offer, result });
  // Tells a seller whose earlier call went unanswered that this refusal covers that call too.
  return settlement.status === "refused" && settlement.isFinal && idempotencyKey
    ? { ...result, extra: { final: true } }
    : result;
}

async function settleOnce(service: Service, order: Order, stamp: Stamp): Promise<Outcome> {
  const { id, payer = "" } = order.identity;
  const lease = await acquireLease(service.store, journalKey(id, "lease"), service.leaseMs);
  try {
    const journal = await openJournal(service.store, id);
    const entry = journal.value;
    const isRetry = entry?.terms === stamp.terms && entry.caller === stamp.caller;
    if (entry && entry.status !== "refused" && !isRetry) return duplicate;
    if (entry && entry.status !== "pending" && isRetry && stamp.caller) return entry;

    if (entry?.status === "settled") {
      if (entry.reported || !lease) return duplicate;
      await journal.save({ ...entry, reported: true }, JOURNAL_RETENTION_MS);
      return entry;
    }
    if (lease) return await submit(service, order, journal, stamp, { hasCaller: true });

    // Another call is at work. With a key, it may be this caller's own earlier one.
    if (!stamp.caller) return duplicate;
    return entry?.status === "pending"
      ? pending(entry.broadcast)
      : { status: "pending", payer, transaction: "" };
  } finally {
    await lease?.release();
  }
}
