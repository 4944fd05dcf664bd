import type { Admission } from "@tollway/server/internal";

// CDNs obey these ahead of Cache-Control.
export const CDN_HEADERS = [
  "cdn-cache-control",
  "cloudflare-cdn-cache-control",
  "netlify-cdn-cache-control",
  "vercel-cdn-cache-control",
  "surrogate-control",
];

export const NO_STORE = "private, no-store";

/**
 * `headers()` in next.config.js wins over a route handler's `Cache-Control`, and can make it `public`.
 * Next only ever adds to `Vary`, and no cache may reuse an answer that varies on `*`.
 */
export function closeToCaches(response: Response): Response {
  const { headers } = response;
  for (const name of CDN_HEADERS) headers.set(name, "no-store");
  headers.set("vary", "*");
  return response;
}

/** The same, except for the checkout's own files, which are free and which browsers keep. */
export function closeAnswer(admission: Admission, response: Response): Response {
  const isFile = "reply" in admission && admission.reply.status === 200 && !admission.reply.finish;
  return isFile ? response : closeToCaches(response);
}

/** For what middleware lets go on. Next keeps these headers in place of the config's, and of a static page's own. */
export function keepPrivate(onward: Response): Response {
  onward.headers.set("cache-control", NO_STORE);
  return closeToCaches(onward);
}
