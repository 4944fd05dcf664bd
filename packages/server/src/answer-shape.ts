import { MAX_STORED_BYTES } from "./payment/stored-response";
import type { HeaderList } from "./reply";

// Compression, a session or a piped file sends a finished answer in several writes. Waiting for the last lets it be
// stored and priced whole, as it would be with no such middleware.

/** The longest that a head waits for the rest of a body that seems to have an end. */
export const FINITE_BODY_WAIT_MS = 1000;

const LIVE_TYPE = /event-stream|ndjson|jsonl|json-seq|stream\+json|x-mixed-replace|x-component/i;

function headerIn(headers: HeaderList, wanted: string): string | undefined {
  return headers.find(([name]) => name === wanted)?.[1];
}

/** Infinity if the answer does not state it. */
export function declaredLength(headers: HeaderList): number {
  const stated = headerIn(headers, "content-length");
  return stated && /^\d+$/.test(stated) ? Number(stated) : Number.POSITIVE_INFINITY;
}

export function seemsFinite(headers: HeaderList): boolean {
  const length = declaredLength(headers);
  if (Number.isFinite(length)) return length <= MAX_STORED_BYTES;
  const encoding = headerIn(headers, "content-encoding") ?? "identity";
  return encoding !== "identity" && !LIVE_TYPE.test(headerIn(headers, "content-type") ?? "");
}
