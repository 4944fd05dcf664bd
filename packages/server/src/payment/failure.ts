import { X402Error } from "@tollway/core";
import type { HookRunner } from "@tollway/core/internal/config";
import { errorReply, type Reply } from "../reply";

/** Whatever goes wrong, the request is denied. Only Tollway's own errors have messages fit for the buyer. */
export function failureReply(thrown: unknown, run: Pick<HookRunner, "report">): Reply {
  const error = thrown instanceof X402Error ? thrown : new X402Error("INTERNAL_ERROR", "The paywall failed.");
  if (error.status >= 500) run.report(thrown);
  return errorReply(error);
}
