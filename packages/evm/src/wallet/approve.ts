import { type Approval, BlockchainError, ConfigurationError, getNetwork } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { MAX_UINT256 } from "@tollway/core/internal/data";
import { checkAddress, PERMIT2 } from "@tollway/core/internal/networks";
import type { Hex, WalletClient } from "viem";
import { callData, chainIdOf, lower } from "../hex";
import { ALLOWANCE } from "./allowance";
import { nodeOf } from "./node";
import { isMined } from "./receipt";
import { openSession, withNode } from "./session";

const WAIT_MS = 180_000;
const APPROVE = "0x095ea7b3";

/**
 * Sets what a spender, by default Permit2, may move of a token, and waits for the transaction. It costs gas.
 * Nothing in Tollway calls it for you.
 *
 * @example
 * if (error instanceof AllowanceRequiredError) await approve(walletClient, error.approval);
 */
export async function approve(
  client: WalletClient,
  approval: Omit<Approval, "spender"> & { spender?: string },
): Promise<Hex> {
  assertKnownOptions("approve", approval, ["network", "asset", "spender", "amount"]);
  if (typeof client?.sendTransaction !== "function") {
    throw new ConfigurationError("approve needs a viem wallet client.", {
      hint: "Pass createWalletClient({ account, chain, transport }).",
    });
  }
  const { amount } = approval;
  if (typeof amount !== "bigint" || amount < 0n || amount > MAX_UINT256)
    throw new ConfigurationError("The amount to approve must be a bigint of atomic units.");
  const network = getNetwork(approval.network);
  const to = lower(checkAddress("The asset", approval.asset, network));
  const spender = checkAddress("The spender", approval.spender ?? PERMIT2, network);
  const chainId = chainIdOf(network.id);
  const { address, read } = await withNode(await openSession(client, chainId, new Map()), chainId, undefined);
  if (!read) throw new ConfigurationError(`The wallet client is not on ${network.name}.`);

  async function set(value: bigint): Promise<Hex> {
    const { account = address, chain = null } = client;
    const hash = await client.sendTransaction({
      account,
      chain,
      to,
      data: callData(APPROVE, spender, value),
    });
    if (await isMined(client, { hash }, WAIT_MS)) return hash;
    throw new BlockchainError(`The approval ${hash} was sent, and is not mined yet.`);
  }

  const current = await read(to, callData(ALLOWANCE, address, spender));
  if (current === undefined)
    throw new ConfigurationError(`There is no token at that address on ${network.name}.`);
  // Tokens such as USDT refuse to go from one allowance straight to another.
  const trial = { from: address, to, data: callData(APPROVE, spender, amount) };
  if (current > 0n && (await nodeOf(client)("eth_call", [trial, "latest"])) === undefined) await set(0n);
  return set(amount);
}
