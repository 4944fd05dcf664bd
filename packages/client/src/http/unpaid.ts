import { abortable } from "@tollway/core/internal/time";
import type { Fetch } from "../options";
import { type Call, dispatch } from "./call";
import { createTimer, SILENCE_MS } from "./deadline";

// Only a stream shows how its upload is going. Other bodies get the time that a slow line would need.
const SLOW_BYTES_PER_MS = 16;
const MAX_UPLOAD_MS = 86_400_000;

/** Sends a request that has no payment. The wait for its head is limited, and its body is left as `fetch` gives it. */
export async function sendUnpaid(fetch: Fetch, call: Call, overrides: RequestInit): Promise<Response> {
  if (call.isTimedByCaller) return dispatch(fetch, call, overrides);
  const stall = new AbortController();
  const uploadMs = Math.min((call.body?.size ?? 0) / SLOW_BYTES_PER_MS, MAX_UPLOAD_MS);
  const timer = createTimer(SILENCE_MS + uploadMs, (error) => stall.abort(error));
  // A Request's own signal must still reach the body. Older runtimes cannot join two, and only stop waiting.
  const signal = call.signal ? (AbortSignal.any?.([call.signal, stall.signal]) ?? call.signal) : stall.signal;
  let isWaiting = true;
  timer.start();
  try {
    const onProgress = (): void => (isWaiting ? timer.start() : undefined);
    return await abortable(dispatch(fetch, call, { ...overrides, signal }, onProgress), stall.signal);
  } finally {
    isWaiting = false;
    timer.stop();
  }
}
