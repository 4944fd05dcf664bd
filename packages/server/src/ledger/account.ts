import { retentionMs } from "@tollway/core/internal/schemes";
import { loadRecord, timedMember } from "@tollway/core/internal/store";
import type { Seller } from "../config/seller";
import { retireResponse } from "../payment/stored-response";
import { schemeOf } from "../schemes/index";
import { clearDebt, keepDebt } from "./debts";
import { isResolved } from "./entry";
import { ALL_PAYMENTS, type PaymentRecord, paymentKey, recordSchema, UNRESOLVED_PAYMENTS } from "./record";

/** One payment's record, for whoever holds its lease. */
export interface Account<Req> {
  seller: Seller<Req>;
  id: string;
  record: PaymentRecord;
  /** Whether the record was in the store already. */
  readonly existed: boolean;
  /** Rejects if anyone else has written since, which a lapsed lease allows. */
  save(change?: Partial<PaymentRecord>): Promise<void>;
  /** For changes after money has moved: the buyer is served even if the store fails now. */
  note(change: Partial<PaymentRecord>): Promise<void>;
}

export interface Folder<Req> {
  existing: Account<Req> | undefined;
  /** Nothing is written until the first `save`. */
  create(record: PaymentRecord): Account<Req>;
  /** The record as this claim last read or wrote it. */
  saved(): PaymentRecord | undefined;
  /** Brings the indexes, the payer's debt and reserved funds, and the stored response in line with what was written. */
  tidy(): Promise<void>;
}

export async function openFolder<Req>(seller: Seller<Req>, id: string): Promise<Folder<Req>> {
  const { store, due, run, leaseMs, ledgerMs } = seller;
  const stored = await loadRecord(store, paymentKey(id), recordSchema);
  const found = stored.value;
  const existed = found !== undefined;
  let draft: PaymentRecord | undefined;
  let writes: Promise<unknown> = Promise.resolve();

  // Memory keeps a finished payment only while it could be presented again.
  const keepMs = (record: PaymentRecord): number =>
    store.durable || !isResolved(record) ? ledgerMs : retentionMs({ expiresAt: record.expiresAt / 1000 });

  async function write(record: PaymentRecord): Promise<void> {
    if (!stored.value) {
      // Ahead of the record, so that no crash leaves one that nobody will look at.
      const listedMs = keepMs({ ...record, state: "settled", delivered: true });
      await Promise.all([
        due.schedule(id, record.createdAt + leaseMs),
        store.addToIndex(ALL_PAYMENTS, timedMember(record.createdAt, id), listedMs),
      ]);
    }
    await stored.save(record, keepMs(record));
  }

  async function release(record: PaymentRecord): Promise<void> {
    await schemeOf({ scheme: String(record.offer.scheme) }).release?.(store, id, record);
  }

  async function tidy(): Promise<void> {
    await writes;
    const record = stored.value;
    if (!record) return draft && release(draft);
    if (record === found) return;
    if (record.state !== "settling") await release(record).catch(run.report);
    const member = timedMember(record.createdAt, id);
    if (record.onCredit)
      await (record.state === "settled"
        ? clearDebt(store, id, record)
        : keepDebt(store, id, record, ledgerMs));
    if (record.closed || record.state === "refused") await retireResponse(store, id, false);
    if (!isResolved(record)) return store.addToIndex(UNRESOLVED_PAYMENTS, member, ledgerMs);
    await Promise.all([
      due.cancel(id, record.createdAt + leaseMs),
      existed && store.removeFromIndex(UNRESOLVED_PAYMENTS, member),
    ]);
  }

  function create(record: PaymentRecord): Account<Req> {
    draft = record;
    const account: Account<Req> = {
      seller,
      id,
      record,
      existed,
      // In turn, because delivery and background settlement can end at the same moment.
      save(change) {
        account.record = { ...account.record, ...change };
        const next = { ...account.record };
        const saved = writes.then(() => write(next));
        writes = saved.catch(() => {});
        return saved;
      },
      note: (change) => account.save(change).catch(run.report),
    };
    return account;
  }

  return { existing: found && create({ ...found }), create, tidy, saved: () => stored.value };
}
