import type { RawRedis } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import { SPANS, type Window } from "../spend/windows";
import { isSecret, type KeyRecord, newRecord } from "./record";

/** The records of sol-rpc-router and Crypto Vision, whose Redis keys hold the secret itself. */
export interface ForeignKeys {
  read(secret: string): Promise<KeyRecord | undefined>;
  secrets(): Promise<string[]>;
  writeForRouter(
    secret: string,
    record: KeyRecord,
    rate: number,
    before: KeyRecord | undefined,
  ): Promise<void>;
  remove(secret: string): Promise<void>;
}

const ROUTER = "api_key:";
const ROUTER_INDEX = "api_keys_index";
const CRYPTO_VISION = "cv:keys:";

const digits = z.string().check(z.regex(/^\d{1,15}$/));
const routerSchema = z.object({
  owner: z.string(),
  rate_limit: digits,
  created_at: z.catch(z.optional(digits), undefined),
  active: z.optional(z.string()),
  expires_at: z.optional(digits),
});
const cryptoVisionSchema = z.object({
  tier: z.string(),
  createdAt: z.catch(z.optional(z.number()), undefined),
});

const ROUTER_FIELDS = Object.keys(routerSchema.shape);

export function foreignKeys({ call, scan }: RawRedis): ForeignKeys {
  return {
    async read(secret) {
      const [hash, json] = await Promise.all([
        call("hmget", ROUTER + secret, ...ROUTER_FIELDS),
        call("get", CRYPTO_VISION + secret),
      ]);
      return fromRouter(secret, hash as (string | null)[]) ?? fromCryptoVision(secret, json);
    },
    async secrets() {
      // The router itself never looks at its index, so a key can be missing from it.
      const found = await Promise.all(
        [ROUTER, CRYPTO_VISION].map(async (prefix) =>
          (await scan(`${prefix}*`)).map((key) => key.slice(prefix.length)),
        ),
      );
      return [...new Set(found.flat())].filter(isSecret);
    },
    async writeForRouter(secret, { owner, active, plan, createdAt = Date.now(), expiresAt }, rate, before) {
      // Left alone unless it changed, so that an update cannot undo a revocation that it races with.
      const isAsActive = before?.active === active && before.plan === plan;
      const seconds = (ms: number): number => Math.floor(ms / 1000);
      const fields = {
        owner,
        rate_limit: rate,
        created_at: seconds(createdAt),
        // The router knows nothing of credits, and would serve such a key for nothing.
        ...(isAsActive ? {} : { active: String(active && plan) }),
        ...(expiresAt === undefined ? {} : { expires_at: seconds(expiresAt) }),
      };
      await call("hset", ROUTER + secret, ...Object.entries(fields).flat());
      if (expiresAt === undefined) await call("hdel", ROUTER + secret, "expires_at");
      await call("sadd", ROUTER_INDEX, secret);
    },
    async remove(secret) {
      await Promise.all([
        call("del", ROUTER + secret),
        call("del", CRYPTO_VISION + secret),
        call("srem", ROUTER_INDEX, secret),
      ]);
    },
  };
}

/** The router has only this one window, so it gets the nearest whole rate to the slowest. */
export function perSecond(windows: Window[]): number {
  const stated = windows.find(({ span }) => span === "second");
  if (stated || windows.length === 0) return Number(stated?.max ?? 0);
  return Math.min(...windows.map(({ max, span }) => Math.ceil((Number(max) * 1000) / SPANS[span])));
}

function fromRouter(secret: string, values: (string | null)[]): KeyRecord | undefined {
  const { data } = routerSchema.safeParse(
    Object.fromEntries(ROUTER_FIELDS.map((name, at) => [name, values[at] ?? undefined])),
  );
  if (!data) return undefined;
  return newRecord(secret, {
    source: "router",
    owner: data.owner,
    limits: [`${data.rate_limit}/second`],
    routerRate: Number(data.rate_limit),
    active: data.active !== "false",
    createdAt: Number(data.created_at) * 1000 || undefined,
    expiresAt: Number(data.expires_at) * 1000 || undefined,
  });
}

function fromCryptoVision(secret: string, json: unknown): KeyRecord | undefined {
  try {
    return newRecord(secret, {
      source: "crypto-vision",
      owner: "Crypto Vision",
      ...cryptoVisionSchema.parse(JSON.parse(String(json))),
    });
  } catch {
    return undefined;
  }
}
