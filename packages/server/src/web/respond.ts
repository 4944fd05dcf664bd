import type { Admission, Admitted, Grant } from "../grant";
import { errorReply, type HeaderList, overlayHeaders, type Reply, sendAgain } from "../reply";
import { type HeldBody, holdBody } from "./held-body";
import { lingering, type WaitUntil } from "./linger";

export interface WebExchange {
  request: Request;
  /** Headers that earlier middleware has set, which the paywall's own replies keep. */
  earlierHeaders?: HeaderList;
  waitUntil?: WaitUntil;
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

export async function send(
  reply: Reply,
  { request, earlierHeaders }: Omit<WebExchange, "runHandler">,
): Promise<Response> {
  await reply.finish?.(!request.signal.aborted);
  return toResponse(reply, earlierHeaders);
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
  const held = body && status < 400 ? await holdBody(body) : undefined;
  const whole = held ? held.whole : new Uint8Array();
  const verdict = await grant.commit({
    status,
    headers: [...response.headers],
    body: whole,
    isComplete: held?.isComplete ?? true,
  });
  if ("reply" in verdict) {
    held?.drop();
    return send(verdict.reply, exchange);
  }

  const finish = lingering(grant, exchange.waitUntil);
  const init = { status, statusText, headers: verdict.headers };
  if (held && !whole && method !== "HEAD" && !signal.aborted)
    return new Response(stream(held, finish, signal, verdict.cutOff), init);
  held?.drop();
  await finish(!signal.aborted);
  return new Response(held ? whole : body, init);
}

function stream(
  held: HeldBody,
  finish: Grant["finish"],
  signal: AbortSignal,
  cutOff?: AbortSignal,
): ReadableStream<Uint8Array> {
  // Not every runtime cancels the body when the buyer goes.
  signal.addEventListener("abort", () => void finish(false), { once: true });
  return held.release(finish, cutOff);
}
