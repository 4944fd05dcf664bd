import { type Admit, type Reply, toResponse } from "@tollway/server/internal";
import { type NextFetchEvent, type NextRequest, NextResponse } from "next/server.js";
import { closeToCaches, keepPrivate } from "../caches";
import { paymentHeaderOf } from "../incoming";
import {
  isFromOptimizer,
  mayBePrefetch,
  NOT_FOR_OPTIMIZER,
  NOT_FOR_PREFETCH,
  textReply,
} from "../not-for-sale";
import { allowContinue, offerContinue, takeContinue } from "./continue-link";
import { goesOn, ownHeaders, rewriteOf, withTicket } from "./onward";
import { imageAt, isPayload, pagesAt, parseUrl } from "./paths";
import { addReceipt, type PageSeller, sell } from "./sell";
import { saysSold, TICKET_HEADER, type Ticket, type Tickets } from "./ticket";

export type Middleware = (request: NextRequest, event: NextFetchEvent) => Promise<Response>;

// biome-ignore lint/suspicious/noConfusingVoidType: Next's own type for middleware returns void.
type OwnResult = Response | null | undefined | void;
export type OwnMiddleware = (request: NextRequest, event: NextFetchEvent) => OwnResult | Promise<OwnResult>;

interface PageGate extends PageSeller {
  lookUp(method: string, targets: readonly string[]): Admit<NextRequest> | undefined;
  isListedFree(page: string): boolean;
  isPricedTemplate(page: string): boolean;
  tickets(): Tickets;
}

const UNREADABLE = textReply(404, "The paywall cannot tell which page this URL stands for.");

export function gatePages(gate: PageGate, first?: OwnMiddleware): Middleware {
  const isPriced = (page: string): boolean => gate.lookUp("GET", [page]) !== undefined;

  return async (request, event) => {
    const own = (await first?.(request, event)) ?? NextResponse.next();
    if (!goesOn(own)) return own;
    const refuse = (reply: Reply): Response => closeToCaches(toResponse(reply, ownHeaders(own)));
    const goOn = (ticket?: string): Response => {
      const onward = ticket || request.headers.has(TICKET_HEADER) ? withTicket(request, own, ticket) : own;
      // A payment that passes by is for a route handler, which cannot overrule next.config.js. Middleware can.
      return saysSold(ticket) || paymentHeaderOf(request) ? keepPrivate(onward) : onward;
    };
    const letIn = async (ticket: Ticket): Promise<Response> => goOn(await gate.tickets().write(ticket));

    const url = parseUrl(request, request.url);
    const rewrite = rewriteOf(own);
    const requested = pagesAt(url);
    const rendered = rewrite ? pagesAt(parseUrl(request, rewrite)) : requested;
    if (requested.length === 0 || rendered.length === 0) return refuse(UNREADABLE);
    const image = imageAt(url);
    if (image && pagesAt(parseUrl(request, image)).some(isPriced)) return refuse(NOT_FOR_OPTIMIZER);

    const pages = [...new Set([...rendered, ...requested])];
    if (pages.some(gate.isPricedTemplate)) return refuse(UNREADABLE);
    const priced = pages.filter(isPriced);
    const held = request.headers.get(TICKET_HEADER);
    if (held && isSecondPass(await gate.tickets().read(held), requested, priced)) return goOn(held);

    const [path] = priced;
    const admit = path && gate.lookUp("GET", pages);
    if (!path || !admit) {
      const free = pages.find(gate.isListedFree);
      return free ? letIn({ path: free, pages, caller: { via: "free" }, isFree: true }) : goOn();
    }

    const header = (name: string): string | null => request.headers.get(name);
    if (isFromOptimizer(header)) return refuse(NOT_FOR_OPTIMIZER);
    if (mayBePrefetch(header) || isPayload(url)) return refuse(NOT_FOR_PREFETCH);
    const continued = await takeContinue(gate.store, request).catch(() => undefined);
    if (continued && priced.every((page) => continued.pages?.includes(page))) return letIn(continued);

    const selling = sell(gate, admit, request, event, own);
    event.waitUntil(selling.catch(() => {}));
    const { answer, admitted } = await selling;
    if (!admitted) return offerContinue(request, answer);
    const ticket = { ...admitted, path, pages };
    await allowContinue(gate.store, request, ticket);
    const onward = await letIn(ticket);
    addReceipt(onward, answer);
    return keepPrivate(onward);
  };
}

/** Next makes a new request for a rewrite that it takes to be external, which must not be sold again. */
function isSecondPass(ticket: Ticket | undefined, requested: string[], priced: string[]): boolean {
  if (!ticket || (ticket.isFree && priced.length > 0)) return false;
  const isCovered = (page: string): boolean => (ticket.pages ?? [ticket.path]).includes(page);
  return requested.some(isCovered) && priced.every(isCovered);
}
