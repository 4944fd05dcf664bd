import { addressSchema, authorizationSchema, signatureSchema } from "@tollway/core/internal/schemes";
import * as z from "zod/mini";

export const legacyPayloadSchema = z.object({
  signature: signatureSchema,
  authorization: z.extend(authorizationSchema, { spender: addressSchema }),
});

export type LegacyPayload = z.output<typeof legacyPayloadSchema>;
