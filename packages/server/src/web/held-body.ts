import { concatBytes, discard } from "@tollway/core/internal/data";
import { MAX_STORED_BYTES } from "../payment/stored-response";

/** A response's body, with whatever was ready at once taken in. */
export interface HeldBody {
  /** Set when that was all of it. */
  whole?: Uint8Array<ArrayBuffer>;
  /** It has ended, even if it is too large for `whole`. */
  isComplete: boolean;
  /** Lets the body flow at its reader's pace. */
  release(onEnd: (delivered: boolean) => Promise<void>, cutOff?: AbortSignal): ReadableStream<Uint8Array>;
  drop(): void;
}

// A stream of endless tiny chunks never yields to the timer.
const MAX_HELD_CHUNKS = 1024;

/** Rejects if the body fails at once, which counts as a failed handler. */
export async function holdBody(body: ReadableStream<Uint8Array>): Promise<HeldBody> {
  const reader = body.getReader();
  const held: Uint8Array[] = [];
  let next = reader.read();
  let ended = false;
  let isComplete = false;

  let timer: ReturnType<typeof setTimeout> | undefined;
  const notReady = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), 0);
  });
  try {
    for (let size = 0; size <= MAX_STORED_BYTES && held.length < MAX_HELD_CHUNKS; next = reader.read()) {
      const result = await Promise.race([next, notReady]);
      ended = result?.done ?? false;
      if (!result || result.done) break;
      // Some runtimes let a body yield text.
      const chunk = typeof result.value === "string" ? new TextEncoder().encode(result.value) : result.value;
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
    isComplete,
    drop: () => discard(reader),
    release(onEnd, cutOff) {
      let waiting: typeof next | undefined = next;
      let cancelled = false;
      return new ReadableStream<Uint8Array>(
        {
          start(controller) {
            cutOff?.addEventListener("abort", () => {
              cancelled = true;
              discard(reader);
              controller.error(new Error("The payment's time is up."));
              void onEnd(false);
            });
          },
          async pull(controller) {
            const first = held.shift();
            if (first) return controller.enqueue(first);
            const reading = waiting ?? reader.read();
            waiting = undefined;
            const { done, value } = await reading.catch(async (error: unknown) => {
              await onEnd(false);
              throw error;
            });
            if (cancelled) return;
            if (!done) return controller.enqueue(value);
            await onEnd(true);
            controller.close();
          },
          async cancel(reason) {
            cancelled = true;
            reader.cancel(reason).catch(() => {});
            await onEnd(false);
          },
        },
        { highWaterMark: 0 },
      );
    },
  };
}
