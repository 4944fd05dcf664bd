import { ConfigurationError, memoryStore } from "@tollway/core";
import { isRecord } from "@tollway/core/internal/config";
import { randomHex } from "@tollway/core/internal/data";
import type {
  AdminOptions,
  Caller,
  KeyRouteOptions,
  Meter,
  PaymentInfo,
  RouteInput,
  RouteTable,
  PaywallOptions as ServerOptions,
  TopUpOptions,
} from "@tollway/server";
import { createGate, type PaywallBase, toResponse } from "@tollway/server/internal";
import type {
  GetServerSidePropsContext,
  GetServerSidePropsResult,
  NextApiRequest,
  NextApiResponse,
} from "next";
import type { NextRequest } from "next/server.js";
import { assertEndsInFunction, assertNoMore } from "./arguments";
import { closeToCaches } from "./caches";
import { answering, assertDynamic, assertNotGated, guard } from "./handlers/guard";
import { currentVisitor, type GetProps, guardPage, guardProps } from "./pages/guard";
import { gatePages, type Middleware, type OwnMiddleware } from "./pages/middleware";
import { freeEntries, pageTable, pricedTemplates } from "./pages/table";
import { createTickets, SECRET_HINT, TICKET_HEADER, type Tickets, type Visitor } from "./pages/ticket";

export interface PaywallOptions extends ServerOptions<NextRequest> {
  /** From 32 to 1,024 random characters. Middleware signs what it tells a page's guard with it. */
  secret?: string;
}

export type PaidRequest = NextRequest & { payment: PaymentInfo; caller: Caller; meter: Meter };

type PaidApiRequest = NextApiRequest & { payment: PaymentInfo; caller: Caller; meter: Meter };

/** For a handler that gives its second argument no type. */
type AnyContext = { params: Promise<Record<string, string | string[] | undefined>> };
type Handler<Req, Context> = (request: Req, context: Context) => Response | Promise<Response>;
type RouteHandler<Context> = (request: NextRequest, context: Context) => Promise<Response>;

const DEFAULT_BODY_BYTES = 2 ** 20;

export interface Paywall extends PaywallBase {
  /** Puts a price on a route handler. */
  <Context = AnyContext>(
    route: RouteInput<NextRequest>,
    handler: Handler<PaidRequest, Context>,
  ): RouteHandler<Context>;
  /**
   * Puts a price on an API route of the Pages Router.
   *
   * @example
   * export default pay.apiRoute("$0.01", (req, res) => res.json({ payer: req.payment.payer }));
   */
  apiRoute(
    route: RouteInput<NextRequest>,
    handler: (req: PaidApiRequest, res: NextApiResponse) => unknown,
  ): (req: NextApiRequest, res: NextApiResponse) => Promise<void>;
  /**
   * Middleware that prices the pages in the table. It charges before the page is rendered.
   * Your own middleware, if you pass it, runs first.
   *
   * @example
   * export default pay.routes({ "/articles/*": "$0.05" });
   */
  routes(table: RouteTable<NextRequest>, first?: OwnMiddleware): Middleware;
  /**
   * Calls `notFound()` unless `pay.routes` let the request in to this very page, whatever URL led to it.
   * Await it in the App Router, wherever paid content is made. It needs the `secret` option.
   *
   * @example
   * const visitor = await pay.guard("/articles/[slug]", params);
   */
  guard(page: string, params?: object | Promise<object>): Promise<Visitor>;
  /**
   * The same guard around `getServerSideProps`, whose context gains `visitor`.
   *
   * @example
   * export const getServerSideProps = pay.guardProps("/articles/[slug]", ({ params }) => ({ props: load(params) }));
   */
  guardProps<Props>(
    page: string,
    getProps: GetProps<Props, { visitor: Visitor }>,
  ): (context: GetServerSidePropsContext) => Promise<GetServerSidePropsResult<Props>>;
  /** Who `pay.routes` let in at a price, to any page, or `undefined` if nobody. It needs the `secret` option. */
  visitor(): Promise<Visitor | undefined>;
  /** Makes a route handler one that lets in API keys within their limits, and charges nothing. */
  key<Context = AnyContext>(
    options: KeyRouteOptions,
    handler: Handler<NextRequest & { caller: Caller }, Context>,
  ): RouteHandler<Context>;
  /** A route handler that sells credits. */
  topUp(options?: TopUpOptions<NextRequest>): (request: NextRequest) => Promise<Response>;
  /** A route handler for `app/api/keys/[[...path]]`, which manages keys. */
  admin(options?: AdminOptions): (request: NextRequest) => Promise<Response>;
  /** A route handler for a route such as `app/payments/[id]`, which tells a buyer what became of its payment. */
  status(): (request: NextRequest) => Promise<Response>;
}

/**
 * A paywall for Next.js.
 *
 * @example
 * const pay = paywall({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * export const GET = pay("$0.01", (request) => Response.json({ payer: request.payment.payer }));
 */
