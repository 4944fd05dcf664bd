import type { JsonObject } from "./json";
import type { Offer } from "./offer";

/** Signs payments for a buyer. The client has applied its spending limits before it calls `sign`. */
export interface Wallet {
  /** Whether this wallet can sign for the offer. */
  supports(offer: Offer): boolean;
  /** Returns the scheme's payload. Throw `InsufficientFundsError` to let the client try the next offer. */
  sign(offer: Offer, options: { signal?: AbortSignal }): Promise<JsonObject>;
}
