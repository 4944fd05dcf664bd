import { discard, limits } from "@tollway/core/internal/data";
import { deferred } from "@tollway/core/internal/time";
import { createTimer } from "./deadline";

/** How a body failed to reach the caller whole. */
export interface Break {
  isAborted: boolean;
  hasBegun: boolean;
}

export interface Watch {
  signal: AbortSignal | undefined;
  /** For each silence, or with `isTotal` for the whole body. */
  limitMs: number | undefined;
  isTotal: boolean;
  /** Called before the reader learns of it. A reader that cancels has had all that it wants, which is no break. */
  onBreak(how: Break): void;
}

/** Closes the connection of a body that was dropped unread, as `fetch` does. */
let dropped: FinalizationRegistry<() => void> | undefined;

/**
 * The same bytes, with word of whether they all got through.
 * It reads up to 1 MiB ahead, so that a body that has arrived counts as whole even if nobody reads it.
 */
export function watchBody(source: ReadableStream<Uint8Array>, watch: Watch): ReadableStream<Uint8Array> {
  const { signal, limitMs, isTotal, onBreak } = watch;
  const reader = source.getReader();
  const timer = createTimer(limitMs, fail);
  const queue: Uint8Array<ArrayBuffer>[] = [];
  let [received, taken] = [0, 0];
  let state: "arriving" | "arrived" | "ended" = "arriving";
  let failure: { reason: unknown } | undefined;
  let change = deferred<void>();

  function announce(): void {
    change.resolve();
    change = deferred();
  }

  /** An abort matters while bytes are still to come, or the reader is part of the way through them. */
  function listenIfDue(): void {
    if (state === "arriving" || (queue.length > 0 && taken > 0)) signal?.addEventListener("abort", abort);
    else signal?.removeEventListener("abort", abort);
  }

  function end(): void {
    state = "ended";
    timer.stop();
    listenIfDue();
    discard(reader);
    announce();
  }

  function fail(reason: unknown): void {
    if (state === "ended") return;
    failure = { reason };
    onBreak({ isAborted: signal?.aborted === true, hasBegun: received > 0 });
    end();
  }

  function abort(): void {
    queue.length = 0;
    fail(signal?.reason);
  }

  async function readAhead(): Promise<void> {
    if (isTotal) timer.start();
    while (state === "arriving") {
      if (received - taken > limits.body) {
        await change.promise;
        continue;
      }
      if (!isTotal) timer.start();
      const { done, value } = await reader.read();
      if (!isTotal || done) timer.stop();
      if (state !== "arriving") return;
      if (done) state = "arrived";
      // A copy, since a byte stream takes over the buffer of what it is given.
      else if (value.length > 0) queue.push(new Uint8Array(value));
      received += value?.length ?? 0;
      listenIfDue();
      announce();
    }
  }

  async function pull(controller: ReadableByteStreamController): Promise<void> {
    if (signal?.aborted && queue.length > 0) abort();
    while (queue.length === 0 && state === "arriving") await change.promise;
    // What came before a break has been paid for, so it is handed over first.
    const chunk = queue.shift();
    if (!chunk && failure) throw failure.reason;
    if (!chunk && state === "ended") return;
    if (!chunk) {
      controller.close();
      return controller.byobRequest?.respond(0);
    }
    taken += chunk.length;
    controller.enqueue(chunk);
    listenIfDue();
    announce();
  }

  function cancel(): void {
    queue.length = 0;
    end();
  }

  listenIfDue();
  if (signal?.aborted) abort();
  readAhead().catch(fail);
  // A fetch's body is a byte stream, in the runtimes that have them.
  const type = typeof ReadableByteStreamController === "undefined" ? undefined : "bytes";
  const body = new ReadableStream({ type, pull, cancel } as UnderlyingByteSource, { highWaterMark: 0 });
  if (typeof FinalizationRegistry !== "undefined") dropped ??= new FinalizationRegistry((close) => close());
  dropped?.register(body, cancel);
  return body;
}
