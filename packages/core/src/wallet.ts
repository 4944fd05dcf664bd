import type { JsonObject } from "./json";
import type { Offer } from "./offer";

/** Signs payments for a buyer. The client has applied its spending limits before it calls `sign`. */
export interface Wallet {
  /** Whether this wallet can sign for the offer. */
  supports(offer: Offer): boolean;
  /**
   * Returns the scheme's payload. After `INSUFFICIENT_FUNDS`, `NO_PAYABLE_OFFER` or an RPC error, the client
   * tries the next offer. A scheme that moves money here must return, and not throw, once it may have.
   */
  sign(offer: Offer, options: { signal?: AbortSignal }): Promise<JsonObject>;
}
