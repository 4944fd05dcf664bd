import { NetworkError } from "@tollway/core";
import { abortable } from "@tollway/core/internal/time";

/** A time limit that keeps no process alive. */
export interface Timer {
  /** Starts the time afresh. */
  start(): void;
  stop(): void;
}

/** For an answer that no offer has set a time for: the head of an unpaid request, or the next bytes of a stream. */
export const SILENCE_MS = 600_000;
/** For a body that takes no work to make: a challenge, an error or a top-up's key. */
export const SHORT_BODY_MS = 10_000;

/** With no `ms`, it never ends. */
export function createTimer(ms: number | undefined, onStall: (error: NetworkError) => void): Timer {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    start() {
      clearTimeout(timer);
      if (ms === undefined) return;
      const problem = `The seller kept the client waiting for ${Math.round(ms / 1000)} seconds.`;
      timer = setTimeout(() => onStall(new NetworkError(problem)), ms);
      timer.unref?.();
    },
    stop: () => clearTimeout(timer),
  };
}

/** Runs `task` until the time is up or `outer` aborts. Once the task has ended, its signal never aborts. */
export async function withinTime<Result>(
  ms: number | undefined,
  outer: AbortSignal | undefined,
  task: (signal: AbortSignal, timer: Timer) => Promise<Result>,
): Promise<Result> {
  outer?.throwIfAborted();
  const ending = new AbortController();
  const forward = (): void => ending.abort(outer?.reason);
  const timer = createTimer(ms, (error) => ending.abort(error));
  outer?.addEventListener("abort", forward);
  timer.start();
  try {
    return await abortable(task(ending.signal, timer), ending.signal);
  } finally {
    timer.stop();
    outer?.removeEventListener("abort", forward);
  }
}
