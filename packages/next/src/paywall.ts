import { memoryStore } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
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
import { headers } from "next/headers.js";
import type { NextRequest } from "next/server.js";
import { answering, assertDynamic, assertNotGated, guard } from "./handlers/guard";
import { gatePages, type Middleware, type OwnMiddleware } from "./pages/middleware";
import { pageTable } from "./pages/table";
import { createTickets, TICKET_HEADER, type Visitor } from "./pages/ticket";

export interface PaywallOptions extends ServerOptions<NextRequest> {
  /** From 32 to 1,024 random characters. Middleware signs what it tells `pay.visitor()` with it. */
  secret?: string;
}

export type PaidRequest = NextRequest & { payment: PaymentInfo; caller: Caller; meter: Meter };

/** For a handler that gives its second argument no type. */
type AnyContext = { params: Promise<Record<string, string | string[] | undefined>> };
type Handler<Req, Context> = (request: Req, context: Context) => Response | Promise<Response>;
type RouteHandler<Context> = (request: NextRequest, context: Context) => Promise<Response>;

export interface Paywall extends PaywallBase {
  /** Puts a price on a route handler. */
  <Context = AnyContext>(
    route: RouteInput<NextRequest>,
    handler: Handler<PaidRequest, Context>,
  ): RouteHandler<Context>;
  /**
   * Middleware that prices the pages in the table. It charges before the page is rendered.
   * Your own middleware, if you pass it, runs first.
   *
   * @example
   * export default pay.routes({ "/articles/*": "$0.05" });
   */
  routes(table: RouteTable<NextRequest>, first?: OwnMiddleware): Middleware;
  /**
   * Who `pay.routes` let in to this page, or `undefined` if it let nobody in. It needs the `secret` option.
   *
   * @example
   * const visitor = await pay.visitor();
   * if (!visitor) notFound();
   */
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
  const withStore = isObject(options) ? { ...options, store, secret: undefined } : options;
  const gate = createGate<NextRequest>(withStore);
  const tickets = createTickets(options.secret);

  function pay<Context>(
    route: RouteInput<NextRequest>,
    handler: Handler<PaidRequest, Context>,
  ): RouteHandler<Context> {
    const admit = gate.route(route);
    return async (request, context) => {
      assertNotGated(request);
      return guard(admit, request, (paid) => handler(paid as PaidRequest, context));
    };
  }
  const key: Paywall["key"] = (keyOptions, handler) => {
    const admit = gate.key(keyOptions);
    return (request, context) => guard(admit, request, (admitted) => handler(admitted, context));
  };
  const routes: Paywall["routes"] = (table, first) => {
    const lookUp = gate.table(pageTable(table));
    const hasPublicUrl = options.publicUrl !== undefined;
    return gatePages({ lookUp, store, payments: gate.base.payments, tickets, hasPublicUrl }, first);
  };
  const visitor: Paywall["visitor"] = async () => tickets.read((await headers()).get(TICKET_HEADER));
  const status: Paywall["status"] = () => async (request) => {
    assertDynamic(request);
    return toResponse(await gate.status(request.url));
  };
  const topUp: Paywall["topUp"] = (topUpOptions) => answering(gate.topUp(topUpOptions));
  const admin: Paywall["admin"] = (adminOptions) => answering(gate.admin(adminOptions));
  return Object.assign(pay, gate.base, { routes, visitor, key, status, topUp, admin });
}
