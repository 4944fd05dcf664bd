import { assertKnownOptions, wholeNumber } from "../config/options";
import { X402Error } from "../errors";
import { countFrom } from "./counters";
import { memoryIndexes } from "./memory-indexes";
import type { Store, WriteOptions } from "./store";

export interface MemoryStoreOptions {
  /** Roughly the most that it holds. When live entries fill it, writes fail. Default 256 MiB. */
  maxBytes?: number;
}

interface Entry {
  value: string;
  expiresAt: number;
}

const ENTRY_OVERHEAD_BYTES = 100;
const SWEEP_STEPS_PER_WRITE = 4;
const FULL_SWEEP_INTERVAL_MS = 1000;

/**
 * A store for one process. It forgets everything on a restart.
 *
 * @example
 * paywall({ payTo, facilitator, store: memoryStore({ maxBytes: 64 * 2 ** 20 }) });
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  assertKnownOptions("memoryStore", options, ["maxBytes"]);
  const maxBytes = wholeNumber("maxBytes", options.maxBytes ?? 256 * 2 ** 20, 1, Number.MAX_SAFE_INTEGER);
  const entries = new Map<string, Entry>();
  const evictable = new Set<string>();
  let sweeper = entries.keys();
  let lastFullSweep = 0;
  let usedBytes = 0;

  const sizeOf = (key: string, value: string | undefined): number =>
    value === undefined ? 0 : key.length + value.length + ENTRY_OVERHEAD_BYTES;

  function remove(key: string): void {
    usedBytes -= sizeOf(key, entries.get(key)?.value);
    entries.delete(key);
    evictable.delete(key);
  }

  function read(key: string): string | undefined {
    const entry = entries.get(key);
    if (!entry || entry.expiresAt > Date.now()) return entry?.value;
    remove(key);
    return undefined;
  }

  // Each write checks a few old entries, so memory follows what is live with no timer and no pause.
  function sweepSome(): void {
    for (let step = 0; step < SWEEP_STEPS_PER_WRITE; step++) {
      const next = sweeper.next();
      if (next.done) sweeper = entries.keys();
      else read(next.value);
    }
  }

  function makeRoom(writes: { key: string; value: string }[]): void {
    const fits = (): boolean =>
      writes.reduce(
        (bytes, { key, value }) => bytes - sizeOf(key, entries.get(key)?.value) + sizeOf(key, value),
        usedBytes,
      ) <= maxBytes;
    if (!fits() && Date.now() - lastFullSweep >= FULL_SWEEP_INTERVAL_MS) {
      lastFullSweep = Date.now();
      for (const other of entries.keys()) read(other);
    }
    for (const oldest of evictable) {
      if (fits()) return;
      remove(oldest);
    }
    if (fits()) return;
    throw new X402Error("STORE_UNAVAILABLE", "The store is full.", { hint: "Raise memoryStore's maxBytes." });
  }

  function write(key: string, value: string, options: WriteOptions): void {
    sweepSome();
    makeRoom([{ key, value }]);
    put(key, value, options);
  }

  function put(key: string, value: string, { ttlMs, evictable: mayEvict }: WriteOptions): void {
    remove(key);
    entries.set(key, { value, expiresAt: Date.now() + ttlMs });
    usedBytes += sizeOf(key, value);
    if (mayEvict) evictable.add(key);
  }

  return {
    durable: false,
    ...memoryIndexes(),
    get: async (key) => read(key),
    set: async (key, value, options) => write(key, value, options),
    async compareAndSet(key, expected, next, options) {
      if (read(key) !== expected) return false;
      write(key, next, options);
      return true;
    },
    async count(counters) {
      const result = countFrom(
        counters,
        counters.map(({ key }) => read(key)),
      );
      if (!result.applied) return result;
      const changes = counters
        .map((counter, at) => ({ ...counter, value: String(result.totals[at]) }))
        .filter(({ add }) => add !== 0n);
      sweepSome();
      // Room for all first, so that a full store changes none.
      makeRoom(changes.filter(({ value }) => value !== "0"));
      for (const { key, value, ttlMs } of changes) {
        if (value === "0") remove(key);
        else put(key, value, { ttlMs });
      }
      return result;
    },
    async expire(key, ttlMs) {
      const entry = read(key) === undefined ? undefined : entries.get(key);
      if (entry) entry.expiresAt = Date.now() + ttlMs;
    },
    async delete(key, expected) {
      if (expected === undefined || read(key) === expected) remove(key);
    },
  };
}
