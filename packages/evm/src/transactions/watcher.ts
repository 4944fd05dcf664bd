import { BlockchainError } from "@tollway/core";
import { sleep } from "@tollway/core/internal/time";
import { type Address, type Hex, type RpcTransactionReceipt, toHex } from "viem";
import type { Connection } from "../chain/connection";
import { readHead } from "../chain/fees";
import { openSlot, SLOT_TTL_MS, slotKey, type Ticket } from "./slots";
import { unstick } from "./unstick";

/** "replaced" means that something else has the nonce, so that this call cannot be mined. */
export type Result = RpcTransactionReceipt | "replaced" | "unknown";

export interface Watcher {
  /** Follows a nonce until it is used, whether or not anyone waits. */
  track(from: Address, nonce: number): void;
  wait(ticket: Ticket): Promise<Result>;
  hasUnmined(): boolean;
  close(): void;
}

interface Watch {
  from: Address;
  nonce: number;
  waiters: Set<(receipt: RpcTransactionReceipt | undefined) => void>;
  /** When, and at which block, it was first seen waiting. */
  since: { time: number; block?: bigint };
  helpAt: number;
  complaint?: string;
  /** Set once the nonce is used. There is no receipt if it went to something else. */
  mined?: { receipt: RpcTransactionReceipt | undefined; seenAt: number; confirmedAt?: number };
}

const FIRST_POLL_MS = 20;
const MAX_POLL_MS = 250;
const IDLE_POLL_MS = 1000;
const RESEND_MS = 2000;
const WATCH_AFTER_CONFIRMATION_MS = 120_000;
const RECEIPT_LAG_MS = 2000;
const MAX_GAP = 64;

