import { ConfigurationError } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import * as z from "zod/mini";
import type { KeyInfo } from "../types";

export const ALL_KEYS = "keys";

const MAX_NAME_LENGTH = 200;
const MIN_LENGTH_TO_HINT = 16;

export const capsSchema = z.object({ hourly: z.optional(z.string()), daily: z.optional(z.string()) });

export const recordSchema = z.object({
  version: z.literal(1),
  id: z.string(),
  /** Of the current secret. */
  digest: z.string(),
  /** Of secrets handed out earlier for the same payment. Present only on a bought key that was never rotated. */
  earlierDigests: z.optional(z.array(z.string())),
  masked: z.string(),
  owner: z.string(),
  tier: z.optional(z.string()),
  limits: z.optional(z.array(z.string())),
  plan: z.boolean(),
  scopes: z.array(z.string()),
  active: z.boolean(),
  createdAt: z.optional(z.number()),
  expiresAt: z.optional(z.number()),
  team: z.optional(z.string()),
  caps: z.optional(capsSchema),
  /** The rate last written for the router, by which a change made on its side is noticed. */
  routerRate: z.optional(z.number()),
  /** Any but "store" means that the secret is kept elsewhere too, and works only while it is good there. */
  source: z.enum(["store", "env", "router", "crypto-vision"]),
});

export type KeyRecord = z.output<typeof recordSchema>;

export const recordKey = (id: string): string => `key:${id}`;
export const pointerKey = (secretDigest: string): string => `key-digest:${secretDigest}`;

export const isSecret = (text: unknown): text is string =>
  typeof text === "string" && /^[!-~]{1,256}$/.test(text);
export const isId = (text: string): boolean => /^key_[\da-f]{20}$/.test(text);
export const idFrom = (seed: string): string => `key_${digest(["id", seed]).slice(0, 20)}`;

export function describeSecret(secret: string): Pick<KeyRecord, "digest" | "masked"> {
  const prefix = /^([a-z]{1,8}_){1,2}/i.exec(secret)?.[0] ?? "";
  const mayHint = secret.length - prefix.length >= MIN_LENGTH_TO_HINT;
  return { digest: digest(["key", secret]), masked: mayHint ? `${prefix}***${secret.slice(-3)}` : "***" };
}

export function newRecord(
  secret: string,
  fields: Pick<KeyRecord, "owner" | "source"> & Partial<KeyRecord>,
): KeyRecord {
  return {
    version: 1,
    id: idFrom(secret),
    ...describeSecret(secret),
    plan: true,
    scopes: [],
    active: true,
    ...fields,
  };
}

export function digestsOf({ digest: current, earlierDigests = [] }: KeyRecord): string[] {
  return [...earlierDigests, current];
}

/** A copy, since records are cached and handlers may change what they are given. */
export function toInfo({
  version: _version,
  digest: _digest,
  earlierDigests: _earlierDigests,
  routerRate: _routerRate,
  ...info
}: KeyRecord): KeyInfo {
  info.scopes = [...info.scopes];
  if (info.limits) info.limits = [...info.limits];
  if (info.caps) info.caps = { ...info.caps };
  return info;
}

export function readName(what: string, name: unknown): string {
  if (typeof name === "string" && name.trim() && name.length <= MAX_NAME_LENGTH && !/\p{Cc}/u.test(name))
    return name;
  throw new ConfigurationError(`${what} must be text of 1 to ${MAX_NAME_LENGTH} characters, on one line.`);
}
