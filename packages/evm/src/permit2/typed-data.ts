import { PERMIT2 } from "@tollway/core/internal/networks";
import type { Permit2Payload } from "@tollway/core/internal/schemes";
import type { Address, TypedDataDefinition } from "viem";
import { lower } from "../hex";

export type Permit2Authorization = Permit2Payload["permit2Authorization"];

/** The spenders. Each moves tokens only to the payee that the buyer signed for. */
export const EXACT_PROXY: Address = "0x402085c248EeA27D92E8b30b2C58ed07f9E20001";
export const UPTO_PROXY: Address = "0x4020A4f3b7b90ccA423B9fabCc0CE57C6C240002";

const types = {
  PermitWitnessTransferFrom: [
    { name: "permitted", type: "TokenPermissions" },
    { name: "spender", type: "address" },
    { name: "nonce", type: "uint256" },
    { name: "deadline", type: "uint256" },
    { name: "witness", type: "Witness" },
  ],
  TokenPermissions: [
    { name: "token", type: "address" },
    { name: "amount", type: "uint256" },
  ],
};

export function permit2TypedData(chainId: number, authorization: Permit2Authorization): TypedDataDefinition {
  const { permitted, spender, nonce, deadline, witness } = authorization;
  const Witness = [
    { name: "to", type: "address" },
    ...(witness.facilitator ? [{ name: "facilitator", type: "address" }] : []),
    { name: "validAfter", type: "uint256" },
  ];
  return {
    domain: { name: "Permit2", chainId, verifyingContract: PERMIT2 },
    types: { ...types, Witness },
    primaryType: "PermitWitnessTransferFrom",
    message: {
      permitted: { token: lower(permitted.token), amount: BigInt(permitted.amount) },
      spender: lower(spender),
      nonce: BigInt(nonce),
      deadline: BigInt(deadline),
      witness: {
        to: lower(witness.to),
        ...(witness.facilitator ? { facilitator: lower(witness.facilitator) } : {}),
        validAfter: BigInt(witness.validAfter),
      },
    },
  };
}
