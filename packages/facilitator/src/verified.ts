import type { Store } from "@tollway/core";
import { retentionMs } from "@tollway/core/internal/schemes";
import { journalKey } from "./journal";
import type { Order } from "./order";

// A payment that was unspent at /verify and is spent at /settle has been paid, by whoever submitted it.
// One that was never seen unspent may be an old payment being replayed.

export async function noteVerified(store: Store, { identity }: Order): Promise<void> {
  // Nobody else can submit a payment that needs our signature.
  if (identity.feePayer) return;
  const ttlMs = retentionMs(identity);
  await store.set(journalKey(identity.id, "verified"), String(Date.now()), { ttlMs, evictable: true });
}

export async function verifiedAt(store: Store, { identity }: Order): Promise<number | undefined> {
  return Number(await store.get(journalKey(identity.id, "verified"))) || undefined;
}
