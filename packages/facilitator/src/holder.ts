import type { Store } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { isMetered, retentionMs } from "@tollway/core/internal/schemes";
import { journalKey } from "./journal";
import type { Order } from "./order";

// Whoever settles a metered payment chooses its amount, and its buyer holds a copy too. So the first caller to
// verify it under an Idempotency-Key, or to settle it, is the only one who may go on with it.

/** Resolves to false if the payment is another caller's. */
export async function takePayment(
  store: Store,
  { identity, offer }: Order,
  idempotencyKey: string | undefined,
  { isSettling }: { isSettling: boolean },
): Promise<boolean> {
  if (!isMetered(offer.scheme)) return true;
  const key = journalKey(identity.id, "holder");
  const caller = digest(idempotencyKey ?? "");
  const mayTake = isSettling || idempotencyKey !== undefined;
  if (mayTake && (await store.compareAndSet(key, undefined, caller, { ttlMs: retentionMs(identity) })))
    return true;
  return ((await store.get(key)) ?? caller) === caller;
}
