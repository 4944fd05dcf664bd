import { type Store, X402Error } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { FOREVER_MS } from "@tollway/core/internal/store";

const KEY = "seller-secret";
// If the store loses it, instances agree on one again within this long.
const CHECK_MS = 60_000;

export function sharedSecret(store: Store): () => Promise<string> {
  let known: { secret: string; checkAt: number } | undefined;
  return async () => {
    if (known && Date.now() < known.checkAt) return known.secret;
    await store.compareAndSet(KEY, undefined, known?.secret ?? randomHex(32), { ttlMs: FOREVER_MS });
    const secret = await store.get(KEY);
    if (!secret) throw new X402Error("STORE_UNAVAILABLE", "The store lost a write.");
    known = { secret, checkAt: Date.now() + CHECK_MS };
    return secret;
  };
}
