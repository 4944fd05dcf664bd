import type { Offer } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import type { Eip3009Payload } from "@tollway/core/internal/schemes";
import type { Address } from "viem";
import { expiryOf, type Method } from "../wallet/method";
import {
  type Authorization,
  authorizationTypedData,
  type TokenDomain,
  tokenDomain,
  usesEip3009,
} from "./typed-data";

export const eip3009Method: Method = {
  canSign: (offer) => usesEip3009(offer) && tokenDomain(offer) !== undefined,

  async sign(offer, { address, signTypedData }): Promise<Eip3009Payload> {
    const authorization = newAuthorization(offer, address);
    return {
      authorization,
      signature: await signTypedData(
        authorizationTypedData(tokenDomain(offer) as TokenDomain, authorization),
      ),
    };
  },
};

export function newAuthorization(offer: Offer, from: Address): Authorization {
  return {
    from,
    to: offer.payTo as Address,
    value: offer.amount.toString(),
    validAfter: "0",
    validBefore: expiryOf(offer),
    nonce: `0x${randomHex(32)}`,
  };
}