/** One loop for a whole chain. Each round reads the head and a count for each key; receipts only for what was mined. */
export function createWatcher(connection: Connection): Watcher {
  const { rpc, confirmations, stuckAfterMs, confirmTimeoutMs } = connection;
  const watches = new Map<string, Watch>();
  const resendMs = Math.min(RESEND_MS, stuckAfterMs / 2);
  let pause = FIRST_POLL_MS;
  let nap: AbortController | undefined;
  let isRunning = false;
  let isClosed = false;

  function track(address: Address, nonce: number): Watch {
    const from = address.toLowerCase() as Address;
    const key = `${from} ${nonce}`;
    const watch = watches.get(key) ?? {
      from,
      nonce,
      waiters: new Set(),
      since: { time: Date.now() },
      helpAt: Date.now() + resendMs,
    };
    watches.set(key, watch);
    if (pause > MAX_POLL_MS) nap?.abort();
    pause = FIRST_POLL_MS;
    if (!isRunning) void loop();
    return watch;
  }

  async function loop(): Promise<void> {
    isRunning = true;
    while (watches.size > 0 && !isClosed) {
      nap = new AbortController();
      await sleep(pause, nap.signal, { keepAlive: false }).catch(() => {});
      // A node that fails now says nothing about the transactions.
      await round().catch(() => {});
      for (const [key, watch] of watches) if (isFinished(watch)) watches.delete(key);
      const isBusy = [...watches.values()].some(({ mined }) => !mined?.confirmedAt);
      pause = isBusy ? Math.min(pause * 2, MAX_POLL_MS) : IDLE_POLL_MS;
    }
    isRunning = false;
  }

  async function round(): Promise<void> {
    const { number: head } = await readHead(rpc);
    const keys = [...new Set([...watches.values()].map(({ from }) => from))];
    await Promise.allSettled(keys.map((from) => followKey(from, head)));
  }

  async function followKey(from: Address, head: bigint): Promise<void> {
    const count = Number(await rpc({ method: "eth_getTransactionCount", params: [from, toHex(head)] }));
    const own = [...watches.values()].filter((watch) => watch.from === from);
    // Whatever holds the nonces before ours is in our way, whoever signed it.
    const last = Math.min(
      own.reduce((highest, { nonce }) => Math.max(highest, nonce), 0),
      count + MAX_GAP,
    );
    for (let nonce = count; nonce < last; nonce++) if (!watches.has(`${from} ${nonce}`)) track(from, nonce);
    await Promise.allSettled(
      own.map((watch) => (watch.nonce < count ? onMined(watch, head) : onWaiting(watch, head, count))),
    );
  }

  async function findReceipt({ from, nonce }: Watch): Promise<RpcTransactionReceipt | undefined> {
    const hashes = (await openSlot(connection, from, nonce)).value?.hashes ?? [];
    return (await Promise.all(hashes.map(receiptOf))).find((receipt) => receipt !== undefined);
  }

  async function receiptOf(hash: Hex): Promise<RpcTransactionReceipt | undefined> {
    return (await rpc({ method: "eth_getTransactionReceipt", params: [hash] })) ?? undefined;
  }

  /** A node that is behind also lacks a receipt, so only another block at its height shows a reorganisation. */
  async function isOrphaned({ blockNumber, blockHash }: RpcTransactionReceipt): Promise<boolean> {
    const block = await rpc({ method: "eth_getBlockByNumber", params: [blockNumber, false] });
    return block !== null && block.hash !== blockHash;
  }

  async function onMined(watch: Watch, head: bigint): Promise<void> {
    const before = watch.mined;
    const isDeep = (receipt: RpcTransactionReceipt): boolean =>
      head - BigInt(receipt.blockNumber) + 1n >= confirmations;
    if (before?.confirmedAt) return recheck(watch, before.receipt, before.confirmedAt);
    if (before?.receipt && !isDeep(before.receipt)) return;

    const receipt = await findReceipt(watch);
    watch.mined = { receipt, seenAt: before?.seenAt ?? Date.now() };
    // A node's receipts can trail its count.
    if (receipt ? !isDeep(receipt) : Date.now() - watch.mined.seenAt < RECEIPT_LAG_MS) return;
    watch.mined.confirmedAt = Date.now();
    for (const tell of watch.waiters) tell(receipt);
  }

  /** A reorganisation can also mine the same transaction again with another result, which the count does not show. */
  async function recheck(
    watch: Watch,
    receipt: RpcTransactionReceipt | undefined,
    confirmedAt: number,
  ): Promise<void> {
    if (Date.now() - confirmedAt < WATCH_AFTER_CONFIRMATION_MS) return;
    const isMoved = receipt !== undefined && (await isOrphaned(receipt));
    const now = isMoved ? await findReceipt(watch) : undefined;
    if (isMoved && (now?.status !== receipt.status || now.logs.length !== receipt.logs.length))
      reportReorganisation(receipt, "changed its result");
    watches.delete(`${watch.from} ${watch.nonce}`);
    await connection
      .host()
      .store.expire(slotKey(connection, watch.from, watch.nonce), 5 * WATCH_AFTER_CONFIRMATION_MS);
  }

  async function onWaiting(watch: Watch, head: bigint, count: number): Promise<void> {
    const receipt = watch.mined?.receipt;
    if (receipt && !(await isOrphaned(receipt))) return;
    if (watch.mined) {
      if (receipt && watch.mined.confirmedAt)
        reportReorganisation(receipt, "undid it, and it is being sent again");
      Object.assign(watch, { mined: undefined, since: { time: Date.now() }, helpAt: 0 });
    }
    // Only the first in line can be held up by its own fee, and only while blocks are being made.
    if (watch.nonce > count) watch.since = { time: Date.now(), block: head };
    watch.since.block ??= head;
    if (Date.now() < watch.helpAt) return;
    watch.helpAt = Date.now() + resendMs;
    const isStuck = head > watch.since.block && Date.now() - watch.since.time >= stuckAfterMs;
    if (isStuck) watch.since = { time: Date.now(), block: head };
    const problem = await unstick(connection, watch.from, watch.nonce, isStuck).catch(
      (error: Error) => error,
    );
    if (problem && problem.message !== watch.complaint) connection.host().report(problem);
    watch.complaint = problem?.message ?? watch.complaint;
  }

  function reportReorganisation(
    { transactionHash: transaction }: RpcTransactionReceipt,
    effect: string,
  ): void {
    const details = { event: "reorganisation", network: connection.network, transaction };
    const hint = "Its payments were reported as settled. Check them, and consider more confirmations.";
    connection.host().report(
      new BlockchainError(`${transaction} was confirmed, and a reorganisation ${effect}.`, {
        hint,
        details,
      }),
    );
  }

  function isFinished({ since, mined }: Watch): boolean {
    return Date.now() - (mined?.confirmedAt ?? since.time) > SLOT_TTL_MS;
  }

  return {
    track,
    hasUnmined: () => [...watches.values()].some(({ mined, waiters }) => !mined && waiters.size > 0),
    close() {
      isClosed = true;
    },
    async wait({ from, nonce, hash }) {
      // The journal is written before the nonce is taken, so a ticket can name a transaction that never left.
      const hashes = (await openSlot(connection, from, nonce)).value?.hashes;
      if (!hashes) return (await receiptOf(hash)) ?? "replaced";
      if (!hashes.includes(hash)) return "replaced";
      const { waiters, mined } = track(from, nonce);
      if (mined?.confirmedAt) return mined.receipt ?? "replaced";
      return new Promise((resolve) => {
        const end = (result: Result): void => {
          clearTimeout(timer);
          waiters.delete(tell);
          resolve(result);
        };
        const tell = (receipt: RpcTransactionReceipt | undefined): void => end(receipt ?? "replaced");
        const timer = setTimeout(end, confirmTimeoutMs, "unknown");
        waiters.add(tell);
      });
    },
  };
}
