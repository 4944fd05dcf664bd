import type { Admission, Admitted, Grant } from "../grant";
import { errorReply, type HeaderList, overlayHeaders, type Reply, sendAgain } from "../reply";
import { holdBody } from "./held-body";
import { lingering, type WaitUntil } from "./linger";

export interface WebExchange {
  request: Request;
  /** Headers that earlier middleware has set, which the paywall's own replies keep. */
  earlierHeaders?: HeaderList;
  waitUntil?: WaitUntil;
  /** Whether middleware further out, such as a time-out, has answered already. */
  isAnswered?(): boolean;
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
  return toResponse(reply, exchange.earlierHeaders);
}

function isWanted({ request, isAnswered }: Omit<WebExchange, "runHandler">): boolean {
  return !request.signal.aborted && !isAnswered?.();
}

export function toResponse(reply: Reply, earlierHeaders: HeaderList = []): Response {
  const body = BODILESS_STATUSES.includes(reply.status) ? null : reply.body;
  return new Response(body, { status: reply.status, headers: overlayHeaders(earlierHeaders, reply) });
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
    isComplete: held?.isComplete ?? true,
  });
  if ("reply" in verdict) {
    held?.drop();
    return send(verdict.reply, exchange);
  }

  const finish = lingering(grant, exchange.waitUntil);
  const init = { status, statusText, headers: verdict.headers };
  if (held && !whole && method !== "HEAD" && isWanted(exchange))
    return new Response(held.release({ sent: grant.sent, finish, signal, cutOff: verdict.cutOff }), init);
  held?.drop();
  // The head is all that there is to an answer to HEAD.
  if (isWanted(exchange)) grant.sent?.(new Uint8Array(), false);
  await finish(isWanted(exchange));
  return new Response(held ? whole : body, init);
}
