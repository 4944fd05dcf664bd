import { pathOf } from "../../table/readings";

export interface TemplatedPath {
  routeTemplate: string;
  pathParams: Record<string, string>;
}

// Routers may follow a name with a constraint.
const PARAMETER = /^(?::(\w+)(?:[({?].*)?|\[(\w+)\])$/;
const WILDCARD = /^(?:\*\w*|\{\*\w+\}|\[\.\.\.\w+\])$/;
const TEMPLATE = /^\/[\w/:.~%-]+$/;
// The buyer chooses the path, and must not be able to swell the challenge with it.
const MAX_PARAMS_LENGTH = 256;
const MAX_TEMPLATE_LENGTH = 256;

/** The route's path in `:name` form, with this request's values. `undefined` for a static route or a catch-all. */
export function matchTemplate(pattern: string | undefined, url: string): TemplatedPath | undefined {
  if (!pattern || !/[:*[]/.test(pattern)) return undefined;
  const parts = pattern.split("/").filter(Boolean);
  if (parts.every((part) => WILDCARD.test(part))) return undefined;
  const names = namesOf(parts);
  const segments = pathOf(url).split("/").filter(Boolean);
  const isOpen = WILDCARD.test(parts.at(-1) ?? "");

  // A public URL may put segments of its own in front.
  const start = segments.findIndex(
    (_, from) =>
      (isOpen || from + parts.length === segments.length) &&
      parts.every((part, at) => names[at] || part.toLowerCase() === segments[from + at]?.toLowerCase()),
  );
  if (start < 0) return undefined;
  const own = parts.map((part, at) => (names[at] ? `:${names[at]}` : part));
  const routeTemplate = `/${[...segments.slice(0, start), ...own].join("/")}`;
  if (routeTemplate.length > MAX_TEMPLATE_LENGTH || !TEMPLATE.test(routeTemplate)) return undefined;

  const valueAt = (at: number): string =>
    segments.slice(start + at, isOpen && at === parts.length - 1 ? undefined : start + at + 1).join("/");
  const params = names.flatMap((name, at) => (name ? [[name, valueAt(at)] as const] : []));
  const fits = JSON.stringify(params).length <= MAX_PARAMS_LENGTH;
  return { routeTemplate, pathParams: fits ? Object.fromEntries(params) : {} };
}

function namesOf(parts: readonly string[]): (string | undefined)[] {
  let wildcards = 0;
  return parts.map((part) => {
    if (WILDCARD.test(part)) return /\w+/.exec(part)?.[0] ?? `var${++wildcards}`;
    const [, afterColon, inBrackets] = PARAMETER.exec(part) ?? [];
    return afterColon ?? inBrackets;
  });
}
