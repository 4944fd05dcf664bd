import { sha256 } from "@noble/hashes/sha2";
import * as z from "zod/mini";
import { type Refusal, refusal } from "../chains/chain";
import { toHex } from "../data/bytes";
import { nowSeconds } from "../time";
import type { Offer, Payment } from "../wire/model";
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

export const directReasons = {
  failed: "invalid_exact_direct_transaction_failed",
  tooOld: "invalid_exact_direct_transaction_too_old",
  amount: "invalid_exact_direct_amount_not_received",
  sponsored: "invalid_exact_direct_sponsored_transfer",
  memo: "invalid_exact_direct_memo_mismatch",
} as const;

/** Whether a transfer was made for this offer, whose `extra` may hold `memo`, `allowUnbound` and `notBefore`. */
export function checkBinding(
  offer: Offer,
  { payer, memos, time }: { payer: string; memos: string[]; time: number },
): Refusal | undefined {
  const { memo, allowUnbound, notBefore } = offer.extra;
  // One binding only, or a transfer could pay once at each of several services that share a payee.
  const isBound = typeof memo === "string" && memos.length === 1 && memos[0] === memo;
  // A transfer with any memo may be bound to someone else's payment, so it never counts as unbound.
  if (typeof memo === "string" && !isBound && !(allowUnbound === true && memos.length === 0))
    return refusal(
      directReasons.memo,
      "The transfer's memo does not bind it to this payment id alone.",
      payer,
    );
  // A binding shows that the transfer came after the id, however far the chain's clock has drifted.
  const earliest = isBound
    ? 0
    : typeof notBefore === "number"
      ? notBefore
      : nowSeconds() - offer.maxTimeoutSeconds;
  return time < Math.max(earliest, nowSeconds() - MAX_DIRECT_AGE_SECONDS)
    ? refusal(directReasons.tooOld, "The transfer is too old.", payer)
    : undefined;
}
