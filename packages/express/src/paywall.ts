import type { PaymentInfo, PaywallOptions, RouteInput, RouteTable } from "@tollway/server";
import { type Admit, belowMounts, createGate, type PaywallBase } from "@tollway/server/internal";
import { holdForSale, nodeIncoming, sendReply, toHeaderList } from "@tollway/server/internal-node";
import type { NextFunction, Request, Response } from "express";

declare global {
  namespace Express {
    interface Request {
      /** Set on priced routes. */
      payment: PaymentInfo;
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

  function pay(route: RouteInput<Request>): Middleware {
    const admit = gate.route(route);
    return middleware(() => admit);
  }
  function routes(table: RouteTable<Request>): Middleware {
    const lookUp = gate.table(table);
    return middleware(({ method, baseUrl, path }) =>
      lookUp(method, baseUrl ? [path, ...belowMounts(baseUrl + path, baseUrl)] : [path]),
    );
  }
  function status(): Middleware {
    return (req, res, next) =>
      void gate
        .status(req.originalUrl)
        .then((reply) => sendReply(res, reply, toHeaderList(res.getHeaders())))
        .catch(next);
  }
  return Object.assign(pay, gate.base, { routes, status });
}

function middleware(find: (req: Request) => Admit<Request> | undefined): Middleware {
  return (req, res, next) => {
    const admit = find(req as Request);
    if (admit) guard(admit, req as Request, res, next).catch(next);
    else next();
  };
}

async function guard(admit: Admit<Request>, req: Request, res: Response, next: NextFunction): Promise<void> {
  const admission = await admit(
    nodeIncoming({ native: req, req, res, originalUrl: req.originalUrl, parsedBody: req.body }),
  );
  const earlierHeaders = toHeaderList(res.getHeaders());
  if ("reply" in admission) return sendReply(res, admission.reply, earlierHeaders);
  if ("sale" in admission) {
    if (!holdForSale(res, admission.sale, earlierHeaders)) return;
    req.payment = admission.sale.payment;
  }
  next();
}
