import { belowMounts, toTargets } from "@tollway/server/internal";
import type { Context } from "hono";
import { baseRoutePath, routePath } from "hono/route";

// A parameter's regular expression, which may hold braces of its own.
const CONSTRAINT = /\{((?:[^{}]|\{[^{}]*\})*)\}/g;
// Expressions that cannot match a slash.
const ONE_SEGMENT = /^(?:[\w|()?:+*{},-]|\\[dw.-]|\[\^\/\]|\[(?:\w-\w|[\w.]|\\[dw.-])+-?\])*$/;

/** The path that Hono routes on, whole and below each place where the middleware is mounted. */
export function targetsOf(c: Context): string[] {
  const { path } = c.req;
  const pattern = routePath(c);
  if (pattern === "/*" || pattern === "/") return toTargets({ levels: [path] });
  // Each route may end such a parameter at another place, so the mount could be any part of the path.
  if ([...pattern.matchAll(CONSTRAINT)].some(([, source = ""]) => !ONE_SEGMENT.test(source)))
    return toTargets(...belowMounts(path, path).map((level) => ({ levels: [level] })));

  const mount = pattern.replace(CONSTRAINT, "").replace(/\*$/, "");
  const base = baseRoutePath(c).replace(CONSTRAINT, "");
  // On a route of its own, as in app.get("/report", table, handler), only the base path is a mount.
  const written = segmentsOf(pattern.endsWith("/*") ? mount : base);
  const levels = belowMounts(path, mount);
  // To Hono, only one of /api and /api/ is the "/" below the mount. The other reads as an odd spelling of it.
  const isRootSlashed = segmentsOf(base).length === written.length && base.endsWith("/");
  if (written.length > 0 && levels[written.length] === "/" && path.endsWith("/") !== isRootSlashed)
    levels[written.length] = "//";
  return toTargets({ levels, written: () => written });
}

function segmentsOf(pattern: string): string[] {
  return pattern.split("/").filter(Boolean);
}
