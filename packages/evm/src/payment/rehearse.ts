import { sleep } from "@tollway/core/internal/time";
import { type Hex, toHex } from "viem";
import type { Connection } from "../chain/connection";
import { type Call, successesOf } from "../chain/multicall";
import { RpcRejection } from "../chain/rpc";
import { groupJobs, type Load, toTransaction } from "../transactions/batch";
import type { Watcher } from "../transactions/watcher";

/** Whether a batchable call succeeds within `gas`, after the transactions that are waiting. A no needs a closer look. */
export type Rehearse = (call: Call, gas: bigint) => Promise<boolean>;

interface Waiting extends Load {
  resolve(succeeds: boolean | Promise<boolean>): void;
}

// Well inside the time for which the dispatcher gathers.
const GATHER_MS = 100;

/**
 * The pending state shows a balance that is about to be drained, but a node may replay its pool for each call on it.
 * So calls that are going to wait for a batch anyway are run there as one.
 */
export function createRehearser({ rpc, signers, maxBatchSize }: Connection, watcher: Watcher): Rehearse {
  const queue: Waiting[] = [];

  async function run({ to, data }: Call, gas: bigint, state: "latest" | "pending"): Promise<Hex | undefined> {
    try {
      const request = { to, data, from: signers[0]?.address, gas: toHex(gas) };
      const result = await rpc({ method: "eth_call", params: [request, state] });
      return typeof result === "string" ? result : undefined;
    } catch (error) {
      if (error instanceof RpcRejection) return undefined;
      throw error;
    }
  }

  const alone: Rehearse = async (call, gas) => (await run(call, gas, "pending")) !== undefined;

  function together(group: Waiting[]): void {
    const batch = toTransaction(group);
    const successes = run(batch, batch.gas, "pending").then((result) => successesOf(result, group.length));
    for (const [index, { call, gas, resolve }] of group.entries()) {
      // In the batch a call could live off another's gas or transfer, so it must also pass by itself.
      // A payer that is both drained and refilled still gets by, as does one that is drained a moment later.
      const both = Promise.all([successes, run(call, gas, "latest")]);
      resolve(both.then(([shared, own]) => shared?.[index] === true && own !== undefined));
    }
  }

  function flush(): void {
    for (const group of groupJobs(queue.splice(0), maxBatchSize)) {
      const [first] = group;
      if (group.length > 1) together(group);
      else first?.resolve(alone(first.call, first.gas));
    }
  }

  return (call, gas) =>
    watcher.hasUnmined()
      ? new Promise((resolve) => {
          if (queue.push({ call, gas, batchable: true, resolve }) === 1) void sleep(GATHER_MS).then(flush);
        })
      : alone(call, gas);
}
