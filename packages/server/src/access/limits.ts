import { X402Error } from "@tollway/core";
import type { LimitState } from "@tollway/keystore";
import { errorReply, type HeaderList, type Reply } from "../reply";

export function limitHeaders(state: LimitState | undefined): HeaderList {
  if (state?.resetAt === undefined) return [];
  return [
    ["x-ratelimit-limit", String(state.limit)],
    ["x-ratelimit-remaining", String(state.remaining)],
    ["x-ratelimit-reset", String(state.resetAt / 1000)],
    ...(state.allowed ? [] : retryAfter(state)),
  ];
}

export function retryAfter({ resetAt = 0 }: LimitState): HeaderList {
  return [["retry-after", String(Math.max(1, Math.ceil((resetAt - Date.now()) / 1000)))]];
}

export function limitReply(state: LimitState): Reply {
  return errorReply(new X402Error("RATE_LIMIT_EXCEEDED", "Too many requests."), limitHeaders(state));
}
