import type { Extension } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { SPONSORING_EXTENSION, usesPermit2 } from "@tollway/core/internal/schemes";

const FIELDS = ["from", "asset", "spender", "amount", "nonce", "deadline", "signature", "version"];

const declaration = {
  info: { description: "The facilitator submits an EIP-2612 permit for Permit2.", version: "1" },
  schema: {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: Object.fromEntries(FIELDS.map((field) => [field, { type: "string" }])),
    required: FIELDS,
  },
};

/** Tells the holder of a permit token that it needs no gas to approve Permit2. */
export const gasSponsoring: Extension = {
  name: SPONSORING_EXTENSION,
  seller: {
    declare: (_request, { offers, supported }) =>
      supported.includes(SPONSORING_EXTENSION) &&
      offers.some((offer) => usesPermit2(offer) && offer.extra.name)
        ? declaration
        : undefined,
    forward: (_request, entry) =>
      isObject(entry?.info) && entry.info.signature ? { info: entry.info } : undefined,
  },
};
