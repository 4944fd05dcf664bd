import type { Reply } from "@tollway/server/internal";

// Next and browsers make some requests by themselves. These must not spend a payment, credit or quota.

type Header = (name: string) => string | null | undefined;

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

export function textReply(status: number, body: string): Reply {
  const headers: Reply["headers"] = [
    ["content-type", "text/plain; charset=utf-8"],
    ["cache-control", "no-store"],
    ["x-middleware-cache", "no-cache"],
  ];
  return { status, headers, body };
}

// It has no challenge, so no client pays it. Next's router answers it by loading the URL in full.
export const NOT_FOR_PREFETCH = textReply(402, "This has a price, and is sold only as a whole page.");
export const NOT_FOR_OPTIMIZER = textReply(
  403,
  "This has a price, and /_next/image would keep it for everyone.",
);

/** Whether this may be a prefetch. One from Next's router looks the same here as a click on a link. */
export function mayBePrefetch(header: Header): boolean {
  return (
    ROUTER_HEADERS.some((name) => typeof header(name) === "string") ||
    PURPOSE_HEADERS.some((name) => /prefetch|prerender|preview/i.test(header(name) ?? ""))
  );
}

/** `/_next/image` asks the app from within, with no headers but the forwarding ones that Next adds to every request. */
export function isFromOptimizer(header: Header): boolean {
  return !header("host") && Boolean(header("x-forwarded-port"));
}

/** The refusal of such a request to a route handler or an API route. */
export function notForSale(method: string, header: Header, isPriced: boolean): Reply | undefined {
  if (isPriced && isFromOptimizer(header)) return NOT_FOR_OPTIMIZER;
  return (method === "GET" || method === "HEAD") && mayBePrefetch(header) ? NOT_FOR_PREFETCH : undefined;
}
