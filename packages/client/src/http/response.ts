import { notePurchase, type Purchase, purchaseOf } from "../receipt";

type Facts = Partial<Pick<Response, "url" | "type" | "redirected">>;

export function markRedirected(response: Response, purchase?: Purchase): Response {
  return withFacts(response, { redirected: true }, purchase);
}

/** The same response, with another stream for its body. */
export function withBody(response: Response, body: ReadableStream<Uint8Array>): Response {
  const { url, type, redirected, status, statusText, headers } = response;
  const copy = new Response(body, { status, statusText, headers });
  return withFacts(copy, { url, type, redirected }, purchaseOf(response));
}

/** Sets what the constructor cannot, on the response and on its clones. */
function withFacts(response: Response, facts: Facts, purchase: Purchase | undefined): Response {
  const { clone } = response;
  if (purchase) notePurchase(response, purchase);
  const added = { ...facts, clone: () => withFacts(clone.call(response), facts, purchase) };
  for (const [name, value] of Object.entries(added))
    Object.defineProperty(response, name, { value, configurable: true, writable: true });
  return response;
}
