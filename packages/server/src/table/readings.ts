// Every router reads such a path in the same way.
const PLAIN = /^(\/[a-z0-9_~-][a-z0-9._~-]*)*$/;
const ABSOLUTE_PREFIX = /^[a-z][a-z0-9+.-]*:\/\/[^/\\?#]*/i;

/** A request target without the scheme and host that a proxy-style request line adds. */
export function originForm(target: string): string {
  if (target.startsWith("/")) return target;
  const rest = target.replace(ABSOLUTE_PREFIX, "");
  return rest.startsWith("/") ? rest : `/${rest}`;
}

export function pathOf(target: string): string {
  const end = target.search(/[?#]/);
  return originForm(end < 0 ? target : target.slice(0, end));
}

/**
 * The lists of folded segments that a router or a file server could take a path for.
 * They differ over case, escapes, empty and dot segments, backslashes and semicolons.
 */
export function readingsOf(path: string): string[][] {
  return PLAIN.test(path) ? [path.split("/").slice(1)] : allReadingsOf(path);
}

export function allReadingsOf(path: string): string[][] {
  const spellings = new Set(
    [path, path.replace(/;.*/s, "")].flatMap((text) => [text, text.replaceAll("\\", "/")]),
  );
  return [...spellings].flatMap((spelling) => {
    const routed = spelling.split("/").filter(Boolean).map(fold);
    const decodedFirst = routed.flatMap((segment) => segment.split("/")).filter(Boolean);
    const onWindows = routed.flatMap((segment) => segment.split(/[/\\]/)).filter(Boolean);
    return [routed, decodedFirst, ...[routed, decodedFirst, onWindows].map(resolveDots)];
  });
}

/** Decodes and drops case. Upper case first joins letters that only a case-blind regular expression equates. */
export function fold(segment: string): string {
  return segment
    .replace(/(%[0-9a-f]{2})+/gi, decodeEscapes)
    .toUpperCase()
    .toLowerCase();
}

// decodeURIComponent throws on bad UTF-8, and a path that cannot be matched must not be free.
function decodeEscapes(escapes: string): string {
  const bytes = Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

function resolveDots(segments: string[]): string[] {
  const resolved: string[] = [];
  for (const segment of segments) {
    if (segment === "..") resolved.pop();
    else if (segment !== ".") resolved.push(segment);
  }
  return resolved;
}
