import { type Address, encodeFunctionData, parseAbi } from "viem";
import type { EvmNode } from "./node";
import { place } from "./own-contracts";
import { OWNER } from "./usdc";

/** A stand-in EVVM core. Its balances are its own records, so any address can name a token. */
export interface SandboxEvvm {
  coreContractAddress: Address;
  evvmId: number;
  mint(token: string, to: string, amount: bigint): Promise<void>;
  balanceOf(address: string, token: string): Promise<bigint>;
}

const CORE = "0x7011000000000000000000000000000000000004";

const abi = parseAbi([
  "function mint(address token, address to, uint256 amount)",
  "function getBalance(address user, address token) view returns (uint256)",
]);

export async function installEvvm(node: EvmNode): Promise<SandboxEvvm> {
  await place(node, "EvvmCore", CORE);
  return {
    coreContractAddress: CORE,
    evvmId: 1,
    async mint(token, to, amount) {
      const args = [token as Address, to as Address, amount] as const;
      await node.sendAs(OWNER, { to: CORE, data: encodeFunctionData({ abi, functionName: "mint", args }) });
    },
    balanceOf: (address, token) =>
      node.client.readContract({
        address: CORE,
        abi,
        functionName: "getBalance",
        args: [address as Address, token as Address],
      }),
  };
}
