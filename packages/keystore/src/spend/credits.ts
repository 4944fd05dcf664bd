import { type Counter, type Store, X402Error } from "@tollway/core";
import { digest, randomHex, sleep } from "@tollway/core/internal";
import { FOREVER_MS } from "../keys/record";

export interface Debit {
  allowed: boolean;
  balance: bigint;
  /** Resolves to the balance. Repeating it changes nothing. */
  giveBack(): Promise<bigint>;
}

const REFUND_MEMORY_MS = 600_000;
const REFUND_PAUSES_MS = [200, 1000, 3000];

function balanceCounter(id: string, add: bigint): Counter {
  return { key: `credits:{${id}}`, add, min: 0n, ttlMs: FOREVER_MS };
}

export async function balanceOf(store: Store, id: string): Promise<bigint> {
  return (await store.count([balanceCounter(id, 0n)])).totals[0] ?? 0n;
}

/** The reference is marked in the same step, so a repeat adds nothing. */
export async function credit(
  store: Store,
  id: string,
  amount: bigint,
  reference: string,
  rememberMs = FOREVER_MS,
): Promise<{ balance: bigint; isNew: boolean }> {
  const mark = { key: `credited:{${id}}:${digest(reference)}`, add: 1n, max: 1n, ttlMs: rememberMs };
  const {
    applied,
    totals: [balance = 0n, marked],
  } = await store.count([balanceCounter(id, amount), mark]);
  if (marked !== 1n) throw new X402Error("INVALID_REQUEST", "The balance cannot hold that much.");
  return { balance, isNew: applied };
}

export async function debit(store: Store, id: string, amount: bigint): Promise<Debit> {
  const {
    applied,
    totals: [balance = 0n],
  } = await store.count([balanceCounter(id, -amount)]);
  const reference = randomHex(16);
  const refund = async (): Promise<bigint> =>
    (await credit(store, id, amount, reference, REFUND_MEMORY_MS)).balance;
  return {
    allowed: applied,
    balance,
    async giveBack() {
      if (!applied) return balance;
      for (const pauseMs of REFUND_PAUSES_MS) {
        try {
          return await refund();
        } catch {
          await sleep(pauseMs);
        }
      }
      return refund();
    },
  };
}
