import { createGate, type PaywallBase } from "../gate";
import { type Admit, type Answerer, handlerFields } from "../grant";
import type { PaymentInfo } from "../ledger/entry";
import type {
  AdminOptions,
  Caller,
  KeyRouteOptions,
  Meter,
  PaywallOptions,
  RouteInput,
  RouteTable,
  TopUpOptions,
} from "../options";
import { webIncoming } from "./incoming";
import { keepingBody } from "./keep-body";
import { outliving, type WaitUntil } from "./linger";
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
  const gate = createGate<Request>(options);

  const pay = <Rest extends unknown[]>(
    route: RouteInput<Request>,
    handler: Handler<PaidRequest, Rest>,
    ...extra: unknown[]
  ): Wrapped<Rest> => {
    const admit = gate.route(route, besideHandler(handler, extra));
    return (request, ...rest) => guard(admit, request, rest, (paid) => handler(paid, ...rest));
  };
  const routes: Paywall["routes"] = (table, handler, ...extra: unknown[]) => {
    const lookUp = gate.table(table, besideHandler(handler, extra));
    return async (request, ...rest) => {
      const admit = lookUp(request.method, [request.url]);
      return admit
        ? guard(admit, request, rest, (paid) => handler(paid, ...rest))
        : handler(request, ...rest);
    };
  };
  const status: Paywall["status"] = () => async (request) => toResponse(await gate.status(request.url));
  const key: Paywall["key"] = (keyOptions, handler) => {
    const admit = gate.key(keyOptions);
    return (request, ...rest) => guard(admit, request, rest, (admitted) => handler(admitted, ...rest));
  };
  const topUp: Paywall["topUp"] = (topUpOptions) => answering(gate.topUp(topUpOptions));
  const admin: Paywall["admin"] = (adminOptions) => answering(gate.admin(adminOptions));
  return Object.assign(pay, gate.base, { routes, status, key, topUp, admin });
}

/** Options in the handler's place are an argument too many. */
function besideHandler(handler: unknown, extra: unknown[]): unknown[] {
  return typeof handler === "function" ? extra : [handler, ...extra];
}

function answering(answer: Answerer<Request>): Wrapped<[]> {
  const run = async (request: Request): Promise<Response> =>
    send(await answer(webIncoming(request, request)), { request });
  return (request, ...rest) => outliving(run(request), waitUntilIn(rest));
}

function guard(
  admit: Admit<Request>,
  request: Request,
  rest: unknown[],
  handler: Handler<PaidRequest, []>,
): Promise<Response> {
  const incoming = webIncoming(request, request);
  const challenge = admit.atOnce?.(incoming);
  if (challenge) return Promise.resolve(toResponse(challenge, [], request));
  // @hono/node-server tells of a hang-up only if the signal has been asked for by then.
  incoming.hasGone();
  const waitUntil = waitUntilIn(rest);
  const work = keepingBody(request, () => admit(incoming)).then(([admission, unread]) =>
    respond(admission, {
      request,
      waitUntil,
      runHandler: (admitted) => handler(Object.assign(unread, handlerFields(admitted)) as PaidRequest),
    }),
  );
  return outliving(work, waitUntil);
}

/** Workers pass `(request, env, context)`. Only the last is looked at, since `env` holds the user's own names. */
function waitUntilIn(rest: unknown[]): WaitUntil | undefined {
  const context = rest.at(-1) as { waitUntil?: WaitUntil } | null | undefined;
  return typeof context?.waitUntil === "function" ? (task) => context.waitUntil?.(task) : undefined;
}
