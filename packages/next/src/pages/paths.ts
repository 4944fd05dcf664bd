import { fold } from "@tollway/server/internal";
import type { NextRequest } from "next/server.js";

const DATA = /^\/_next\/data\/[^/]+(\/.*)\.json$/s;
const RSC = /(\.segments\/.*\.segment(\.rsc)?|(\.prefetch)?\.rsc)$/s;
// The folder of an intercepting route, such as (.)articles.
const FOLDER_NAME = /^\(\.{1,3}\)./s;

type NextUrl = NextRequest["nextUrl"];

/** Reads a URL with the app's base path and locales. */
export function parseUrl({ nextUrl }: NextRequest, url: string): NextUrl {
  const given = new URL(url, nextUrl.href);
  const parsed = reparse(nextUrl, given.href);
  if (parsed.basePath || !parsed.locale) return parsed;
  // Given both a base path and a locale, `next start` hands middleware /fr/shop/fr/page for /shop/fr/page.
  given.pathname = withoutLocale(nextUrl, given.pathname);
  const repaired = reparse(nextUrl, given.href);
  return repaired.basePath ? repaired : parsed;
}

/** The app's settings are private to a `NextURL`, and only its clones share them. */
function reparse(url: NextUrl, href: string): NextUrl {
  return Object.assign(url.clone(), { href });
}

/**
 * The pages that a URL could stand for, with no base path, locale or trailing slash. How much of that Next has
 * taken off depends on its version, its host and its settings. None means one of Next's own URLs that cannot be read.
 */
export function pagesAt(url: NextUrl): string[] {
  const data = DATA.exec(url.pathname)?.[1];
  const path = data ? withoutLocale(url, data).replace(/^\/index$/, "/") : url.pathname;
  if (isInternal(path)) return [];
  const page = withoutSlash(path).replace(RSC, "") || "/";
  // Next can read a final "index" as the folder's own page, and takes a locale off at several steps.
  const pages = [
    page,
    page.replace(/\/index$/, "") || "/",
    withoutSlash(path),
    withoutAssetPrefix(url, page),
  ];
  for (let rest = page, last = ""; rest !== last; [last, rest] = [rest, withoutLocale(url, rest)])
    pages.push(rest);
  return [...new Set(pages)];
}

/** Only scripts and images are known not to be pages, whatever `assetPrefix` stands before them. */
function isInternal(path: string): boolean {
  const segments = fold(path).split("/").filter(Boolean);
  const at = segments.indexOf("_next");
  const [before, after] = at < 0 ? [segments, []] : [segments.slice(0, at), segments.slice(at + 1)];
  if (before.some((segment) => FOLDER_NAME.test(segment))) return true;
  return after.length > 0 && after[0] !== "static" && after.join("/") !== "image";
}

/** The path on this site that a request to `/_next/image` asks for. */
export function imageAt({ pathname, searchParams, origin, href }: NextUrl): string | undefined {
  const source = searchParams.get("url");
  if (!withoutSlash(pathname).endsWith("/_next/image") || !source?.startsWith("/")) return undefined;
  return URL.canParse(source, href) && new URL(source, href).origin === origin ? source : undefined;
}

export function isPayload({ pathname }: NextUrl): boolean {
  return RSC.test(pathname);
}

function withoutLocale(url: NextUrl, path: string): string {
  const first = /^\/[^/]+/.exec(path)?.[0];
  if (!first || !url.locale) return path;
  const alone = reparse(url, url.origin + first);
  return alone.pathname === "/" && !alone.basePath ? path.slice(first.length) || "/" : path;
}

/** With `i18n`, Next also serves each page below `assetPrefix`. Its build writes that setting into this variable. */
function withoutAssetPrefix({ locale, basePath }: NextUrl, path: string): string {
  const prefix = process.env.__NEXT_ASSET_PREFIX;
  const isBelow = locale && prefix && prefix !== basePath && `${path}/`.startsWith(`${prefix}/`);
  return isBelow ? path.slice(prefix.length) || "/" : path;
}

function withoutSlash(path: string): string {
  return path.replace(/(?<=.)\/$/s, "");
}

/**
 * Next calls every loopback address "localhost". Under `--hostname 127.0.0.1` it therefore takes a rewrite to be
 * external, and requests it anew. A redirect to add or drop a slash would then be all that the buyer got.
 */
export function withAppsSlash({ nextUrl }: NextRequest, rewrite: string): string {
  const url = new URL(rewrite, nextUrl.href);
  if (url.hostname !== "localhost" || url.origin !== nextUrl.origin) return rewrite;
  const sample = Object.assign(reparse(nextUrl, `${url.origin}/`), { pathname: "/page" });
  const path = withoutSlash(url.pathname);
  const isFile = /\.[^/]*$/.test(path);
  url.pathname = sample.href.endsWith("/") && !isFile && path !== "/" ? `${path}/` : path;
  return url.href;
}
