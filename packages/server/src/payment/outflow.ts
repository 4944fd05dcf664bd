import { concatBytes } from "@tollway/core/internal/data";
import { deferred } from "@tollway/core/internal/time";
import { MAX_STORED_BYTES } from "./stored-response";

/** What has left of a body that was still being written when its head was committed. */
export interface Outflow {
  sent(chunk: Uint8Array, hasEnded: boolean): void;
  /** Resolves when the head has left. */
  begun: Promise<void>;
  /** When something last left, if anything has. */
  lastAt(): number | undefined;
  /** The body, once it has ended, if it is small enough to keep. */
  whole(): Uint8Array<ArrayBuffer> | undefined;
}

// Bounds the memory that a stream of tiny chunks takes.
const JOIN_EVERY = 256;

export function trackOutflow(): Outflow {
  const begun = deferred<void>();
  const joined: Uint8Array[] = [];
  const recent: Uint8Array[] = [];
  let size = 0;
  let lastAt: number | undefined;
  let isEnded = false;
  return {
    begun: begun.promise,
    lastAt: () => lastAt,
    whole: () => (isEnded && size <= MAX_STORED_BYTES ? concatBytes([...joined, ...recent]) : undefined),
    sent(chunk, hasEnded) {
      if (lastAt === undefined) begun.resolve();
      lastAt = Date.now();
      isEnded ||= hasEnded;
      size += chunk.length;
      if (size > MAX_STORED_BYTES) joined.length = recent.length = 0;
      // A copy, since the handler may fill its buffer again.
      else if (chunk.length > 0 && recent.push(new Uint8Array(chunk)) === JOIN_EVERY)
        joined.push(concatBytes(recent.splice(0)));
    },
  };
}
