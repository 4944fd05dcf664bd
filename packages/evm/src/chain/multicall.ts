import { type Address, encodeFunctionData, type Hex, multicall3Abi } from "viem";

export interface Call {
  to: Address;
  data: Hex;
}

export const MULTICALL3 = "0xca11bde05977b3631167028862be2a173976ca11";

export function aggregate(calls: readonly Call[], { allowFailure }: { allowFailure: boolean }): Call {
  const args = [calls.map(({ to, data }) => ({ target: to, allowFailure, callData: data }))] as const;
  return {
    to: MULTICALL3,
    data: encodeFunctionData({ abi: multicall3Abi, functionName: "aggregate3", args }),
  };
}
