import { type Store, X402Error } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";

// If the store loses a secret, instances agree on one again within this long.
const CHECK_MS = 60_000;

/** A random secret that instances agree on through the store, so that none has to be configured. */
export function sharedSecret(store: Store, key: string, ttlMs: number): () => Promise<string> {
  let known: { secret: string; checkAt: number } | undefined;
  return async () => {
    if (known && Date.now() < known.checkAt) return known.secret;
    await store.compareAndSet(key, undefined, known?.secret ?? randomHex(32), { ttlMs });
    const secret = await store.get(key);
    if (!secret) throw new X402Error("STORE_UNAVAILABLE", "The store lost a write.");
    known = { secret, checkAt: Date.now() + CHECK_MS };
    return secret;
  };
}
