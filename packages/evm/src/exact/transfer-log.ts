import { sameAddress } from "@tollway/core/internal";
import { encodeEventTopics, type Hex, type RpcLog, toEventSelector, toHex } from "viem";
import type { Rpc } from "../chain/rpc";
import type { CheckedPayment } from "./check";
import { tokenAbi } from "./token";
import { lower } from "./typed-data";

const USED = toEventSelector("AuthorizationUsed(address,bytes32)");
const CANCELED = toEventSelector("AuthorizationCanceled(address,bytes32)");

function hasTopics(log: RpcLog | undefined, topics: readonly unknown[]): log is RpcLog {
  return log?.topics.length === topics.length && log.topics.every((topic, at) => lower(topic) === topics[at]);
}

function useTopics({ authorization: { from, nonce } }: CheckedPayment): Hex[] {
  const args = { authorizer: lower(from), nonce: lower(nonce) };
  return encodeEventTopics({ abi: tokenAbi, eventName: "AuthorizationUsed", args }) as Hex[];
}

function isTransfer(
  log: RpcLog | undefined,
  { authorization: { from, to, value }, call }: CheckedPayment,
): boolean {
  const topics = encodeEventTopics({
    abi: tokenAbi,
    eventName: "Transfer",
    args: { from: lower(from), to: lower(to) },
  });
  return (
    hasTopics(log, topics) &&
    sameAddress(log.address, call.to) &&
    lower(log.data) === toHex(BigInt(value), { size: 32 })
  );
}

/** For a transaction that made this payment's call and nothing else. */
export function containsTransfer(logs: readonly RpcLog[], payment: CheckedPayment): boolean {
  return logs.some((log) => isTransfer(log, payment));
}

/**
 * Finds the transaction that used up the payment's nonce, and whether it made this payment's transfer.
 * The payer could have cancelled the nonce, or spent it on something else.
 */
export async function findUse(
  rpc: Rpc,
  payment: CheckedPayment,
  fromBlock: bigint,
): Promise<{ transaction: Hex; sender: Hex; paid: boolean } | undefined> {
  const topics = useTopics(payment);
  const filter = {
    address: payment.call.to,
    fromBlock: toHex(fromBlock),
    topics: [[USED, CANCELED], ...topics.slice(1)],
  };
  const transaction = (await rpc({ method: "eth_getLogs", params: [filter] }))[0]?.transactionHash;
  const receipt = transaction && (await rpc({ method: "eth_getTransactionReceipt", params: [transaction] }));
  if (!transaction || !receipt) return undefined;
  // One transaction may carry many payments, so only the transfer right after this nonce's use counts.
  const logs = receipt.logs.filter((log) => sameAddress(log.address, payment.call.to));
  const at = logs.findIndex((log) => hasTopics(log, topics));
  return { transaction, sender: receipt.from, paid: at >= 0 && isTransfer(logs[at + 1], payment) };
}