export function paywall(options: PaywallOptions): Paywall {
  const store = options?.store ?? memoryStore();
  const gate = createGate<NextRequest>(isRecord(options) ? { ...withoutSecret(options), store } : options);
  const tickets = createTickets(options.secret);

  // With no secret, only the middleware that wrote a ticket reads it, on its second pass.
  let ownTickets: Tickets | undefined;
  function middlewareTickets(): Tickets {
    ownTickets ??= options.secret ? tickets : createTickets(randomHex(32));
    return ownTickets;
  }

  function pay<Context>(
    route: RouteInput<NextRequest>,
    handler: Handler<PaidRequest, Context>,
    ...extra: unknown[]
  ): RouteHandler<Context> {
    assertEndsInFunction(handler, extra, 'pay({ price: "$0.10", schemes: ["upto"] }, handler)');
    const admit = gate.route(route);
    return async (request, context) => {
      if (typeof request.headers.get !== "function")
        throw new ConfigurationError("pay() is for route handlers.", {
          hint: "In pages/api, use pay.apiRoute().",
        });
      assertNotGated(request.headers.get(TICKET_HEADER));
      return guard(admit, request, (paid) => handler(paid as PaidRequest, context), true);
    };
  }
  const apiRoute: Paywall["apiRoute"] = (route, handler, ...extra: unknown[]) => {
    assertEndsInFunction(handler, extra, 'pay.apiRoute({ price: "$0.10", schemes: ["upto"] }, handler)');
    const admit = gate.route(route);
    return async (req, res) => {
      // Next removes this branch from Edge bundles, where it would warn of Node's APIs.
      if (process.env.NEXT_RUNTIME !== "edge") {
        if (typeof res?.setHeader === "function") {
          assertNotGated(req.headers[TICKET_HEADER]?.toString());
          const { serveApiRoute } = await import("./api-routes/serve");
          const maxBodyBytes = options.maxBodyBytes ?? DEFAULT_BODY_BYTES;
          return serveApiRoute(admit, req, res, (paid) => handler(paid as PaidApiRequest, res), maxBodyBytes);
        }
      }
      throw new ConfigurationError("pay.apiRoute() is for pages/api, on the Node.js runtime.", {
        hint: "Use pay() for a handler that takes a Request.",
      });
    };
  };
  const key: Paywall["key"] = (keyOptions, handler, ...extra: unknown[]) => {
    assertEndsInFunction(handler, extra, "pay.key({ scopes }, handler)");
    const admit = gate.key(keyOptions);
    return (request, context) => guard(admit, request, (admitted) => handler(admitted, context), false);
  };
  const routes: Paywall["routes"] = (table, first, ...extra: unknown[]) => {
    const usage = 'pay.routes({ "/articles/*": { price: "$0.05", free: "3/day" } }, yourMiddleware)';
    if (first === undefined) assertNoMore(extra, usage);
    else assertEndsInFunction(first, extra, usage);
    const pages = pageTable(table);
    const lookUp = gate.table(pages);
    const seller = { store, payments: gate.base.payments, hasPublicUrl: options.publicUrl !== undefined };
    return gatePages(
      {
        ...seller,
        lookUp,
        isListedFree: freeEntries(pages),
        isPricedTemplate: pricedTemplates(pages),
        tickets: middlewareTickets,
      },
      first,
    );
  };
  const guards: Pick<Paywall, "guard" | "guardProps" | "visitor"> = {
    async guard(page, params, ...extra: unknown[]) {
      assertNoMore(extra, 'pay.guard("/articles/[slug]", params)');
      return guardPage(tickets, page, params);
    },
    guardProps(page, getProps, ...extra: unknown[]) {
      assertEndsInFunction(getProps, extra, 'pay.guardProps("/articles/[slug]", getServerSideProps)');
      return guardProps(tickets, page, getProps);
    },
    async visitor(...extra: unknown[]) {
      assertNoMore(extra, 'pay.visitor(), or pay.guard("/articles/[slug]", params) to check the page too');
      return currentVisitor(tickets);
    },
  };
  const status: Paywall["status"] = (...extra: unknown[]) => {
    assertNoMore(extra, "pay.status()");
    return async (request) => {
      assertDynamic(request);
      return closeToCaches(toResponse(await gate.status(request.url)));
    };
  };
  const topUp: Paywall["topUp"] = (topUpOptions, ...extra: unknown[]) => {
    assertNoMore(extra, 'pay.topUp({ amount: "$5" })');
    return answering(gate.topUp(topUpOptions));
  };
  const admin: Paywall["admin"] = (adminOptions, ...extra: unknown[]) => {
    assertNoMore(extra, "pay.admin(options)");
    return answering(gate.admin(adminOptions));
  };
  return Object.assign(pay, gate.base, guards, { apiRoute, routes, key, status, topUp, admin });
}

/** A variable that is not set would otherwise show only in the page, after its buyer had paid. */
function withoutSecret(options: PaywallOptions): ServerOptions<NextRequest> {
  const { secret, ...rest } = options;
  if (secret !== undefined && (typeof secret !== "string" || secret.length < 32 || secret.length > 1024))
    throw new ConfigurationError("secret must be text of 32 to 1,024 characters.", { hint: SECRET_HINT });
  return rest;
}
