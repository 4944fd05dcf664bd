import { sha256 } from "@noble/hashes/sha2";
import * as z from "zod/mini";
import { toHex } from "../bytes";
import type { Payment } from "../payment";
import { bytes32Schema } from "./evm-fields";

/** The buyer broadcasts its own transfer, and presents the transaction as proof. */
export const DIRECT = "exact-direct";

/** No transfer older than this is accepted, so its use need not be remembered for longer. */
export const MAX_DIRECT_AGE_SECONDS = 2 * 3600;

/** The other fields are the buyer's own account of the transfer, and only the chain is believed. */
export const solanaDirectPayloadSchema = z.object({
  txHash: z.string().check(z.regex(/^[1-9A-HJ-NP-Za-km-z]{64,88}$/)),
});

export const evmDirectPayloadSchema = z.object({ txHash: bytes32Schema });

/** The id that the seller gave with its offer. */
export function paymentIdOf({ accepted, payload }: Payment): string | undefined {
  const id = accepted?.extra.paymentId ?? payload.paymentId;
  return typeof id === "string" ? id : undefined;
}

/** Ties a transfer to a payment id without showing the id to those who watch the chain. */
export function bindingMemo(paymentId: string): string {
  return `x402:${toHex(sha256(paymentId))}`;
}
