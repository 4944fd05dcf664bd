import { InvalidPaymentRequestError, type Offer } from "@tollway/core";
import { type Eip3009Payload, isEvmAddress, nowSeconds, randomHex } from "@tollway/core/internal";
import type { Address, Hex } from "viem";
import { type AuthorizationTypedData, authorizationTypedData, tokenDomain, usesEip3009 } from "./typed-data";

export interface TypedDataSigner {
  address: Address;
  sign(typedData: AuthorizationTypedData): Promise<Hex>;
}

// A seller must not be able to hold a signature and cash it months later.
const MAX_VALIDITY_SECONDS = 3600;

export function canSignExact(offer: Offer): boolean {
  return usesEip3009(offer) && isEvmAddress(offer.asset) && isEvmAddress(offer.payTo) && !!tokenDomain(offer);
}

export async function signExact(offer: Offer, signer: TypedDataSigner): Promise<Eip3009Payload> {
  const domain = tokenDomain(offer);
  if (!domain || !canSignExact(offer))
    throw new InvalidPaymentRequestError("The offer is not an EIP-3009 offer.");
  const authorization = {
    from: signer.address,
    to: offer.payTo as Address,
    value: offer.amount.toString(),
    validAfter: "0",
    validBefore: String(nowSeconds() + Math.min(offer.maxTimeoutSeconds, MAX_VALIDITY_SECONDS)),
    nonce: `0x${randomHex(32)}` as const,
  };
  return { authorization, signature: await signer.sign(authorizationTypedData(domain, authorization)) };
}
