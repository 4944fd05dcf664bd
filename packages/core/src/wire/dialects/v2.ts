import * as z from "zod/mini";
import type { JsonObject } from "../../data/json";
import { nameSchema, objectSchema, optional, parse, uintSchema } from "../../data/schema";
import { SerializationError } from "../../errors";
import { networkId } from "../../networks/networks";
import type { Offer } from "../model";
import { networkAsWritten } from "../offer";
import { type Dialect, readableOffers } from "./dialect";

const resourceSchema = z.looseObject({
  url: z.string(),
  description: optional(z.string()),
  mimeType: optional(z.string()),
});

/** The fields that v1 and v2 offers share. */
export const offerFields = {
  scheme: nameSchema,
  network: nameSchema,
  asset: nameSchema,
  payTo: nameSchema,
  maxTimeoutSeconds: z.int().check(z.positive()),
  extra: optional(objectSchema),
};

export const paymentRequirementsSchema = z.looseObject({ ...offerFields, amount: uintSchema });

export const paymentRequiredSchema = z.looseObject({
  x402Version: z.literal(2),
  error: optional(z.string()),
  resource: optional(resourceSchema),
  accepts: z.array(z.unknown()),
  extensions: optional(objectSchema),
});

export const paymentPayloadSchema = z.looseObject({
  x402Version: z.literal(2),
  resource: optional(resourceSchema),
  accepted: paymentRequirementsSchema,
  payload: objectSchema,
  extensions: optional(objectSchema),
});

export type PaymentRequirements = z.output<typeof paymentRequirementsSchema>;
export type PaymentRequired = z.output<typeof paymentRequiredSchema> & { accepts: PaymentRequirements[] };
export type PaymentPayload = z.output<typeof paymentPayloadSchema>;

export function toOffer(
  fields: z.output<z.ZodMiniObject<typeof offerFields>>,
  amount: string,
  source: unknown,
): Offer {
  const { scheme, asset, payTo, maxTimeoutSeconds, extra = {} } = fields;
  const network = networkId(fields.network);
  return {
    scheme,
    network,
    amount: BigInt(amount),
    asset,
    payTo,
    maxTimeoutSeconds,
    extra,
    source: source as JsonObject,
  };
}

function parseOffer(json: unknown): Offer {
  const fields = parse(paymentRequirementsSchema, json);
  return toOffer(fields, fields.amount, json);
}

function formatOffer(offer: Offer): JsonObject {
  const { scheme, asset, payTo, maxTimeoutSeconds, extra, source } = offer;
  const network = networkAsWritten(offer) ?? offer.network;
  const fields = {
    ...source,
    scheme,
    network,
    amount: offer.amount.toString(),
    asset,
    payTo,
    maxTimeoutSeconds,
  };
  return source && isEmpty(extra) ? fields : { ...fields, extra };
}

function isEmpty(object: JsonObject): boolean {
  return Object.keys(object).length === 0;
}

export const v2: Dialect = {
  paymentHeader: "payment-signature",
  receiptHeader: "payment-response",
  recognises: (message) => message.x402Version === 2,
  formatNetwork: networkId,
  parseOffer,
  formatOffer,
  expressible: (offers) => [...offers],

  parseChallenge(json) {
    const { error, resource = { url: "" }, accepts, extensions = {} } = parse(paymentRequiredSchema, json);
    return { dialect: "v2", error, resource, offers: readableOffers(accepts, parseOffer), extensions };
  },

  formatChallenge({ error, resource, offers, extensions }) {
    const accepts = offers.map(formatOffer);
    return { x402Version: 2, error, resource, accepts, ...(isEmpty(extensions) ? {} : { extensions }) };
  },

  parsePayment(json) {
    const { resource, accepted: fields, payload, extensions = {} } = parse(paymentPayloadSchema, json);
    const accepted = toOffer(fields, fields.amount, (json as JsonObject).accepted);
    const { scheme, network } = accepted;
    return { dialect: "v2", scheme, network, accepted, payload, resource, extensions };
  },

  formatPayment({ resource, accepted, payload, extensions }) {
    if (!accepted) throw new SerializationError("A v2 payment needs the offer that it accepts.");
    return {
      x402Version: 2,
      resource,
      accepted: formatOffer(accepted),
      payload,
      ...(isEmpty(extensions) ? {} : { extensions }),
    };
  },
};
