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
  despiteEtags,
  keepingBody,
  outliving,
  type PaywallBase,
  respond,
  send,
  toResponse,
} from "@tollway/server/internal";
import type { Context, MiddlewareHandler, Next } from "hono";
import { hasHungUp, honoIncoming, plainIncoming, waitUntilOf } from "./request";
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
    middleware(despiteEtags(gate.route(route, extra)));
  function routes(table: RouteTable<Context>, ...extra: unknown[]): MiddlewareHandler {
    const lookUp = gate.table(table, extra);
    return (c, next) => {
      const admit = lookUp(c.req.method, targetsOf(c));
      return admit ? enter(despiteEtags(admit), c, next) : next();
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
  replaceResponse(c, toResponse(challenge, [...c.res.headers], c.req.raw));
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
  // Now, since @hono/node-server tells of a hang-up only if the signal has been asked for by then.
  const { signal } = request;
  // Middleware further out, such as timeout(), answers by setting the response while this one is still at work.
  let ownStatus = c.finalized ? c.res.status : undefined;
  let isRunning = false;
  const isAnswered = (): boolean => !isRunning && c.finalized && c.res.status !== ownStatus;
  const hasGone = (): boolean => signal.aborted || hasHungUp(c) || isAnswered();
  const [admission, unread] = await keepingBody(request, () => admit({ ...honoIncoming(c), hasGone }));
  c.req.raw = unread;
  const earlierHeaders = [...c.res.headers];

  async function runHandler({ payment, caller, meter }: Admitted): Promise<Response> {
    if (payment) c.set("payment", payment);
    if (meter) c.set("meter", meter);
    c.set("caller", caller);
    isRunning = true;
    await next();
    isRunning = false;
    if (!c.finalized) throw new Error("The paid handler returned no response.");
    const answer = c.res;
    // A time-out's answer may have been sent while the handler ran.
    const hasLeft = answer.bodyUsed || answer.body?.locked === true;
    ownStatus = c.error && !hasLeft ? answer.status : undefined;
    if (!c.error && !hasLeft) withdrawResponse(c, earlierHeaders);
    else if ("grant" in admission) admission.grant.handlerFailed();
    return hasLeft ? new Response(null, { status: answer.status }) : answer;
  }

  const exchange = { request, earlierHeaders, waitUntil: waitUntilOf(c), hasGone, runHandler };
  const response = await respond(admission, exchange);
  if (!isAnswered()) replaceResponse(c, response);
}

/** Or Hono would copy the handler's headers, cookies and length too, into whatever answers during settlement. */
function withdrawResponse(c: Context, headers: [string, string][]): void {
  replaceResponse(c, new Response(null, { headers }));
  c.finalized = false;
}

// Assigning over a response would copy its headers into the new one.
function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
