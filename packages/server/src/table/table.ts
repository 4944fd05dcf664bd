import { ConfigurationError } from "@tollway/core";
import { isObject, quote } from "@tollway/core/internal/data";
import { compileRoute, type RouteDefaults } from "../config/compile-route";
import type { Route } from "../config/route";
import type { RouteTable } from "../options";
import { isWithin, matchesExactly, type Pattern, parsePattern, type Segment } from "./pattern";
import { fold, pathOf, readingsOf } from "./readings";

/**
 * The priced routes whose handler a request could reach. None means that it is free.
 * `targets` are the ways in which the framework sees the request, such as with and without a mount path.
 */
export type TableMatcher<Req> = (method: string, targets: readonly string[]) => readonly Route<Req>[];

interface Entry<Req> {
  key: string;
  pattern: Pattern;
  route: Route<Req> | undefined;
}

interface Node<Req> {
  children: Map<Segment, Node<Req>>;
  entries: Entry<Req>[];
}

export function compileTable<Req>(table: RouteTable<Req>, defaults: RouteDefaults): TableMatcher<Req> {
  if (!isObject(table))
    throw new ConfigurationError("routes() needs a table.", {
      hint: 'Write it like { "GET /weather": "$0.01" }.',
    });
  const root: Node<Req> = { children: new Map(), entries: [] };
  for (const [key, input] of Object.entries(table)) {
    insert(root, {
      key,
      pattern: parsePattern(key),
      route: input === false ? undefined : compileRoute(input, defaults, key),
    });
  }

  return (method, targets) => {
    const reached: Route<Req>[] = [];
    const outranked: Route<Req>[] = [];
    for (const target of targets) {
      const { open, shadowed } = lookUp(root, method, pathOf(target));
      for (const route of open) if (!reached.includes(route)) reached.push(route);
      // A mount may hold a parameter, with which the caller could spell any entry.
      if (shadowed.length === 0 || targets.some((other) => depthOf(other) < depthOf(target))) continue;
      for (const route of shadowed) if (!open.includes(route)) outranked.push(route);
    }
    return reached.map((route) => (outranked.includes(route) ? { ...route, isOutranked: true } : route));
  };
}

function depthOf(target: string): number {
  return pathOf(target).split("/").filter(Boolean).length;
}

/** The priced routes that some reading of the path reaches, and those that a narrower entry hides in some reading. */
function lookUp<Req>(
  root: Node<Req>,
  method: string,
  path: string,
): Record<"open" | "shadowed", Route<Req>[]> {
  const found: Record<"open" | "shadowed", Route<Req>[]> = { open: [], shadowed: [] };
  for (const reading of readingsOf(path)) {
    const matches = collect(root, method, reading, 0, []);
    for (const entry of matches)
      if (entry.route) found[isShadowed(entry, matches, path) ? "shadowed" : "open"].push(entry.route);
  }
  return found;
}

/** A narrower entry wins only when spelt exactly. Otherwise the router may not pick its handler. */
function isShadowed<Req>(entry: Entry<Req>, matches: readonly Entry<Req>[], path: string): boolean {
  return matches.some(
    (other) =>
      other !== entry && isWithin(other.pattern, entry.pattern) && matchesExactly(other.pattern, path),
  );
}

function insert<Req>(root: Node<Req>, entry: Entry<Req>): void {
  let node = root;
  for (const segment of entry.pattern.segments) {
    const label = segment && fold(segment);
    const child = node.children.get(label) ?? { children: new Map(), entries: [] };
    node.children.set(label, child);
    node = child;
  }
  const twin = node.entries.find(
    ({ pattern }) => isWithin(pattern, entry.pattern) && isWithin(entry.pattern, pattern),
  );
  if (twin)
    throw new ConfigurationError(`Routes ${quote(twin.key)} and ${quote(entry.key)} are the same.`, {
      hint: "Keep one.",
    });
  node.entries.push(entry);
}

function collect<Req>(
  node: Node<Req> | undefined,
  method: string,
  segments: string[],
  depth: number,
  found: Entry<Req>[],
): Entry<Req>[] {
  if (!node) return found;
  const isEnd = depth === segments.length;
  if (!isEnd) {
    collect(node.children.get(segments[depth]), method, segments, depth + 1, found);
    collect(node.children.get(undefined), method, segments, depth + 1, found);
  }
  for (const entry of node.entries)
    if ((isEnd || entry.pattern.open) && allows(entry.pattern, method)) found.push(entry);
  return found;
}

// Routers answer HEAD by running the GET handler.
function allows({ method }: Pattern, requested: string): boolean {
  const upper = requested.toUpperCase();
  return method === undefined || method === upper || (method === "GET" && upper === "HEAD");
}
