import { randomHex } from "../bytes";
import { repeat } from "../time";
import type { Store } from "./store";

/** The sole right to work on something. It lapses by itself if its holder dies. */
export interface Lease {
  /** Lets the lease run out, for work whose end may never be reported. */
  stopRenewing(): void;
  /** Never rejects: a lease that cannot be released runs out. */
  release(): Promise<void>;
}

// Bounds the cost of a holder that never releases.
const MAX_HOLD_MS = 24 * 3_600_000;

/** Resolves to `undefined` when someone else holds the lease. */
export async function acquireLease(store: Store, key: string, ttlMs: number): Promise<Lease | undefined> {
  const holder = randomHex(16);
  if (!(await store.compareAndSet(key, undefined, holder, { ttlMs }))) return undefined;
  const giveUpAt = Date.now() + MAX_HOLD_MS;
  const stopRenewing = repeat(ttlMs / 3, async () => {
    // A store that is down now may be back for the next renewal.
    const held = await store.compareAndSet(key, holder, holder, { ttlMs }).catch(() => true);
    if (!held || Date.now() > giveUpAt) stopRenewing();
  });
  return {
    stopRenewing,
    async release() {
      stopRenewing();
      await store.delete(key, holder).catch(() => {});
    },
  };
}
