import { NetworkError } from "@tollway/core";
import type { Rpc } from "./rpc";

export type Fees = { gasPrice: bigint } | { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint };

export interface Head {
  number: bigint;
  timestamp: bigint;
  baseFee: bigint | undefined;
}

export async function readHead(rpc: Rpc): Promise<Head> {
  const block = await rpc({ method: "eth_getBlockByNumber", params: ["latest", false] });
  if (!block?.number) throw new NetworkError("The RPC node has no latest block.");
  const baseFee = block.baseFeePerGas ? BigInt(block.baseFeePerGas) : undefined;
  return { number: BigInt(block.number), timestamp: BigInt(block.timestamp), baseFee };
}

export async function suggestFees(rpc: Rpc, { baseFee }: Head): Promise<Fees> {
  // Every node has eth_gasPrice. On an EIP-1559 chain it is the base fee plus the going tip.
  const gasPrice = BigInt(await rpc({ method: "eth_gasPrice" }));
  if (baseFee === undefined) return { gasPrice };
  const tip = gasPrice > baseFee ? gasPrice - baseFee : 1n;
  // Twice the base fee outlasts five full blocks.
  return { maxFeePerGas: 2n * baseFee + tip, maxPriorityFeePerGas: tip };
}
