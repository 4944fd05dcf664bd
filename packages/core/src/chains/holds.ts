/**
 * What each account has promised to payments that are on their way. Each payment passes its simulation alone,
 * so without this one small balance could have a facilitator pay the fees of many that must fail.
 */
export interface Holds {
  /**
   * Returns the function that ends the hold, or `undefined` if the balance is spoken for. `askedAt` is the
   * `performance.now()` before the balance was read, since it may not show a payment that has ended since.
   */
  take(
    account: string,
    amount: bigint,
    funds: { balance: bigint; askedAt: number },
  ): (() => void) | undefined;
  /** Resolves when one of the account's holds ends, or at once if it has none. */
  freed(account: string): Promise<void>;
}

// Outlasts any call to a node.
const REMEMBER_MS = 60_000;

export function createHolds(): Holds {
  const accounts = new Map<string, { total: bigint; count: number; waiters: (() => void)[] }>();
  const ended: { account: string; amount: bigint; at: number }[] = [];

  function endedSince(account: string, time: number): bigint {
    let total = 0n;
    for (let index = ended.length - 1; (ended[index]?.at ?? -1) >= time; index--)
      if (ended[index]?.account === account) total += ended[index]?.amount ?? 0n;
    return total;
  }

  return {
    take(account, amount, { balance, askedAt }) {
      const held = accounts.get(account) ?? { total: 0n, count: 0, waiters: [] };
      const promised = held.total + endedSince(account, askedAt);
      if (promised > 0n && promised + amount > balance) return undefined;
      accounts.set(account, Object.assign(held, { total: held.total + amount, count: held.count + 1 }));
      return () => {
        const at = performance.now();
        ended.push({ account, amount, at });
        ended.splice(
          0,
          ended.findIndex((entry) => entry.at > at - REMEMBER_MS),
        );
        held.total -= amount;
        if (--held.count === 0) accounts.delete(account);
        for (const wake of held.waiters.splice(0)) wake();
      };
    },
    freed: (account) => new Promise((resolve) => accounts.get(account)?.waiters.push(resolve) ?? resolve()),
  };
}
