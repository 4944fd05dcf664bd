import * as z from "zod/mini";
import { uintSchema } from "../data/schema";
import { addressSchema, signatureSchema } from "./evm-fields";

/** A signed `pay` action, which moves a balance inside an EVVM core contract. */
export const EVVM = "evvm";

/** The payload also holds an ABI and arguments, which are the buyer's word and are never read. */
export const evvmPayloadSchema = z.object({
  functionName: z.literal("pay"),
  evvmId: uintSchema,
  data: z.object({
    from: addressSchema,
    to_address: addressSchema,
    to_identity: z.string().check(z.maxLength(256)),
    token: addressSchema,
    amount: uintSchema,
    priorityFee: uintSchema,
    senderExecutor: addressSchema,
    originExecutor: addressSchema,
    nonce: uintSchema,
    isAsyncExec: z.boolean(),
    signature: signatureSchema,
  }),
});

export type EvvmPayload = z.output<typeof evvmPayloadSchema>;
