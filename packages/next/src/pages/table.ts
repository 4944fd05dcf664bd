import { ConfigurationError } from "@tollway/core";
import { isRecord } from "@tollway/core/internal/config";
import { isObject, quote } from "@tollway/core/internal/data";
import type { RouteTable } from "@tollway/server";
import { fold, matchesExactly, parsePattern } from "@tollway/server/internal";

const HINT = "Wrap a route handler with pay(price, handler) for that.";

/** Makes each entry one for every method, and refuses what middleware could not enforce. */
export function pageTable<Req>(table: RouteTable<Req>): RouteTable<Req> {
  // The gate refuses these. Read here, a Promise or a Map would be an empty table.
  if (!isRecord(table)) return table;
  const pages = new Map<string, RouteTable<Req>[string]>();
  for (const [key, route] of Object.entries(table as RouteTable<Req>)) {
    // Next renders a page for a POST too, so one price must hold for every method.
    if (/^\s*(?!(GET|ALL)\s)[a-z-]+\s/i.test(key))
      throw new ConfigurationError(`Route ${quote(key)}: A page costs the same for every method.`, {
        hint: `Leave the method out. ${HINT}`,
      });
    if (isObject(route) && [route.schemes].flat().includes("upto"))
      throw new ConfigurationError(
        `Route ${quote(key)}: A page has no meter, so "upto" would charge nothing.`,
        {
          hint: HINT,
        },
      );
    const path = key.replace(/^\s*GET\s+/i, "");
    if (pages.has(path))
      throw new ConfigurationError(`Route ${quote(path)} is in the table twice.`, { hint: "Keep one." });
    pages.set(path, route);
  }
  return Object.fromEntries(pages);
}

/** Tells a page that the table lists as `false` from one that it does not mention, which a guard keeps shut. */
export function freeEntries<Req>(table: RouteTable<Req>): (page: string) => boolean {
  const patterns = Object.entries(table).flatMap(([key, route]) =>
    route === false ? parsePattern(key) : [],
  );
  return (page) => patterns.some((pattern) => matchesExactly(pattern, page));
}

/**
 * Next serves `/posts/[id]?id=x` as `/posts/x`, and forwards Server Actions to such paths. So a path with a dynamic
 * folder's own name could be any page below the part before it. This says whether one of those has a price.
 */
export function pricedTemplates<Req>(table: RouteTable<Req>): (page: string) => boolean {
  const patterns = Object.entries(table).flatMap(([key, route]) =>
    route === false ? [] : parsePattern(key),
  );
  return (page) => {
    const parts = fold(page).split("/").filter(Boolean);
    const at = parts.findIndex((part) => /^\[.+\]$/s.test(part));
    const fits = ({ segments, open }: ReturnType<typeof parsePattern>): boolean =>
      (open || segments.length >= at) &&
      segments
        .slice(0, at)
        .every((segment, place) => segment === undefined || fold(segment) === parts[place]);
    return at >= 0 && !parts.slice(0, at).includes("_next") && patterns.some(fits);
  };
}
