import type { IncomingMessage } from "node:http";
import type { HeaderList } from "./headers";

export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === "OPTIONS" && headers["access-control-request-method"] !== undefined;
}

/** Cookies are never allowed: keys and payments travel in headers. */
export function corsHeaders(req: IncomingMessage, origins: readonly string[] | undefined): HeaderList {
  if (!origins) return [];
  const origin = origins.includes("*") ? "*" : origins.find((listed) => listed === req.headers.origin);
  const vary: HeaderList = origin === "*" ? [] : [["vary", "origin"]];
  if (!origin) return vary;
  const allowed: HeaderList = [...vary, ["access-control-allow-origin", origin]];
  if (!isPreflight(req)) return allowed;
  return [
    ...allowed,
    ["access-control-allow-methods", req.headers["access-control-request-method"] ?? ""],
    ["access-control-allow-headers", req.headers["access-control-request-headers"] ?? ""],
    ["access-control-max-age", "600"],
  ];
}

/** With origins of its own, the proxy alone says who may read an answer. */
export function withCors(
  headers: HeaderList,
  req: IncomingMessage,
  origins: readonly string[] | undefined,
): HeaderList {
  if (!origins) return headers;
  return [
    ...headers.filter(([name]) => !name.startsWith("access-control-allow-")),
    ...corsHeaders(req, origins),
  ];
}
