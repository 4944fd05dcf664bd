import { STDIO_DEFAULT_MAX_BUFFER_SIZE } from "@modelcontextprotocol/sdk/shared/stdio.js";
import { type CallToolResult, CallToolResultSchema } from "@modelcontextprotocol/sdk/types.js";
import { fitOutput, suitsClient, withDates } from "./output-schema";
import type { Extra, Tool } from "./types";

// The SDK's server and client make these checks too, but only once the buyer has been charged.

// The client's buffer must also hold the receipt, the envelope, and a pipe's last read.
const MAX_STDIO_BYTES = STDIO_DEFAULT_MAX_BUFFER_SIZE - 128 * 1024;

/** Why the SDK would reject this call's result, whatever the tool returned. */
export function objectionTo({ hasUnusableSchema }: Tool, { taskRequestedTtl }: Extra): string | undefined {
  if (hasUnusableSchema) return "The tool's output schema must be an object.";
  return taskRequestedTtl === undefined ? undefined : "A paid tool cannot be called as a task.";
}

/** The result as JSON carries it, so that every transport and a later recovery give the same. Throws if it is not fit to sell. */
export async function checkResult(
  { outputSchema }: Tool,
  extra: Extra,
  returned: unknown,
): Promise<CallToolResult> {
  const text = JSON.stringify(asResult(returned));
  // Only HTTP transports have `requestInfo`.
  if (!extra.requestInfo && new TextEncoder().encode(text).length > MAX_STDIO_BYTES)
    throw new RangeError("The tool's result is larger than a client on stdio reads.");
  const result = asResult(JSON.parse(text));
  if (!outputSchema) return result;
  const { structuredContent, ...rest } = result;
  if (result.isError)
    return structuredContent && suitsClient(outputSchema, structuredContent) ? result : rest;
  return { ...rest, structuredContent: await fitOutput(outputSchema, structuredContent) };
}

/** A checked or stored result, in the form that the SDK's server takes. */
export async function forServer({ outputSchema }: Tool, result: CallToolResult): Promise<CallToolResult> {
  if (!outputSchema || result.isError || !result.structuredContent) return result;
  return { ...result, structuredContent: await withDates(outputSchema, result.structuredContent) };
}

function asResult(value: unknown): CallToolResult {
  const parsed = CallToolResultSchema.safeParse(value);
  if (parsed.success) return parsed.data;
  const field = parsed.error.issues[0]?.path.join(".");
  throw new TypeError(
    `The tool returned something that is not a tool result.${field ? ` See its ${field}.` : ""}`,
  );
}
