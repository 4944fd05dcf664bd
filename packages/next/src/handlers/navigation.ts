import { isObject } from "@tollway/core/internal/data";

const REDIRECT = /^NEXT_REDIRECT;(?:push|replace);(.+);(30[378]);$/s;
const REFUSAL = /^NEXT_HTTP_ERROR_FALLBACK;(40[134])$/;

/**
 * The answer that Next gives for what `redirect()`, `notFound()` and their kin throw. Anything else is thrown on.
 * Left to Next, a redirect to the goods would be free, and a 404 after a charge would have no receipt.
 */
export function responseFor(error: unknown): Response {
  const digest = isObject(error) && typeof error.digest === "string" ? error.digest : "";
  const [, location, status] = REDIRECT.exec(digest) ?? [];
  if (location) return new Response(null, { status: Number(status), headers: { location } });
  const [, refusal] = REFUSAL.exec(digest) ?? [];
  if (refusal) return new Response(null, { status: Number(refusal) });
  // Next would act on a redirect that is not understood here, and nobody would have paid for it.
  if (digest.startsWith("NEXT_REDIRECT")) throw new Error("The redirect cannot be read.", { cause: error });
  throw error;
}

/** What `notFound()` throws. `next/navigation` would bring React's client into middleware and API routes. */
export function notFoundError(): Error {
  const digest = "NEXT_HTTP_ERROR_FALLBACK;404";
  return Object.assign(new Error(digest), { digest });
}
