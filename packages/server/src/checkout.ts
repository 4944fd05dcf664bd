import { ConfigurationError } from "@tollway/core";
import { type Grant, mapVerdict } from "./grant";
import type { CheckoutOrder, CheckoutPage } from "./options";
import type { PricedRequest } from "./pricing/pricing";
import { type HeaderList, type Reply, withHeaders } from "./reply";
import type { RequestContext } from "./request/context";
import type { Incoming } from "./request/incoming";

/** On the page's own requests it names the network being paid on. On their 402s it holds what `prepare` gave. */
const HEADER = "tollway-checkout";
const FILE_PARAMETER = /[?&]tollway-checkout=([\w.-]{1,64})$/;
// This replaces the Vary that CORS middleware has set, so it repeats Origin.
const VARY = `accept, sec-fetch-mode, sec-fetch-dest, origin, ${HEADER}`;

export function readCheckout(page: CheckoutPage | undefined): CheckoutPage | undefined {
  if (page === undefined || typeof page?.render === "function") return page;
  throw new ConfigurationError("checkout is not a checkout page.", {
    hint: 'Pass checkout: checkout({ name: "My shop" }), from @tollway/checkout.',
  });
}

/** The page's files live at the priced URL, the one address that is sure to reach this paywall. */
export function checkoutFile(page: CheckoutPage | undefined, incoming: Incoming<unknown>): Reply | undefined {
  const name = page && incoming.method === "GET" && FILE_PARAMETER.exec(incoming.target)?.[1];
  const file = name && page.file(name);
  return file ? { status: 200, headers: Object.entries(file.headers), body: file.body } : undefined;
}

/** Turns an unpaid request's challenge into the page, if a person is looking at it. */
export async function checkoutReply<Req>(
  { seller, incoming, pricing }: PricedRequest<Req>,
  challenge: Reply,
): Promise<Reply> {
  const page = seller.checkout;
  if (!page || incoming.method !== "GET") return challenge;
  const { route, offers } = await pricing();
  const order: CheckoutOrder = { target: incoming.target, description: route.description, offers };
  const reply = withHeaders(challenge, [["vary", VARY]]);
  const network = incoming.header(HEADER);
  if (network) {
    const facts = await page.prepare(order, network).catch(seller.run.report);
    return facts ? withHeaders(reply, [[HEADER, facts]]) : reply;
  }
  if (!isNavigation(incoming)) return reply;

  const query = /\?.+/s.exec(incoming.target)?.[0];
  const { headers, body } = page.render(order, (name) => `${query ? `${query}&` : "?"}${HEADER}=${name}`);
  const kept = reply.headers.filter(([name]) => !Object.hasOwn(headers, name));
  return { ...reply, headers: [...kept, ...Object.entries(headers)], body };
}

/**
 * A browser's `fetch` hides where a redirect points, and following it would lose the receipt or hand the
 * payment on. So the page is told the address under another name, and offers it as a link.
 */
export function holdRedirect<Req>(
  { seller, incoming }: RequestContext<Req>,
  result: Reply | Grant,
): Reply | Grant {
  if (!seller.checkout || !incoming.header(HEADER)) return result;
  const rename = (status: number, headers: HeaderList): HeaderList =>
    status >= 300 && status < 400
      ? headers.map(([name, value]) => [name === "location" ? `${HEADER}-location` : name, value])
      : headers;
  if ("status" in result) return { ...result, headers: rename(result.status, result.headers) };
  return mapVerdict(result, (verdict, { status }) =>
    "reply" in verdict ? verdict : { ...verdict, headers: rename(status, verdict.headers) },
  );
}

/** Browsers send fetch hints only to secure origins. Without them, their user agent is what sets them apart. */
function isNavigation(incoming: Incoming<unknown>): boolean {
  const accepted = incoming.header("accept")?.split(",") ?? [];
  if (!accepted.some((range) => /^\s*text\/html\s*(?:$|;(?!\s*q=0(?:\.0*)?\s*$))/i.test(range))) return false;
  const mode = incoming.header("sec-fetch-mode");
  if (mode === undefined) return incoming.header("user-agent")?.startsWith("Mozilla/") === true;
  // A service worker that passes a navigation on leaves its destination empty.
  return mode === "navigate" && ["document", "empty"].includes(incoming.header("sec-fetch-dest") ?? "empty");
}
