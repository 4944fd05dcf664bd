import type { JsonObject, Offer, Refusal } from "@tollway/core";
import {
  eip3009PayloadSchema,
  isEvmAddress,
  nowSeconds,
  reasons,
  refusal,
  sameAddress,
} from "@tollway/core/internal";
import { getAddress, type Hex } from "viem";
import { evmReasons } from "./reasons";
import { type Authorization, lower, type TokenDomain, tokenDomain, usesEip3009 } from "./typed-data";

/** A payment whose terms are the offer's. Its signature and its time window are still to be checked. */
export interface CheckedPayment {
  status: "checked";
  payer: string;
  authorization: Authorization;
  domain: TokenDomain;
  signature: Hex;
}

// Time for the transaction to be mined.
const MIN_SECONDS_LEFT = 6n;

export function checkTerms(payload: JsonObject, offer: Offer): CheckedPayment | Refusal {
  if (!usesEip3009(offer))
    return refusal(evmReasons.transferMethod, "Only EIP-3009 transfers are supported.");
  const parsed = eip3009PayloadSchema.safeParse(payload).data;
  if (!parsed) return refusal(reasons.invalidPayload, "The payload is not a signed EIP-3009 authorization.");
  const { authorization } = parsed;
  const payer = getAddress(lower(authorization.from));
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);

  if (!isEvmAddress(offer.asset) || !isEvmAddress(offer.payTo)) {
    return refuse(reasons.invalidRequirements, "The offer's asset and payTo must be EVM addresses.");
  }
  const domain = tokenDomain(offer);
  if (!domain) return refuse(evmReasons.missingDomain, "The offer lacks extra.name and extra.version.");
  if (!sameAddress(authorization.to, offer.payTo)) {
    return refuse(evmReasons.recipient, `It pays ${authorization.to}, not ${offer.payTo}.`);
  }
  if (BigInt(authorization.value) !== offer.amount) {
    return refuse(evmReasons.amount, `It pays ${authorization.value} atomic units, not ${offer.amount}.`);
  }
  return { status: "checked", payer, authorization, domain, signature: parsed.signature };
}

export function checkTime({ authorization, payer }: CheckedPayment): Refusal | undefined {
  const now = BigInt(nowSeconds());
  if (BigInt(authorization.validBefore) < now + MIN_SECONDS_LEFT) {
    return refusal(
      evmReasons.expired,
      `It has expired, or has under ${MIN_SECONDS_LEFT} seconds left.`,
      payer,
    );
  }
  if (BigInt(authorization.validAfter) > now)
    return refusal(evmReasons.notYetValid, "It is not valid yet.", payer);
  return undefined;
}
