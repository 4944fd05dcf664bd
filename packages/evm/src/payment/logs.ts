import { sameAddress } from "@tollway/core/internal/networks";
import { type Address, encodeEventTopics, type Hex, type RpcLog, toHex } from "viem";
import { type Rpc, RpcRejection } from "../chain/rpc";
import { tokenAbi } from "../chain/token";
import { lower } from "../hex";

export interface Parties {
  token: string;
  from: string;
  to: string;
}

/** After this long, no node that is still in use lacks a block's logs. */
export const LOG_LAG_SECONDS = 60n;

const MAX_LOG_REQUESTS = 300;

export function hasTopics(log: RpcLog | undefined, topics: readonly unknown[]): log is RpcLog {
  return log?.topics.length === topics.length && log.topics.every((topic, at) => lower(topic) === topics[at]);
}

export function transferFilter({ token, from, to }: Parties): { address: Address; topics: Hex[] } {
  const args = { from: lower(from), to: lower(to) };
  return {
    address: lower(token),
    topics: encodeEventTopics({ abi: tokenAbi, eventName: "Transfer", args }) as Hex[],
  };
}

/** How much a log says went between the parties, if it is about them. */
export function transferred(log: RpcLog | undefined, parties: Parties): bigint | undefined {
  const { address, topics } = transferFilter(parties);
  return hasTopics(log, topics) && sameAddress(log.address, address) && log.data.length === 66
    ? BigInt(log.data)
    : undefined;
}

/**
 * For a transaction that made one payment's call. A token that takes a fee reports less than it was asked to move, and
 * an odd one may move it and report nothing.
 */
export function hasTransfer(logs: readonly RpcLog[], parties: Parties): true | undefined {
  return logs.some((log) => transferred(log, parties)) || undefined;
}

/**
 * Resolves to `undefined` if the search is too long. Providers cap its range, some at ten blocks, so it
 * narrows until it is accepted.
 */
export async function searchLogs(
  rpc: Rpc,
  filter: { address: Address; topics: (Hex | Hex[])[] },
  [first, last]: [bigint, bigint],
  { untilFirst = false } = {},
): Promise<RpcLog[] | undefined> {
  const found: RpcLog[] = [];
  let from = first < 0n ? 0n : first;
  let span = last - from + 1n;
  for (let requests = 0; from <= last && !(untilFirst && found.length > 0); requests++) {
    if (requests === MAX_LOG_REQUESTS) return undefined;
    const to = from + span > last ? last : from + span - 1n;
    try {
      found.push(
        ...(await rpc({
          method: "eth_getLogs",
          params: [{ ...filter, fromBlock: toHex(from), toBlock: toHex(to) }],
        })),
      );
      from = to + 1n;
    } catch (error) {
      if (!(error instanceof RpcRejection) || span === 1n) throw error;
      span /= 2n;
    }
  }
  return found;
}
