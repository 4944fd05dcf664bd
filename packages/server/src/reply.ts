import { type DialectName, type ErrorCode, encodeReceipt, type Receipt, X402Error } from "@tollway/core";
import type { HookRunner } from "@tollway/core/internal/config";
import {
  CHALLENGE_HEADER,
  DEFERRED,
  dialects,
  NOT_CHARGED,
  OUTDATED,
  receiptHeaders,
} from "@tollway/core/internal/wire";
import type { Incoming } from "./request/incoming";

/** Names are lower case, and may repeat. */
export type HeaderList = [name: string, value: string][];

/** A response that the paywall sends in place of the handler's. */
export interface Reply {
  readonly status: number;
  readonly headers: HeaderList;
  readonly body?: string | Uint8Array<ArrayBuffer>;
  /** Set on a paid response, which must be sent as it is. Call it once the outcome of sending is known. */
  finish?: (delivered: boolean) => Promise<void>;
}

const EXPOSE_HEADER = "access-control-expose-headers";

const EXPOSED = [
  CHALLENGE_HEADER,
  ...receiptHeaders,
  NOT_CHARGED.header,
  "retry-after",
  "x-ratelimit-limit",
  "x-ratelimit-remaining",
  "x-ratelimit-reset",
  "credits-balance",
].join(", ");

export const OUTCOME_HEADERS: readonly string[] = [NOT_CHARGED.header, ...receiptHeaders];

const SEALED = ["cache-control", EXPOSE_HEADER, ...OUTCOME_HEADERS];

// CDNs obey these ahead of Cache-Control.
const SHARED_CACHE_HEADER = /^((.*-)?cdn-cache-control|surrogate-control|edge-control|x-accel-expires)$/;
const SHARED_CACHE_DIRECTIVE = /^(public|private|s-maxage)\b/i;

export const jsonHeaders: Readonly<HeaderList> = [
  ["content-type", "application/json; charset=utf-8"],
  ["cache-control", "no-store"],
  [EXPOSE_HEADER, EXPOSED],
];

export function jsonReply(status: number, body: unknown, headers: HeaderList = []): Reply {
  return { status, headers: [...jsonHeaders, ...headers], body: JSON.stringify(body) };
}

export function errorReply(error: X402Error, headers: HeaderList = []): Reply {
  const retry: HeaderList = error.status === 409 || error.status === 503 ? [["retry-after", "1"]] : [];
  if (error.code === "FUNDS_RESERVED") retry.push([DEFERRED.header, DEFERRED.value]);
  if (error.status === 409 && error.details.reason === OUTDATED.value)
    retry.push([OUTDATED.header, OUTDATED.value]);
  return jsonReply(
    error.status,
    { success: false, error },
    error.retryable ? [...headers, ...retry] : headers,
  );
}

export function receiptHeader(receipt: Receipt, dialect: DialectName): HeaderList {
  return [[dialects[dialect].receiptHeader, encodeReceipt(receipt, dialect)]];
}

export const notChargedHeader: HeaderList = [[NOT_CHARGED.header, NOT_CHARGED.value]];

export function withHeaders(reply: Reply, added: HeaderList): Reply {
  return { ...reply, headers: [...reply.headers, ...added] };
}

/** The handler's headers with the paywall's added, and closed to shared caches. */
export function sealHeaders(handlerHeaders: HeaderList, added: HeaderList): HeaderList {
  const valuesOf = (wanted: string): string[] =>
    handlerHeaders.flatMap(([name, value]) => (name === wanted ? value : []));
  const replaced = [...SEALED, ...added.map(([name]) => name)];
  const caching = valuesOf("cache-control").join();
  const directives = (caching.match(/(?:[^,"]|"[^"]*")+/g) ?? [])
    .map((directive) => directive.trim())
    .filter((directive) => directive && !SHARED_CACHE_DIRECTIVE.test(directive));
  return [
    ...handlerHeaders.filter(([name]) => !replaced.includes(name) && !SHARED_CACHE_HEADER.test(name)),
    ["cache-control", ["private", ...directives].join(", ")],
    [EXPOSE_HEADER, [...valuesOf(EXPOSE_HEADER), EXPOSED].join(", ")],
    ...added,
  ];
}

/** A reply's headers on top of those that earlier middleware, such as CORS, had set. */
export function overlayHeaders(earlier: HeaderList, reply: Reply): HeaderList {
  const names = new Set(reply.headers.map(([name]) => name));
  const kept = earlier.filter(([name]) => !names.has(name) || name === EXPOSE_HEADER);
  return [...kept.filter(([name]) => !SHARED_CACHE_HEADER.test(name)), ...reply.headers];
}

/** Whatever goes wrong, the request is denied. Only Tollway's own errors have messages fit for the buyer. */
export function failureReply(thrown: unknown, run: Pick<HookRunner, "report">): Reply {
  const error = thrown instanceof X402Error ? thrown : new X402Error("INTERNAL_ERROR", "The paywall failed.");
  if (error.status >= 500) run.report(thrown);
  return errorReply(error);
}

/** Free, but answered here: a handler for every method must not run for it. */
export function preflightReply({ method, header }: Incoming<unknown>): Reply | undefined {
  return method === "OPTIONS" && header("access-control-request-method")
    ? { status: 204, headers: [] }
    : undefined;
}

export function sendAgain(why: string, code: ErrorCode = "SETTLEMENT_PENDING"): X402Error {
  return new X402Error(code, `${why} Send the same payment again.`);
}
