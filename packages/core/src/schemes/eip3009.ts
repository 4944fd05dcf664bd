import * as z from "zod/mini";
import { isEvmAddress } from "../address";
import { uintSchema } from "../schema";

type Hex = `0x${string}`;

function hex(matches: (text: string) => boolean): z.ZodMiniType<Hex> {
  return z.custom<Hex>((value) => typeof value === "string" && matches(value));
}

/** The payload of an `exact` payment on an EVM chain. */
export const eip3009PayloadSchema = z.object({
  signature: hex((text) => /^0x([0-9a-fA-F]{2}){1,4096}$/.test(text)),
  authorization: z.object({
    from: hex(isEvmAddress),
    to: hex(isEvmAddress),
    value: uintSchema,
    validAfter: uintSchema,
    validBefore: uintSchema,
    nonce: hex((text) => /^0x[0-9a-fA-F]{64}$/.test(text)),
  }),
});

export type Eip3009Payload = z.output<typeof eip3009PayloadSchema>;
