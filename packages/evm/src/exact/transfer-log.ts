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
  { authorization: { from, to, value }, domain }: CheckedPayment,
): boolean {
  const topics = encodeEventTopics({
    abi: tokenAbi,
    eventName: "Transfer",
    args: { from: lower(from), to: lower(to) },
  });
  return (
    hasTopics(log, topics) &&
    sameAddress(log.address, domain.verifyingContract) &&
    lower(log.data) === toHex(BigInt(value), { size: 32 })
  );
}

/** For a transaction that made this payment's call and nothing else. */
export function containsTransfer(logs: readonly RpcLog[], payment: CheckedPayment): boolean {
  return logs.some((log) => isTransfer(log, payment));
}

/** One transaction may carry many payments, so only the transfer right after this nonce's use counts. */
export function followsUse(all: readonly RpcLog[], payment: CheckedPayment): boolean {
  const topics = useTopics(payment);
  const logs = all.filter((log) => sameAddress(log.address, payment.domain.verifyingContract));
  const at = logs.findIndex((log) => hasTopics(log, topics));
  return at >= 0 && isTransfer(logs[at + 1], payment);
}

export interface Use {
  transaction: Hex;
  block: bigint;
  sender: Hex;
  /** False if the payer cancelled the nonce, or spent it on something else. */
  paid: boolean;
}

/** Finds the transaction that used up the payment's nonce. */
export async function findUse(
  rpc: Rpc,
  payment: CheckedPayment,
  fromBlock: bigint,
): Promise<Use | undefined> {
  const topics = [[USED, CANCELED], ...useTopics(payment).slice(1)];
  const filter = { address: payment.domain.verifyingContract, fromBlock: toHex(fromBlock), topics };
  const transaction = (await rpc({ method: "eth_getLogs", params: [filter] }))[0]?.transactionHash;
  const receipt = transaction && (await rpc({ method: "eth_getTransactionReceipt", params: [transaction] }));
  if (!transaction || !receipt) return undefined;
  return {
    transaction,
    block: BigInt(receipt.blockNumber),
    sender: receipt.from,
    paid: followsUse(receipt.logs, payment),
  };
}
