import type { JsonObject, Offer, Refusal } from "@tollway/core";
import {
  eip3009PayloadSchema,
  isEvmAddress,
  nowSeconds,
  reasons,
  refusal,
  sameAddress,
} from "@tollway/core/internal";
import {
  encodeFunctionData,
  getAddress,
  type Hex,
  hashTypedData,
  parseSignature,
  recoverAddress,
} from "viem";
import type { Call } from "../chain/sender";
import { evmReasons } from "./reasons";
import { tokenAbi } from "./token";
import {
  type Authorization,
  authorizationTypedData,
  lower,
  type TokenDomain,
  tokenDomain,
  usesEip3009,
} from "./typed-data";

/** A payment that has passed every check that needs no chain. */
export interface CheckedPayment {
  status: "checked";
  payer: string;
  authorization: Authorization;
  domain: TokenDomain;
  /** Built once, so that what is simulated is what is sent. */
  call: Call;
}

// Time for the transaction to be mined.
const MIN_SECONDS_LEFT = 6n;
const HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

/** Everything but the time window, which a payment that is already on its way may have outlived. */
export async function checkTerms(payload: JsonObject, offer: Offer): Promise<CheckedPayment | Refusal> {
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
  const typedData = authorizationTypedData(domain, authorization);
  const signature = await signatureBy(payer, hashTypedData(typedData), parsed.signature);
  if (!signature) return refuse(evmReasons.signature, "The payer did not sign this transfer of this token.");

  const { from, to, value, validAfter, validBefore, nonce } = typedData.message;
  const args = [
    from,
    to,
    value,
    validAfter,
    validBefore,
    nonce,
    signature.v,
    signature.r,
    signature.s,
  ] as const;
  const data = encodeFunctionData({ abi: tokenAbi, functionName: "transferWithAuthorization", args });
  return { status: "checked", payer, authorization, domain, call: { to: domain.verifyingContract, data } };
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

async function signatureBy(
  signer: string,
  hash: Hex,
  signature: Hex,
): Promise<{ v: number; r: Hex; s: Hex } | undefined> {
  try {
    const { r, s, yParity } = parseSignature(signature);
    // Tokens refuse the mirror image of a signature, although it recovers to the same address.
    if (BigInt(s) > HALF_CURVE_ORDER) return undefined;
    return sameAddress(await recoverAddress({ hash, signature }), signer)
      ? { v: 27 + yParity, r, s }
      : undefined;
  } catch {
    return undefined;
  }
}
