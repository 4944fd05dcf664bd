import { keccak_256 } from "@noble/hashes/sha3";
import { hexToBytes } from "@noble/hashes/utils";
import { toHex } from "@tollway/core/internal/data";
import type { Hex } from "viem";

/** viem refuses mixed case that is not a checksum, and the chain ignores case. */
export function lower(hex: string): Hex {
  return hex.toLowerCase() as Hex;
}

export function chainIdOf(network: string): number {
  return Number(network.slice("eip155:".length));
}

/** For functions that take only addresses and numbers. */
export function callData(selector: Hex, ...words: (string | bigint)[]): Hex {
  return `${selector}${words.map((word) => BigInt(word).toString(16).padStart(64, "0")).join("")}`;
}

export const TRANSFER_SELECTOR = "0xa9059cbb";

export function keccakOfHex(hex: Hex): Hex {
  return `0x${toHex(keccak_256(hexToBytes(hex.slice(2))))}`;
}
