import * as z from "zod/mini";
import { isObject, type JsonObject } from "../../data/json";
import { parseJson } from "../../data/parse-json";
import { nameSchema, objectSchema, optional, parse, uintSchema } from "../../data/schema";
import { SerializationError } from "../../errors";
import { networkId } from "../../networks/networks";
import { SELF_PAID } from "../../schemes/traits";
import type { Offer } from "../model";
import { networkAsWritten } from "../offer";
import { type Dialect, readableOffers } from "./dialect";

// v2 in snake case, as JSON text inside an OpenAI-style error. It names no fee payer, so the buyer pays the fee.

const VERSION = 2;

const offerSchema = z.looseObject({
  scheme: nameSchema,
  network: nameSchema,
  amount: uintSchema,
  asset: nameSchema,
  pay_to: nameSchema,
  max_timeout_seconds: z.int().check(z.positive()),
});

const common = { x402_version: z.literal(VERSION), resource: z.looseObject({ url: z.string() }) };
const challengeSchema = z.looseObject({
  ...common,
  accepts: z.array(z.unknown()),
  error: optional(z.string()),
});
const paymentSchema = z.looseObject({ ...common, accepted: objectSchema, payload: objectSchema });

/** The text of an OpenAI-style error. */
export function envelopeMessage(json: unknown): string | undefined {
  const message = isObject(json) && isObject(json.error) ? json.error.message : undefined;
  return typeof message === "string" ? message : undefined;
}

function unwrap(json: unknown): unknown {
  const message = envelopeMessage(json);
  try {
    return message === undefined ? json : parseJson(new TextEncoder().encode(message));
  } catch {
    return undefined;
  }
}

function parseOffer(json: unknown): Offer {
  const fields = parse(offerSchema, json);
  return {
    scheme: fields.scheme === "exact" ? SELF_PAID : fields.scheme,
    network: networkId(fields.network),
    amount: BigInt(fields.amount),
    asset: fields.asset,
    payTo: fields.pay_to,
    maxTimeoutSeconds: fields.max_timeout_seconds,
    extra: {},
    source: fields,
  };
}

function formatOffer(offer: Offer): JsonObject {
  return {
    ...offer.source,
    scheme: offer.scheme === SELF_PAID ? "exact" : offer.scheme,
    network: networkAsWritten(offer) ?? offer.network,
    amount: offer.amount.toString(),
    asset: offer.asset,
    pay_to: offer.payTo,
    max_timeout_seconds: offer.maxTimeoutSeconds,
  };
}

export const solvela: Dialect = {
  paymentHeader: "payment-signature",
  receiptHeader: "payment-response",
  isInBody: true,
  recognises(message) {
    const inner = unwrap(message);
    return isObject(inner) && "x402_version" in inner;
  },
  formatNetwork: networkId,
  parseOffer,
  formatOffer,
  expressible: (offers) => offers.filter(({ scheme }) => scheme === SELF_PAID),

  parseChallenge(json) {
    const { resource, accepts, error } = parse(challengeSchema, unwrap(json));
    return {
      dialect: "solvela",
      error,
      resource,
      offers: readableOffers(accepts, parseOffer),
      extensions: {},
    };
  },

  formatChallenge({ resource, offers, error }) {
    const message = JSON.stringify({
      x402_version: VERSION,
      resource,
      accepts: offers.map(formatOffer),
      error,
    });
    return { error: { type: "invalid_payment", message } };
  },

  parsePayment(json) {
    const { resource, accepted: fields, payload } = parse(paymentSchema, json);
    const accepted = parseOffer(fields);
    const { scheme, network } = accepted;
    return { dialect: "solvela", scheme, network, accepted, payload, resource, extensions: {} };
  },

  formatPayment({ resource, accepted, payload }) {
    if (!accepted) throw new SerializationError("A Solvela payment needs the offer that it accepts.");
    return { x402_version: VERSION, resource, accepted: formatOffer(accepted), payload };
  },
};
