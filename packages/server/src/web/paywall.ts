import { type Admit, createGate, type PaywallBase } from "../gate";
import type { PaymentInfo, PaywallOptions, RouteInput, RouteTable } from "../options";
import { webIncoming } from "./incoming";
import { keepingBody } from "./keep-body";
import { respond, toResponse } from "./respond";

export type PaidRequest = Request & { payment: PaymentInfo };

type Handler<Req, Rest extends unknown[]> = (request: Req, ...rest: Rest) => Response | Promise<Response>;
type Wrapped<Rest extends unknown[]> = (request: Request, ...rest: Rest) => Promise<Response>;

export interface Paywall extends PaywallBase {
  /** A handler for a route such as `/payments/:id`, which tells a buyer what became of its payment. */
  status(): (request: Request) => Promise<Response>;
  /** Puts a price on a handler. */
  <Rest extends unknown[]>(route: RouteInput<Request>, handler: Handler<PaidRequest, Rest>): Wrapped<Rest>;
  /** Puts prices on some of the paths that a handler serves. */
  routes<Rest extends unknown[]>(
    table: RouteTable<Request>,
    handler: Handler<Request & { payment?: PaymentInfo }, Rest>,
  ): Wrapped<Rest>;
}

/**
 * A paywall for handlers that take a `Request` and return a `Response`.
 *
 * @example
 * const pay = paywall({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * export default { fetch: pay("$0.01", (request) => Response.json({ payer: request.payment.payer })) };
 */
export function paywall(options: PaywallOptions<Request>): Paywall {
  const gate = createGate(options);

  const pay = <Rest extends unknown[]>(
    route: RouteInput<Request>,
    handler: Handler<PaidRequest, Rest>,
  ): Wrapped<Rest> => {
    const admit = gate.route(route);
    return (request, ...rest) => guard(admit, request, (paid) => handler(paid, ...rest));
  };
  const routes: Paywall["routes"] = (table, handler) => {
    const lookUp = gate.table(table);
    return async (request, ...rest) => {
      const admit = lookUp(request.method, [request.url]);
      return admit ? guard(admit, request, (paid) => handler(paid, ...rest)) : handler(request, ...rest);
    };
  };
  const status: Paywall["status"] = () => async (request) => toResponse(await gate.status(request.url));
  return Object.assign(pay, gate.base, { routes, status });
}

async function guard(
  admit: Admit<Request>,
  request: Request,
  handler: Handler<PaidRequest, []>,
): Promise<Response> {
  const [admission, unread] = await keepingBody(request, () => admit(webIncoming(request, request)));
  return respond(admission, {
    request,
    runHandler: (payment) => handler(Object.assign(unread, { payment })),
  });
}
