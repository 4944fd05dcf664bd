import { remembering } from "@tollway/core/internal/data";
import { domainSeparator, type Hex } from "viem";
import { callData, keccakOfHex } from "../hex";
import type { Authorization, TokenDomain } from "./typed-data";

// keccak256 of EIP-3009's TransferWithAuthorization type.
const TYPE_HASH = "0x7c7c6cdb67a18743f49ec6fa9b35f50d52ed05cbed4cc592e13b44501c1a2267";

const separatorOf = remembering((json): Hex => domainSeparator({ domain: JSON.parse(json) as TokenDomain }));

export function authorizationWords({
  from,
  to,
  value,
  validAfter,
  validBefore,
  nonce,
}: Authorization): string[] {
  return [from, to, value, validAfter, validBefore, nonce];
}

/** What viem's `hashTypedData` gives, without working out the type and the domain again for each payment. */
export function authorizationDigest(domain: TokenDomain, authorization: Authorization): Hex {
  const struct = keccakOfHex(callData(TYPE_HASH, ...authorizationWords(authorization)));
  return keccakOfHex(`0x1901${separatorOf(JSON.stringify(domain)).slice(2)}${struct.slice(2)}`);
}
