import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import type { JsonObject, PaymentRequired } from "@tollway/core";
import { decodeHeader, limits } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER, NOT_CHARGED, receiptHeaders } from "@tollway/core/internal/wire";
import { type Answer, MAX_STORED_BYTES, type Reply } from "@tollway/server/internal";
import { RECEIPT_KEY, STATUS_KEY } from "../wire";
import type { Tool } from "./types";

type Head = Pick<Reply, "status" | "headers">;

export function toAnswer(result: CallToolResult): Answer {
  if (result.isError) return { status: 500, headers: [] };
  const body = new TextEncoder().encode(JSON.stringify(result));
  return {
    status: 200,
    headers: [],
    body: body.length <= MAX_STORED_BYTES ? body : undefined,
    isComplete: true,
  };
}

export function errorResult(text: string): CallToolResult {
  return { isError: true, content: [{ type: "text", text }] };
}

/** What the paywall answers in the tool's place: a challenge, a stored result or a failure. */
export function fromReply(tool: Tool, reply: Reply): CallToolResult {
  const challenge = new Map(reply.headers).get(CHALLENGE_HEADER);
  if (challenge) return withOutcome(challengeResult(tool, challenge), reply);
  const text = typeof reply.body === "string" ? reply.body : new TextDecoder().decode(reply.body);
  // A failure has no `x402Version` or `accepts`, so no client takes it for a request to pay again.
  return withOutcome(reply.status < 400 ? JSON.parse(text) : errorResult(text), reply);
}

function challengeResult({ url, outputSchema }: Tool, header: string): CallToolResult {
  const { x402Version, error, resource, accepts, extensions } = decodeHeader(
    header,
    limits.header,
  ) as PaymentRequired;
  const challenge = { x402Version, error, resource: { ...resource, url }, accepts, extensions };
  const result = errorResult(JSON.stringify(challenge));
  // The SDK's client throws on structured content that breaks the output schema, even in an error.
  return outputSchema ? result : { ...result, structuredContent: challenge };
}

/** Adds the receipt and the status. The tool's own, perhaps from a server that it called, never pass for them. */
export function withOutcome(result: CallToolResult, { status, headers }: Head): CallToolResult {
  const { [RECEIPT_KEY]: _receipt, [STATUS_KEY]: _status, ...own } = result._meta ?? {};
  const _meta: JsonObject = own;
  const values = new Map(headers);
  const receipt = receiptHeaders.map((name) => values.get(name)).find(Boolean);
  if (receipt) _meta[RECEIPT_KEY] = decodeHeader(receipt, limits.header);
  if (status >= 400) {
    const retryAfter = values.get("retry-after");
    const outcome = values.get(NOT_CHARGED.header);
    _meta[STATUS_KEY] = {
      code: status,
      ...(retryAfter && { retryAfter: Number(retryAfter) }),
      ...(outcome && { outcome }),
    };
  }
  return { ...result, _meta };
}
