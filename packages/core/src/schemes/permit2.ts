import * as z from "zod/mini";
import { optional, uintSchema } from "../data/schema";
import type { Offer } from "../wire/model";
import { addressSchema, bytes32Schema, signatureSchema } from "./evm-fields";

/** The buyer authorises a maximum, and the seller settles what was used. */
export const UPTO = "upto";

/** The buyer signs an EIP-2612 permit for Permit2, and the facilitator submits it with the payment. */
export const SPONSORING_EXTENSION = "eip2612GasSponsoring";

export const permit2PayloadSchema = z.object({
  signature: signatureSchema,
  permit2Authorization: z.object({
    from: addressSchema,
    permitted: z.object({ token: addressSchema, amount: uintSchema }),
    spender: addressSchema,
    // The specifications write it both ways.
    nonce: z.union([uintSchema, bytes32Schema]),
    deadline: uintSchema,
    witness: z.object({ to: addressSchema, facilitator: optional(addressSchema), validAfter: uintSchema }),
  }),
});

export type Permit2Payload = z.output<typeof permit2PayloadSchema>;

export function usesPermit2({ scheme, extra }: Pick<Offer, "scheme" | "extra">): boolean {
  return scheme === UPTO || (scheme === "exact" && extra.assetTransferMethod === "permit2");
}
