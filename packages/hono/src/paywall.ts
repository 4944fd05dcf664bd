import type { PaymentInfo, PaywallOptions, RouteInput, RouteTable } from "@tollway/server";
import {
  type Admit,
  createGate,
  keepingBody,
  type PaywallBase,
  respond,
  toResponse,
} from "@tollway/server/internal";
import type { Context, MiddlewareHandler, Next } from "hono";
import { honoIncoming, targetsOf } from "./request";

declare module "hono" {
  interface ContextVariableMap {
    /** Set on priced routes. */
    payment: PaymentInfo;
  }
}

export interface Paywall extends PaywallBase {
  /** Middleware that puts a price on the route that it is part of. */
  (route: RouteInput<Context>): MiddlewareHandler;
  /** Middleware for `app.use` that prices every request that the table matches. */
  routes(table: RouteTable<Context>): MiddlewareHandler;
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
  const gate = createGate(options);

  function pay(route: RouteInput<Context>): MiddlewareHandler {
    const admit = gate.route(route);
    return (c, next) => guard(admit, c, next);
  }
  function routes(table: RouteTable<Context>): MiddlewareHandler {
    const lookUp = gate.table(table);
    return (c, next) => {
      const admit = lookUp(c.req.method, targetsOf(c));
      return admit ? guard(admit, c, next) : next();
    };
  }
  const status: Paywall["status"] = () => async (c) =>
    toResponse(await gate.status(c.req.path), [...c.res.headers]);
  return Object.assign(pay, gate.base, { routes, status });
}

async function guard(admit: Admit<Context>, c: Context, next: Next): Promise<void> {
  const request = c.req.raw;
  const [admission, unread] = await keepingBody(request, () => admit(honoIncoming(c)));
  c.req.raw = unread;

  async function runHandler(payment: PaymentInfo): Promise<Response> {
    c.set("payment", payment);
    await next();
    if (!c.finalized) throw new Error("The paid handler returned no response.");
    if (c.error && "sale" in admission) admission.sale.handlerFailed();
    return c.res;
  }

  replaceResponse(c, await respond(admission, { request, earlierHeaders: [...c.res.headers], runHandler }));
}

// Assigning over a response would copy its headers into the new one.
function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
