import type { Store } from "@tollway/core";
import { isConflict, loadRecord } from "@tollway/core/internal/store";
import type * as z from "zod/mini";

const MAX_RACES = 20;

// One instance takes turns, so that only instances race.
const turns = new WeakMap<Store, Map<string, Promise<unknown>>>();

/** Changes a record that many payments share. Resolves to whether `change` made one. */
export async function updateRecord<Value>(
  store: Store,
  key: string,
  schema: z.ZodMiniType<Value>,
  change: (stored: Value | undefined) => { value: Value; ttlMs: number } | undefined,
): Promise<boolean> {
  async function race(racesLeft: number): Promise<boolean> {
    const stored = await loadRecord(store, key, schema);
    const next = change(stored.value);
    try {
      if (next) await stored.save(next.value, next.ttlMs);
      return next !== undefined;
    } catch (error) {
      if (isConflict(error) && racesLeft > 1) return race(racesLeft - 1);
      throw error;
    }
  }
  const queues = turns.get(store) ?? new Map<string, Promise<unknown>>();
  const result = (queues.get(key) ?? Promise.resolve()).then(() => race(MAX_RACES));
  const turn = result.catch(() => {});
  turns.set(store, queues.set(key, turn));
  await turn;
  if (queues.get(key) === turn) queues.delete(key);
  return result;
}
