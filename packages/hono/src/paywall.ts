import type {
  AdminOptions,
  Caller,
  KeyRouteOptions,
  Meter,
  PaymentInfo,
  PaywallOptions,
  RouteInput,
  RouteTable,
  TopUpOptions,
} from "@tollway/server";
import {
  type Admit,
  type Admitted,
  type Answerer,
  createGate,
  keepingBody,
  outliving,
  type PaywallBase,
  respond,
  send,
  toResponse,
} from "@tollway/server/internal";
import type { Context, MiddlewareHandler, Next } from "hono";
import { honoIncoming, plainIncoming, waitUntilOf } from "./request";
import { targetsOf } from "./targets";

declare module "hono" {
  interface ContextVariableMap {
    /** Set on priced routes, unless the request got in with no payment: see `caller.via`. */
    payment: PaymentInfo;
    /** Set on priced routes and behind `pay.key()`. */
    caller: Caller;
    /** Set on priced routes. */
    meter: Meter;
  }
}

export interface Paywall extends PaywallBase {
  /** Middleware that puts a price on the route that it is part of. */
  (route: RouteInput<Context>): MiddlewareHandler;
  /** Middleware for `app.use` that prices every request that the table matches. */
  routes(table: RouteTable<Context>): MiddlewareHandler;
  /** Middleware that lets in API keys within their limits, and charges nothing. */
  key(options?: KeyRouteOptions): MiddlewareHandler;
  /** A handler that sells credits. */
  topUp(options?: TopUpOptions<Context>): (c: Context) => Promise<Response>;
  /** A handler for `/api/keys` and everything below it, which manages keys. */
  admin(options?: AdminOptions): (c: Context) => Promise<Response>;
  /** A handler for a route such as `/payments/:id`, which tells a buyer what became of its payment. */
  status(): (c: Context) => Promise<Response>;
}

/**
 * A paywall for Hono.
 *
 * @example
 * const pay = paywall({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * app.get("/weather", pay("$0.01"), (c) => c.json({ payer: c.get("payment").payer }));
 */
export function paywall(options: PaywallOptions<Context>): Paywall {
  const gate = createGate<Context>(options);

  const pay = (route: RouteInput<Context>, ...extra: unknown[]): MiddlewareHandler =>
    middleware(gate.route(route, extra));
  function routes(table: RouteTable<Context>, ...extra: unknown[]): MiddlewareHandler {
    const lookUp = gate.table(table, extra);
    return (c, next) => {
      const admit = lookUp(c.req.method, targetsOf(c));
      return admit ? enter(admit, c, next) : next();
    };
  }
  const status: Paywall["status"] = () => async (c) =>
    toResponse(await gate.status(c.req.path), [...c.res.headers]);
  const key: Paywall["key"] = (keyOptions) => middleware(gate.key(keyOptions));
  const topUp: Paywall["topUp"] = (topUpOptions) => answering(gate.topUp(topUpOptions));
  const admin: Paywall["admin"] = (adminOptions) => answering(gate.admin(adminOptions));
  return Object.assign(pay, gate.base, { routes, status, key, topUp, admin });
}

function middleware(admit: Admit<Context>): MiddlewareHandler {
  return (c, next) => enter(admit, c, next);
}

function enter(admit: Admit<Context>, c: Context, next: Next): Promise<void> {
  const challenge = admit.atOnce?.(plainIncoming(c));
  if (!challenge) return outliving(guard(admit, c, next), waitUntilOf(c));
  replaceResponse(c, toResponse(challenge, [...c.res.headers]));
  return Promise.resolve();
}

function answering(answer: Answerer<Context>): (c: Context) => Promise<Response> {
  async function run(c: Context): Promise<Response> {
    replaceResponse(
      c,
      await send(await answer(honoIncoming(c)), { request: c.req.raw, earlierHeaders: [...c.res.headers] }),
    );
    return c.res;
  }
  return (c) => outliving(run(c), waitUntilOf(c));
}

async function guard(admit: Admit<Context>, c: Context, next: Next): Promise<void> {
  const request = c.req.raw;
  // Middleware further out, such as timeout(), answers by setting the response while this one is still at work.
  let ownStatus = c.finalized ? c.res.status : undefined;
  let isRunning = false;
  const isAnswered = (): boolean => !isRunning && c.finalized && c.res.status !== ownStatus;
  const incoming = { ...honoIncoming(c), hasGone: () => request.signal.aborted || isAnswered() };
  const [admission, unread] = await keepingBody(request, () => admit(incoming));
  c.req.raw = unread;

  async function runHandler({ payment, caller, meter }: Admitted): Promise<Response> {
    if (payment) c.set("payment", payment);
    if (meter) c.set("meter", meter);
    c.set("caller", caller);
    isRunning = true;
    await next();
    isRunning = false;
    ownStatus = c.res.status;
    if (!c.finalized) throw new Error("The paid handler returned no response.");
    if (c.error && "grant" in admission) admission.grant.handlerFailed();
    return c.res;
  }

  const exchange = {
    request,
    earlierHeaders: [...c.res.headers],
    waitUntil: waitUntilOf(c),
    isAnswered,
    runHandler,
  };
  const response = await respond(admission, exchange);
  if (!isAnswered()) replaceResponse(c, response);
}

// Assigning over a response would copy its headers into the new one.
function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
