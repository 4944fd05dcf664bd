import * as z from "zod/mini";
import { uintSchema } from "../data/schema";
import { addressSchema, bytes32Schema, signatureSchema } from "./evm-fields";

export const authorizationSchema = z.object({
  from: addressSchema,
  to: addressSchema,
  value: uintSchema,
  validAfter: uintSchema,
  validBefore: uintSchema,
  nonce: bytes32Schema,
});

/** The payload of an `exact` payment in a token that has EIP-3009. */
export const eip3009PayloadSchema = z.object({
  signature: signatureSchema,
  authorization: authorizationSchema,
});

export type Eip3009Payload = z.output<typeof eip3009PayloadSchema>;
