import { X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { loadRecord, paymentInProgress } from "@tollway/core/internal/store";
import { paymentKey, recordSchema } from "./record";
import { outcomeOf } from "./states";
import type { StoredPayment } from "./stored-payment";

/**
 * Gives the buyer's identifier to this payment, so that a second payment under it cannot be charged too.
 * Identifiers are by verified payer, so nobody can use up another's.
 */
export async function bindIdentifier<Req>({
  seller: { store, recoveryMs },
  id,
  record,
}: StoredPayment<Req>): Promise<void> {
  if (!record.identifier) return;
  const key = `identifier:${digest([canonicalAddress(record.payer), record.identifier])}`;
  if (await store.compareAndSet(key, undefined, id, { ttlMs: recoveryMs })) return;
  const holder = await store.get(key);
  if (holder === id) return;

  if (holder) {
    const isRunning = (await store.get(paymentKey(holder, "lease"))) !== undefined;
    const earlier = (await loadRecord(store, paymentKey(holder), recordSchema)).value;
    // A payment that ended without a charge gives its identifier up.
    if (earlier ? outcomeOf(earlier) !== "refused" : isRunning) {
      throw new X402Error("IDENTIFIER_CONFLICT", "This payment identifier belongs to another payment.");
    }
  }
  if (!(await store.compareAndSet(key, holder, id, { ttlMs: recoveryMs }))) throw paymentInProgress();
}
