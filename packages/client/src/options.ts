import type { Extension, NetworkInput, Wallet } from "@tollway/core";

/** A token, beyond the known stablecoins, that the client may spend. */
export interface AllowedAsset {
  network: NetworkInput;
  address: string;
  /** The most to sign for in one call, in the token's atomic units. */
  maxPerRequest: bigint | string;
}

export interface RetryOptions {
  /** How many times one payment is sent at most. Default 8. */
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

export interface ClientOptions {
  /** In order of preference. */
  wallets: readonly Wallet[];
  /** The most to sign for in one call, in dollars. Default `"$1"`. */
  maxPerRequest?: string;
  assets?: readonly AllowedAsset[];
  /** One entry for each origin. Default: every request is paid for by itself. */
  credits?: readonly CreditsOptions[];
  extensions?: readonly Extension[];
  retry?: RetryOptions;
  /** How much of a streamed request body is kept so that it can be sent again. Default 32 MiB. */
  maxBodyBytes?: number;
}

/** The part of `fetch` that the client calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
