import { bodyPrefix, digest, encodeHeader, isObject } from "@tollway/core/internal/data";
import { dialects } from "@tollway/core/internal/wire";
import type { Incoming } from "@tollway/server/internal";
import { PAYMENT_KEY } from "../wire";
import type { Tool, ToolCall } from "./types";

// A result is recovered only with the credentials that bought it. The session is left out, so that a buyer may reconnect.
const CREDENTIALS = ["authorization", "cookie", "x-api-key"];
// Quotes cover every header and recovery covers only credentials, so this keeps a quote from a look-alike tool.
const INSTANCE_HEADER = "tool-instance";

/** A tool call as a request: the tool is the path, and the arguments are the body. */
export function toolIncoming(tool: Tool, call: ToolCall): Incoming<ToolCall> {
  const { _meta, requestInfo, signal } = call.extra;
  const payment = _meta?.[PAYMENT_KEY] ?? undefined;
  return {
    native: call,
    method: "CALL",
    target: `/tool/${encodeURIComponent(tool.name)}`,
    protocol: "https",
    host: "mcp.invalid",
    peer: undefined,
    header(name) {
      if (name === dialects.v2.paymentHeader)
        return payment === undefined ? undefined : encodeHeader(payment);
      if (name === INSTANCE_HEADER) return tool.instance;
      return CREDENTIALS.includes(name) ? requestInfo?.headers[name]?.toString() : undefined;
    },
    headerNames: () => [...CREDENTIALS, INSTANCE_HEADER],
    async peekBody(maxBytes) {
      // One paywall may serve tools of the same name at several endpoints. A digest lets arguments of any size count in full.
      const content = digest([requestInfo?.url?.pathname, spell(call.args)]);
      return bodyPrefix([new TextEncoder().encode(content)], maxBytes);
    },
    hasGone: () => signal.aborted,
  };
}

/** A schema may turn arguments into values, such as sets, that JSON would write all alike. */
function spell(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return `${typeof value}:${String(value)}`;
  if (value instanceof Date) return `date:${value.getTime()}`;
  if (Symbol.iterator in value) return ["list", Array.from(value as Iterable<unknown>, spell)];
  const fields = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, spell(item)]));
  const isPlain = isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain ? fields : ["instance", String(value), fields];
}
