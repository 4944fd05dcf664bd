import { randomHex } from "../data/bytes";
import { repeat } from "../time";
import type { Store } from "./store";

/** The sole right to work on something. It lapses by itself if its holder dies. */
export interface Lease {
  /** Whether at least half of the lease is left. It asks the store only if renewals have fallen behind. */
  isHeld(): Promise<boolean>;
  /** Renews it for the last time, for work whose end may never be reported. */
  stopRenewing(): void;
  /** Never rejects: a lease that cannot be released runs out. */
  release(): Promise<void>;
}

// Bounds the cost of a holder that never releases.
const MAX_HOLD_MS = 24 * 3_600_000;

/** Resolves to `undefined` when someone else holds the lease. */
export async function acquireLease(store: Store, key: string, ttlMs: number): Promise<Lease | undefined> {
  const holder = randomHex(16);
  let renewedAt = Date.now();
  if (!(await store.compareAndSet(key, undefined, holder, { ttlMs }))) return undefined;
  const giveUpAt = Date.now() + MAX_HOLD_MS;

  async function renew(): Promise<boolean> {
    const askedAt = Date.now();
    const held = await store.compareAndSet(key, holder, holder, { ttlMs });
    if (held) renewedAt = askedAt;
    return held;
  }
  const stop = repeat(ttlMs / 3, async () => {
    // A store that is down now may be back for the next renewal.
    if (!(await renew().catch(() => true)) || Date.now() > giveUpAt) stop();
  });

  return {
    stopRenewing() {
      stop();
      renew().catch(() => {});
    },
    isHeld: async () => Date.now() - renewedAt < ttlMs / 2 || renew(),
    async release() {
      stop();
      await store.delete(key, holder).catch(() => {});
    },
  };
}
