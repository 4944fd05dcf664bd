import { BlockchainError } from "@tollway/core";
import { PERMIT2, sameAddress } from "@tollway/core/internal/networks";
import { encodeFunctionData, type Hex, parseAbi, type RpcLog } from "viem";
import type { Head } from "../chain/fees";
import type { BlockRef, Rpc } from "../chain/rpc";
import { lower } from "../hex";
import { LOG_LAG_SECONDS, searchLogs, transferFilter } from "../payment/logs";
import type { Use } from "../payment/transfer";
import { decodeProxyCall, type ProxyCall } from "./proxy";
import { EXACT_PROXY, type Permit2Authorization, UPTO_PROXY } from "./typed-data";

const abi = parseAbi(["function nonceBitmap(address owner, uint256 word) view returns (uint256)"]);

const MAX_CANDIDATES = 200;

export async function isNonceUsed(
  rpc: Rpc,
  { from, nonce }: Permit2Authorization,
  block: BlockRef,
): Promise<boolean> {
  const data = encodeFunctionData({ abi, args: [lower(from), BigInt(nonce) >> 8n] });
  const bitmap = await rpc({ method: "eth_call", params: [{ to: PERMIT2, data }, block] });
  if (bitmap === "0x") throw new BlockchainError("Permit2 is not deployed on this chain.");
  return ((BigInt(bitmap) >> (BigInt(nonce) & 0xffn)) & 1n) === 1n;
}

/**
 * Permit2 logs nothing when a nonce is used, so this reads the calls behind the payer's transfers to the payee.
 * Only a call straight to a proxy shows which nonce it used. Any other leaves the outcome unknown.
 */
export async function findNonceUse(
  rpc: Rpc,
  { from, nonce, deadline, permitted, witness }: Permit2Authorization,
  amount: bigint,
  [fromBlock, head]: [bigint, Head],
): Promise<Use | undefined> {
  const logs = await searchLogs(rpc, transferFilter({ token: permitted.token, from, to: witness.to }), [
    fromBlock,
    head.number,
  ]);
  if (!logs) return undefined;
  const calls = await Promise.all(logs.slice(0, MAX_CANDIDATES).map((log) => readCall(rpc, log)));
  const own = calls.find((call) => call?.nonce === BigInt(nonce) && sameAddress(call.from, from));
  // The payer may have signed something else under the same nonce.
  if (own)
    return {
      ...own,
      paid:
        sameAddress(own.token, permitted.token) && sameAddress(own.to, witness.to) && own.amount >= amount,
    };
  const isAllExplained = logs.length <= MAX_CANDIDATES && calls.every(Boolean);
  return isAllExplained && head.timestamp > BigInt(deadline) + LOG_LAG_SECONDS
    ? { paid: false, block: 0n }
    : undefined;
}

async function readCall(
  rpc: Rpc,
  { transactionHash: transaction, blockNumber }: RpcLog,
): Promise<(ProxyCall & { transaction: Hex; block: bigint; sender: Hex }) | undefined> {
  const sent = transaction && (await rpc({ method: "eth_getTransactionByHash", params: [transaction] }));
  if (!transaction || !sent || !blockNumber) return undefined;
  const isUpto = sameAddress(sent.to ?? "", UPTO_PROXY);
  const call =
    isUpto || sameAddress(sent.to ?? "", EXACT_PROXY) ? decodeProxyCall(sent.input, isUpto) : undefined;
  return call && { ...call, transaction, block: BigInt(blockNumber), sender: sent.from };
}
