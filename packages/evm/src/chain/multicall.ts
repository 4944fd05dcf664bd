import { type Address, decodeFunctionResult, encodeFunctionData, type Hex, multicall3Abi } from "viem";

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

/** Which of an aggregate's `count` calls succeeded. `undefined` if the result is not that of so many calls. */
export function successesOf(data: Hex | undefined, count: number): boolean[] | undefined {
  try {
    const results = data && decodeFunctionResult({ abi: multicall3Abi, functionName: "aggregate3", data });
    return results?.length === count ? results.map(({ success }) => success) : undefined;
  } catch {
    return undefined;
  }
}
