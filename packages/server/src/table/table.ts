import { ConfigurationError } from "@tollway/core";
import { isRecord } from "@tollway/core/internal/config";
import { quote } from "@tollway/core/internal/data";
import { compileRoute, type RouteDefaults } from "../config/compile-route";
import type { Route } from "../config/route";
import type { RouteTable } from "../options";
import { mountedPathsOf, type Targets } from "./mounts";
import { isWithin, type Key, type Pattern, parsePattern, type Segment } from "./pattern";
import { type Match, rank } from "./rank";
import { fold, pathOf } from "./readings";

/**
 * The priced routes whose handler a request could reach. None means that it is free.
 * `targets` are the ways in which the framework sees the request, such as with and without a mount path.
 */
export type TableMatcher<Req> = (method: string, targets: Targets) => readonly Route<Req>[];

interface Entry<Req> {
  key: string;
  pattern: Key;
  route: Route<Req> | undefined;
}

interface Node<Req> {
  children: Map<Segment, Node<Req>>;
  entries: Entry<Req>[];
}

export function compileTable<Req>(table: RouteTable<Req>, defaults: RouteDefaults): TableMatcher<Req> {
  if (!isRecord(table))
    throw new ConfigurationError("routes() needs a table.", {
      hint: 'Write it like { "GET /weather": "$0.01" }. A Promise needs await, and a Map needs Object.fromEntries().',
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
    const matches = mountedPathsOf(targets).flatMap((mounted) =>
      rank(mounted, (reading) => collect(root, method, reading, 0, [])),
    );
    const reached = new Set(matches.flatMap(({ entry, isHidden }) => (!isHidden && entry.route) || []));
    if (reached.size < 2) return [...reached];
    const outranked = outrankedRoutes(matches, targets);
    return [...reached].map((route) => (outranked.has(route) ? { ...route, isOutranked: true } : route));
  };
}

/** Only the shortest target counts: a mount may hold a parameter, with which the caller could spell any entry. */
function outrankedRoutes<Req>(matches: readonly Match<Entry<Req>>[], targets: Targets): Set<Route<Req>> {
  const paths = targets.map(pathOf);
  const depths = paths.map((path) => path.split("/").filter(Boolean).length);
  const least = Math.min(...depths);
  const outranked = new Set<Route<Req>>();
  for (const shortest of paths.filter((_path, at) => depths[at] === least)) {
    const here = matches.filter(({ path }) => path === shortest);
    for (const { entry } of here)
      if (entry.route && here.every((other) => other.entry !== entry || other.isHidden))
        outranked.add(entry.route);
  }
  return outranked;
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
