import { fold } from "@tollway/server/internal-node";
import type { HeaderList } from "./headers";
import { formatTarget, withoutParameters } from "./target";

const URL_PARTS = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*)?([^?#]*)\??([^#]*)(.*)$/is;
const MAX_DECODINGS = 8;
const MIN_DISTINCT_LENGTH = 8;

/** Points an answer's URLs through the proxy, and drops any header that still repeats the upstream URL's query. */
export function createConcealer(
  url: URL,
  isOwn: (parameter: string) => boolean,
  publicUrl: string | undefined,
): (headers: HeaderList) => HeaderList {
  const base = url.pathname.replace(/\/$/, "");
  const prefix = publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, "") : "";
  const pairs = url.search.slice(1).split("&").filter(Boolean).map(pairPattern);
  const address = new RegExp(`//${escaped(url.host)}(?![\\w.-])`);
  const holds = (text: string, patterns: RegExp[]): boolean => {
    const plain = patterns.length > 0 ? decoded(text) : "";
    return patterns.some((pattern) => pattern.test(plain));
  };

  function publicLocation(location: string): string {
    const [, origin = "", path = "", sent = "", fragment = ""] = URL_PARTS.exec(location) ?? [];
    // A parameter such as `next` may carry the whole of the upstream's URL.
    const query = sent
      .split("&")
      .filter((pair) => !holds(`&${pair}`, [...pairs, address]))
      .join("&");
    if (origin && !(URL.canParse(origin, url.href) && new URL(origin, url).host === url.host))
      return query === sent ? location : origin + formatTarget({ path, query }) + fragment;
    const below = `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) : path;
    const shown = origin || path.startsWith("/") ? `${prefix}/${below.replace(/^[/\\]+/, "")}` : path;
    return formatTarget({ path: shown, query: withoutParameters(query, isOwn) }) + fragment;
  }

  function rewrite(name: string, value: string): string {
    if (name === "location" || name === "content-location") return publicLocation(value);
    if (name === "link") return value.replace(/(?<=<)[^<>]*(?=>)|(?<=\banchor=")[^"]*/gi, publicLocation);
    if (name === "refresh") return value.replace(/(?<=^[\d.]+ ?[;,] ?url=['"]?)[^'"]+/i, publicLocation);
    // The body cannot be read without its type.
    return name === "content-type" && holds(value, pairs) ? value.replace(/;.*/s, "") : value;
  }

  return (headers) =>
    headers
      .map(([name, value]): HeaderList[number] => [name, rewrite(name, value)])
      .filter(([, value]) => !holds(value, pairs));
}

/** A short pair counts only as a whole, or `v=1` would be found in `nav=10`, and `json` in a media type. */
function pairPattern(pair: string): RegExp {
  const plain = decoded(pair);
  const text = escaped(plain);
  if (plain.replace(/^[^=]*=/, "").length >= MIN_DISTINCT_LENGTH) return new RegExp(text);
  return new RegExp(`${plain.includes("=") ? "(?<![a-z\\d])" : "[?&]"}${text}(?![a-z\\d])`);
}

/** One spelling for text that may have been percent-encoded, even several times over. */
function decoded(text: string): string {
  let plain = fold(text);
  for (let round = 1; round < MAX_DECODINGS && plain.includes("%"); round++) plain = fold(plain);
  return plain.replaceAll("+", " ");
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
