import type { Store } from "@tollway/core";
import type { Ledger } from "@tollway/server";
import {
  type Admit,
  type Admitted,
  type Reply,
  respond,
  retireResponse,
  toResponse,
} from "@tollway/server/internal";
import { type NextFetchEvent, type NextRequest, NextResponse } from "next/server.js";
import { nextIncoming } from "../incoming";
import { goesOn, ownHeaders, rewriteOf, withTicket } from "./onward";
import { mayBePrefetch, pagesAt, parseUrl } from "./paths";
import { TICKET_HEADER, type Tickets, type Visitor } from "./ticket";

export type Middleware = (request: NextRequest, event: NextFetchEvent) => Promise<Response>;

// biome-ignore lint/suspicious/noConfusingVoidType: Next's own type for middleware returns void.
type OwnResult = Response | null | undefined | void;
export type OwnMiddleware = (request: NextRequest, event: NextFetchEvent) => OwnResult | Promise<OwnResult>;

interface PageGate {
  lookUp(method: string, targets: readonly string[]): Admit<NextRequest> | undefined;
  store: Store;
  payments: Ledger;
  tickets: Tickets;
  hasPublicUrl: boolean;
}

/** Marks the empty answer that is sold in the page's place, and holds the id of its payment. */
const SOLD_HEADER = "x-tollway-sold";

// It has no challenge, so no client pays it. Next's router answers it by loading the page in full.
const NOT_FOR_PREFETCH: Reply = {
  status: 402,
  headers: [
    ["content-type", "text/plain; charset=utf-8"],
    ["cache-control", "no-store"],
    ["x-middleware-cache", "no-cache"],
  ],
  body: "This page has a price, and is sold only as a whole page.",
};

export function gatePages(gate: PageGate, first?: OwnMiddleware): Middleware {
  return async (request, event) => {
    const own = (await first?.(request, event)) ?? NextResponse.next();
    if (!goesOn(own)) return own;

    const rewrite = rewriteOf(own);
    const pages = [rewrite ?? [], request.url].flat().flatMap((url) => pagesAt(parseUrl(request, url)));
    const admit = gate.lookUp("GET", pages);
    if (!admit) return request.headers.has(TICKET_HEADER) ? withTicket(request, own) : own;
    if (mayBePrefetch(request)) return toResponse(NOT_FOR_PREFETCH, ownHeaders(own));

    const priced = pages.filter((page) => gate.lookUp("GET", [page]));
    if (await isSecondPass(gate.tickets, request, priced)) return own;

    const selling = sell(gate, admit, request, event, own);
    event.waitUntil(selling.catch(() => {}));
    const { answer, admitted } = await selling;
    if (!admitted) return answer;
    const path = priced[0] ?? request.nextUrl.pathname;
    return toPage(withTicket(request, own, await gate.tickets.write({ ...admitted, path })), answer);
  };
}

/** Next makes a new request for a rewrite that it takes to be external, which must not be sold again. */
async function isSecondPass(tickets: Tickets, request: NextRequest, priced: string[]): Promise<boolean> {
  const ticket = request.headers.get(TICKET_HEADER);
  const visitor = ticket ? await tickets.read(ticket).catch(() => undefined) : undefined;
  return visitor !== undefined && priced.length > 0 && priced.every((page) => page === visitor.path);
}

/** Middleware never sees the page, so what is sold is the right to go on to it. */
async function sell(
  { store, payments, hasPublicUrl }: PageGate,
  admit: Admit<NextRequest>,
  request: NextRequest,
  event: NextFetchEvent,
  own: Response,
): Promise<{ answer: Response; admitted?: Omit<Visitor, "path"> }> {
  const incoming = nextIncoming(request);
  // Route handlers never see the base path, so publicUrl has to hold it.
  const url = parseUrl(request, request.url);
  const { pathname, search } = new URL(url.href);
  const target = (pathname.slice(hasPublicUrl ? url.basePath.length : 0) || "/") + search;
  const admission = await admit({ ...incoming, target });
  const resent =
    "reply" in admission ? admission.reply.headers.find(([name]) => name === SOLD_HEADER)?.[1] : undefined;
  // Each recovery renders the page afresh, so a payment gets only one. If the store fails, the buyer is still served.
  if (resent !== undefined) await retireResponse(store, resent).catch(() => {});

  let sold: Admitted | undefined;
  const answer = await respond(admission, {
    request,
    earlierHeaders: ownHeaders(own),
    waitUntil: (task) => event.waitUntil(task),
    runHandler(admitted) {
      sold = admitted;
      return new Response(null, { headers: { [SOLD_HEADER]: admitted.payment?.id ?? "none" } });
    },
  });
  if (!answer.headers.has(SOLD_HEADER)) return { answer };
  if (sold) return { answer, admitted: { caller: sold.caller, payment: sold.payment } };
  return { answer, admitted: { caller: { via: "payment" }, payment: await paymentOf(payments, resent) } };
}

async function paymentOf(payments: Ledger, id = ""): Promise<Visitor["payment"]> {
  const entry = await payments.get(id);
  if (!entry) return undefined;
  const { payer, scheme, network, asset, amount, payTo, transaction } = entry;
  return { id, payer, scheme, network, asset, amount, payTo, transaction };
}

/** Next keeps these headers on the page, in place of those that would let a CDN store a static one. */
function toPage(onward: Response, answer: Response): Response {
  const { headers } = onward;
  for (const [name, value] of answer.headers) {
    if (name === "access-control-expose-headers" && !value.includes(headers.get(name) ?? ""))
      headers.append(name, value);
    else if (name !== SOLD_HEADER && name !== "set-cookie") headers.set(name, value);
  }
  headers.set("cache-control", "private, no-store");
  for (const name of ["cdn-cache-control", "vercel-cdn-cache-control", "surrogate-control"])
    headers.set(name, "no-store");
  return onward;
}
