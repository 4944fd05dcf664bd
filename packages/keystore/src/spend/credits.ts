import { type Counter, type Store, X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { FOREVER_MS } from "@tollway/core/internal/store";
import { sleep } from "@tollway/core/internal/time";

export interface Debit {
  allowed: boolean;
  balance: bigint;
  /** Gives back a part, by default all, and resolves to the balance. Repeating it changes nothing. */
  giveBack(part?: bigint): Promise<bigint>;
}

// Both outlast the retries.
const REFUND_MEMORY_MS = 600_000;
const DEBIT_MEMORY_MS = 60_000;
const RETRY_PAUSES_MS = [200, 1000, 3000];

function balanceCounter(id: string, add: bigint): Counter {
  return { key: `credits:{${id}}`, add, min: 0n, ttlMs: FOREVER_MS };
}

function markNamed(id: string, name: string, add: bigint, ttlMs: number): Counter {
  return { key: `credit-mark:{${id}}:${name}`, add, min: 0n, max: 1n, ttlMs };
}

function mark(id: string, reference: string, add: bigint, ttlMs: number): Counter {
  return markNamed(id, digest(reference).slice(0, 32), add, ttlMs);
}

export async function balanceOf(store: Store, id: string): Promise<bigint> {
  return (await store.count([balanceCounter(id, 0n)])).totals[0] ?? 0n;
}

export async function isCredited(store: Store, id: string, reference: string): Promise<boolean> {
  return (await store.count([mark(id, reference, 0n, FOREVER_MS)])).totals[0] === 1n;
}

/** The reference is marked in the same step, so a repeat adds nothing. */
export async function credit(
  store: Store,
  id: string,
  amount: bigint,
  reference: string,
  rememberMs = FOREVER_MS,
): Promise<{ balance: bigint; isNew: boolean }> {
  const { applied, totals } = await store.count([
    balanceCounter(id, amount),
    mark(id, reference, 1n, rememberMs),
  ]);
  const [balance = 0n, marked] = totals;
  if (marked !== 1n) throw new X402Error("INVALID_REQUEST", "The balance cannot hold that much.");
  return { balance, isNew: applied };
}

export async function debit(
  store: Store,
  id: string,
  amount: bigint,
  report: (error: unknown) => void,
): Promise<Debit> {
  const reference = crypto.randomUUID();
  const change = (sign: bigint): Counter[] => [
    balanceCounter(id, -sign * amount),
    markNamed(id, `debit-${reference}`, sign, DEBIT_MEMORY_MS),
  ];
  const cancelled = (add: bigint): Counter => markNamed(id, `cancelled-${reference}`, add, DEBIT_MEMORY_MS);
  async function undo(): Promise<void> {
    await store.count([cancelled(1n)]);
    await store.count(change(-1n));
  }
  const { totals } = await store
    .count([...change(1n), { ...cancelled(0n), max: 0n }])
    .catch((error: unknown) => {
      // It may have gone through, or be on its way. The marks make it count for nothing in either case.
      persist(undo).catch(report);
      throw error;
    });
  const [balance = 0n, marked] = totals;
  // By the mark, because a Redis client may send a command twice.
  const applied = marked === 1n;
  const refund = async (part: bigint): Promise<bigint> =>
    (await credit(store, id, part, `refund ${reference}`, REFUND_MEMORY_MS)).balance;
  return {
    allowed: applied,
    balance,
    giveBack: async (part = amount) => (applied ? persist(() => refund(part)) : balance),
  };
}

async function persist<Result>(step: () => Promise<Result>): Promise<Result> {
  for (const pauseMs of RETRY_PAUSES_MS) {
    try {
      return await step();
    } catch {
      await sleep(pauseMs);
    }
  }
  return step();
}
