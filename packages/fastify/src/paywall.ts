import { ConfigurationError } from "@tollway/core";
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
  type Grant,
  handlerFields,
  type Incoming,
  overlayHeaders,
  type PaywallBase,
  type Reply,
} from "@tollway/server/internal";
import {
  holdResponseFor,
  nodeIncoming,
  sendReply,
  toHeaderList,
  toNodeHeaders,
} from "@tollway/server/internal-node";
import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify";
import { targetsOf } from "./targets";

declare module "fastify" {
  interface FastifyRequest {
    /** Set on priced routes, unless the request got in with no payment: see `caller.via`. */
    payment: PaymentInfo;
    /** Set on priced routes and behind `pay.key()`. */
    caller: Caller;
    /** Set on priced routes. */
    meter: Meter;
  }
}

// With a callback, since Fastify runs the handler after an async hook whenever the reply is not yet marked as sent.
type Hook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void;

type Handler = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

export interface PricedRouteOptions {
  preHandler: Hook;
  onError(request: FastifyRequest, reply: FastifyReply, error: Error, done: () => void): void;
}

export interface Paywall extends PaywallBase {
  /** Route options that put a price on the route. */
  (route: RouteInput<FastifyRequest>): PricedRouteOptions;
  /** A plugin for `app.register` that prices every request that the table matches. */
  routes(table: RouteTable<FastifyRequest>): FastifyPluginCallback;
  /** Route options that let in API keys within their limits, and charge nothing. */
  key(options?: KeyRouteOptions): PricedRouteOptions;
  /** A handler that sells credits. */
  topUp(options?: TopUpOptions<FastifyRequest>): Handler;
  /** A handler for `/api/keys` and everything below it, which manages keys. */
  admin(options?: AdminOptions): Handler;
  /** A handler for a route such as `/payments/:id`, which tells a buyer what became of its payment. */
  status(): Handler;
}

/**
 * A paywall for Fastify.
 *
 * @example
 * const pay = paywall({ payTo: { base: "0x…" }, facilitator: "http://127.0.0.1:4022" });
 * app.get("/weather", pay("$0.01"), async (request) => ({ payer: request.payment.payer }));
 */
export function paywall(options: PaywallOptions<FastifyRequest>): Paywall {
  const gate = createGate(options);

  const hooks = (admit: Admit<FastifyRequest>): PricedRouteOptions => ({
    preHandler: hook(() => admit),
    onError,
  });
  const pay = (route: RouteInput<FastifyRequest>, ...extra: unknown[]): PricedRouteOptions =>
    hooks(gate.route(route, extra));
  function routes(table: RouteTable<FastifyRequest>, ...extra: unknown[]): FastifyPluginCallback {
    const lookUp = gate.table(table, extra);
    const plugin: FastifyPluginCallback = (app, { prefix }: { prefix?: string }, done) => {
      if (prefix) {
        // Fastify ignores it for a plugin that covers its parent, which would leave the routes free.
        const hint =
          "Write the prefix in the table's keys, or register the table inside the prefixed plugin.";
        return done(new ConfigurationError("pay.routes() cannot be registered with a prefix.", { hint }));
      }
      app.addHook("onError", onError);
      app.addHook(
        "preHandler",
        hook((request) => lookUp(request.method, targetsOf(request, app.prefix))),
      );
      done();
    };
    // Puts the hook on the instance that registers the plugin, as fastify-plugin does.
    return Object.assign(plugin, { [Symbol.for("skip-override")]: true });
  }
  const status: Paywall["status"] = () => async (request, reply) => {
    send(reply, await gate.status(request.url));
    await reply;
  };
  const key: Paywall["key"] = (keyOptions) => hooks(gate.key(keyOptions));
  const topUp: Paywall["topUp"] = (topUpOptions) => answering(gate.topUp(topUpOptions));
  const admin: Paywall["admin"] = (adminOptions) => answering(gate.admin(adminOptions));
  return Object.assign(pay, gate.base, { routes, status, key, topUp, admin });
}

function answering(answer: Answerer<FastifyRequest>): Handler {
  return async (request, reply) => {
    send(reply, await answer(incomingOf(request, reply)));
    await reply;
  };
}

function incomingOf(request: FastifyRequest, reply: FastifyReply): Incoming<FastifyRequest> {
  const { raw: req, originalUrl, body: parsedBody, routeOptions } = request;
  return nodeIncoming({
    native: request,
    req,
    res: reply.raw,
    originalUrl,
    parsedBody,
    pattern: routeOptions.url,
  });
}

const grants = new WeakMap<FastifyRequest, Grant[]>();

// An error handler may answer 200, and a handler that threw is still not charged for.
const onError: PricedRouteOptions["onError"] = (request, _reply, _error, done) => {
  for (const grant of grants.get(request) ?? []) grant.handlerFailed();
  done();
};

function hook(find: (request: FastifyRequest) => Admit<FastifyRequest> | undefined): Hook {
  return (request, reply, done) => {
    const admit = find(request);
    if (!admit) return done();
    const incoming = incomingOf(request, reply);
    const challenge = admit.atOnce?.(incoming);
    if (challenge) send(reply, challenge);
    else guard(admit, incoming, reply).then((proceed) => proceed && done(), done);
  };
}

async function guard(
  admit: Admit<FastifyRequest>,
  incoming: Incoming<FastifyRequest>,
  reply: FastifyReply,
): Promise<boolean> {
  const request = incoming.native;
  const admission = await admit(incoming);
  if ("covered" in admission) return true;
  if ("reply" in admission) {
    send(reply, admission.reply);
    return false;
  }
  Object.assign(request, handlerFields(admission.grant));
  grants.set(request, [...(grants.get(request) ?? []), admission.grant]);
  return holdResponseFor(reply.raw, admission.grant, toHeaderList(reply.getHeaders()), whenSent(reply));
}

/** Not an `onSend` hook, which in a route's options would take the place of the route's own. */
function whenSent(reply: FastifyReply): Promise<void> {
  const { send: ownSend } = reply;
  return new Promise((resolve) => {
    reply.send = (...args): FastifyReply => {
      resolve();
      return ownSend.apply(reply, args);
    };
  });
}

function send(reply: FastifyReply, own: Reply): void {
  const earlierHeaders = toHeaderList(reply.getHeaders());
  // A stored response has been through the onSend hooks once already.
  if (own.finish) sendReply(reply.hijack().raw, own, earlierHeaders);
  else
    reply
      .code(own.status)
      .headers(toNodeHeaders(overlayHeaders(earlierHeaders, own).filter(isNotCookie)))
      .send(own.body);
}

// Fastify appends cookies, and these are on the reply already.
function isNotCookie([name]: [string, string]): boolean {
  return name !== "set-cookie";
}
