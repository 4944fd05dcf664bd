import { type Network, X402Error } from "@tollway/core";
import { networkName } from "@tollway/core/internal/networks";
import { type Address, decodeAbiParameters, encodeFunctionData, erc20Abi, type Hex } from "viem";
import * as z from "zod/mini";
import { mistake } from "../input/setting";
import type { Rpc } from "../rpc";
import type { BalanceReader } from "./reader";

const quantity = z.string().check(z.regex(/^0x[0-9a-f]{1,64}$/i));
const bytes = z.string().check(z.regex(/^0x[0-9a-f]*$/i));
const WORD_LENGTH = 66;
const MAX_DECIMALS = 255n;

export async function openReader(rpc: Rpc, network: Network, owner: string): Promise<BalanceReader> {
  const actual = `eip155:${BigInt(await rpc("eth_chainId", [], quantity))}`;
  if (actual !== network.id)
    throw mistake(
      { where: "The node" },
      `is on ${networkName(actual)}, not ${network.name}`,
      "Correct one of them.",
    );

  const call = (to: string, data: Hex): Promise<string> =>
    rpc("eth_call", [{ to, data }, "latest"], bytes).catch((error: unknown) => {
      if (error instanceof X402Error && error.details.isRevert) return "0x";
      throw error;
    });

  return {
    native: async () => ({
      amount: BigInt(await rpc("eth_getBalance", [owner, "latest"], quantity)),
      decimals: 18,
    }),
    async token(address) {
      const abi = erc20Abi;
      const holder = owner.toLowerCase() as Address;
      const [amount, decimals, symbol] = await Promise.all([
        call(address, encodeFunctionData({ abi, functionName: "balanceOf", args: [holder] })).then(toNumber),
        call(address, encodeFunctionData({ abi, functionName: "decimals" })).then(toNumber),
        call(address, encodeFunctionData({ abi, functionName: "symbol" })).then(toText),
      ]);
      if (amount === undefined) return undefined;
      const isScaled = decimals !== undefined && decimals <= MAX_DECIMALS;
      return { amount, decimals: isScaled ? Number(decimals) : undefined, symbol };
    },
  };
}

function toNumber(data: string): bigint | undefined {
  return data.length < WORD_LENGTH ? undefined : BigInt(data.slice(0, WORD_LENGTH));
}

function toText(data: string): string | undefined {
  try {
    return decodeAbiParameters([{ type: "string" }], data as Hex)[0].slice(0, 32);
  } catch {
    return undefined;
  }
}
