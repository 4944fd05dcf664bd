import * as z from "zod/mini";
import type { JsonObject } from "../../data/json";
import { nameSchema, optional, parse } from "../../data/schema";
import { SerializationError } from "../../errors";
import { formatAmount, parseMoney, toAtomic } from "../../money/money";
import { assetAt } from "../../networks/assets";
import { networkId, networkName } from "../../networks/networks";
import { DIRECT } from "../../schemes/direct";
import { nowSeconds } from "../../time";
import type { Offer, Resource } from "../model";
import { networkAsWritten } from "../offer";
import { type Dialect, readableOffers } from "./dialect";

// The dialect of openlibx402 and shade402: one Solana offer, flat, with amounts in whole tokens.

const directRequestSchema = z.looseObject({
  max_amount_required: z.string().check(z.regex(/^\d{1,40}(\.\d{1,40})?$/)),
  asset_address: nameSchema,
  payment_address: nameSchema,
  network: nameSchema,
  expires_at: nameSchema,
  payment_id: nameSchema,
  resource: optional(z.string()),
  description: optional(z.string()),
});

const directAuthorizationSchema = z.looseObject({
  payment_id: nameSchema,
  signature: nameSchema,
  transaction_hash: optional(z.string()),
  network: optional(nameSchema),
});

/** The body of a 402 that asks for a direct transfer. */
export type DirectRequest = z.output<typeof directRequestSchema>;
/** The JSON in `X-Payment-Authorization`. */
export type DirectAuthorization = z.output<typeof directAuthorizationSchema>;

function formatNetwork(network: string): string {
  const name = networkName(network);
  return name === "solana" ? "solana-mainnet" : name;
}

function decimalsOf(network: string, address: string): number {
  const asset = assetAt(network, address);
  if (!asset)
    throw new SerializationError("Its token is not a known stablecoin, so its amount has no scale.");
  return asset.decimals;
}

function wholeTokens({ amount, network, asset }: Offer): string {
  return formatAmount(amount, decimalsOf(network, asset));
}

function parseOffer(json: unknown): Offer {
  const fields = parse(directRequestSchema, json);
  const network = networkId(fields.network);
  // Some servers write UTC with no zone, which JavaScript would read as local time.
  const expiresAt = Math.floor(Date.parse(fields.expires_at.replace(/(T[\d:.]+)$/, "$1Z")) / 1000);
  if (Number.isNaN(expiresAt)) throw new SerializationError('Its field "expires_at" is not a time.');
  return {
    scheme: DIRECT,
    network,
    amount: toAtomic(parseMoney(`$${fields.max_amount_required}`), decimalsOf(network, fields.asset_address)),
    asset: fields.asset_address,
    payTo: fields.payment_address,
    maxTimeoutSeconds: Math.max(expiresAt - nowSeconds(), 1),
    extra: { paymentId: fields.payment_id, expiresAt },
    source: { network: fields.network },
  };
}

function formatOffer(offer: Offer, { url, description }: Resource): JsonObject {
  return {
    max_amount_required: wholeTokens(offer),
    asset_type: "SPL",
    asset_address: offer.asset,
    payment_address: offer.payTo,
    network: formatNetwork(offer.network),
    expires_at: new Date(Number(offer.extra.expiresAt) * 1000).toISOString(),
    // Clients require it and never send it back.
    nonce: crypto.randomUUID(),
    payment_id: offer.extra.paymentId,
    resource: URL.canParse(url) ? new URL(url).pathname : url,
    description,
  };
}

export const direct: Dialect = {
  paymentHeader: "x-payment-authorization",
  receiptHeader: "payment-response",
  // Its clients answer a 402 with another transfer.
  refusesWith403: true,
  isInBody: true,
  recognises: (message) => "payment_id" in message,
  formatNetwork: networkId,
  parseOffer,
  formatOffer,
  expressible: (offers) =>
    offers
      .filter(
        (offer) => offer.scheme === DIRECT && assetAt(offer.network, offer.asset)?.transferMethod === "spl",
      )
      .slice(0, 1),

  parseChallenge(json) {
    const { resource: url = "", description } = parse(directRequestSchema, json);
    return {
      dialect: "direct",
      resource: { url, description },
      offers: readableOffers([json], parseOffer),
      extensions: {},
    };
  },

  formatChallenge: ({ offers: [offer], resource }) => (offer ? formatOffer(offer, resource) : {}),

  parsePayment(json) {
    const {
      payment_id: paymentId,
      signature,
      transaction_hash,
      network = "",
    } = parse(directAuthorizationSchema, json);
    const payload = { txHash: transaction_hash || signature, paymentId };
    return { dialect: "direct", scheme: DIRECT, network: networkId(network), payload, extensions: {} };
  },

  formatPayment({ accepted, payload }) {
    if (!accepted) throw new SerializationError("A direct payment needs the offer that it accepts.");
    return {
      payment_id: accepted.extra.paymentId,
      actual_amount: wholeTokens(accepted),
      payment_address: accepted.payTo,
      asset_address: accepted.asset,
      network: networkAsWritten(accepted) ?? formatNetwork(accepted.network),
      timestamp: new Date().toISOString(),
      signature: payload.txHash,
      public_key: payload.from,
      transaction_hash: payload.txHash,
    };
  },
};
