import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import type { JsonObject } from "@tollway/core";
import { encodeHeader, isObject, limits, parseJson } from "@tollway/core/internal/data";
import { CHALLENGE_HEADER, dialects, NOT_CHARGED } from "@tollway/core/internal/wire";
import { RECEIPT_KEY, STATUS_KEY, type Status, statusSchema } from "../wire";

// The official wrapper says this whenever its call to the facilitator throws, as it does on a time-out.
const MAY_HAVE_SETTLED = /^Payment settlement failed:/;

/** The head of the HTTP response that would have meant the same. The content stays in the result. */
export function toResponse(result: CallToolResult): Response {
  const headers = new Headers();
  const receipt = result._meta?.[RECEIPT_KEY];
  if (isObject(receipt)) headers.set(dialects.v2.receiptHeader, encodeHeader(receipt));
  if (!result.isError) return new Response(null, { headers });

  const challenge = findChallenge(result);
  const status = statusSchema.safeParse(result._meta?.[STATUS_KEY]).data ?? inferStatus(challenge);
  if (status.retryAfter !== undefined) headers.set("retry-after", String(status.retryAfter));
  if (status.outcome) headers.set(NOT_CHARGED.header, status.outcome);
  if (challenge && [402, 412].includes(status.code)) headers.set(CHALLENGE_HEADER, encodeHeader(challenge));
  return new Response(null, { status: status.code, headers });
}

function inferStatus(challenge: JsonObject | undefined): Status {
  if (!challenge) return { code: 500 };
  return { code: typeof challenge.error === "string" && MAY_HAVE_SETTLED.test(challenge.error) ? 503 : 402 };
}

function findChallenge({ structuredContent, content }: CallToolResult): JsonObject | undefined {
  if (isChallenge(structuredContent)) return structuredContent;
  const first = content?.[0];
  if (first?.type !== "text" || first.text.length > limits.body) return undefined;
  try {
    const json = parseJson(new TextEncoder().encode(first.text));
    return isChallenge(json) ? json : undefined;
  } catch {
    return undefined;
  }
}

function isChallenge(value: unknown): value is JsonObject {
  return isObject(value) && "x402Version" in value && "accepts" in value;
}
