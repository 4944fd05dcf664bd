import { type Address, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi } from "viem";
import type { BlockRef } from "./rpc";
import { type Rpc, RpcRejection } from "./rpc";

export const tokenAbi = parseAbi([
  "function transferWithAuthorization(address from, address to, uint256 value, uint256 validAfter, uint256 validBefore, bytes32 nonce, bytes signature)",
  "function DOMAIN_SEPARATOR() view returns (bytes32)",
  "function authorizationState(address authorizer, bytes32 nonce) view returns (bool)",
  "function balanceOf(address owner) view returns (uint256)",
  "function allowance(address owner, address spender) view returns (uint256)",
  "function name() view returns (string)",
  "function version() view returns (string)",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
  "event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)",
  "event AuthorizationCanceled(address indexed authorizer, bytes32 indexed nonce)",
]);

type View =
  | { functionName: "authorizationState"; args: [Address, Hex] }
  | { functionName: "balanceOf"; args: [Address] }
  | { functionName: "allowance"; args: [Address, Address] }
  | { functionName: "name" | "version" | "DOMAIN_SEPARATOR" };

/** Resolves to `undefined` if the token lacks the function. A failure of the node is thrown. */
export async function readToken(
  rpc: Rpc,
  token: Address,
  view: View,
  block: BlockRef = "latest",
): Promise<unknown> {
  const call = { to: token, data: encodeFunctionData({ abi: tokenAbi, ...view }) };
  const data = await rpc({ method: "eth_call", params: [call, block] }).catch((error: unknown) => {
    if (error instanceof RpcRejection && error.reverted) return "0x" as const;
    throw error;
  });
  try {
    return decodeFunctionResult({ abi: tokenAbi, functionName: view.functionName, data });
  } catch {
    return undefined;
  }
}

/** A balance or an allowance. A token that will not say has none. */
export async function readAmount(rpc: Rpc, token: Address, view: View): Promise<bigint> {
  const amount = await readToken(rpc, token, view);
  return typeof amount === "bigint" ? amount : 0n;
}

export interface Holdings {
  balance: bigint;
  allowance: bigint;
}

export async function readHoldings(
  rpc: Rpc,
  token: Address,
  owner: Address,
  spender: Address,
): Promise<Holdings> {
  const [balance, allowance] = await Promise.all([
    readAmount(rpc, token, { functionName: "balanceOf", args: [owner] }),
    readAmount(rpc, token, { functionName: "allowance", args: [owner, spender] }),
  ]);
  return { balance, allowance };
}

export function spendable({ balance, allowance }: Holdings): bigint {
  if (allowance < balance) return allowance;
  return balance;
}
