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

export function retryAfter(state: LimitState): HeaderList {
  return [["retry-after", String(secondsToWait(state))]];
}

/** For a request that is served by other means. */
export function withoutWait(headers: HeaderList): HeaderList {
  return headers.filter(([name]) => name !== "retry-after");
}

function secondsToWait({ resetAt = 0 }: LimitState): number {
  return Math.max(1, Math.ceil((resetAt - Date.now()) / 1000));
}

export function limitReply(state: LimitState): Reply {
  const details = {
    limit: state.limit,
    windowSeconds: state.windowSeconds,
    retryAfter: secondsToWait(state),
  };
  return errorReply(
    new X402Error("RATE_LIMIT_EXCEEDED", "Too many requests.", { details }),
    limitHeaders(state),
  );
}
