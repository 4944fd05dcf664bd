import type { JsonObject } from "../../data/json";
import { limits } from "../../data/limits";
import { SerializationError } from "../../errors";
import type { Challenge, Offer, Payment, Resource } from "../model";

/** How one generation or variant of the protocol writes the internal model. Header names are lower case. */
export interface Dialect {
  paymentHeader: string;
  receiptHeader: string;
  /** Its challenge is the body of a 402, and its payments carry no extensions. Otherwise it is a header. */
  isInBody?: boolean;
  /** A refused payment gets an error with status 403, in place of a fresh challenge. */
  refusesWith403?: boolean;
  recognises(message: JsonObject): boolean;
  formatNetwork(network: string): string;
  parseOffer(json: unknown): Offer;
  formatOffer(offer: Offer, resource: Resource): JsonObject;
  /** The offers that this dialect's clients can read and pay. */
  expressible(offers: readonly Offer[]): Offer[];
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
