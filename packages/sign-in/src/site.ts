import type { Info } from "./wire";

export type Site = Pick<Info, "domain" | "uri">;

// A browser's URL leaves some characters in a path that RFC 3986, and so EIP-4361, does not allow.
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=:@/%-]|%(?![\da-fA-F]{2})/g;

/** How a message names a URL. The query stays out: it may hold credentials. */
export function siteOf(url: string): Site | undefined {
  if (!URL.canParse(url)) return undefined;
  const { host, origin, pathname } = new URL(url);
  return { domain: host, uri: origin + pathname.replace(NOT_IN_PATH, (odd) => encodeURIComponent(odd)) };
}
