import type { NetworkInput, Wallet } from "@tollway/core";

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

export interface ClientOptions {
  /** In order of preference. */
  wallets: readonly Wallet[];
  /** The most to sign for in one call, in dollars. Default `"$1"`. */
  maxPerRequest?: string;
  assets?: readonly AllowedAsset[];
  retry?: RetryOptions;
  /** How much of a streamed request body is kept so that it can be sent again. Default 32 MiB. */
  maxBodyBytes?: number;
}

/** The part of `fetch` that the client calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
