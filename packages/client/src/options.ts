import type { Extension, NetworkInput, Offer, Store, Wallet } from "@tollway/core";

/** A token, beyond the known stablecoins, that the client may spend. */
export interface AllowedAsset {
  network: NetworkInput;
  address: string;
  /** The most to sign for in one call, in the token's atomic units. */
  maxPerRequest: bigint | string;
}

export interface RetryOptions {
  /** How many times one payment is sent at most. Default 14, which lasts 85 seconds, or 8 with a `delayMs` under 250. */
  attempts?: number;
  /** The first pause. It doubles up to 10 seconds, and a longer `Retry-After` wins. Default 250. */
  delayMs?: number;
}

/** A seller whose prepaid credits the client may buy and spend. */
export interface CreditsOptions {
  /** Where the seller sells credits. The key goes to this origin and no other. */
  topUpUrl: string;
  /** How much to buy at a time, in dollars. It may not be above `maxPerRequest`. */
  amount: string;
  /** A key from an earlier run. */
  key?: string;
  /** Gets the key that the first top-up returns. Save it: it is the only claim to the balance. */
  onKey?: (key: string) => unknown;
}

export interface Budget {
  /** In dollars, such as `"$5"`. With `asset`, in whole tokens. */
  amount: string;
  /** Hours and days are UTC's. Default `"total"`, which never resets. */
  per?: "hour" | "day" | "total";
  /** Counts only payments to this host, or to `*.example.com`. */
  host?: string;
  /** Gives each host this amount of its own. */
  eachHost?: boolean;
  /** Counts this token in place of stablecoins. */
  asset?: { network: NetworkInput; address: string; decimals: number };
}

/** A list that is given admits only what it names, so an empty one admits nothing. */
export interface AllowLists {
  /** Such as `"api.example.com"`, `"*.example.com"` or `"localhost:3000"`. */
  hosts?: readonly string[];
  payees?: readonly string[];
  networks?: readonly NetworkInput[];
  /** Symbols of known stablecoins, or addresses. */
  assets?: readonly string[];
}

export interface ApprovalRequest {
  url: string;
  offer: Offer;
  /** Such as `"0.01"`, for a known stablecoin. For `upto` it is the maximum. */
  dollars: string | undefined;
  /** The seller's own words. */
  description: string | undefined;
  signal: AbortSignal | undefined;
}

/** One signed payment. */
export interface Spend {
  id: string;
  /** `unknown` counts as spent. */
  state: "paid" | "refused" | "unknown";
  createdAt: Date;
  /** Without its query. */
  url: string;
  scheme: string;
  network: string;
  asset: string;
  payTo: string;
  /** In atomic units: what was signed for, or what a metered payment's receipt says. */
  amount: string;
  dollars: string | undefined;
  transaction?: string;
  /** Why the seller refused it. */
  reason?: string;
}

export interface SpendPage {
  payments: Spend[];
  /** There is more for as long as there is one. */
  cursor?: string;
}

export interface Spending {
  /** Newest first, up to 1,000 at a time. Default 100. */
  list(options?: { limit?: number; cursor?: string }): Promise<SpendPage>;
  /** The budgets that cover a URL, or with none, those that cover every URL. */
  budgets(
    url?: string | URL,
  ): Promise<(Budget & { spent: string; remaining: string; resetAt: Date | undefined })[]>;
}

export interface ClientOptions {
  /** In order of preference. */
  wallets: readonly Wallet[];
  /** The most to sign for in one call, in dollars. Default `"$1"`. */
  maxPerRequest?: string;
  assets?: readonly AllowedAsset[];
  /** A payment must fit every budget that covers it. Default: none. */
  budget?: Budget | readonly Budget[];
  /** Holds the budgets and the record of what was spent. Default: this client's own memory. */
  store?: Store;
  /** Clients with the same store and name share budgets and records. Default `"default"`. */
  budgetName?: string;
  /** Gives back to a budget all that sellers say that they did not take. Default: up to its amount in each period. */
  trustRefusals?: boolean;
  allow?: AllowLists;
  /** Asked before each signature. Anything but `true` ends the call. */
  approve?: (request: ApprovalRequest) => boolean | Promise<boolean>;
  /** Sends a payment with the first request, where the same one was paid for lately. Default lifetime 60,000. */
  cacheQuotes?: boolean | { ttlMs?: number };
  /** One entry for each origin. Default: every request is paid for by itself. */
  credits?: readonly CreditsOptions[];
  extensions?: readonly Extension[];
  retry?: RetryOptions;
  /** How much of a streamed request body is kept so that it can be sent again. Default 32 MiB. */
  maxBodyBytes?: number;
}

/** The part of `fetch` that the client calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
