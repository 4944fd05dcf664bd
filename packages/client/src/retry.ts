import { wholeNumber } from "@tollway/core/internal/config";
import { assertOptions } from "./check";
import type { RetryOptions } from "./options";

const DELAY_MS = 250;
const MAX_PAUSE_MS = 10_000;
// Their pauses add up to 85 seconds. A seller that has crashed needs its lease of 30, and the time to start again.
const ATTEMPTS = 14;
// A shorter pause than the default asks for a quick end.
const HURRIED_ATTEMPTS = 8;

export function readRetry(retry: RetryOptions = {}): Required<RetryOptions> {
  assertOptions("retry", retry, ["attempts", "delayMs"]);
  const delayMs = wholeNumber("retry.delayMs", retry.delayMs ?? DELAY_MS, 0);
  const attempts = retry.attempts ?? (delayMs < DELAY_MS ? HURRIED_ATTEMPTS : ATTEMPTS);
  return { attempts: wholeNumber("retry.attempts", attempts), delayMs };
}

export function pauseMs(
  { delayMs }: Required<RetryOptions>,
  attempt: number,
  response: Response | undefined,
): number {
  const asked = Number(response?.headers.get("retry-after")) * 1000 || 0;
  const backOff = delayMs * 2 ** attempt * (0.75 + Math.random() / 2);
  return Math.min(Math.max(asked, backOff), MAX_PAUSE_MS);
}
