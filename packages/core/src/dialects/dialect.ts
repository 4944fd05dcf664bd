import type { Challenge, Resource } from "../challenge";
import { SerializationError } from "../errors";
import type { JsonObject } from "../json";
import { limits } from "../limits";
import type { Offer } from "../offer";
import type { Payment } from "../payment";

/** How one generation or variant of the protocol writes the internal model. Header names are lower case. */
export interface Dialect {
  paymentHeader: string;
  receiptHeader: string;
  recognises(message: JsonObject): boolean;
  formatNetwork(network: string): string;
  parseOffer(json: unknown): Offer;
  formatOffer(offer: Offer, resource: Resource): JsonObject;
  parseChallenge(json: unknown): Challenge;
  formatChallenge(challenge: Challenge): JsonObject;
  parsePayment(json: unknown): Payment;
  formatPayment(payment: Payment): JsonObject;
}

/** One offer that cannot be read must not hide the others. */
export function readableOffers(entries: unknown[], parseOffer: (json: unknown) => Offer): Offer[] {
  if (entries.length > limits.offers)
    throw new SerializationError(`It has more than ${limits.offers} offers.`);
  return entries.flatMap((entry) => {
    try {
      return [parseOffer(entry)];
    } catch {
      return [];
    }
  });
}
