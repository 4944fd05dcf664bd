import type * as z from "zod/mini";
import { X402Error } from "../errors";
import type { Store } from "./store";

/** A JSON record as last read or written. A save fails if anyone else has written since. */
export interface StoredRecord<Value> {
  readonly value: Value | undefined;
  save(value: Value, ttlMs: number): Promise<void>;
}

export async function loadRecord<Value>(
  store: Store,
  key: string,
  schema: z.ZodMiniType<Value>,
): Promise<StoredRecord<Value>> {
  let text = await store.get(key);
  let value = text === undefined ? undefined : parseRecord(text, schema);
  // Writes whose answers were lost. If the store holds one, it is ours and not a rival's.
  const unanswered = new Set<string>();

  async function write(next: string, ttlMs: number): Promise<void> {
    try {
      if (await store.compareAndSet(key, text, next, { ttlMs })) return;
    } catch (error) {
      unanswered.add(next);
      if ((await store.get(key).catch(() => undefined)) === next) return;
      throw error;
    }
    const current = unanswered.size > 0 ? await store.get(key) : undefined;
    if (current === undefined || !unanswered.delete(current)) throw paymentInProgress();
    text = current;
    return write(next, ttlMs);
  }

  return {
    get value() {
      return value;
    },
    async save(next, ttlMs) {
      const nextText = JSON.stringify(next);
      await write(nextText, ttlMs);
      text = nextText;
      value = next;
    },
  };
}

export function parseRecord<Value>(text: string, schema: z.ZodMiniType<Value>): Value {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new X402Error("STORE_UNAVAILABLE", "A stored record cannot be read.", {
      hint: "A newer version of Tollway may share this store. Upgrade this instance.",
    });
  }
}

export function paymentInProgress(): X402Error {
  return new X402Error("PAYMENT_IN_PROGRESS", "This payment is being processed. Send it again shortly.");
}

/** Whether a save failed because someone else had written. */
export function isConflict(error: unknown): boolean {
  return error instanceof X402Error && error.code === "PAYMENT_IN_PROGRESS";
}
