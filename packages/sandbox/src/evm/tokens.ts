import { type Address, keccak256, pad, toHex } from "viem";
import type { EvmNode } from "./node";
import { place } from "./own-contracts";

/** A test token, in the form that a price takes as its `asset`. */
export interface SandboxToken {
  address: Address;
  decimals: number;
  transferMethod: "permit2";
  /** Present if the token has EIP-2612's `permit`. */
  eip712?: { name: string; version: string };
}

export interface SandboxTokens {
  /** EIP-2612 and no EIP-3009, behind an ERC-1967 proxy. 6 decimals. */
  permit: SandboxToken;
  /** ERC-20 and nothing more. 18 decimals. */
  plain: SandboxToken;
  /** Like USDT on Ethereum: no return values, and an allowance must be zero before it is changed. 6 decimals. */
  nonStandard: SandboxToken;
}

const PERMIT = "0x7011000000000000000000000000000000000001";
const PLAIN = "0x7011000000000000000000000000000000000002";
const NON_STANDARD = "0x7011000000000000000000000000000000000003";
const PERMIT_IMPLEMENTATION = "0x7011000000000000000000000000000000000101";

export async function installTokens(node: EvmNode): Promise<SandboxTokens> {
  const index = toHex(BigInt(keccak256(toHex("eip1967.proxy.implementation"))) - 1n);
  await Promise.all([
    place(node, "Erc1967Proxy", PERMIT),
    place(node, "PermitToken", PERMIT_IMPLEMENTATION),
    node.client.setStorageAt({ address: PERMIT, index, value: pad(PERMIT_IMPLEMENTATION) }),
    place(node, "PlainToken", PLAIN),
    place(node, "NonStandardToken", NON_STANDARD),
  ]);
  const transferMethod = "permit2";
  return {
    permit: { address: PERMIT, decimals: 6, transferMethod, eip712: { name: "Permit Token", version: "1" } },
    plain: { address: PLAIN, decimals: 18, transferMethod },
    nonStandard: { address: NON_STANDARD, decimals: 6, transferMethod },
  };
}
