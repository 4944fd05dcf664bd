import { ConfigurationError, type Network } from "@tollway/core";
import { type Address, keccak256, toHex, zeroHash } from "viem";
import type { Rpc } from "../chain/rpc";
import { findDomain, type TokenDomain } from "./domain";
import { findLogic, type Logic } from "./proxy";
import { type Reader, readerOf } from "./reader";
import { readSymbol } from "./symbol";

/** `"permit"` is Permit2 with EIP-2612 for the approval, so that the buyer needs no gas. */
export type TokenMethod = "eip3009" | "permit" | "permit2";

export interface DetectedToken {
  readonly address: Address;
  readonly decimals: number;
  /** The token's own word, which proves nothing. */
  readonly symbol?: string;
  /** The best of `methods`. */
  readonly method: TokenMethod;
  /** Best first. */
  readonly methods: readonly TokenMethod[];
  /** Present unless `method` is `"permit2"`. */
  readonly eip712?: Readonly<TokenDomain>;
  /** For a proxy, the contract that holds the token's logic. */
  readonly implementation?: Address;
}

export interface TokenChain {
  rpc: Rpc;
  network: Network;
  chainId: number;
}

export const MAX_DECIMALS = 36;

const TRANSFER_WITH_AUTHORIZATION =
  "transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,uint8,bytes32,bytes32)";
// DAI's permit has other arguments, and so another selector.
const PERMIT = "permit(address,address,uint256,uint256,uint8,bytes32,bytes32)";
const PERMIT_TYPEHASH = keccak256(
  toHex("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)"),
);

export async function detectToken(
  { rpc, network, chainId }: TokenChain,
  address: Address,
): Promise<DetectedToken> {
  const token = readerOf(rpc, address);
  const [code, decimals, allowance, symbol] = await Promise.all([
    token.code(),
    token.view("decimals"),
    token.view("allowance", [address, address]),
    readSymbol(token),
  ]);
  const unusable = (problem: string): ConfigurationError =>
    new ConfigurationError(`${address} on ${network.name} ${problem}.`, {
      hint: "Check the token's address, and that it is on this network.",
    });
  if (code === "0x") throw unusable("has no code");
  if (decimals === undefined) throw unusable("has no decimals()");
  if (decimals > MAX_DECIMALS) throw unusable(`has more than ${MAX_DECIMALS} decimals`);
  if (allowance === undefined) throw unusable("is not an ERC-20 token: it has no allowance()");

  const logic = await findLogic(rpc, token, code);
  const signed = await signedMethods(token, logic);
  const eip712 = signed.length > 0 ? await findDomain(token, chainId) : undefined;
  const methods: TokenMethod[] = [...(eip712 ? signed : []), "permit2"];
  // Frozen, because every caller gets the cached object.
  return Object.freeze({
    address,
    decimals: Number(decimals),
    ...(symbol && { symbol }),
    method: methods[0] as TokenMethod,
    methods: Object.freeze(methods),
    ...(eip712 && { eip712: Object.freeze(eip712) }),
    ...(logic.implementation && { implementation: logic.implementation }),
  });
}

/** A selector may be a call to another contract, and an answer may come from a fallback, so it takes both. */
async function signedMethods(token: Reader, { mentions }: Logic): Promise<TokenMethod[]> {
  const [state, nonce, typehash = PERMIT_TYPEHASH] = await Promise.all([
    mentions(TRANSFER_WITH_AUTHORIZATION)
      ? token.view("authorizationState", [token.address, zeroHash])
      : undefined,
    mentions(PERMIT) ? token.view("nonces", [token.address]) : undefined,
    mentions("PERMIT_TYPEHASH()") ? token.view("PERMIT_TYPEHASH") : undefined,
  ]);
  const methods: TokenMethod[] = [];
  if (state !== undefined) methods.push("eip3009");
  if (nonce !== undefined && typehash === PERMIT_TYPEHASH) methods.push("permit");
  return methods;
}
