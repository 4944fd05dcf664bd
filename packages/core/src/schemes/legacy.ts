import * as z from "zod/mini";
import { authorizationSchema } from "./eip3009";
import { addressSchema, signatureSchema } from "./evm-fields";

/** The buyer approves the facilitator, which calls `transferFrom`. No contract sees the signature. */
export const LEGACY = "exact-legacy";

export const legacyPayloadSchema = z.object({
  signature: signatureSchema,
  authorization: z.extend(authorizationSchema, { spender: addressSchema }),
});

export type LegacyPayload = z.output<typeof legacyPayloadSchema>;
