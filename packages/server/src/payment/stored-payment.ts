import { retentionMs } from "@tollway/core/internal/schemes";
import {
  acquireLease,
  isConflict,
  type Lease,
  loadRecord,
  type StoredRecord,
  timedMember,
} from "@tollway/core/internal/store";
import { clearDebt, keepDebt } from "../ledger/debts";
import { releaseFunds } from "../ledger/reservations";
import type { Seller } from "../seller";
import { ALL_PAYMENTS, type PaymentRecord, paymentKey, recordSchema, UNRESOLVED_PAYMENTS } from "./record";
import {
  accepts,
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
  /** Saves the record after these events. Rejects if anyone else has written since, which a lapsed lease allows. */
  apply(...events: PaymentEvent[]): Promise<void>;
  /** For what has happened whoever holds the lease, so it goes on top of anyone else's write. It never rejects. */
  note(...events: PaymentEvent[]): Promise<void>;
  /** Brings the indexes, the payer's debt and reserved funds, and the stored response in line with what was saved. */
  cleanUp(): Promise<void>;
}

/** Rejects if another request for the payment has overtaken this one. */
export type Fence = (isFirstCheck: boolean) => Promise<void>;

/** Resolves to `undefined` while someone else is working on the payment. */
export async function leasePayment<Req>(
  seller: Seller<Req>,
  id: string,
  fence: Fence = async () => {},
): Promise<StoredPayment<Req> | undefined> {
  const { store, due, run, leaseMs, ledgerMs } = seller;
  const lease = await acquireLease(store, paymentKey(id, "lease"), leaseMs);
  if (!lease) return undefined;
  const load = (): Promise<StoredRecord<PaymentRecord>> => loadRecord(store, paymentKey(id), recordSchema);
  const orRelease = <Result>(step: Promise<Result>): Promise<Result> =>
    step.catch((error: unknown) => lease.release().then(() => Promise.reject(error)));
  let stored = await orRelease(fence(true).then(load));
  const found = stored.value;
  let record: PaymentRecord = found ? { ...found } : NEW_PAYMENT;
  let writes: Promise<unknown> = Promise.resolve();
  let unsaved: PaymentEvent[] = [];

  const assertNotOvertaken = (): Promise<unknown> =>
    lease.isHeld().then((held) => (held ? undefined : fence(false)));

  async function write(next: PaymentRecord): Promise<void> {
    // Memory keeps a finished payment only while it could be presented again.
    const resolvedMs = store.durable ? ledgerMs : retentionMs({ expiresAt: next.expiresAt / 1000 });
    const save = (): Promise<void> => stored.save(next, isResolved(next) ? resolvedMs : ledgerMs);
    if (stored.value) return save();
    // Ahead of the record, so that no crash leaves one that nobody will look at.
    await Promise.all([
      due.schedule(id, next.createdAt + leaseMs),
      store.addToIndex(ALL_PAYMENTS, timedMember(next.createdAt, id), resolvedMs),
    ]);
    // If the lease has lapsed, the next holder may have found no record, and told the buyer "not charged".
    await assertNotOvertaken().then(save).then(assertNotOvertaken);
  }

  // In turn, because delivery and background settlement can end at the same moment.
  function inTurn(task: () => Promise<void>): Promise<void> {
    const done = writes.then(task);
    writes = done.catch(() => {});
    return done;
  }

  async function apply(...events: PaymentEvent[]): Promise<void> {
    const next = events.reduce(transition, record);
    record = next;
    if (outcomeOf(next) !== "unsent") await inTurn(() => write(next));
  }

  async function note(...events: PaymentEvent[]): Promise<void> {
    record = events.reduce(transition, record);
    unsaved.push(...events);
    await inTurn(async () => {
      const carried = unsaved.length;
      await write(record).catch(async (error: unknown) => {
        if (!isConflict(error)) throw error;
        stored = await load();
        if (!stored.value) throw error;
        record = unsaved.reduce(
          (last, event) => (accepts(last, event) ? transition(last, event) : last),
          stored.value,
        );
        await write(record);
      });
      unsaved = unsaved.slice(carried);
    });
  }

  async function cleanUp(): Promise<void> {
    await writes;
    if (unsaved.length > 0) await note().catch(run.report);
    const saved = stored.value;
    // Once the lease has lapsed, the reserved funds may be the next holder's.
    if (!saved)
      return stateOf(record) !== "new" && (await lease?.isHeld())
        ? releaseFunds(store, id, record)
        : undefined;
    if (saved === found) return;
    if (outcomeOf(saved) !== "unknown") await releaseFunds(store, id, saved).catch(run.report);
    if (debtOf(saved) === "cleared") await clearDebt(store, id, saved);
    if (debtOf(saved) === "kept") await keepDebt(seller, id, saved);
    // Not before the delivery is on record, or a resend that found no response would run the handler again.
    if (!needsResponse(saved)) await retireResponse(store, id).catch(run.report);
    const member = timedMember(saved.createdAt, id);
    if (!isResolved(saved)) return store.addToIndex(UNRESOLVED_PAYMENTS, member, ledgerMs);
    await Promise.all([
      due.cancel(id, saved.createdAt + leaseMs),
      found && store.removeFromIndex(UNRESOLVED_PAYMENTS, member),
    ]);
  }

  // Its instance has died or stalled. Ending the stream first keeps that one from raising the amount during settlement.
  if (stateOf(record) === "streaming") await orRelease(apply({ type: "streamEnded", isPartial: true }));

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
    note: (...events) => note(...events).catch(run.report),
    cleanUp,
  };
}
