import { retentionMs } from "@tollway/core/internal/schemes";
import { acquireLease, type Lease, loadRecord, timedMember } from "@tollway/core/internal/store";
import { clearDebt, keepDebt } from "../ledger/debts";
import { schemeOf } from "../schemes/index";
import type { Seller } from "../seller";
import { ALL_PAYMENTS, type PaymentRecord, paymentKey, recordSchema, UNRESOLVED_PAYMENTS } from "./record";
import {
  debtOf,
  isResolved,
  NEW_PAYMENT,
  needsResponse,
  outcomeOf,
  type PaymentEvent,
  stateOf,
  transition,
} from "./states";
import { retireResponse } from "./stored-response";

/** A payment's record, for the holder of its lease. Nothing else writes one. */
export interface StoredPayment<Req> {
  seller: Seller<Req>;
  id: string;
  lease: Lease;
  /** Whether the store had no record when the lease was taken. */
  isNew: boolean;
  /** After every event so far, even one whose write failed. The next write carries that one too. */
  readonly record: PaymentRecord;
  /** As last read or written. */
  readonly saved: PaymentRecord | undefined;
  /** Saves the record after an event, or as it stands. Rejects if anyone else has written since, which a lapsed lease allows. */
  apply(event?: PaymentEvent): Promise<void>;
  /** For events after money has moved: the buyer is served even if the store fails now. */
  tryApply(event: PaymentEvent): Promise<void>;
  /** Brings the indexes, the payer's debt and reserved funds, and the stored response in line with what was saved. */
  cleanUp(): Promise<void>;
}

/** Resolves to `undefined` while someone else is working on the payment. */
export async function leasePayment<Req>(
  seller: Seller<Req>,
  id: string,
): Promise<StoredPayment<Req> | undefined> {
  const { store, due, run, leaseMs, ledgerMs } = seller;
  const lease = await acquireLease(store, paymentKey(id, "lease"), leaseMs);
  if (!lease) return undefined;
  const stored = await loadRecord(store, paymentKey(id), recordSchema).catch(async (error: unknown) => {
    await lease.release();
    throw error;
  });
  const found = stored.value;
  let record: PaymentRecord = found ? { ...found } : NEW_PAYMENT;
  let writes: Promise<unknown> = Promise.resolve();

  async function write(next: PaymentRecord): Promise<void> {
    // Memory keeps a finished payment only while it could be presented again.
    const resolvedMs = store.durable ? ledgerMs : retentionMs({ expiresAt: next.expiresAt / 1000 });
    if (!stored.value) {
      // Ahead of the record, so that no crash leaves one that nobody will look at.
      await Promise.all([
        due.schedule(id, next.createdAt + leaseMs),
        store.addToIndex(ALL_PAYMENTS, timedMember(next.createdAt, id), resolvedMs),
      ]);
    }
    await stored.save(next, isResolved(next) ? resolvedMs : ledgerMs);
  }

  async function apply(event?: PaymentEvent): Promise<void> {
    if (event) record = transition(record, event);
    if (outcomeOf(record) === "unsent") return;
    // In turn, because delivery and background settlement can end at the same moment.
    const next = record;
    const saved = writes.then(() => write(next));
    writes = saved.catch(() => {});
    return saved;
  }

  async function releaseReserved(last: PaymentRecord): Promise<void> {
    await schemeOf({ scheme: String(last.offer.scheme) }).release?.(store, id, last);
  }

  async function cleanUp(): Promise<void> {
    await writes;
    const saved = stored.value;
    if (!saved) return stateOf(record) === "new" ? undefined : releaseReserved(record);
    if (saved === found) return;
    if (outcomeOf(saved) !== "unknown") await releaseReserved(saved).catch(run.report);
    if (debtOf(saved) === "cleared") await clearDebt(store, id, saved);
    if (debtOf(saved) === "kept") await keepDebt(store, id, saved, ledgerMs);
    if (!needsResponse(saved)) await retireResponse(store, id, false);
    const member = timedMember(saved.createdAt, id);
    if (!isResolved(saved)) return store.addToIndex(UNRESOLVED_PAYMENTS, member, ledgerMs);
    await Promise.all([
      due.cancel(id, saved.createdAt + leaseMs),
      found && store.removeFromIndex(UNRESOLVED_PAYMENTS, member),
    ]);
  }

  return {
    seller,
    id,
    lease,
    isNew: !found,
    get record() {
      return record;
    },
    get saved() {
      return stored.value;
    },
    apply,
    tryApply: (event) => apply(event).catch(run.report),
    cleanUp,
  };
}
