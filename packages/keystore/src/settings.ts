import { ConfigurationError, memoryStore, type Store } from "@tollway/core";
import { assertKnownOptions, hookRunner, wholeNumber } from "@tollway/core/internal/config";
import { isObject, quote } from "@tollway/core/internal/data";
import { guardedStore, type RawRedis, rawRedis } from "@tollway/core/internal/store";
import { readFreeQuota, readLimits, SPANS, type Window } from "./spend/windows";
import type { KeyInfo, KeyLocation, KeystoreOptions, Tier } from "./types";

export const presetTiers = {
  public: { limits: ["30/minute"] },
  basic: { limits: ["200/minute"] },
  pro: { limits: ["2000/minute"] },
  enterprise: { limits: ["10000/minute"] },
} as const satisfies Record<string, Tier>;

interface Plan {
  name: string;
  windows: Window[];
  prefix?: string;
}

/** A keystore's options, checked. */
export interface Settings {
  store: Store;
  redis: RawRedis | undefined;
  tiers: Map<string, Plan>;
  defaultTier: string;
  freeQuota: Window[] | undefined;
  keyless: Window[];
  payers: Window[];
  failsOpen: boolean;
  env: NonNullable<KeystoreOptions["env"]>;
  readKeyFrom: readonly KeyLocation[];
  routerLayout: boolean;
  cacheSize: number;
  ipv6Subnet: number;
  historyMs: number;
  report(error: unknown): void;
}

const OPTIONS: (keyof KeystoreOptions)[] = [
  "store",
  "tiers",
  "defaultTier",
  "freeQuota",
  "keylessLimits",
  "payerLimits",
  "onStoreDown",
  "env",
  "readKeyFrom",
  "routerLayout",
  "cacheSize",
  "ipv6Subnet",
  "historyDays",
  "onError",
];
const LOCATIONS: KeyLocation[] = ["x-api-key", "bearer", "query"];

export function readSettings(options: KeystoreOptions): Settings {
  assertKnownOptions("createKeystore", options, OPTIONS, {
    booleans: ["routerLayout"],
    functions: ["onError"],
    texts: ["defaultTier"],
    objects: ["tiers"],
  });
  assertEnv(options.env ?? {});
  const { freeQuota = [], keylessLimits, onStoreDown = "deny", readKeyFrom = LOCATIONS } = options;
  const store = options.store ?? memoryStore();
  const tiers = readTiers(options.tiers ?? presetTiers);
  const redis = (store as { [rawRedis]?: RawRedis })[rawRedis];
  if (!["deny", "allow"].includes(onStoreDown))
    throw new ConfigurationError('onStoreDown must be "deny" or "allow".');
  if (!Array.isArray(readKeyFrom) || readKeyFrom.some((place) => !LOCATIONS.includes(place)))
    throw new ConfigurationError(`readKeyFrom may list: ${LOCATIONS.join(", ")}.`);
  if (options.routerLayout && !redis) throw new ConfigurationError("routerLayout needs a Redis store.");

  return {
    store: guardedStore(store),
    redis,
    tiers,
    defaultTier: tierNamed(
      { tiers },
      options.defaultTier ?? (tiers.has("basic") ? "basic" : ([...tiers.keys()][0] ?? "")),
    ).name,
    freeQuota: readFreeQuota("freeQuota", freeQuota),
    keyless:
      ((keylessLimits ?? undefined) === undefined && tiers.get("public")?.windows) ||
      readLimits("keylessLimits", keylessLimits ?? presetTiers.public.limits),
    payers: readLimits("payerLimits", options.payerLimits ?? []),
    failsOpen: onStoreDown === "allow",
    env: options.env ?? globalThis.process?.env ?? {},
    readKeyFrom,
    routerLayout: options.routerLayout === true,
    cacheSize: wholeNumber("cacheSize", options.cacheSize ?? 10_000),
    ipv6Subnet: wholeNumber("ipv6Subnet", options.ipv6Subnet ?? 56, 16, 128),
    historyMs: wholeNumber("historyDays", options.historyDays ?? 90, 1, 3660) * SPANS.day,
    report: hookRunner(options.onError).report,
  };
}

// A Worker's `env` holds other things too, so only these two are looked at.
function assertEnv(env: unknown): void {
  if (!isObject(env) || env instanceof Map)
    throw new ConfigurationError("env must be an object, such as process.env.");
  const wrong = ["API_KEYS", "ADMIN_API_KEYS"].find((name) => typeof (env[name] ?? "") !== "string");
  if (wrong)
    throw new ConfigurationError(`env.${wrong} must be text.`, { hint: "Join the keys with commas." });
}

function readTiers(tiers: Readonly<Record<string, Tier>>): Map<string, Plan> {
  if (!isObject(tiers) || Object.keys(tiers).length === 0)
    throw new ConfigurationError("tiers needs at least one tier.", {
      hint: 'Write it like { pro: { limits: ["10/second"] } }.',
    });
  return new Map(
    Object.entries(tiers).map(([name, tier]) => {
      const what = `Tier ${quote(name)}`;
      assertKnownOptions(what, tier, ["limits", "prefix"], { texts: ["prefix"] });
      if (!/^[\w-]{0,32}$/.test(tier.prefix ?? ""))
        throw new ConfigurationError(
          `${what}: prefix may hold up to 32 letters, digits, hyphens and underscores.`,
        );
      return [name, { name, windows: readLimits(what, tier.limits), prefix: tier.prefix }];
    }),
  );
}

export function tierNamed({ tiers }: Pick<Settings, "tiers">, name: string): Plan {
  const tier = tiers.get(name);
  if (tier) return tier;
  throw new ConfigurationError(
    `There is no tier ${quote(String(name))}. These are: ${[...tiers.keys()].join(", ")}.`,
  );
}

/** A key whose tier has been taken out of the configuration gets the default one. */
export function tierOf(settings: Settings, name: string | undefined): Plan {
  return settings.tiers.get(name ?? "") ?? tierNamed(settings, settings.defaultTier);
}

export function windowsOf(settings: Settings, { limits, tier }: Pick<KeyInfo, "limits" | "tier">): Window[] {
  return limits ? readLimits("limits", limits) : tierOf(settings, tier).windows;
}
