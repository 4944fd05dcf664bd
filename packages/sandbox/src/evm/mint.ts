import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { type Address, encodeFunctionData, parseAbi } from "viem";
import type { EvmNode } from "./node";
import { OWNER } from "./usdc";

type Mint = (token: string, to: string, amount: bigint) => Promise<void>;

const abi = parseAbi(["function mint(address to, uint256 amount)"]);

export function minter(node: EvmNode, tokens: readonly Address[]): Mint {
  return async (token, to, amount) => {
    // A call to an address with no code would succeed, and mint nothing.
    const address = tokens.find((known) => known.toLowerCase() === String(token).toLowerCase());
    if (!address) {
      throw new ConfigurationError(`The sandbox cannot mint ${quote(token)}.`, {
        hint: "Pass its usdc, or the address of one of its tokens.",
      });
    }
    const data = encodeFunctionData({ abi, args: [to as Address, amount] });
    // USDC refuses to mint nothing.
    if (amount > 0n) await node.sendAs(OWNER, { to: address, data });
  };
}
