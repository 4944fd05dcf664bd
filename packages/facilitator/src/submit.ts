import { type Broadcast, formatPayment, type Settlement, TransactionBroadcastError } from "@tollway/core";
import { isMetered, retentionMs } from "@tollway/core/internal/schemes";
import type { StoredRecord } from "@tollway/core/internal/store";
import { dialects } from "@tollway/core/internal/wire";
import { JOURNAL_RETENTION_MS, type JournalEntry, journalKey, type Outcome, type Stamp } from "./journal";
import type { Order } from "./order";
import { denied, pending, receiptOf } from "./replies";
import type { Service } from "./service";
import { verifiedAt } from "./verified";

// Outlasts any earlier copy of the request that is still crossing the network.
const REFUSAL_RETENTION_MS = 600_000;
// A caller that was told "pending" gets the first chance to carry on.
const LEASES_BEFORE_TAKEOVER = 4;

/** Takes a payment to the chain, or picks up its transaction, and journals each step. The lease must be held. */
export async function submit(
  { store, unfinished, policy, hooks, extensions, run, leaseMs }: Service,
  order: Order,
  journal: StoredRecord<JournalEntry>,
  stamp: Stamp,
  { hasCaller }: { hasCaller: boolean },
): Promise<Outcome> {
  const { payment, offer, chain, identity } = order;
  const inFlight = (): Extract<JournalEntry, { status: "pending" }> | undefined =>
    journal.value?.status === "pending" ? journal.value : undefined;
  const previous = inFlight();
  const createdAt = previous?.createdAt ?? Date.now();
  const dueAt = createdAt + LEASES_BEFORE_TAKEOVER * leaseMs;
  const keepMs = store.durable ? JOURNAL_RETENTION_MS : retentionMs(identity);

  let attempted = previous?.broadcast;

  async function record(broadcast: Broadcast): Promise<void> {
    const paymentRequirements = dialects[payment.dialect].formatOffer(offer, { url: "" });
    const request = { paymentPayload: formatPayment(payment), paymentRequirements };
    if (!inFlight()) await unfinished.schedule(identity.id, dueAt);
    // Even if the write seems to fail, it may land, and the transaction would then be sent later.
    attempted = broadcast;
    await journal.save({ ...stamp, status: "pending", broadcast, request, createdAt }, JOURNAL_RETENTION_MS);
  }

  async function attempt(): Promise<Settlement> {
    const context = { journal: record, extensions: payment.extensions };
    if (previous) {
      // If the node turned this transaction down, a delete of the entry may be on its way. A changed entry outlives it.
      if (!previous.isResumed) await journal.save({ ...previous, isResumed: true }, JOURNAL_RETENTION_MS);
      return chain.settle(payment.payload, offer, { ...context, previous: previous.broadcast });
    }
    const verified = await verifiedAt(store, order);
    const isUsage = isMetered(offer.scheme) && (verified !== undefined || offer.amount === 0n);
    const objection = policy.objection(offer, { isUsage });
    if (objection) return objection;
    const reason = await run.guard(hooks.onBeforeSettle, { payment, offer });
    if (reason) return denied(reason);
    return chain.settle(payment.payload, offer, {
      ...context,
      verifiedAt: verified,
    });
  }

  /** A success is reported only once it is on record, or it could be reported again. */
  async function conclude(settlement: Settlement): Promise<Outcome> {
    const wasBroadcast = inFlight() !== undefined;
    // A journal in memory may have forgotten an earlier call.
    const isFinal = store.durable || wasBroadcast;
    if (settlement.status !== "refused")
      await journal.save({ ...stamp, ...settlement, status: "settled", reported: hasCaller }, keepMs);
    else if (stamp.caller || wasBroadcast)
      await journal.save({ ...stamp, ...settlement, isFinal }, wasBroadcast ? keepMs : REFUSAL_RETENTION_MS);
    if (wasBroadcast) await unfinished.cancel(identity.id, dueAt).catch(run.report);
    const result = receiptOf(settlement, order);
    await run.notify(result.success ? hooks.onAfterSettle : hooks.onSettleFailure, {
      payment,
      offer,
      result,
    });
    if (result.success && offer.amount > 0n) {
      for (const { facilitator } of extensions)
        await run.notify(
          () => facilitator?.onSettled?.({ payment, offer, receipt: result, store }),
          undefined,
        );
    }
    return { ...settlement, isFinal };
  }

  try {
    const settlement = await attempt();
    return settlement.status === "pending" ? settlement : await conclude(settlement);
  } catch (error) {
    const entry = inFlight();
    const wasTurnedDown = error instanceof TransactionBroadcastError && !previous;
    if (attempted && !wasTurnedDown) {
      run.report(error);
      return pending(attempted);
    }
    if (entry) await store.delete(journalKey(identity.id), JSON.stringify(entry));
    await run.notify(hooks.onSettleFailure, { payment, offer, error });
    throw error;
  }
}
