import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { RequestOptions } from "@modelcontextprotocol/sdk/shared/protocol.js";
import {
  type CallToolRequest,
  type CallToolResult,
  CallToolResultSchema,
  ErrorCode,
  type McpError,
} from "@modelcontextprotocol/sdk/types.js";
import { decodeHeader, limits } from "@tollway/core/internal/data";
import { paymentHeaders } from "@tollway/core/internal/wire";
import { PAYMENT_KEY } from "../wire";
import { toResponse } from "./response";

export type ResultSchema = Parameters<Client["callTool"]>[1];

export interface ToolRequest {
  params: CallToolRequest["params"];
  resultSchema?: ResultSchema;
  options?: RequestOptions;
}

/** What the server answered. `error` is what the SDK threw for it. */
export type Answer = { result: CallToolResult } | { result?: CallToolResult; error: unknown };

// After these, nobody knows whether the server acted.
const LOST = [ErrorCode.ConnectionClosed, ErrorCode.RequestTimeout];

/** Calls the tool once, with any payment in `headers`. As `fetch` does, it rejects only if no answer came. */
export async function exchange(
  client: Client,
  { params, resultSchema = CallToolResultSchema, options }: ToolRequest,
  headers: Headers,
  signal: AbortSignal | undefined,
): Promise<{ answer: Answer; response: Response }> {
  const header = paymentHeaders.map((name) => headers.get(name)).find(Boolean);
  const sent = header
    ? { ...params, _meta: { ...params._meta, [PAYMENT_KEY]: decodeHeader(header, limits.header) } }
    : params;

  let result: CallToolResult | undefined;
  // The SDK holds even an error's structured content to the output schema, which no challenge would pass.
  const sparingErrors = (resultSchema as typeof CallToolResultSchema).transform((parsed) => {
    result = parsed;
    return parsed.isError ? { ...parsed, structuredContent: undefined } : parsed;
  });
  try {
    const checked = await client.callTool(sent, sparingErrors as unknown as ResultSchema, {
      ...options,
      signal,
    });
    result ??= checked as CallToolResult;
  } catch (error) {
    if (!result && !isServersError(error)) throw error;
    return { answer: { result, error }, response: failureOf(result, error) };
  }
  return { answer: { result }, response: toResponse(result) };
}

/** The caller gets no result, so the buyer must see an error, and keep the payment for the next identical call. */
function failureOf(result: CallToolResult | undefined, error: unknown): Response {
  const response = result && toResponse(result);
  if (response && !response.ok) return response;
  const isElicitation = (error as Partial<McpError> | undefined)?.code === ErrorCode.UrlElicitationRequired;
  return new Response(null, { status: isElicitation ? 400 : 500, headers: response?.headers });
}

/** By name, since an application may hold both the SDK's ESM and CJS builds. */
function isServersError(error: unknown): boolean {
  return error instanceof Error && error.name === "McpError" && !LOST.includes((error as McpError).code);
}
