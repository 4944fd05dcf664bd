import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import type { GetServerSidePropsContext, GetServerSidePropsResult } from "next";
import { headers } from "next/headers.js";
import { CDN_HEADERS, NO_STORE } from "../caches";
import { notFoundError } from "../handlers/navigation";
import { assertPageName, isPathOf, segmentsOf } from "./page-name";
import { TICKET_HEADER, type Ticket, type Tickets, toVisitor, type Visitor } from "./ticket";

// Middleware prices a URL, and Next has many URLs for one page. A guard asks from the page itself whether it was sold.

export type GetProps<Props, Extra = unknown> = (
  context: GetServerSidePropsContext & Extra,
) => GetServerSidePropsResult<Props> | Promise<GetServerSidePropsResult<Props>>;

const STATIC = "A page that is guarded cannot be static.";

export async function currentVisitor(tickets: Tickets): Promise<Visitor | undefined> {
  tickets.assertSecret();
  const ticket = await tickets.read((await headers()).get(TICKET_HEADER));
  return ticket && !ticket.isFree ? toVisitor(ticket) : undefined;
}

export async function guardPage(
  tickets: Tickets,
  page: string,
  params: object | Promise<object> | undefined,
): Promise<Visitor> {
  // These come before headers(), at which a build stops rendering the page.
  tickets.assertSecret();
  assertPageName(page);
  const sent = await headers();
  if (sent.keys().next().done)
    throw new ConfigurationError(STATIC, {
      hint: 'Remove dynamic = "force-static" from it and its layouts.',
    });
  const visitor = visitorOf(await tickets.read(sent.get(TICKET_HEADER)), segmentsOf(page, await params));
  if (!visitor) throw notFoundError();
  return visitor;
}

export function guardProps<Props>(
  tickets: Tickets,
  page: string,
  getProps: GetProps<Props, { visitor: Visitor }>,
): (context: GetServerSidePropsContext) => Promise<GetServerSidePropsResult<Props>> {
  tickets.assertSecret();
  assertPageName(page);
  return async (context) => {
    const { req, res, params } = context;
    if (!req?.headers || !res)
      throw new ConfigurationError(STATIC, {
        hint: "Export pay.guardProps() as getServerSideProps. In the App Router, call pay.guard().",
      });
    const ticket = await tickets.read(req.headers[TICKET_HEADER]?.toString());
    const visitor = visitorOf(ticket, segmentsOf(page, params));
    if (!visitor) return { notFound: true };
    const result = await getProps({ ...context, visitor });
    // What the page sets replaces what middleware did.
    if (ticket?.isFree || res.headersSent) return result;
    res.setHeader("cache-control", NO_STORE);
    for (const name of CDN_HEADERS) res.setHeader(name, "no-store");
    return result;
  };
}

function visitorOf(ticket: Ticket | undefined, segments: string[]): Visitor | undefined {
  if (!ticket) return undefined;
  if ((ticket.pages ?? [ticket.path]).some((path) => isPathOf(segments, path))) return toVisitor(ticket);
  if (ticket.isFree) return undefined;
  // Someone may have paid for this, so it belongs in the seller's log, where a 404 would not be.
  const paid = ticket.payment ? `, for the payment ${ticket.payment.id},` : "";
  const [sold, reached] = [ticket.path, `/${segments.join("/")}`].map((path) => quote(path));
  throw new ConfigurationError(
    `A request that was let in to ${sold}${paid} reached the guard of ${reached}.`,
    {
      hint: "Check the guard's path. Rewrite to a paid page in your own middleware, not in next.config.js.",
    },
  );
}
