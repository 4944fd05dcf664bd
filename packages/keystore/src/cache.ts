export interface Cache<Value> {
  /** Callers who ask at once share one load. A failure is not remembered. */
  get(key: string, load: () => Promise<Value>): Promise<Value>;
  clear(): void;
}

// Counted from before the load, so that any change is seen within a second.
const FRESH_MS = 900;

export function createCache<Value>(size: number): Cache<Value> {
  const entries = new Map<string, { value: Promise<Value>; staleAt: number }>();
  return {
    clear: () => entries.clear(),
    get(key, load) {
      const known = entries.get(key);
      if (known && known.staleAt > performance.now()) return known.value;
      entries.delete(key);
      // All live equally long, so the first is the nearest to stale.
      if (entries.size >= size) entries.delete(entries.keys().next().value as string);
      const entry = { staleAt: performance.now() + FRESH_MS, value: load() };
      entries.set(key, entry);
      entry.value.catch(() => entries.get(key) === entry && entries.delete(key));
      return entry.value;
    },
  };
}
