import type { Offer } from "@tollway/core";
import { assetAt } from "@tollway/core/internal/networks";
import type { Eip3009Payload } from "@tollway/core/internal/schemes";
import type { Address, TypedDataDefinition } from "viem";
import { chainIdOf, lower } from "../hex";

export type Authorization = Eip3009Payload["authorization"];

export interface TokenDomain {
  name: string;
  version: string;
  chainId: number;
  verifyingContract: Address;
}

const types = {
  TransferWithAuthorization: [
    { name: "from", type: "address" },
    { name: "to", type: "address" },
    { name: "value", type: "uint256" },
    { name: "validAfter", type: "uint256" },
    { name: "validBefore", type: "uint256" },
    { name: "nonce", type: "bytes32" },
  ],
} as const;

export type AuthorizationTypedData = TypedDataDefinition<typeof types, "TransferWithAuthorization">;

export function usesEip3009(offer: Offer): boolean {
  return offer.scheme === "exact" && (offer.extra.assetTransferMethod ?? "eip3009") === "eip3009";
}

/** The EIP-712 domain that the offer states, or else the asset table's. */
export function tokenDomain(offer: Offer): TokenDomain | undefined {
  const known = assetAt(offer.network, offer.asset)?.eip712;
  const name = offer.extra.name ?? known?.name;
  const version = offer.extra.version ?? known?.version;
  if (typeof name !== "string" || typeof version !== "string") return undefined;
  return { name, version, chainId: chainIdOf(offer.network), verifyingContract: lower(offer.asset) };
}

export function authorizationTypedData(
  domain: TokenDomain,
  authorization: Authorization,
): AuthorizationTypedData {
  return {
    domain,
    types,
    primaryType: "TransferWithAuthorization",
    message: {
      from: lower(authorization.from),
      to: lower(authorization.to),
      value: BigInt(authorization.value),
      validAfter: BigInt(authorization.validAfter),
      validBefore: BigInt(authorization.validBefore),
      nonce: authorization.nonce,
    },
  };
}
