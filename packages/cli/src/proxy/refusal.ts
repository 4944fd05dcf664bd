import type { Reply } from "@tollway/server/internal";
import { jsonReply, openAiReply } from "@tollway/server/internal-node";
import type { Settings } from "./settings/settings";

const STATUSES = {
  INVALID_REQUEST: 400,
  FORBIDDEN: 403,
  ROUTE_NOT_FOUND: 404,
  INTERNAL_ERROR: 500,
  UPSTREAM_FAILED: 502,
  UPSTREAM_TIMEOUT: 504,
} as const;

/** An answer of the proxy's own. Its message goes to the caller, and `reason` only to the log. */
export class Refusal extends Error {
  readonly code: keyof typeof STATUSES;
  readonly reason: string | undefined;

  constructor(code: keyof typeof STATUSES, message: string, reason?: string) {
    super(message);
    this.code = code;
    this.reason = reason;
  }
}

export function refusalReply({ code, message }: Refusal, format: Settings["errorFormat"]): Reply {
  const status = STATUSES[code];
  const error = { code, message, retryable: status > 500, details: {} };
  const reply = jsonReply(status, { success: false, error });
  return format === "openai" ? openAiReply(reply) : reply;
}

const ROUTER_ANSWERS: Readonly<Record<number, [status: number, text: string]>> = {
  401: [401, "Unauthorized"],
  429: [429, "Rate limit exceeded"],
  503: [500, "Internal Server Error"],
};

/** A key route's refusal as sol-rpc-router gives it. */
export function routerReply(reply: Reply): Reply {
  const [status, body] = ROUTER_ANSWERS[reply.status] ?? [];
  if (!status) return reply;
  const headers = reply.headers.filter(([name]) => name !== "content-type");
  return { status, body, headers: [...headers, ["content-type", "text/plain; charset=utf-8"]] };
}
