import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";

/** `undefined` stands for a parameter. */
export type Segment = string | undefined;

export interface Pattern {
  /** `undefined` matches every method. */
  method: string | undefined;
  segments: Segment[];
  /** Ends in `*`, which matches the rest of the path, or none. */
  open: boolean;
}

export interface Key extends Pattern {
  /** The first segment as it was written, with a parameter as `:name`. */
  first: string | undefined;
  endsInSlash: boolean;
}

const KEY = /^(?:([A-Za-z-]+|\*)\s+)?(\/\S*|\*)$/;
const PARAMETER = /^(:\w+|\[\w+\])$/;
const WILDCARD = /^(\*\w*|\{\*\w+\}|\[\.\.\.\w+\])$/;
// Routers give these different meanings, so a table cannot agree with them all.
const ROUTER_SYNTAX = /[:*?#+(){}[\]\\;]|^\.\.?$/;
const METHODS = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|QUERY|SEARCH|TRACE|ALL|\*)$/;

export function parsePattern(key: string): Key {
  const refuse = (problem: string, hint: string): never => {
    throw new ConfigurationError(`Route ${quote(key)}: ${problem}`, { hint });
  };
  const [, verb = "*", path] = KEY.exec(key.trim()) ?? [];
  const method = verb.toUpperCase();
  if (!path)
    return refuse(
      "This is not a method and a path.",
      'Write it like "GET /items/:id", or "/items/*" for every method.',
    );
  if (!METHODS.test(method))
    return refuse(`${method} is not an HTTP method.`, "Correct it, or leave it out to price every method.");

  const parts = path.split("/").filter(Boolean);
  const open = WILDCARD.test(parts.at(-1) ?? "");
  const segments = (open ? parts.slice(0, -1) : parts).map((part) => {
    if (PARAMETER.test(part)) return undefined;
    if (!ROUTER_SYNTAX.test(part)) return part;
    return refuse(
      `A table cannot match ${quote(part)}.`,
      'Use plain segments, ":name" for a whole segment and "*" at the end, or put pay() on the route itself.',
    );
  });
  return {
    method: method === "*" || method === "ALL" ? undefined : method,
    segments,
    open,
    first: segments.length > 0 ? parts[0]?.replace(/^\[(\w+)\]$/, ":$1") : undefined,
    endsInSlash: !open && segments.length > 0 && path.endsWith("/"),
  };
}

/** Whether every request that `inner` matches, `outer` matches too. */
export function isWithin(inner: Pattern, outer: Pattern): boolean {
  if (outer.method !== undefined && outer.method !== inner.method) return false;
  const fits = outer.open
    ? inner.segments.length >= outer.segments.length
    : !inner.open && inner.segments.length === outer.segments.length;
  return (
    fits && outer.segments.every((segment, at) => segment === undefined || segment === inner.segments[at])
  );
}

/** Whether the path matches letter for letter, so that every router reads it the same way. */
export function matchesExactly({ segments, open }: Pattern, path: string): boolean {
  const parts = path === "/" ? [] : path.split("/").slice(1);
  if (open ? parts.length < segments.length : parts.length !== segments.length) return false;
  return segments.every((segment, at) =>
    segment === undefined ? parts[at] !== "" : parts[at] === segment || parts[at] === asSent(segment),
  );
}

// A request can carry "café" only as "caf%C3%A9".
function asSent(segment: string): string {
  return segment.replace(/[^\p{ASCII}\p{Surrogate}]+/gu, encodeURI);
}
