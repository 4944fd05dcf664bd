import { belowMounts, pathOf } from "@tollway/server/internal";
import type { FastifyRequest } from "fastify";

type Params = Record<string, string | undefined>;

/** The request's URL, and the path of the route that Fastify chose for it, each with and without the prefix. */
export function targetsOf(request: FastifyRequest, prefix: string): string[] {
  const path = pathOf(request.url);
  const paths = belowMounts(path, prefix);
  // Even for a plain path: schemas and hooks can change the parameters and the URL after routing.
  const pattern = request.routeOptions.url;
  const routed = pattern && pathOf(fillIn(pattern, request.params as Params));
  return routed && routed !== path ? [...paths, ...belowMounts(routed, prefix)] : paths;
}

function fillIn(pattern: string, values: Params): string {
  // A parameter may be empty here, and must still count as a segment.
  const named = pattern.includes(":")
    ? pattern
        .replace(/\/:(\w+)\?$/, (_, name: string) => (values[name] === undefined ? "" : `/:${name}`))
        .replace(/:(\w+)/g, (written, name: string) =>
          values[name] === undefined ? written : encodeURIComponent(values[name]) || "-",
        )
    : pattern;
  return named.endsWith("*") ? named.slice(0, -1) + encodeURI(values["*"] ?? "") : named;
}
