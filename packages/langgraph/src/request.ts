import { type Money, parseMoney, X402Error } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";

/** What a state or a model asked for, once it has been checked. */
export interface PaidRequest {
  url: string;
  method: string;
  body?: string;
  cap: Money | undefined;
  allowLocal: boolean;
  /** Calls with the same scope take over each other's unfinished payments. */
  scope: readonly string[];
}

/** The part of a LangGraph or LangChain config that is read. */
export interface RunConfig {
  signal?: AbortSignal;
  configurable?: Record<string, unknown>;
}

export const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"] as const;
export const MAX_URL_LENGTH = 8192;

export function invalid(message: string, hint?: string): X402Error {
  return new X402Error("INVALID_REQUEST", message, { hint });
}

/** Graphs clear a field with any of these. */
export function isUnset(value: unknown): value is undefined | null | "" {
  return value === undefined || value === null || value === "";
}

/** Messages leave the value out, since URLs often hold API keys. */
export function readUrl(name: string, value: unknown): URL {
  if (isUnset(value)) throw invalid(`${name} is missing.`);
  if (typeof value !== "string") throw invalid(`${name} is not text.`);
  if (value.length > MAX_URL_LENGTH) throw invalid(`${name} is longer than ${MAX_URL_LENGTH} characters.`);
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:")
    throw invalid(`${name} does not start with "https://" or "http://" and a host.`);
  url.hash = "";
  return url;
}

export function readTarget(name: string, value: unknown): string {
  const url = readUrl(name, value);
  if (url.username || url.password) throw invalid(`${name} may not hold a user name or password.`);
  return url.href;
}

export function readMethod(value: unknown): string {
  if (isUnset(value)) return "GET";
  const method = METHODS.find((known) => typeof value === "string" && known === value.toUpperCase());
  if (method) return method;
  throw invalid(`http_method is ${quote(value)}, and not one of ${METHODS.join(", ")}.`);
}

/** A bare "1" is a dollar here, though prices refuse it as ambiguous. An empty cap is a mistake, not no cap. */
export function readCap(value: unknown): Money | undefined {
  if (value === undefined || value === null) return undefined;
  const amount = typeof value === "string" && /^\$?(\d{1,30}(?:\.\d{1,30})?|\.\d{1,30})$/.exec(value.trim());
  if (amount) return parseMoney(`$${amount[1]}`);
  throw invalid(`max_payment_amount must be dollars as text, such as "0.10" or "1", not ${quote(value)}.`);
}

export function threadOf(config: RunConfig | undefined): string {
  return String(config?.configurable?.thread_id ?? "");
}
