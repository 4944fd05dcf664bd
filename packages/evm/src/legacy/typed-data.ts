import type { Offer } from "@tollway/core";
import type { TypedDataDefinition } from "viem";
import { authorizationTypedData } from "../exact/typed-data";
import { chainIdOf, lower } from "../hex";
import type { LegacyPayload } from "./payload";

function textOr(value: unknown, fallback: string): string {
  return typeof value === "string" && value ? value : fallback;
}

/** EIP-3009's fields, and the spender. */
export function legacyTypedData(
  { extra, network, asset }: Offer,
  authorization: LegacyPayload["authorization"],
): TypedDataDefinition {
  const domain = {
    name: textOr(extra.name, "T402LegacyTransfer"),
    version: textOr(extra.version, "1"),
    chainId: chainIdOf(network),
    verifyingContract: lower(asset),
  };
  const { types, message } = authorizationTypedData(domain, authorization);
  return {
    domain,
    types: {
      LegacyTransferAuthorization: [...types.TransferWithAuthorization, { name: "spender", type: "address" }],
    },
    primaryType: "LegacyTransferAuthorization",
    message: { ...message, spender: lower(authorization.spender) },
  };
}
