import { sameAddress } from "@tollway/core/internal";
import { encodeEventTopics, type Hex, type RpcLog, toEventSelector, toHex } from "viem";
import { type Rpc, RpcRejection } from "../chain/rpc";
import type { CheckedPayment } from "./check";
import { tokenAbi } from "./token";
import { lower } from "./typed-data";

const USED = toEventSelector("AuthorizationUsed(address,bytes32)");
const CANCELED = toEventSelector("AuthorizationCanceled(address,bytes32)");

const MAX_LOG_REQUESTS = 300;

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
  toBlock: bigint,
): Promise<Use | undefined> {
  const transaction = (await findUseLog(rpc, payment, fromBlock < 0n ? 0n : fromBlock, toBlock))
    ?.transactionHash;
  const receipt = transaction && (await rpc({ method: "eth_getTransactionReceipt", params: [transaction] }));
  if (!transaction || !receipt) return undefined;
  return {
    transaction,
    block: BigInt(receipt.blockNumber),
    sender: receipt.from,
    paid: followsUse(receipt.logs, payment),
  };
}

/** Providers cap the range of a search, some at ten blocks, so it narrows until it is accepted. */
async function findUseLog(
  rpc: Rpc,
  payment: CheckedPayment,
  first: bigint,
  last: bigint,
): Promise<RpcLog | undefined> {
  const filter = {
    address: payment.domain.verifyingContract,
    topics: [[USED, CANCELED], ...useTopics(payment).slice(1)],
  };
  let [from, span] = [first, last - first + 1n];
  for (let requests = 0; from <= last && requests < MAX_LOG_REQUESTS; requests++) {
    const to = from + span > last ? last : from + span - 1n;
    try {
      const [log] = await rpc({
        method: "eth_getLogs",
        params: [{ ...filter, fromBlock: toHex(from), toBlock: toHex(to) }],
      });
      if (log) return log;
      from = to + 1n;
    } catch (error) {
      if (!(error instanceof RpcRejection) || span === 1n) throw error;
      span /= 2n;
    }
  }
  return undefined;
}
