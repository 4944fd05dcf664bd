import { X402Error } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";

// Paid redirects and top-ups each wrap what was thrown.
const MAX_CAUSES = 8;

/** Why a call ended without its content, in words that are safe to checkpoint or show to a model. */
export interface Failure {
  code: string;
  message: string;
  /** For the developer, so a model is not shown it. */
  hint?: string;
}

/** The seller's own error status. */
export class StatusError extends Error {
  constructor(status: number, body: string) {
    super(`The seller answered ${status}${body ? `: ${quote(body, 300)}` : ""}.`);
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof StatusError) return { code: "HTTP_ERROR", message: error.message };
  if (error instanceof X402Error) {
    // The client's advice on an unknown outcome is for callers that hold the payment.
    return {
      code: error.code,
      message: error.shortMessage,
      hint: error.mayHavePaid ? undefined : error.hint,
    };
  }
  if (error instanceof TypeError && error.cause instanceof Error) {
    const reason = ("code" in error.cause && error.cause.code) || error.cause.message;
    return { code: "NETWORK_ERROR", message: `The request failed: ${quote(reason)}.` };
  }
  // A wallet's error can quote its node's URL, with the API key in it.
  const name = error instanceof Error ? error.name : typeof error;
  return { code: "INTERNAL_ERROR", message: `A wallet or a hook threw ${quote(name)}.` };
}

/** LangGraph pauses by throwing, as `interrupt()` in an `approve` callback does, and must get that error back. */
export function findInterrupt(error: unknown, depth = MAX_CAUSES): Error | undefined {
  if (!(error instanceof Error) || depth === 0) return undefined;
  return "is_bubble_up" in error && error.is_bubble_up ? error : findInterrupt(error.cause, depth - 1);
}
