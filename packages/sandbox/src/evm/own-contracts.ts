import type { Address, Hex } from "viem";
import compiled from "./compiled.json";
import type { EvmNode } from "./node";

/** Places one of the contracts in `contracts/`. `node scripts/compile-contracts.mjs` renews their code. */
export function place({ client }: EvmNode, name: keyof typeof compiled, address: Address): Promise<void> {
  return client.setCode({ address, bytecode: compiled[name] as Hex });
}
