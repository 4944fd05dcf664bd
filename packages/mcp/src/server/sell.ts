import { type CallToolResult, ErrorCode } from "@modelcontextprotocol/sdk/types.js";
import { isObject } from "@tollway/core/internal/data";
import type { Answer, Grant, Reply } from "@tollway/server/internal";
import { checkResult, forServer } from "./check";
import { errorResult, fromReply, toAnswer, withOutcome } from "./results";
import type { Extra, Tool } from "./types";

export async function send(tool: Tool, reply: Reply, signal: AbortSignal): Promise<CallToolResult> {
  await reply.finish?.(!signal.aborted);
  return forServer(tool, fromReply(tool, reply));
}

/** Runs the tool under a grant. Nothing of its result leaves before the verdict. */
export async function sell(
  tool: Tool,
  grant: Grant,
  extra: Extra,
  run: () => unknown,
): Promise<CallToolResult> {
  const { signal } = extra;
  signal.addEventListener("abort", grant.buyerLeft, { once: true });
  if (signal.aborted) grant.buyerLeft();

  const { result, answer } = await attempt(tool, grant, extra, run);
  const verdict = await grant.commit(answer);
  if ("reply" in verdict) return send(tool, verdict.reply, signal);
  // The SDK drops the result of a call that has been cancelled.
  await grant.finish(!signal.aborted);
  return withOutcome(result, { status: answer.status, headers: verdict.headers });
}

async function attempt(
  tool: Tool,
  grant: Grant,
  extra: Extra,
  run: () => unknown,
): Promise<{ result: CallToolResult; answer: Answer }> {
  try {
    const result = await checkResult(tool, extra, await run());
    return { result: await forServer(tool, result), answer: toAnswer(result) };
  } catch (error) {
    // The one error that the SDK sends as a protocol error. It cannot carry a receipt.
    const isElicitation = isObject(error) && error.code === ErrorCode.UrlElicitationRequired;
    if (isElicitation && grant.payment?.transaction === undefined) {
      await grant.finish(false);
      throw error;
    }
    // What the SDK would answer, made here so that it can say whether the buyer was charged.
    const result = errorResult(error instanceof Error ? error.message : String(error));
    return { result, answer: toAnswer(result) };
  }
}
