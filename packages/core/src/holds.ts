/**
 * What each account has promised to payments that are on their way. Each payment passes its simulation alone,
 * so without this one small balance could have a facilitator pay the fees of many that must fail.
 */
export interface Holds {
  /** Returns the function that ends the hold, or `undefined` if the balance is spoken for. */
  take(account: string, amount: bigint, balance: bigint): (() => void) | undefined;
  /** Resolves when one of the account's holds ends. */
  freed(account: string): Promise<void>;
}

export function createHolds(): Holds {
  const accounts = new Map<string, { total: bigint; count: number; waiters: (() => void)[] }>();
  return {
    take(account, amount, balance) {
      const held = accounts.get(account) ?? { total: 0n, count: 0, waiters: [] };
      if (held.count > 0 && held.total + amount > balance) return undefined;
      accounts.set(account, Object.assign(held, { total: held.total + amount, count: held.count + 1 }));
      return () => {
        held.total -= amount;
        if (--held.count === 0) accounts.delete(account);
        for (const wake of held.waiters.splice(0)) wake();
      };
    },
    freed: (account) => new Promise((resolve) => accounts.get(account)?.waiters.push(resolve) ?? resolve()),
  };
}
