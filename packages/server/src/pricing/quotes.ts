import { hmac } from "@noble/hashes/hmac";
import { sha256 } from "@noble/hashes/sha2";
import type { Offer, Store } from "@tollway/core";
import { canonicalJson, digest, randomHex, toHex } from "@tollway/core/internal/data";
import { nowSeconds } from "@tollway/core/internal/time";
import { sharedSecret } from "../config/secret";

export interface Quote {
  token: string;
  amount: bigint;
  /** Unix seconds. */
  expiresAt: number;
}

/** Signs offers, so that they can be honoured later although an unpaid request stores nothing. */
export interface Quotes {
  sign(offer: Offer, scope: string): Promise<Quote>;
  /** The quote, if `token` was signed for this scope and an offer of this kind, and has not run out. */
  read(token: unknown, offer: Offer, scope: string, graceSeconds?: number): Promise<Quote | undefined>;
}

const DAY_SECONDS = 86_400;
const TOKEN = /^((\d{1,12})\.(\d{1,78})\.[0-9a-f]{32})\.([0-9a-f]{32})$/;
const CLOCK_SKEW_SECONDS = 60;

export function createQuotes(store: Store): Quotes {
  const keys = new Map<number, () => Promise<string>>();

  // One key a day.
  function keyFor(expiresAt: number): Promise<string> {
    const day = Math.floor(expiresAt / DAY_SECONDS);
    const key = keys.get(day) ?? sharedSecret(store, `quote-key:${day}`, 2 * DAY_SECONDS * 1000);
    for (const old of keys.keys()) if (old < day - 1) keys.delete(old);
    keys.set(day, key);
    return key();
  }

  async function mac(
    signed: string,
    expiresAt: number,
    { scheme, network, asset, payTo }: Offer,
    scope: string,
  ): Promise<string> {
    const message = canonicalJson([signed, scope, scheme, network, asset, payTo]);
    return toHex(hmac(sha256, await keyFor(expiresAt), message).subarray(0, 16));
  }

  return {
    async sign(offer, scope) {
      const expiresAt = nowSeconds() + offer.maxTimeoutSeconds;
      const signed = `${expiresAt}.${offer.amount}.${randomHex(16)}`;
      return {
        token: `${signed}.${await mac(signed, expiresAt, offer, scope)}`,
        amount: offer.amount,
        expiresAt,
      };
    },
    async read(token, offer, scope, graceSeconds = 0) {
      const [whole = "", signed = "", expiry, amount = "", presented] =
        TOKEN.exec(typeof token === "string" ? token : "") ?? [];
      const expiresAt = Number(expiry);
      const secondsLeft = expiresAt - nowSeconds();
      if (!(secondsLeft + graceSeconds > 0 && secondsLeft <= offer.maxTimeoutSeconds + CLOCK_SKEW_SECONDS))
        return undefined;
      // Comparing digests gives nothing away through timing.
      const isOurs = digest(presented) === digest(await mac(signed, expiresAt, offer, scope));
      return isOurs ? { token: whole, amount: BigInt(amount), expiresAt } : undefined;
    },
  };
}
