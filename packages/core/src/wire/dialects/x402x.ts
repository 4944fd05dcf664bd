import { isObject, type JsonObject } from "../../data/json";
import { SerializationError } from "../../errors";
import { isEvmAddress } from "../../networks/address";
import type { Offer, Resource } from "../model";
import type { Dialect } from "./dialect";
import { v1, v1Offers } from "./v1";

// v1, with the kind of authorization named in offers and payloads. Only its EIP-3009 kind is standard.

export const X402X_NETWORKS: readonly string[] = ["bsc", "bsc-testnet"];

const EIP3009 = "eip3009";

/** The other kinds get a scheme that nothing supports, so that errors can name them. */
function withKind(offer: Offer): Offer {
  const kind = offer.source?.paymentType ?? EIP3009;
  return kind === EIP3009 ? offer : { ...offer, scheme: `x402x-${String(kind).slice(0, 20)}` };
}

function formatOffer(offer: Offer, resource: Resource): JsonObject {
  return {
    ...(isEvmAddress(offer.asset) ? { paymentType: EIP3009 } : {}),
    ...v1.formatOffer(offer, resource),
  };
}

export const x402x: Dialect = {
  ...v1,
  recognises: ({ x402Version, accepts, payload }) =>
    x402Version === 1 &&
    (Array.isArray(accepts)
      ? accepts.some(
          (offer) =>
            isObject(offer) && ("paymentType" in offer || X402X_NETWORKS.includes(String(offer.network))),
        )
      : isObject(payload) && "authorizationType" in payload),
  parseOffer: (json) => withKind(v1.parseOffer(json)),
  formatOffer,
  expressible: (offers) => v1Offers(offers, X402X_NETWORKS),

  parseChallenge(json) {
    const challenge = v1.parseChallenge(json);
    return { ...challenge, dialect: "x402x", offers: challenge.offers.map(withKind) };
  },

  formatChallenge: (challenge) => ({
    ...v1.formatChallenge(challenge),
    accepts: challenge.offers.map((offer) => formatOffer(offer, challenge.resource)),
  }),

  parsePayment(json) {
    const payment = v1.parsePayment(json);
    const { authorizationType, ...payload } = payment.payload;
    if (authorizationType !== EIP3009)
      throw new SerializationError(
        `Its authorizationType is not "${EIP3009}", the only one that is supported.`,
      );
    return { ...payment, dialect: "x402x", payload };
  },

  formatPayment: ({ payload, ...payment }) =>
    v1.formatPayment({
      ...payment,
      payload: "authorization" in payload ? { authorizationType: EIP3009, ...payload } : payload,
    }),
};
