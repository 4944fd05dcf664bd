import { repeat } from "../time";
import type { Store } from "./store";

/** Payments to look at later, kept in the store, so that any instance can finish what another began. */
export interface WorkQueue {
  schedule(id: string, dueAt: number): Promise<void>;
  /** Undoes the `schedule` with the same arguments. */
  cancel(id: string, dueAt: number): Promise<void>;
  /** Works through all that is due. The timer calls it too. */
  run(): Promise<void>;
  /** Stops the timer, and waits for work in progress. */
  close(): Promise<void>;
}

/** A time to look again; "busy" while someone holds the payment; "missing" if it has no record. */
export type NextStep = number | "done" | "busy" | "missing";

export interface WorkQueueOptions {
  store: Store;
  index: string;
  intervalMs: number;
  /** If it rejects, the next run tries again. */
  work(id: string): Promise<NextStep>;
  report(error: unknown): void;
}

const BATCH = 16;
// An item is scheduled ahead of its record, whose write may be held up.
const LATE_WRITE_MS = 600_000;
const MAX_WAIT_MS = 30 * 24 * 3_600_000;

/** Sorts by time. */
export function timedMember(time: number, id: string): string {
  return `${String(Math.floor(time)).padStart(15, "0")}:${id}`;
}

export function idOfMember(member: string): string {
  return member.slice(member.indexOf(":") + 1);
}

export function createWorkQueue({ store, index, intervalMs, work, report }: WorkQueueOptions): WorkQueue {
  let stopTimer: (() => void) | undefined;
  let running: Promise<void> | undefined;
  let isClosed = false;
  let scheduled = 0;

  function startTimer(): void {
    if (!isClosed) stopTimer ??= repeat(intervalMs, () => void (running ?? run().catch(report)));
  }

  async function schedule(id: string, dueAt: number): Promise<void> {
    await store.addToIndex(index, timedMember(dueAt, id), MAX_WAIT_MS);
    scheduled++;
    startTimer();
  }

  async function take(member: string): Promise<void> {
    const id = idOfMember(member);
    // Two instances that both took an item would each schedule a successor.
    const turn = `${index}:${member}`;
    if (!(await store.compareAndSet(turn, undefined, "taken", { ttlMs: intervalMs }))) return;
    const next = await work(id).catch((error: unknown) => {
      report(error);
      return "busy";
    });
    const mayStillAppear = next === "missing" && Date.now() < Number.parseInt(member, 10) + LATE_WRITE_MS;
    if (next === "busy" || mayStillAppear) return store.delete(turn);
    if (typeof next === "number") await schedule(id, Math.max(next, Date.now() + 1));
    await store.removeFromIndex(index, member);
  }

  async function drain(): Promise<void> {
    const before = timedMember(Date.now() + 1, "");
    for (let after: string | undefined; !isClosed; ) {
      const due = await store.readIndex(index, { after, before, limit: BATCH });
      await Promise.all(due.map((member) => take(member).catch(report)));
      after = due.at(-1);
      if (due.length < BATCH) break;
    }
    // Only this process can add to a memory store, so an empty queue needs no timer to keep it in memory.
    const seen = scheduled;
    if (store.durable || (await store.readIndex(index, { limit: 1 })).length > 0 || seen !== scheduled)
      return;
    stopTimer?.();
    stopTimer = undefined;
  }

  async function run(): Promise<void> {
    while (running) await running.catch(() => {});
    running = drain().finally(() => {
      running = undefined;
    });
    return running;
  }

  try {
    if (store.durable) startTimer();
  } catch {
    // Workers forbid timers outside a request. There, `run` is called on a schedule.
  }
  return {
    schedule,
    cancel: (id, dueAt) => store.removeFromIndex(index, timedMember(dueAt, id)),
    run,
    async close() {
      isClosed = true;
      stopTimer?.();
      await running?.catch(() => {});
    },
  };
}
