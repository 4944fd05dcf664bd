import { hmac } from "@noble/hashes/hmac";
import { sha256 } from "@noble/hashes/sha2";
import { type Offer, type Store, X402Error } from "@tollway/core";
import { canonicalJson, digest, nowSeconds, randomHex, toHex } from "@tollway/core/internal";

/** Signs computed prices, so that they can be honoured later although an unpaid request stores nothing. */
export interface Quotes {
  sign(offer: Offer, scope: string): Promise<Offer>;
  /** Whether `token` is a live quote for this offer, amount included, and this request. */
  honours(token: unknown, offer: Offer, scope: string): Promise<boolean>;
}

const DAY_SECONDS = 86_400;
const TOKEN = /^(\d{1,12})\.[0-9a-f]{64}$/;
const CLOCK_SKEW_SECONDS = 60;

export function createQuotes(store: Store): Quotes {
  const keys = new Map<number, string>();

  // One random key a day, agreed through the store, so that instances need no configured secret.
  async function keyFor(expiresAt: number): Promise<string> {
    const day = Math.floor(expiresAt / DAY_SECONDS);
    let key = keys.get(day);
    if (key) return key;
    const name = `quote-key:${day}`;
    await store.compareAndSet(name, undefined, randomHex(32), { ttlMs: 2 * DAY_SECONDS * 1000 });
    key = await store.get(name);
    if (!key) throw new X402Error("STORE_UNAVAILABLE", "The store lost a write.");
    for (const old of keys.keys()) if (old < day - 1) keys.delete(old);
    keys.set(day, key);
    return key;
  }

  async function tokenFor(
    { scheme, network, asset, payTo, amount }: Offer,
    scope: string,
    expiresAt: number,
  ): Promise<string> {
    const message = canonicalJson([scope, scheme, network, asset, payTo, amount, expiresAt]);
    return `${expiresAt}.${toHex(hmac(sha256, await keyFor(expiresAt), message))}`;
  }

  return {
    async sign(offer, scope) {
      const quote = await tokenFor(offer, scope, nowSeconds() + offer.maxTimeoutSeconds);
      return { ...offer, extra: { ...offer.extra, quote } };
    },
    async honours(token, offer, scope) {
      const expiresAt = Number(typeof token === "string" ? TOKEN.exec(token)?.[1] : undefined);
      const secondsLeft = expiresAt - nowSeconds();
      if (!(secondsLeft > 0 && secondsLeft <= offer.maxTimeoutSeconds + CLOCK_SKEW_SECONDS)) return false;
      // Comparing digests gives nothing away through timing.
      return digest(token) === digest(await tokenFor(offer, scope, expiresAt));
    },
  };
}
