import * as z from "zod/mini";
import { decodeHeader, encodeHeader } from "../data/base64";
import type { JsonObject } from "../data/json";
import { limits } from "../data/limits";
import { explain, nameSchema, objectSchema, optional, parse, uintSchema } from "../data/schema";
import { SerializationError } from "../errors";
import { networkId } from "../networks/networks";
import { dialects } from "./dialects/index";
import type { DialectName } from "./model";

/** The outcome of a settlement. The wire calls it `SettleResponse`. */
export interface Receipt {
  success: boolean;
  /** Empty when nothing was broadcast. */
  transaction: string;
  network: string;
  payer?: string;
  /** `"settlement_pending"` means that the outcome is not known yet. */
  errorReason?: string;
  errorMessage?: string;
  /** What was settled, in atomic units, where that can differ from the offer. */
  amount?: string;
  extensions?: JsonObject;
  extra?: JsonObject;
}

// Some facilitators leave the transaction and the network out of a failure.
const textOrEmpty = z.pipe(
  optional(z.string().check(z.maxLength(256))),
  z.transform((text) => text ?? ""),
);

export const receiptSchema: z.ZodMiniType<Receipt> = z.looseObject({
  success: z.boolean(),
  transaction: textOrEmpty,
  network: textOrEmpty,
  payer: optional(z.union([nameSchema, z.literal("")])),
  errorReason: optional(z.string()),
  errorMessage: optional(z.string()),
  amount: optional(uintSchema),
  extensions: optional(objectSchema),
  extra: optional(objectSchema),
});

/** Reads a `PAYMENT-RESPONSE` or `X-PAYMENT-RESPONSE` header. The network comes back as a CAIP-2 id. */
export function decodeReceipt(header: string): Receipt {
  const receipt = explain(SerializationError, "The receipt cannot be read.", () =>
    parse(receiptSchema, decodeHeader(header, limits.header)),
  );
  return { ...receipt, network: networkId(receipt.network) };
}

export function encodeReceipt(receipt: Receipt, dialect: DialectName = "v2"): string {
  return encodeHeader({ ...receipt, network: dialects[dialect].formatNetwork(receipt.network) });
}
