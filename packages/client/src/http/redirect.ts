import { paymentHeaders } from "@tollway/core/internal/wire";
import type { Call } from "./call";

export const MAX_REDIRECTS = 20;

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const BODY_HEADERS = [
  "content-encoding",
  "content-language",
  "content-length",
  "content-location",
  "content-type",
];
const ORIGIN_BOUND_HEADERS = ["authorization", "cookie", "host", "proxy-authorization", ...paymentHeaders];

let isBrowser: boolean | undefined;

/** Browsers hide where a redirect points, so only they can follow one. They are also the ones that forbid this header. */
export function hidesRedirects(): boolean {
  isBrowser ??= !new Request("http://localhost", { headers: { cookie: "a" } }).headers.has("cookie");
  return isBrowser;
}

/** How to send a request whose headers no other origin may see. */
export function staysOnOrigin({ url, redirect }: Call): RequestInit {
  // A browser can be left to follow only where it will refuse to leave the origin.
  const isOwnOrigin = hidesRedirects() && new URL(url).origin === globalThis.location?.origin;
  return isOwnOrigin ? { redirect, mode: "same-origin" } : { redirect: "manual" };
}

/** The next request of a redirect, by the Fetch standard's rules, or `undefined` if this response is the answer. */
export function afterRedirect(call: Call, response: Response): Call | undefined {
  if (call.redirect === "manual" || !REDIRECT_STATUSES.includes(response.status)) return undefined;
  if (call.redirect === "error") throw fetchFailure("unexpected redirect");
  const location = response.headers.get("location");
  if (location === null) return undefined;

  const url = resolve(location, call.url);
  const { status } = response;
  const becomesGet = status === 303 ? call.method !== "HEAD" : status <= 302 && call.method === "POST";
  const next = movedTo(call, url);
  if (!becomesGet) return next;
  for (const name of BODY_HEADERS) next.headers.delete(name);
  return { ...next, method: "GET", body: undefined };
}

export function movedTo(call: Call, url: string): Call {
  const headers = new Headers(call.headers);
  if (new URL(url).origin !== new URL(call.url).origin)
    for (const name of ORIGIN_BOUND_HEADERS) headers.delete(name);
  return { ...call, url, headers };
}

export function fetchFailure(cause: string): TypeError {
  return new TypeError("fetch failed", { cause: new Error(cause) });
}

function resolve(location: string, base: string): string {
  // Header values arrive as Latin-1, and servers write raw UTF-8 here.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const url = URL.canParse(escaped, base) ? new URL(escaped, base) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:")
    throw fetchFailure("redirect to a URL that is not HTTP");
  if (url.username || url.password) throw fetchFailure("redirect to a URL with credentials");
  return url.href;
}
