import { type Store, X402Error } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";

const DAY_MS = 86_400_000;
// If the store loses the key, instances agree on one again within this long.
const RECHECK_MS = 60_000;

const keySchema = z.object({ version: z.literal(1), key: z.string() });

// By store, since one extension may serve several paywalls.
const caches = new WeakMap<Store, Map<number, { key: string; checkAt: number }>>();

/** One random key a day, agreed through the store, so that instances need no configured secret. */
export async function nonceKey(store: Store, issuedAt: number): Promise<string> {
  const day = Math.floor(issuedAt / DAY_MS);
  const known = caches.get(store)?.get(day);
  if (known && Date.now() < known.checkAt) return known.key;

  const name = `sign-in:key:${day}`;
  const proposed = JSON.stringify({ version: 1, key: known?.key ?? randomHex(32) });
  await store.compareAndSet(name, undefined, proposed, { ttlMs: 2 * DAY_MS });
  const agreed = await store.get(name);
  if (!agreed) throw new X402Error("STORE_UNAVAILABLE", "The store lost a write.");
  const { key } = parseRecord(agreed, keySchema);

  const recent = [...(caches.get(store) ?? [])].filter(([other]) => other >= day - 1);
  caches.set(store, new Map(recent).set(day, { key, checkAt: Date.now() + RECHECK_MS }));
  return key;
}
