import * as z from "zod/mini";
import type { JsonObject } from "../../data/json";
import { nameSchema, objectSchema, optional, parse, uintSchema } from "../../data/schema";
import { networkId, networkName } from "../../networks/networks";
import { usesPermit2 } from "../../schemes/permit2";
import type { Offer, Resource } from "../model";
import { networkAsWritten } from "../offer";
import { type Dialect, readableOffers } from "./dialect";
import { offerFields, toOffer } from "./v2";

export const paymentRequirementsV1Schema = z.looseObject({
  ...offerFields,
  maxAmountRequired: uintSchema,
  resource: optional(z.string()),
  description: optional(z.string()),
  mimeType: optional(z.string()),
  outputSchema: optional(objectSchema),
});

export const paymentRequiredV1Schema = z.looseObject({
  x402Version: z.literal(1),
  // The v1 Express middleware puts an Error object here.
  error: z.optional(z.unknown()),
  accepts: z.array(z.unknown()),
});

export const paymentPayloadV1Schema = z.looseObject({
  x402Version: z.literal(1),
  scheme: nameSchema,
  network: nameSchema,
  payload: objectSchema,
});

export type PaymentRequirementsV1 = z.output<typeof paymentRequirementsV1Schema>;
export type PaymentRequiredV1 = z.output<typeof paymentRequiredV1Schema> & {
  accepts: PaymentRequirementsV1[];
};
export type PaymentPayloadV1 = z.output<typeof paymentPayloadV1Schema>;

// The v1 client rejects a whole challenge if one offer names a network outside this list.
const V1_CLIENT_NETWORKS = `abstract abstract-testnet avalanche avalanche-fuji base base-sepolia educhain
  iotex peaq polygon polygon-amoy sei sei-testnet skale-base-sepolia solana solana-devnet story`.split(/\s+/);

/** A v1 payment names no asset, so each network keeps only its first offer. */
export function v1Offers(offers: readonly Offer[], moreNetworks: readonly string[] = []): Offer[] {
  const isKnown = (name: string): boolean => V1_CLIENT_NETWORKS.includes(name) || moreNetworks.includes(name);
  return offers
    .filter((offer) => offer.scheme === "exact" && !usesPermit2(offer) && isKnown(networkName(offer.network)))
    .filter((offer, index, all) => all.findIndex((other) => other.network === offer.network) === index);
}

function parseOffer(json: unknown): Offer {
  const fields = parse(paymentRequirementsV1Schema, json);
  return toOffer(fields, fields.maxAmountRequired, json);
}

function formatOffer(offer: Offer, resource: Resource): JsonObject {
  return {
    resource: resource.url,
    description: resource.description ?? "",
    mimeType: resource.mimeType ?? "",
    ...(resource.outputSchema ? { outputSchema: resource.outputSchema } : {}),
    ...offer.source,
    scheme: offer.scheme,
    network: networkAsWritten(offer) ?? networkName(offer.network),
    maxAmountRequired: offer.amount.toString(),
    asset: offer.asset,
    payTo: offer.payTo,
    maxTimeoutSeconds: offer.maxTimeoutSeconds,
    extra: offer.extra,
  };
}

function text(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}

export const v1: Dialect = {
  paymentHeader: "x-payment",
  receiptHeader: "x-payment-response",
  isInBody: true,
  recognises: (message) => message.x402Version === 1,
  formatNetwork: networkName,
  parseOffer,
  formatOffer,
  expressible: (offers) => v1Offers(offers),

  parseChallenge(json) {
    const { error, accepts } = parse(paymentRequiredV1Schema, json);
    const offers = readableOffers(accepts, parseOffer);
    const { resource: url, description, mimeType } = offers[0]?.source ?? {};
    const resource = { url: text(url) ?? "", description: text(description), mimeType: text(mimeType) };
    return { dialect: "v1", error: text(error), resource, offers, extensions: {} };
  },

  formatChallenge({ error, resource, offers }) {
    return { x402Version: 1, error, accepts: offers.map((offer) => formatOffer(offer, resource)) };
  },

  parsePayment(json) {
    const { scheme, network, payload } = parse(paymentPayloadV1Schema, json);
    return { dialect: "v1", scheme, network: networkId(network), payload, extensions: {} };
  },

  formatPayment({ scheme, network, accepted, payload }) {
    return { x402Version: 1, scheme, network: networkAsWritten(accepted) ?? networkName(network), payload };
  },
};
