import type { Address } from "viem";
import { aggregate, type Call } from "../chain/multicall";
import type { Ticket } from "./slots";

/** What decides how a call is batched. */
export interface Load {
  call: Call;
  /** Its limit as a transaction of its own. */
  gas: bigint;
  /** Only for calls that run no code but a known token's, since any other could burn the whole batch's gas. */
  batchable: boolean;
}

export interface Job extends Load {
  /** Set when only this key may send it, in which case it goes alone. */
  sender?: Address;
  /** When the call stops being worth mining, in milliseconds. */
  validUntil: number;
  /** Must finish before the transaction can be sent. It is called again if the ticket changes. */
  journal(ticket: Ticket): Promise<void>;
}

// Paid once for a transaction, and included in each job's own figure.
const BASE_GAS = 21_000n;
const MULTICALL_GAS = 40_000n;
// Well under the 16.7 million that Ethereum allows a transaction.
const MAX_BATCH_GAS = 12_000_000;

export function groupJobs<Item extends Load>(jobs: readonly Item[], maxBatchSize: number): Item[][] {
  const batchable = jobs.filter((job) => job.batchable);
  const groups = jobs.filter((job) => !job.batchable).map((job) => [job]);
  // Evenly, so that no small remainder pays the price of going alone.
  const byGas = Math.ceil(Number(batchable.reduce((sum, { gas }) => sum + gas, 0n)) / MAX_BATCH_GAS);
  for (
    let left = Math.min(Math.max(Math.ceil(batchable.length / maxBatchSize), byGas), batchable.length);
    left > 0;
    left--
  ) {
    groups.push(batchable.splice(0, Math.ceil(batchable.length / left)));
  }
  return groups;
}

/** A node's estimate for a batch is no use: calls that are allowed to fail succeed, as a whole, on too little gas. */
export function toTransaction(jobs: readonly Load[]): Call & { gas: bigint } {
  const [first] = jobs;
  if (first && jobs.length === 1) return { ...first.call, gas: first.gas };
  const gas = jobs.reduce((sum, job) => sum + job.gas - BASE_GAS, BASE_GAS + MULTICALL_GAS);
  return {
    ...aggregate(
      jobs.map(({ call }) => call),
      { allowFailure: true },
    ),
    gas,
  };
}
