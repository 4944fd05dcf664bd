import { keccak_256 } from "@noble/hashes/sha3";
import { base58 } from "@scure/base";
import { toHex } from "../data/bytes";
import { ConfigurationError } from "../errors";
import { isEvmAddress } from "./address";
import type { Network } from "./networks";

/** Checks a configured address. Errors leave the value out, in case a private key was pasted by mistake. */
export function checkAddress(what: string, input: unknown, network: Network): string {
  const address = typeof input === "string" ? input.trim() : "";
  const problem = network.family === "evm" ? evmProblem(address) : solanaProblem(address);
  if (!problem) return address;
  throw new ConfigurationError(`${what} is not an address on ${network.name}.`, { hint: problem });
}

function evmProblem(address: string): string | undefined {
  if (!isEvmAddress(address)) return 'An EVM address is "0x" and 40 hex digits.';
  if (BigInt(address) === 0n) return "It is the zero address, which nobody owns.";
  const digits = address.slice(2);
  const lower = digits.toLowerCase();
  if (digits === lower || digits === digits.toUpperCase()) return undefined;
  return checksummed(address) === address
    ? undefined
    : "Its EIP-55 checksum is wrong, so it has a typo. Copy it again.";
}

function solanaProblem(address: string): string | undefined {
  const valid = /^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(address) && base58.decode(address).length === 32;
  return valid ? undefined : "A Solana address is 32 bytes in base58.";
}

/** EIP-55's mixed case. */
export function checksummed(address: string): string {
  const digits = address.slice(2).toLowerCase();
  const hash = toHex(keccak_256(digits));
  return `0x${[...digits].map((digit, at) => (hash.charAt(at) >= "8" ? digit.toUpperCase() : digit)).join("")}`;
}
