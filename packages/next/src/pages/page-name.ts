import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";

type Params = Readonly<Record<string, string | readonly string[] | undefined>>;

const PARAMETER = /^\[(\[)?(?:\.\.\.)?([^[\]]+)\]\]?$/;
// A table's syntax, route groups, slots and the markers of intercepting routes are in no URL.
const NOT_IN_A_PATH = /^[:*@]|^\(.*\)$|^\(\.{1,3}\)|[?#]/;

export function assertPageName(page: string): void {
  if (
    typeof page === "string" &&
    page.startsWith("/") &&
    !page.split("/").some((part) => NOT_IN_A_PATH.test(part))
  )
    return;
  throw new ConfigurationError(`A guard needs the path of its page, and ${quote(String(page))} is not one.`, {
    hint: 'Write it like "/articles/[slug]", with no route groups, slots, base path or locale.',
  });
}

/** The segments of a page such as `/articles/[slug]`, with its parameters filled in. */
export function segmentsOf(page: string, params: object = {}): string[] {
  return page.split("/").flatMap((part) => {
    const [, isOptional, name] = PARAMETER.exec(part) ?? [];
    const value = name ? (params as Params)[name] : part || [];
    if (value !== undefined || isOptional) return value ?? [];
    throw new ConfigurationError(`The guard of ${quote(page)} has no value for ${part}.`, {
      hint: "Name the parameters as the page's folders do, and pass its params.",
    });
  });
}

/** Next hands parameters over decoded in some places, and encoded in others. */
export function isPathOf(segments: readonly string[], path: string): boolean {
  const parts = path.split("/").filter(Boolean);
  return (
    parts.length === segments.length &&
    segments.every((segment, at) => [segment, decode(segment)].includes(decode(parts[at] ?? "")))
  );
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
