import { TransactionBroadcastError } from "@tollway/core";
import { sleep } from "@tollway/core/internal/time";
import type { LocalAccount } from "viem";
import type { Connection } from "../chain/connection";
import { capFees, type Fees, suggestFees } from "../chain/fees";
import { groupJobs, type Job, toTransaction } from "./batch";
import { broadcast, newSlot, openSlot, SLOT_TTL_MS, sign, slotKey, type Ticket } from "./slots";
import type { Watcher } from "./watcher";

/** Resolves once the call has a nonce. Rejects with `TransactionBroadcastError` only if nothing was sent. */
export type Dispatch = (job: Job) => Promise<Ticket>;

interface Waiting extends Job {
  resolve(ticket: Ticket): void;
  reject(error: unknown): void;
}

interface Lane {
  signer: LocalAccount;
  nonce: number;
  balance: bigint;
}

// How long payments gather behind a transaction that is still waiting for its block.
const GATHER_MS = 500;
const GATHER_CHECK_MS = 20;

/** Turns calls into transactions. A call that finds the chain idle goes at once; those behind it go together. */
export function createDispatcher(connection: Connection, watcher: Watcher): Dispatch {
  const { rpc, signers, maxBatchSize, maxFeePerGas } = connection;
  const queue: Waiting[] = [];
  // Where to start looking for a free nonce. The store has the last word.
  const hints = new Map<LocalAccount, number>();
  let isRunning = false;
  let sentAt = 0;
  let turn = 0;

  async function loop(): Promise<void> {
    isRunning = true;
    while (queue.length > 0) {
      while (queue.length < maxBatchSize && watcher.hasUnmined() && Date.now() - sentAt < GATHER_MS)
        await sleep(GATHER_CHECK_MS);
      try {
        const [fees, lanes] = await Promise.all([affordableFees(), Promise.all(signers.map(openLane))]);
        for (const jobs of groupJobs(queue.splice(0), maxBatchSize))
          await send(jobs, lanes, fees).catch(rejectAll(jobs));
        sentAt = Date.now();
      } catch (error) {
        rejectAll(queue.splice(0))(error);
      }
    }
    isRunning = false;
  }

  async function affordableFees(): Promise<Fees> {
    const going = await suggestFees(rpc);
    if (maxFeePerGas === undefined || going.floor <= maxFeePerGas) return capFees(going, maxFeePerGas);
    throw new TransactionBroadcastError("Gas costs more than the facilitator's cap.", {
      hint: "Raise maxFeePerGas, or wait for fees to fall.",
    });
  }

  async function openLane(signer: LocalAccount): Promise<Lane> {
    const [count, balance] = await Promise.all([
      rpc({ method: "eth_getTransactionCount", params: [signer.address, "pending"] }),
      rpc({ method: "eth_getBalance", params: [signer.address, "latest"] }),
    ]);
    return { signer, nonce: Math.max(Number(count), hints.get(signer) ?? 0), balance: BigInt(balance) };
  }

  function pickLane(lanes: Lane[], cost: bigint): Lane {
    for (const _attempt of lanes) {
      const lane = lanes[turn++ % lanes.length];
      if (lane && lane.balance >= cost) return lane;
    }
    const hint = `Fund ${lanes.map(({ signer }) => signer.address).join(" or ")}.`;
    throw new TransactionBroadcastError("The facilitator cannot pay for gas.", { hint });
  }

  async function send(all: Waiting[], lanes: Lane[], fees: Fees): Promise<void> {
    const cost = toTransaction(all).gas * fees.max;
    if (all.length > 1 && lanes.every(({ balance }) => balance < cost)) {
      const middle = all.length >> 1;
      for (const half of [all.slice(0, middle), all.slice(middle)])
        await send(half, lanes, fees).catch(rejectAll(half));
      return;
    }
    const sender = all[0]?.sender;
    const lane = pickLane(sender ? lanes.filter(({ signer }) => signer.address === sender) : lanes, cost);
    const { signer } = lane;
    for (let jobs = all; jobs.length > 0; ) {
      while ((await openSlot(connection, signer.address, lane.nonce)).value) lane.nonce++;
      const { nonce } = lane;
      const call = toTransaction(jobs);
      const raw = await sign(connection, signer, nonce, call, fees);
      const slot = newSlot(connection, raw, fees, Math.max(...jobs.map(({ validUntil }) => validUntil)));
      const ticket = { from: signer.address, nonce, hash: slot.hashes[0] ?? "0x" };

      const journalled = await journalAll(jobs, ticket);
      // A payment that is not in the journal must not be in the transaction.
      const isTaken =
        journalled.length === jobs.length &&
        (await connection
          .host()
          .store.compareAndSet(slotKey(connection, signer.address, nonce), undefined, JSON.stringify(slot), {
            ttlMs: SLOT_TTL_MS,
          }));
      jobs = journalled;
      if (!isTaken) continue;

      hints.set(signer, ++lane.nonce);
      lane.balance -= call.gas * fees.max;
      watcher.track(signer.address, nonce);
      // Not awaited here, so that the next transaction does not wait for the node.
      void broadcast(connection, raw).then(() => {
        for (const job of journalled) job.resolve(ticket);
      });
      return;
    }
  }

  return (job) =>
    new Promise((resolve, reject) => {
      queue.push({ ...job, resolve, reject });
      if (!isRunning) void loop();
    });
}

async function journalAll(jobs: Waiting[], ticket: Ticket): Promise<Waiting[]> {
  const outcomes = await Promise.all(jobs.map((job) => job.journal(ticket).then(() => job, job.reject)));
  return outcomes.filter((job) => job !== undefined);
}

function rejectAll(jobs: Waiting[]): (error: unknown) => void {
  return (error) => {
    for (const job of jobs) job.reject(error);
  };
}
