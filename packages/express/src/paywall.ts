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
  type Answerer,
  createGate,
  handlerFields,
  type Incoming,
  type PaywallBase,
} from "@tollway/server/internal";
import { holdResponseFor, nodeIncoming, sendReply, toHeaderList } from "@tollway/server/internal-node";
import type { NextFunction, Request, Response } from "express";
import { loosen } from "./loosen";
import { targetsOf } from "./targets";

declare global {
  namespace Express {
    interface Request {
      /** Set on priced routes, unless the request got in with no payment: see `caller.via`. */
      payment: PaymentInfo;
      /** Set on priced routes and behind `pay.key()`. */
      caller: Caller;
      /** Set on priced routes. */
      meter: Meter;
    }
  }
}

/** Generic, so that Express still infers a route's parameters for the handlers beside it. */
export type Middleware = <Params>(req: Request<Params>, res: Response, next: NextFunction) => void;

export interface Paywall extends PaywallBase {
  /** Middleware that puts a price on the route that it is part of. */
  (route: RouteInput<Request>): Middleware;
  /** Middleware for `app.use` that prices every request that the table matches. */
  routes(table: RouteTable<Request>): Middleware;
  /** Middleware that lets in API keys within their limits, and charges nothing. */
  key(options?: KeyRouteOptions): Middleware;
  /** A handler that sells credits. */
  topUp(options?: TopUpOptions<Request>): Middleware;
  /** A handler for `/api/keys` and everything below it, which manages keys. */
  admin(options?: AdminOptions): Middleware;
  /** A handler for a route such as `/payments/:id`, which tells a buyer what became of its payment. */
  status(): Middleware;
}

/**
 * A paywall for Express 4 and 5.
 *
 * @example
 * const pay = paywall({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * app.get("/weather", pay("$0.01"), (req, res) => res.json({ payer: req.payment.payer }));
 */
export function paywall(options: PaywallOptions<Request>): Paywall {
  const gate = createGate(options);

  const always = (admit: Admit<Request>): Middleware => middleware(() => admit);
  const pay = (route: RouteInput<Request>, ...extra: unknown[]): Middleware =>
    always(gate.route(route, extra));
  function routes(table: RouteTable<Request>, ...extra: unknown[]): Middleware {
    const lookUp = gate.table(table, extra);
    return middleware((req) => lookUp(req.method, targetsOf(req)));
  }
  function status(): Middleware {
    return (req, res, next) =>
      void gate
        .status(req.originalUrl)
        .then((reply) => sendReply(res, reply, toHeaderList(res.getHeaders())))
        .catch(next);
  }
  const key: Paywall["key"] = (keyOptions) => always(gate.key(keyOptions));
  const topUp: Paywall["topUp"] = (topUpOptions) => answering(gate.topUp(topUpOptions));
  const admin: Paywall["admin"] = (adminOptions) => answering(gate.admin(adminOptions));
  return Object.assign(pay, gate.base, { routes, status, key, topUp, admin });
}

function answering(answer: Answerer<Request>): Middleware {
  return middleware(() => async (incoming) => ({ reply: await answer(incoming) }));
}

function incomingOf(req: Request, res: Response): Incoming<Request> {
  const { originalUrl, body: parsedBody, route } = req;
  const pattern = typeof route?.path === "string" ? route.path : undefined;
  return nodeIncoming({ native: req, req, res, originalUrl, parsedBody, pattern, mount: req.baseUrl });
}

function middleware(find: (req: Request) => Admit<Request> | undefined): Middleware {
  return (req, res, next) => {
    const admit = find(req as Request);
    if (!admit) return next();
    const incoming = incomingOf(req as Request, res);
    const challenge = admit.atOnce?.(incoming);
    if (challenge) sendReply(res, challenge, toHeaderList(res.getHeaders()));
    else guard(admit, incoming, res, next).catch(next);
  };
}

async function guard(
  admit: Admit<Request>,
  incoming: Incoming<Request>,
  res: Response,
  next: NextFunction,
): Promise<void> {
  loosen(incoming.native);
  loosen(res);
  const admission = await admit(incoming);
  const earlierHeaders = toHeaderList(res.getHeaders());
  if ("reply" in admission) return sendReply(res, admission.reply, earlierHeaders);
  if ("grant" in admission) {
    if (!holdResponseFor(res, admission.grant, earlierHeaders)) return;
    Object.assign(incoming.native, handlerFields(admission.grant));
  }
  next();
}
