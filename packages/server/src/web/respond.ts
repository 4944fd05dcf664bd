import type { Admission, Admitted, Grant } from "../grant";
import { errorReply, type HeaderList, overlayHeaders, type Reply, sendAgain } from "../reply";
import { type HeldBody, holdBody, toBytes } from "./held-body";
import { lingering, type WaitUntil } from "./linger";
import { mayStillBeUploading, outlastingUpload } from "./upload";

export interface WebExchange {
  request: Request;
  /** Headers that earlier middleware has set, which the paywall's own replies keep. */
  earlierHeaders?: HeaderList;
  waitUntil?: WaitUntil;
  /** Whether no answer can reach the buyer any more, for a reason that the request's signal does not show. */
  hasGone?(): boolean;
  runHandler(admitted: Admitted): Response | Promise<Response>;
}

const BODILESS_STATUSES = [204, 205, 304];

/** Carries an admission out with `Request` and `Response`. What the handler throws is thrown on, unless it has been paid for. */
export async function respond(admission: Admission, exchange: WebExchange): Promise<Response> {
  if ("covered" in admission) return exchange.runHandler(admission.covered);
  if ("reply" in admission) return send(admission.reply, exchange);
  try {
    return await sell(admission.grant, exchange);
  } catch (error) {
    return handleThrow(admission.grant, error, exchange);
  }
}

async function handleThrow(grant: Grant, error: unknown, exchange: WebExchange): Promise<Response> {
  if (grant.payment?.transaction === undefined) {
    await grant.finish(false);
    throw error;
  }
  // The buyer has been charged, and the runtime's own 500 would not carry the receipt.
  grant.handlerFailed(error);
  const reply = errorReply(sendAgain("The handler failed.", "INTERNAL_ERROR"));
  const verdict = await grant.commit({ status: reply.status, headers: reply.headers });
  return send("reply" in verdict ? verdict.reply : { ...reply, ...verdict }, exchange);
}

export async function send(reply: Reply, exchange: Omit<WebExchange, "runHandler">): Promise<Response> {
  await reply.finish?.(isWanted(exchange));
  return toResponse(reply, exchange.earlierHeaders, exchange.request);
}

function isWanted({ request, hasGone }: Omit<WebExchange, "runHandler">): boolean {
  return !request.signal.aborted && !hasGone?.();
}

/** Pass `request` if no handler is going to read its body. */
export function toResponse(reply: Reply, earlierHeaders: HeaderList = [], request?: Request): Response {
  const { status } = reply;
  const body = BODILESS_STATUSES.includes(status) ? null : reply.body;
  const headers = overlayHeaders(earlierHeaders, reply);
  if (!body || !request || !mayStillBeUploading(request)) return new Response(body, { status, headers });
  const bytes = toBytes(body);
  const response = new Response(outlastingUpload(request, bytes), { status, headers });
  // So that a client that reads while it sends need not wait for the end.
  response.headers.set("content-length", String(bytes.length));
  return response;
}

async function sell(grant: Grant, exchange: WebExchange): Promise<Response> {
  const { signal, method } = exchange.request;
  signal.addEventListener("abort", grant.buyerLeft, { once: true });
  if (signal.aborted) grant.buyerLeft();

  const response = await exchange.runHandler(grant);
  const { status, statusText, body } = response;
  // Anything else, such as a WebSocket upgrade or Response.error(), could not be rebuilt after the charge.
  if (status < 200) throw new TypeError(`A paid handler cannot answer with status ${status}.`);
  const headers = [...response.headers];
  const held = body && status < 400 ? await holdBody(body, headers) : undefined;
  const whole = held ? held.whole : new Uint8Array();
  const verdict = await grant.commit({
    status,
    headers,
    body: whole,
    isComplete: !held || held.size !== undefined,
  });
  if ("reply" in verdict) {
    held?.drop();
    return send(verdict.reply, exchange);
  }

  const finish = lingering(grant, exchange.waitUntil);
  const init = { status, statusText, headers: held ? framed(verdict.headers, held) : verdict.headers };
  if (held && !whole && method !== "HEAD" && isWanted(exchange))
    return new Response(held.release({ sent: grant.sent, finish, signal, cutOff: verdict.cutOff }), init);
  held?.drop();
  // The head is all that there is to an answer to HEAD.
  if (isWanted(exchange)) grant.sent?.(new Uint8Array(), false);
  await finish(isWanted(exchange));
  return new Response(held ? whole : body, init);
}

/** A server states the length of a body that it is given whole, and of no other. Clients refuse a length beside chunks. */
function framed(headers: HeaderList, { whole, size }: HeldBody): HeaderList {
  if (size === undefined) return headers;
  const kept = headers.filter(([name]) => name !== "transfer-encoding");
  return whole || kept.some(([name]) => name === "content-length")
    ? kept
    : [...kept, ["content-length", String(size)]];
}
