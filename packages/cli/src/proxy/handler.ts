import type { IncomingMessage, ServerResponse } from "node:http";
import { X402Error } from "@tollway/core";
import type { Keystore } from "@tollway/keystore";
import type { Incoming } from "@tollway/server/internal";
import {
  createAddressResolver,
  createUrlResolver,
  nodeIncoming,
  presentedKey,
} from "@tollway/server/internal-node";
import type { Logger } from "pino";
import { type Call, refuse, reply } from "./call";
import { isPreflight } from "./cors";
import { CALLER_LEFT, forward } from "./forward";
import { type HeaderList, identityHeaders, requestHeaders, withoutRevalidation } from "./headers";
import type { Metrics } from "./metrics";
import { Refusal, routerReply } from "./refusal";
import type { Router } from "./routes";
import type { Settings } from "./settings/settings";
import { formatTarget, readTarget, withoutKeys } from "./target";
import { SWITCHING, tunnel } from "./tunnel";
import type { Upstream } from "./upstream";

export interface Parts {
  settings: Settings;
  router: Router;
  keystore: Keystore;
  upstreams: { http: Upstream; ws: Upstream };
  metrics: Metrics;
  log: Logger;
  onError(error: unknown): void;
}

/** It never rejects. */
export type Handler = (req: IncomingMessage, res: ServerResponse, isUpgrade: boolean) => Promise<void>;

const RECHECK_MS = 2000;

export function createHandler({
  settings,
  router,
  keystore,
  upstreams,
  metrics,
  log,
  onError,
}: Parts): Handler {
  const places = settings.readKeyFrom ?? ["x-api-key", "bearer", "query"];
  const addressOf = createAddressResolver<object>(settings.trustedProxies);
  const urlOf = createUrlResolver(settings.publicUrl, settings.trustedProxies);

  async function serve(call: Call, isUpgrade: boolean): Promise<boolean> {
    const { req, res } = call;
    const sent = readTarget(req.url ?? "");
    assertFraming(req, isUpgrade);
    if (settings.cors && isPreflight(req)) return refused(call, { status: 204, headers: [] });
    const route = router(req.method ?? "", sent.path);
    call.route = route;
    // Socket servers ignore the path, so a free route would open the sockets that a key route guards.
    if (isUpgrade && route.kind !== "key")
      throw new Refusal("FORBIDDEN", "This route takes no WebSockets: only a key route does.");

    const target = places.includes("query") ? { ...sent, query: withoutKeys(sent.query) } : sent;
    const plain = nodeIncoming({
      native: req,
      req,
      res,
      originalUrl: formatTarget(target),
      parsedBody: undefined,
    });
    // The gate gets the key as a header, since a URL goes into challenges and on to the facilitator.
    const secret = presentedKey({ ...plain, target: formatTarget(sent) }, places);
    const incoming: Incoming<object> = {
      ...plain,
      pattern: route.name.replace(/^[^/]*/, ""),
      header: (name) => (name === "x-api-key" ? secret : plain.header(name)),
    };
    const origin = forwardedHeaders(incoming);

    const admission = await route.admit?.(incoming);
    if (admission && "reply" in admission) {
      // A refusal does not say whose key it was. The look-up is cached.
      if (secret && admission.reply.status < 500)
        call.key = await keystore.authenticate(secret).catch(() => undefined);
      const isRouter = settings.errorFormat === "router" && route.kind === "key";
      return refused(call, isRouter ? routerReply(admission.reply) : admission.reply);
    }
    call.grant = admission && "grant" in admission ? admission.grant : undefined;
    call.key = call.grant?.caller.key;

    const upstream = isUpgrade ? upstreams.ws : upstreams.http;
    const added = [...origin, ...identityHeaders(call.grant), ...upstream.headers];
    const asked = route.kind === "priced" ? withoutRevalidation(req) : req.headers;
    const outbound = { upstream, target, headers: requestHeaders(asked, places, added) };
    if (!isUpgrade) return forward(call, outbound).then(() => false);
    const isOpen = await tunnel(call, outbound);
    if (isOpen) watchSocket(call, secret);
    return isOpen;
  }

  function forwardedHeaders(incoming: Incoming<object>): HeaderList {
    const [, protocol = "", host = "", prefix] =
      /^(\w+):\/\/([^/]*)(.*)$/.exec(urlOf({ ...incoming, target: "" })) ?? [];
    const facts = { for: addressOf(incoming), host, proto: protocol, prefix };
    return Object.entries(facts).flatMap(
      ([name, value]): HeaderList => (value ? [[`x-forwarded-${name}`, value]] : []),
    );
  }

  /** A socket must not outlive its key. While the store is down, it stays open. */
  function watchSocket({ req: { socket }, key }: Call, secret: string | undefined): void {
    if (socket.destroyed) return;
    socket.once("close", metrics.socketOpened(key));
    if (!key || !secret) return;
    const timer = setInterval(async () => {
      if (!(await keystore.authenticate(secret).catch(() => key))) socket.destroy();
    }, RECHECK_MS);
    socket.once("close", () => clearInterval(timer));
  }

  /** Never the path or the query: either may hold a key. */
  function record({ req, route, key, grant, failure }: Call, status: number, ms: number): void {
    const isOpen = route?.kind === "free";
    const facts = {
      route: route?.name ?? "(none)",
      via: grant?.caller.via ?? (isOpen ? "open" : "none"),
      status,
    };
    metrics.served({ ...facts, key, seconds: ms / 1000, hasUpstreamFailed: failure !== undefined });
    const { payer, id: payment } = grant?.payment ?? {};
    log[failure ? "warn" : "info"](
      {
        method: req.method,
        ...facts,
        owner: key?.owner,
        keyId: key?.id,
        payer,
        payment,
        failure,
        ms: Math.round(ms),
      },
      "request",
    );
  }

  return async (req, res, isUpgrade) => {
    const call: Call = { req, res, settings };
    const startedAt = performance.now();
    const onClose = (): void =>
      record(call, res.headersSent ? res.statusCode : CALLER_LEFT, performance.now() - startedAt);
    res.once("close", onClose);
    try {
      if (await serve(call, isUpgrade)) record(call, SWITCHING, performance.now() - startedAt);
    } catch (error) {
      const refusal = toRefusal(error);
      if (refusal.code === "INTERNAL_ERROR") onError(error);
      if (res.headersSent) res.destroy();
      else refuse(call, refusal);
      await call.grant?.finish(false);
    }
  };
}

function refused(call: Call, answer: Parameters<typeof reply>[1]): false {
  reply(call, answer);
  return false;
}

function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return error instanceof X402Error && error.code === "INVALID_REQUEST"
    ? new Refusal(error.code, error.shortMessage)
    : new Refusal("INTERNAL_ERROR", "The proxy failed.");
}

function assertFraming({ method, headers }: IncomingMessage, isUpgrade: boolean): void {
  const encoding = headers["transfer-encoding"]?.toLowerCase();
  if (encoding !== undefined && encoding !== "chunked")
    throw new Refusal("INVALID_REQUEST", 'The only Transfer-Encoding that is taken is "chunked".');
  if (isUpgrade && (method !== "GET" || encoding || Number(headers["content-length"])))
    throw new Refusal("INVALID_REQUEST", "A WebSocket is opened by a GET with no body.");
  // TRACE has the upstream echo the request, with the proxy's own credentials.
  if (method === "TRACE") throw new Refusal("FORBIDDEN", "TRACE is not forwarded.");
}
