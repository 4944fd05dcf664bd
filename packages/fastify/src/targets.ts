import { belowMounts, type MountedPath, pathOf, toTargets } from "@tollway/server/internal";
import type { FastifyRequest } from "fastify";

type Params = Record<string, string | undefined>;

const MAX_PARAM_LENGTH = 100;

/** The request's URL, and the path of the route that Fastify chose for it, each with and without the prefix. */
export function targetsOf(request: FastifyRequest, prefix: string): string[] {
  const mount = withoutConstraints(prefix);
  const written = (): string[] => mount.split("/").filter(Boolean).map(asWritten);
  const below = (path: string): MountedPath => ({ levels: belowMounts(path, mount), written });
  const path = pathOf(request.url);
  // Even for a plain path: schemas and hooks can change the parameters and the URL after routing.
  const pattern = request.routeOptions.url;
  if (!pattern) return toTargets(below(path));
  const routed = pathOf(fillIn(withoutConstraints(pattern), request.params as Params));
  const spellings = [path, routed, pattern.endsWith("*") ? asWildcardSees(request, routed, prefix) : routed];
  return toTargets(...[...new Set(spellings)].map(below));
}

/** Doubles the slash where Fastify has passed a narrower route by, so that its entry is not spelt exactly. */
function asWildcardSees({ server, method, params }: FastifyRequest, path: string, prefix: string): string {
  const isBesideRoot =
    prefix !== "" && !(params as Params)["*"] && server.hasRoute({ method, url: prefix.replace(/\/$/, "") });
  if (isBesideRoot) return `${path}/`;
  // Either option may have been set, and the other then shows the default.
  const { routerOptions, maxParamLength } = server.initialConfig;
  const lengths = [routerOptions?.maxParamLength, maxParamLength];
  const most = lengths.find((length) => length && length !== MAX_PARAM_LENGTH) ?? MAX_PARAM_LENGTH;
  return path.replace(/\/[^/]+/g, (segment) => (segment.length - 1 > most ? `/${segment}` : segment));
}

function asWritten(segment: string): string {
  const bare = segment.replace(/\(\)$/, "");
  return /^:\w+$|^[^:]*$/.test(bare) ? bare : "*";
}

/** Drops the regular expression from each `:name(…)`. */
function withoutConstraints(pattern: string): string {
  if (!pattern.includes("(")) return pattern;
  let [kept, depth] = ["", 0];
  for (const [token] of pattern.matchAll(/\\.|./gs)) {
    if (token === "(" && (depth > 0 || /:\w+$/.test(kept))) depth++;
    else if (depth === 0) kept += token;
    // The brackets stay, to end the name in ":hour(…)h".
    else if (token === ")" && --depth === 0) kept += "()";
  }
  return kept;
}

function fillIn(pattern: string, values: Params): string {
  // A parameter may be empty here, and must still count as a segment.
  const named = pattern.includes(":")
    ? pattern
        .replace(/\/:(\w+)\?$/, (_, name: string) => (values[name] === undefined ? "" : `/:${name}`))
        .replace(/::|:(\w+)(?:\(\))?/g, (written, name?: string) => {
          if (name === undefined) return ":";
          return values[name] === undefined ? written : asSegment(values[name]) || "-";
        })
    : pattern;
  return named.endsWith("*") ? named.slice(0, -1) + encodeURI(values["*"] ?? "") : named;
}

function asSegment(value: string): string {
  return encodeURI(value).replace(/[/?#;]/g, encodeURIComponent);
}
