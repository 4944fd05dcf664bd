import { type Broadcast, type Receipt, type Settlement, TransactionBroadcastError } from "@tollway/core";
import {
  acquireLease,
  canonicalAddress,
  dialects,
  digest,
  retentionMs,
  type StoredRecord,
} from "@tollway/core/internal";
import { type JournalEntry, journalKey, openJournal } from "./journal";
import type { Order } from "./order";
import { denied, duplicate, toReceipt } from "./replies";
import type { Service } from "./service";

interface Outcome {
  settlement: Settlement;
  /** The journal already held this outcome. */
  repeated?: boolean;
}

type Stamp = Pick<JournalEntry, "version" | "terms" | "caller">;

const LEASE_MS = 15_000;
const PENDING_RETENTION_MS = 7 * 24 * 3_600_000;
// Outlasts any earlier copy of the request that is still crossing the network.
const REFUSAL_RETENTION_MS = 600_000;

export async function settleOrder(service: Service, order: Order, idempotencyKey?: string): Promise<Receipt> {
  const { hooks, run } = service;
  const { payment, offer } = order;
  const stamp: Stamp = {
    version: 1,
    terms: digest([payment.payload, offer.amount, canonicalAddress(offer.payTo)]),
    caller: idempotencyKey && digest(idempotencyKey),
  };
  const { settlement, repeated } = await settleOnce(service, order, stamp).catch(async (error: unknown) => {
    await run.notify(hooks.onSettleFailure, { payment, offer, error });
    throw error;
  });

  const result = toReceipt(settlement, dialects[payment.dialect].formatNetwork(offer.network));
  // Tells a seller whose earlier call went unanswered that this refusal covers that call too.
  if (settlement.status === "refused" && idempotencyKey) result.extra = { final: true };
  if (!repeated && settlement.status !== "pending") {
    await run.notify(result.success ? hooks.onAfterSettle : hooks.onSettleFailure, {
      payment,
      offer,
      result,
    });
  }
  return result;
}

async function settleOnce(service: Service, order: Order, stamp: Stamp): Promise<Outcome> {
  const { id, payer = "" } = order.identity;
  const lease = await acquireLease(service.store, `${journalKey(id)}:lease`, LEASE_MS);
  try {
    const journal = await openJournal(service.store, id);
    const entry = journal.value;
    const isRetry = entry?.terms === stamp.terms && entry.caller === stamp.caller;

    if (entry && entry.status !== "pending" && isRetry && stamp.caller)
      return { settlement: entry, repeated: true };
    if (entry?.status === "settled" || (entry?.status === "pending" && !isRetry))
      return { settlement: duplicate };
    if (lease) return { settlement: await submit(service, order, journal, stamp) };

    // Another call is at work. With a key, it may be this caller's own earlier one.
    if (!stamp.caller) return { settlement: duplicate };
    return {
      settlement:
        entry?.status === "pending"
          ? pending(entry.broadcast)
          : { status: "pending", payer, transaction: "" },
    };
  } finally {
    await lease?.release();
  }
}

async function submit(
  { store, hooks, run }: Service,
  { payment, offer, chain, identity }: Order,
  journal: StoredRecord<JournalEntry>,
  stamp: Stamp,
): Promise<Settlement> {
  const inFlight = (): Broadcast | undefined =>
    journal.value?.status === "pending" ? journal.value.broadcast : undefined;
  const previous = inFlight();
  const record = (broadcast: Broadcast): Promise<void> =>
    journal.save({ ...stamp, status: "pending", broadcast }, PENDING_RETENTION_MS);

  try {
    const deniedReason = previous ? undefined : await run.guard(hooks.onBeforeSettle, { payment, offer });
    const settlement = deniedReason
      ? denied(deniedReason)
      : await chain.settle(payment.payload, offer, { journal: record, previous });

    // A success is reported only once it is on record, or it could be reported again.
    if (settlement.status === "settled")
      await journal.save({ ...stamp, ...settlement, status: "settled" }, retentionMs(identity));
    if (settlement.status === "refused" && (stamp.caller || inFlight())) {
      await journal.save({ ...stamp, ...settlement }, REFUSAL_RETENTION_MS);
    }
    return settlement;
  } catch (error) {
    const broadcast = inFlight();
    if (!broadcast) throw error;
    if (error instanceof TransactionBroadcastError && !previous) {
      await store.delete(journalKey(identity.id), JSON.stringify(journal.value));
      throw error;
    }
    run.report(error);
    return pending(broadcast);
  }
}

function pending({ transaction, payer }: Broadcast): Settlement {
  return { status: "pending", transaction, payer };
}
