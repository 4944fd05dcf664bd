import { concatBytes, discard } from "@tollway/core/internal/data";
import { declaredLength, FINITE_BODY_WAIT_MS, seemsFinite } from "../answer-shape";
import type { Grant } from "../grant";
import { MAX_STORED_BYTES } from "../payment/stored-response";
import type { HeaderList } from "../reply";

/** A response's body, with whatever was ready at once taken in. */
export interface HeldBody {
  /** Set when that was all of it. */
  whole?: Uint8Array<ArrayBuffer>;
  /** Set when it has ended, even if it is too large for `whole`. */
  size?: number;
  /** Lets the body flow at its reader's pace. */
  release(watcher: Watcher): ReadableStream<Uint8Array>;
  drop(): void;
}

interface Watcher extends Pick<Grant, "sent" | "finish"> {
  cutOff?: AbortSignal;
  /** The request's. Not every runtime cancels the body when the buyer goes. */
  signal: AbortSignal;
}

const NOTHING = new Uint8Array();

// A stream of endless tiny chunks never yields to the timer.
const MAX_HELD_CHUNKS = 1024;

// A server takes the next piece when it has sent the last, which is the only sign here of how much has left.
const PIECE_BYTES = 64 * 1024;

/** Rejects if the body fails at once, which counts as a failed handler. */
export async function holdBody(body: ReadableStream<Uint8Array>, headers: HeaderList): Promise<HeldBody> {
  const reader = body.getReader();
  const held: Uint8Array[] = [];
  let next = reader.read();
  let ended = false;
  let isComplete = false;
  let size = 0;

  const isAwaited = seemsFinite(headers);
  const maxChunks = isAwaited ? MAX_STORED_BYTES : MAX_HELD_CHUNKS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const notReady = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), isAwaited ? FINITE_BODY_WAIT_MS : 0);
  });
  try {
    for (; size <= MAX_STORED_BYTES && held.length < maxChunks; next = reader.read()) {
      const result = await Promise.race([next, notReady]);
      ended = result?.done ?? false;
      if (!result || result.done) break;
      const chunk = toBytes(result.value);
      held.push(chunk);
      size += chunk.length;
    }
    isComplete = ended || (await Promise.race([next, notReady]))?.done === true;
  } finally {
    clearTimeout(timer);
  }
  // A failure during settlement surfaces when the body is read again.
  next.catch(() => {});

  return {
    whole: ended ? concatBytes(held) : undefined,
    size: isComplete ? size : undefined,
    drop: () => discard(reader),
    release({ sent, finish, cutOff, signal }) {
      let waiting: typeof next | undefined = next;
      let bytesLeft = isComplete ? size : declaredLength(headers);
      let cancelled = false;
      function stop(): Promise<void> {
        sent?.(NOTHING, false);
        // A client may go as soon as it has the stated length, before the body has said that it has ended.
        return finish(bytesLeft === 0);
      }
      signal.addEventListener("abort", stop, { once: true });

      async function nextChunk(): Promise<Uint8Array | undefined> {
        const reading = waiting ?? reader.read();
        waiting = undefined;
        const { done, value } = await reading.catch(async (error: unknown) => {
          await finish(false);
          throw error;
        });
        return done ? undefined : toBytes(value);
      }

      async function nextPiece(): Promise<Uint8Array | undefined> {
        const chunk = held.shift() ?? (await nextChunk());
        if (!chunk || chunk.length <= PIECE_BYTES) return chunk;
        held.unshift(chunk.subarray(PIECE_BYTES));
        return chunk.subarray(0, PIECE_BYTES);
      }

      return new ReadableStream<Uint8Array>(
        {
          start(controller) {
            cutOff?.addEventListener("abort", () => {
              cancelled = true;
              discard(reader);
              controller.error(new Error("The payment's time is up."));
              void finish(false);
            });
          },
          async pull(controller) {
            // Being read or cancelled is the only sign that the response was not dropped.
            sent?.(NOTHING, false);
            const chunk = await nextPiece();
            if (cancelled) return;
            bytesLeft -= chunk?.length ?? 0;
            sent?.(chunk ?? NOTHING, !chunk || bytesLeft === 0);
            if (chunk) return controller.enqueue(chunk);
            await finish(true);
            controller.close();
          },
          async cancel(reason) {
            cancelled = true;
            reader.cancel(reason).catch(() => {});
            await stop();
          },
        },
        { highWaterMark: 0 },
      );
    },
  };
}

// Some runtimes let a body yield text.
export function toBytes(chunk: Uint8Array | string): Uint8Array {
  return typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
}
