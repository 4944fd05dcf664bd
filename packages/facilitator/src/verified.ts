import type { Store } from "@tollway/core";
import { journalKey } from "./journal";
import type { Order } from "./order";

// A payment that was unspent at /verify and is spent at /settle has been paid, by whoever submitted it.
// One that was never seen unspent may be an old payment being replayed.

const MAX_WAIT_MS = 3_600_000;

export async function noteVerified(store: Store, { identity }: Order): Promise<void> {
  // Nobody else can submit a payment that needs our signature.
  if (identity.feePayer) return;
  const ttlMs = Math.min(Math.max((identity.expiresAt ?? 0) * 1000 - Date.now(), 0) + 60_000, MAX_WAIT_MS);
  await store.set(journalKey(identity.id, "verified"), String(Date.now()), { ttlMs, evictable: true });
}

export async function verifiedAt(store: Store, { identity }: Order): Promise<number | undefined> {
  return Number(await store.get(journalKey(identity.id, "verified"))) || undefined;
}
