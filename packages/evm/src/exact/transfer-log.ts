import { sameAddress } from "@tollway/core/internal/networks";
import { encodeEventTopics, type Hex, type RpcLog, toEventSelector } from "viem";
import type { Rpc } from "../chain/rpc";
import { tokenAbi } from "../chain/token";
import { lower } from "../hex";
import { hasTopics, searchLogs, transferred } from "../payment/logs";
import type { Use } from "../payment/transfer";
import type { Eip3009Payment } from "./payment";

const USED = toEventSelector("AuthorizationUsed(address,bytes32)");
const CANCELED = toEventSelector("AuthorizationCanceled(address,bytes32)");

function useTopics({ authorization: { from, nonce } }: Eip3009Payment): Hex[] {
  const args = { authorizer: lower(from), nonce: lower(nonce) };
  return encodeEventTopics({ abi: tokenAbi, eventName: "AuthorizationUsed", args }) as Hex[];
}

function isTransfer(
  log: RpcLog | undefined,
  { authorization: { from, to, value }, domain }: Eip3009Payment,
): boolean {
  return transferred(log, { token: domain.verifyingContract, from, to }) === BigInt(value);
}

/** For a transaction that made this payment's call and nothing else. */
export function containsTransfer(logs: readonly RpcLog[], payment: Eip3009Payment): boolean {
  return logs.some((log) => isTransfer(log, payment));
}

/** One transaction may carry many payments, so only the transfer right after this nonce's use counts. */
export function followsUse(all: readonly RpcLog[], payment: Eip3009Payment): boolean {
  const topics = useTopics(payment);
  const logs = all.filter((log) => sameAddress(log.address, payment.domain.verifyingContract));
  const at = logs.findIndex((log) => hasTopics(log, topics));
  return at >= 0 && isTransfer(logs[at + 1], payment);
}

export async function findUse(
  rpc: Rpc,
  payment: Eip3009Payment,
  range: [bigint, bigint],
): Promise<Use | undefined> {
  const filter = {
    address: payment.domain.verifyingContract,
    topics: [[USED, CANCELED], ...useTopics(payment).slice(1)],
  };
  const transaction = (await searchLogs(rpc, filter, range, { untilFirst: true }))?.[0]?.transactionHash;
  const receipt = transaction && (await rpc({ method: "eth_getTransactionReceipt", params: [transaction] }));
  if (!transaction || !receipt) return undefined;
  return {
    transaction,
    block: BigInt(receipt.blockNumber),
    sender: receipt.from,
    paid: followsUse(receipt.logs, payment),
  };
}
