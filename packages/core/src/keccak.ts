import { keccak_256 } from "@noble/hashes/sha3";
import { hexToBytes } from "@noble/hashes/utils";
import { toHex } from "./bytes";

export function keccakOfHex(hex: `0x${string}`): `0x${string}` {
  return `0x${toHex(keccak_256(hexToBytes(hex.slice(2))))}`;
}

/** EIP-55's mixed case. */
export function checksummed(address: string): string {
  const digits = address.slice(2).toLowerCase();
  const hash = toHex(keccak_256(digits));
  return `0x${[...digits].map((digit, at) => (hash.charAt(at) >= "8" ? digit.toUpperCase() : digit)).join("")}`;
}
