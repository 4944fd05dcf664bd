import { hmac } from "@noble/hashes/hmac";
import { sha256 } from "@noble/hashes/sha2";
import type { Store } from "@tollway/core";
import { canonicalJson, digest, randomHex, toHex } from "@tollway/core/internal/data";
import type { Info } from "../wire";
import { nonceKey } from "./nonce-key";

const LIFETIME_MS = 5 * 60_000;
// Between instances. Only they can have written a message's times, since its nonce covers them.
const CLOCK_SKEW_MS = 60_000;
// A nonce is 32 hex characters: half random, half MAC.
const HALF_BYTES = 8;

/** Makes a message that can be recognised later, although nothing is stored for it. */
export async function issue(
  store: Store,
  purchase: string,
  subject: Pick<Info, "domain" | "uri" | "statement">,
): Promise<Info> {
  const now = Date.now();
  const fields = {
    ...subject,
    version: "1" as const,
    issuedAt: new Date(now).toISOString(),
    expirationTime: new Date(now + LIFETIME_MS).toISOString(),
  };
  return { ...fields, nonce: await nonceFor(store, purchase, fields, randomHex(HALF_BYTES)) };
}

export function isCurrent({ issuedAt, expirationTime = "" }: Info): boolean {
  const age = Date.now() - Date.parse(issuedAt);
  return age >= -CLOCK_SKEW_MS && age < LIFETIME_MS && Date.now() < Date.parse(expirationTime);
}

/** Whether this very message was issued for this purchase. Check `isCurrent` first: each day named costs a key. */
export async function isOurs(store: Store, purchase: string, info: Info): Promise<boolean> {
  const expected = await nonceFor(store, purchase, info, info.nonce.slice(0, 2 * HALF_BYTES));
  // Comparing digests gives nothing away through timing.
  return digest(info.nonce) === digest(expected);
}

/** True once for each nonce, among all that share the store. */
export async function spend(store: Store, info: Info): Promise<boolean> {
  const ttlMs = LIFETIME_MS + 2 * CLOCK_SKEW_MS;
  const record = JSON.stringify({ version: 1 });
  const isFirst = await store.compareAndSet(`sign-in:nonce:${info.nonce}`, undefined, record, { ttlMs });
  // A request that stalled on its way here may have outlived the record of an earlier use.
  return isFirst && isCurrent(info);
}

async function nonceFor(
  store: Store,
  purchase: string,
  info: Omit<Info, "nonce">,
  random: string,
): Promise<string> {
  const { domain, uri, statement, issuedAt, expirationTime, notBefore, requestId, resources } = info;
  const fields = { domain, uri, statement, issuedAt, expirationTime, notBefore, requestId, resources };
  const key = await nonceKey(store, Date.parse(issuedAt));
  return random + toHex(hmac(sha256, key, canonicalJson([random, purchase, fields])).subarray(0, HALF_BYTES));
}
