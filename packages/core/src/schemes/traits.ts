import { isEvmAddress, PERMIT2 } from "../networks/address";
import type { Offer } from "../wire/model";
import { DIRECT } from "./direct";
import { UPTO, usesPermit2 } from "./permit2";

/** The buyer approves the facilitator, which calls `transferFrom`. No contract sees the signature. */
export const LEGACY = "exact-legacy";

/** A Solana transfer that the buyer signs whole and pays the fee of, and that the seller broadcasts. */
export const SELF_PAID = "exact-self-paid";

/** Whether money has moved before the seller sees the payment. */
export function isPrepaid(scheme: string): boolean {
  return scheme === DIRECT;
}

/** Whether less than the offer's amount may be settled. */
export function isMetered(scheme: string): boolean {
  return scheme === UPTO;
}

/** For a scheme whose payments only the store keeps from being used twice, what to call them. */
export function keptByStore(scheme: string): string | undefined {
  if (scheme === DIRECT) return "Direct transfers";
  return scheme === LEGACY ? "Legacy transfers" : undefined;
}

/** Who needs the buyer's approval to move its tokens, if anyone does. */
export function spenderOf(offer: Offer): `0x${string}` | undefined {
  if (usesPermit2(offer)) return PERMIT2;
  const { spender } = offer.extra;
  return offer.scheme === LEGACY && typeof spender === "string" && isEvmAddress(spender)
    ? spender
    : undefined;
}
