import { belowMounts } from "@tollway/server/internal";
import type { Context } from "hono";
import { basePath, routePath } from "hono/route";

/** The path that Hono routes on, whole and below each place where the middleware is mounted. */
export function targetsOf(c: Context): string[] {
  const pattern = routePath(c);
  if (pattern === "/*" || pattern === "/") return [c.req.path];
  const mount = pattern.replace(/\*$/, "");
  // A parameter in a base path can match several segments, so its length is taken from the request too.
  return [...belowMounts(c.req.path, mount), ...belowMounts(c.req.path, basePath(c))];
}
