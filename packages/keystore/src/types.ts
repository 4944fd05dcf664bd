import type { Store } from "@tollway/core";

/** Such as `"10/second"`, `"200/minute"`, `"1000/hour"` or `"100/day"`. A count of 0 means unlimited. */
export type Limit = string;

export interface Tier {
  limits: readonly Limit[];
  /** Starts the keys generated for this tier. Default `"tw_"`. */
  prefix?: string;
}

/** The most that may be spent, in dollars such as `"$5"`. Hours and days are those of UTC. */
export interface Caps {
  hourly?: string;
  daily?: string;
}

export type KeyLocation = "x-api-key" | "bearer" | "query";

export interface KeystoreOptions {
  /** Instances of one service must share it. Default: memory. */
  store?: Store;
  /** Default: `presetTiers`. */
  tiers?: Readonly<Record<string, Tier>>;
  /** For a key with neither a tier nor limits. Default `"basic"`, or else the first tier. */
  defaultTier?: string;
  /** What each IP address gets for nothing on priced routes. Default: none. */
  freeQuota?: readonly Limit[];
  /** For each IP address on `pay.key({ optional: true })`. Default: the `public` tier's, or `"30/minute"`. */
  keylessLimits?: readonly Limit[];
  /** For each wallet that pays per request. Default: none. */
  payerLimits?: readonly Limit[];
  /** Whether limits that guard no price are waived while the store is down. Default `"deny"`. */
  onStoreDown?: "deny" | "allow";
  /** Where `API_KEYS` and `ADMIN_API_KEYS` are read from. Default `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Default: all. Leave `"bearer"` out if that header carries other tokens. */
  readKeyFrom?: readonly KeyLocation[];
  /** Also writes keys, in the clear, where sol-rpc-router reads them. Needs Redis. */
  routerLayout?: boolean;
  /** How many look-ups are remembered. Default 10,000. */
  cacheSize?: number;
  /** How many leading bits of an IPv6 address name one caller. Default 56. */
  ipv6Subnet?: number;
  /** How long audit entries and usage totals are kept. Default 90. */
  historyDays?: number;
  /** Gets failures that no caller sees, such as a refund or an audit entry that could not be written. */
  onError?: (error: unknown) => unknown;
}

/** A key, without its secret. Times are in milliseconds since 1970. */
export interface KeyInfo {
  /** Safe to log, and the same after a rotation. */
  id: string;
  masked: string;
  owner: string;
  tier?: string;
  /** Its own limits, which replace the tier's. */
  limits?: string[];
  /** False for a key that only holds credits. */
  plan: boolean;
  scopes: string[];
  active: boolean;
  /** Missing for a static key. */
  createdAt?: number;
  expiresAt?: number;
  team?: string;
  caps?: Caps;
  /** `"router"` and `"crypto-vision"` are records of those services, used in place. */
  source: "store" | "env" | "router" | "crypto-vision";
}

/** `null` clears a setting. */
export interface KeyChanges {
  owner?: string;
  tier?: string | null;
  limits?: readonly Limit[] | null;
  plan?: boolean;
  scopes?: readonly string[];
  active?: boolean;
  expiresAt?: number | Date | null;
  team?: string | null;
  caps?: Caps | null;
}

export interface NewKey extends KeyChanges {
  owner: string;
  /** A secret of your own, of 8 to 256 visible ASCII characters, in place of a generated one. */
  key?: string;
}

export interface IssuedKey extends KeyInfo {
  /** The secret. It cannot be read again. */
  key: string;
}

export interface KeyPage {
  keys: KeyInfo[];
  total: number;
  /** Pass it as `after` for the next page. */
  next?: string;
}

export interface Organisation {
  caps?: Caps;
  /** For each value of the `X-End-User` header. */
  endUserCaps?: Caps;
}

export interface Team {
  organisation: string;
  caps?: Caps;
}

export interface AuditEntry {
  at: number;
  /** `"request"`, `"refused"`, `"credited"`, `"created"`, `"updated"`, `"rotated"`, `"reissued"`, `"migrated"` or `"deleted"`. */
  action: string;
  route?: string;
  /** How a request was paid for, why it was refused, which payment bought credits, or which settings changed. */
  detail?: string;
  status?: number;
  /** In dollars. */
  amount?: string;
  endUser?: string;
}

export type UsageField = "key" | "team" | "route" | "day";

export interface UsageQuery {
  /** What to total by. Default: all four. */
  by?: readonly UsageField[];
  /** The first and the last day, as `"2026-01-31"`. Default: all that is kept. */
  from?: string;
  to?: string;
  /** A key's id. */
  key?: string;
  team?: string;
}

export type UsageRow = { [Field in UsageField]?: string } & {
  calls: number;
  /** The calls' list price, in dollars. */
  spent: string;
};

export interface LimitState {
  allowed: boolean;
  /** The tightest window. These are missing when there is no limit. */
  limit?: number;
  remaining?: number;
  resetAt?: number;
  windowSeconds?: number;
}

/** Where a method takes `keyOrId` and there is no such key, it rejects with `KEY_NOT_FOUND`, unless it says otherwise. */
export interface Keystore {
  create(key: NewKey): Promise<IssuedKey>;
  /** In order of id. `limit` is 100 by default, and 1,000 at most. */
  list(page?: { after?: string; limit?: number }): Promise<KeyPage>;
  /** `undefined` if there is no such key. */
  inspect(keyOrId: string): Promise<KeyInfo | undefined>;
  update(keyOrId: string, changes: KeyChanges): Promise<KeyInfo>;
  /** Gives the key a new secret and ends the old one. Its id, credits and history stay. */
  rotate(keyOrId: string): Promise<IssuedKey>;
  revoke(keyOrId: string): Promise<KeyInfo>;
  reactivate(keyOrId: string): Promise<KeyInfo>;
  /** False if there was no such key. */
  delete(keyOrId: string): Promise<boolean>;
  /** Turns other services' Redis records into digests, and removes them unless `routerLayout` needs them. */
  migrate(): Promise<{ migrated: number; skipped: number }>;

  /** The key, if the secret is right and the key is active and not expired. It never takes an id. */
  authenticate(key: string): Promise<KeyInfo | undefined>;
  /** Counts one request against the key's limits. */
  consume(key: KeyInfo): Promise<LimitState>;
  /** What is left of an IP address's free quota. It spends nothing. */
  freeQuota(address: string): Promise<LimitState>;

  /** In dollars, such as `"4.99"`. */
  balance(keyOrId: string): Promise<string>;
  /** Adds dollars, once for each `reference`, which for a top-up is its payment's id. Resolves to the balance. */
  addCredits(keyOrId: string, amount: string, options?: { reference?: string }): Promise<string>;

  /** Creates or replaces. */
  setOrganisation(name: string, organisation?: Organisation): Promise<void>;
  setTeam(name: string, team: Team): Promise<void>;

  /** Newest first. */
  audit(keyOrId: string, page?: { after?: string }): Promise<{ entries: AuditEntry[]; next?: string }>;
  usage(query?: UsageQuery): Promise<UsageRow[]>;
  /** Writes what history is waiting. Call it before you close the store. */
  close(): Promise<void>;
}
