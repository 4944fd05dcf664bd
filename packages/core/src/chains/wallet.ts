import type { JsonObject } from "../data/json";
import type { Offer } from "../wire/model";

/** Signs payments for a buyer. The client has applied its spending limits before it calls `sign`. */
export interface Wallet {
  /** Whether this wallet can sign for the offer. */
  supports(offer: Offer): boolean;
  /**
   * Returns the scheme's payload. After `INSUFFICIENT_FUNDS`, `ALLOWANCE_REQUIRED`, `NO_PAYABLE_OFFER` or an RPC
   * error, the client tries the next offer. A scheme that moves money here must return, and not throw,
   * once it may have.
   */
  sign(offer: Offer, options: SignOptions): Promise<JsonObject>;
  /**
   * Signs the text that `write` makes from the wallet's address: by EIP-191 in hex, or by Ed25519 in base58.
   * Resolves to `undefined` if the wallet does not sign on that network, which is a CAIP-2 id.
   */
  signMessage?(
    network: string,
    write: (address: string) => string,
  ): Promise<{ address: string; signature: string } | undefined>;
}

export interface SignOptions {
  signal?: AbortSignal;
  /** What the seller declared. */
  extensions?: JsonObject;
  /** Adds to a declared extension's `info` in this payment. */
  answer?(name: string, info: JsonObject): void;
  /** Aborts once the seller has settled or refused this payment. Missing if the caller sends it by itself. */
  ended?: AbortSignal;
}
