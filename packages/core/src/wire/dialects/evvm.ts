import { isObject } from "../../data/json";
import { EVVM } from "../../schemes/evvm";
import type { Dialect } from "./dialect";
import { v2 } from "./v2";

// Its challenge is a bare list of v2 offers, and its payment is v2's.

export const evvm: Dialect = {
  ...v2,
  recognises: (message) => Array.isArray(message.offers),
  expressible: (offers) => offers.filter(({ scheme }) => scheme === EVVM),

  parseChallenge(json) {
    const accepts = isObject(json) ? json.offers : undefined;
    return { ...v2.parseChallenge({ x402Version: 2, accepts }), dialect: "evvm" };
  },

  formatChallenge: (challenge) =>
    challenge.offers.length > 0 ? { offers: v2.formatChallenge(challenge).accepts } : {},

  // Its challenge names no resource, and early v2 schemas require one of a payment.
  formatPayment: (payment) =>
    v2.formatPayment({ ...payment, resource: payment.resource ?? { url: "about:blank" } }),
};
