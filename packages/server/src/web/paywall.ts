import { type Admit, type Answerer, createGate, type PaywallBase } from "../gate";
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
} from "../options";
import { handlerFields } from "../payment/admit";
import { webIncoming } from "./incoming";
import { keepingBody } from "./keep-body";
import { respond, send, toResponse } from "./respond";

export type PaidRequest = Request & { payment: PaymentInfo; caller: Caller; meter: Meter };

type Handler<Req, Rest extends unknown[]> = (request: Req, ...rest: Rest) => Response | Promise<Response>;
type Wrapped<Rest extends unknown[]> = (request: Request, ...rest: Rest) => Promise<Response>;

export interface Paywall extends PaywallBase {
  /** Makes a handler one that lets in API keys within their limits, and charges nothing. */
  key<Rest extends unknown[]>(
    options: KeyRouteOptions,
    handler: Handler<Request & { caller: Caller }, Rest>,
  ): Wrapped<Rest>;
  /** A handler that sells credits. */
  topUp(options?: TopUpOptions<Request>): Wrapped<[]>;
  /** A handler for `/api/keys` and everything below it, which manages keys. */
  admin(options?: AdminOptions): Wrapped<[]>;
  /** A handler for a route such as `/payments/:id`, which tells a buyer what became of its payment. */
  status(): (request: Request) => Promise<Response>;
  /** Puts a price on a handler. */
  <Rest extends unknown[]>(route: RouteInput<Request>, handler: Handler<PaidRequest, Rest>): Wrapped<Rest>;
  /** Puts prices on some of the paths that a handler serves. */
  routes<Rest extends unknown[]>(
    table: RouteTable<Request>,
    handler: Handler<Request & { payment?: PaymentInfo; caller?: Caller; meter?: Meter }, Rest>,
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
  const key: Paywall["key"] = (keyOptions, handler) => {
    const admit = gate.key(keyOptions);
    return (request, ...rest) => guard(admit, request, (admitted) => handler(admitted, ...rest));
  };
  const topUp: Paywall["topUp"] = (topUpOptions) => answering(gate.topUp(topUpOptions));
  const admin: Paywall["admin"] = (adminOptions) => answering(gate.admin(adminOptions));
  return Object.assign(pay, gate.base, { routes, status, key, topUp, admin });
}

function answering(answer: Answerer<Request>): Wrapped<[]> {
  return async (request) => send(await answer(webIncoming(request, request)), { request });
}

async function guard(
  admit: Admit<Request>,
  request: Request,
  handler: Handler<PaidRequest, []>,
): Promise<Response> {
  const [admission, unread] = await keepingBody(request, () => admit(webIncoming(request, request)));
  return respond(admission, {
    request,
    runHandler: (admitted) => handler(Object.assign(unread, handlerFields(admitted)) as PaidRequest),
  });
}
