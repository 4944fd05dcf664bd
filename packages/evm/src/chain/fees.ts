import { NetworkError } from "@tollway/core";
import type { Rpc } from "./rpc";

/** In wei a unit of gas. Without a tip it is a legacy gas price. */
export interface Fees {
  max: bigint;
  tip?: bigint;
}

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

/** The going rate, and the least that could be mined now. */
export async function suggestFees(rpc: Rpc): Promise<Fees & { floor: bigint }> {
  // Every node has eth_gasPrice. On an EIP-1559 chain it is the base fee plus the going tip.
  const [{ baseFee }, quoted] = await Promise.all([readHead(rpc), rpc({ method: "eth_gasPrice" })]);
  const gasPrice = BigInt(quoted);
  if (baseFee === undefined) return { max: gasPrice, floor: gasPrice };
  const tip = gasPrice > baseFee ? gasPrice - baseFee : 1n;
  // Twice the base fee outlasts five full blocks.
  return { max: 2n * baseFee + tip, tip, floor: baseFee };
}

export function capFees({ max, tip }: Fees, cap: bigint | undefined): Fees {
  const capped = cap !== undefined && cap < max ? cap : max;
  return { max: capped, tip: tip !== undefined && tip > capped ? capped : tip };
}

/** Fees for a replacement, which nodes want a tenth higher. `undefined` if the cap leaves no room for that. */
export function raiseFees(old: Fees, going: Fees, cap: bigint): Fees | undefined {
  const raise = (value: bigint, other = 0n): bigint =>
    other > value + value / 4n ? other : value + value / 4n + 1n;
  const next = capFees(
    { max: raise(old.max, going.max), tip: old.tip === undefined ? undefined : raise(old.tip, going.tip) },
    cap,
  );
  return next.max * 10n >= old.max * 11n && next.max > old.max ? next : undefined;
}
