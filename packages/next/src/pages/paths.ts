import type { NextRequest } from "next/server.js";

const DATA = /^\/_next\/data\/[^/]+(\/.*)\.json$/s;
const RSC = /(\.segments\/.*\.segment(\.rsc)?|(\.prefetch)?\.rsc)$/s;

type NextUrl = NextRequest["nextUrl"];

/** Reads a URL with the app's base path and locales. */
export function parseUrl({ nextUrl }: NextRequest, url: string): NextUrl {
  const parse = (href: string): NextUrl => Object.assign(nextUrl.clone(), { href });
  const given = new URL(url, nextUrl.href);
  const parsed = parse(given.href);
  if (parsed.basePath || !parsed.locale) return parsed;
  // Given both a base path and a locale, `next start` hands middleware /fr/shop/fr/page for /shop/fr/page.
  given.pathname = without(`/${parsed.locale}`, given.pathname);
  const repaired = parse(given.href);
  return repaired.basePath ? repaired : parsed;
}

/**
 * The pages that a URL could stand for, with no base path or locale.
 * How much of that Next has taken off depends on its version, its host and its settings.
 */
export function pagesAt({ pathname, locale }: NextUrl): string[] {
  const data = DATA.exec(pathname)?.[1];
  const page = (data ? without(`/${locale}`, data) : pathname).replace(RSC, "");
  // Next calls the root "/index" in the URLs of payloads.
  return [page, page.replace(/^\/index$/, "/"), pathname];
}

function without(prefix: string, path: string): string {
  const isPrefix = prefix.length > 1 && `${path}/`.toLowerCase().startsWith(`${prefix.toLowerCase()}/`);
  return isPrefix ? path.slice(prefix.length) || "/" : path;
}

// Next hides its `rsc` and `next-router-*` headers from middleware by default, but not `next-url`.
const ROUTER_HEADERS = [
  "next-url",
  "rsc",
  "next-router-prefetch",
  "next-router-segment-prefetch",
  "x-middleware-prefetch",
  "x-nextjs-data",
];
const PURPOSE_HEADERS = ["sec-purpose", "purpose", "x-purpose", "x-moz"];

/** Whether this may be a prefetch. One from Next's router looks the same here as a click on a link. */
export function mayBePrefetch({ headers, nextUrl }: NextRequest): boolean {
  return (
    ROUTER_HEADERS.some((name) => headers.has(name)) ||
    PURPOSE_HEADERS.some((name) => /prefetch|prerender|preview/i.test(headers.get(name) ?? "")) ||
    RSC.test(nextUrl.pathname)
  );
}
