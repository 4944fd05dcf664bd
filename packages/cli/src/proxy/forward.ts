import type { ClientRequest, IncomingMessage } from "node:http";
import type { Meter } from "@tollway/server";
import { holdResponseFor } from "@tollway/server/internal-node";
import {
  type Call,
  codeOf,
  DEFAULT_TIMEOUT_MS,
  discardBody,
  type Outbound,
  refuse,
  upstreamFailed,
  upstreamTimedOut,
  writeHead,
} from "./call";
import { corsHeaders, withCors } from "./cors";
import { type HeaderList, responseHeaders, USAGE_HEADER } from "./headers";
import { Refusal } from "./refusal";
import type { Upstream } from "./upstream";

// The most that the paywall keeps for a buyer whose delivery is lost.
const MAX_HELD_BYTES = 2 ** 20;
const CHUNKED_GRACE_MS = 100;
const NOT_MODIFIED = 304;
export const CALLER_LEFT = 499;

/** Sends the request on, and the answer back. Whatever goes wrong before the answer starts is not charged for. */
export async function forward(call: Call, { upstream, target, headers }: Outbound): Promise<void> {
  const { req, res } = call;
  if (!holdResponse(call)) return;
  const outgoing = upstream.request(req.method ?? "GET", target, [...headers, ...framing(req)]);
  const timer = setTimeout(
    () => outgoing.destroy(upstreamTimedOut()),
    call.settings.timeoutMs ?? DEFAULT_TIMEOUT_MS,
  );
  let failure: unknown;
  outgoing.on("error", (error) => {
    failure ??= error;
  });
  // Also when the paywall has answered in the upstream's place. It does nothing once the exchange is complete.
  res.once("close", () => outgoing.destroy());
  outgoing.once("close", () => discardBody(req));
  // An upload that is making progress is not a slow upstream.
  const onProgress = (): void => void timer.refresh();
  req.on("data", onProgress).pipe(outgoing);

  try {
    await relay(call, await answerTo(outgoing), upstream);
  } catch (error) {
    outgoing.destroy();
    if (!req.socket.destroyed) refuse(call, upstreamFailed(failure ?? error));
    // This frees the payment at once. Quota stays spent, or hanging up would be a way round every limit.
    else if (call.grant?.payment) res.writeHead(CALLER_LEFT).end();
  } finally {
    req.off("data", onProgress);
    clearTimeout(timer);
  }
}

/** False if the caller has gone. */
export function holdResponse({ req, res, grant, settings }: Call): boolean {
  return grant ? holdResponseFor(res, grant, corsHeaders(req, settings.cors)) : !req.socket.destroyed;
}

/** From how Node read the body, whatever `Connection` names, so that the upstream finds the same end. */
function framing({ headers }: IncomingMessage): HeaderList {
  if (headers["transfer-encoding"]) return [["transfer-encoding", "chunked"]];
  return headers["content-length"] ? [["content-length", headers["content-length"]]] : [];
}

function answerTo(outgoing: ClientRequest): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => outgoing.once("response", resolve).once("close", reject));
}

/** Resolves once the answer has begun to leave. It rejects only before that. */
export async function relay(call: Call, answer: IncomingMessage, upstream: Upstream): Promise<void> {
  const { req, res, route, grant, settings } = call;
  const status = answer.statusCode ?? 0;
  if (status < 200)
    throw new Refusal("UPSTREAM_FAILED", "The upstream's answer cannot be read.", "bad status");
  if (route?.kind === "priced" && status === NOT_MODIFIED)
    throw new Refusal("UPSTREAM_FAILED", "The upstream answered 304, with no content to pay for.", "304");
  const isCharged = route?.kind === "priced" && status < 400;
  const start = isCharged ? await readStart(answer) : undefined;
  if (isCharged) reportUsage(answer, grant?.meter);

  const headers = upstream.publicHeaders(responseHeaders(answer.headers));
  writeHead(call, status, withCors(headers, req, settings.cors));
  if (start?.isWhole) return void res.end(start.bytes);
  if (start) res.write(start.bytes);
  else res.flushHeaders();
  answer.on("error", (error) => {
    if (!req.socket.destroyed) call.failure = codeOf(error);
    grant?.handlerFailed();
    // A clean end would pass for the whole answer.
    res.destroy();
  });
  answer.pipe(res);
}

/**
 * Payment is settled when the head is committed, so that waits for proof that a body follows: all of a small one,
 * the first event of an event stream, or a moment's worth of any other stream.
 */
function readStart(answer: IncomingMessage): Promise<{ bytes: Buffer; isWhole: boolean }> {
  const length = Number(answer.headers["content-length"] ?? Number.POSITIVE_INFINITY);
  const isLive = /^text\/event-stream/i.test(answer.headers["content-type"] ?? "");
  const chunks: Buffer[] = [];
  let size = 0;
  let grace: NodeJS.Timeout | undefined;

  return new Promise((resolve, reject) => {
    function stop(isWhole: boolean): void {
      clearTimeout(grace);
      answer.pause().off("data", take).off("end", end);
      resolve({ bytes: Buffer.concat(chunks), isWhole });
    }
    function take(chunk: Buffer): void {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_HELD_BYTES) stop(false);
      else if (length > MAX_HELD_BYTES) grace ??= setTimeout(stop, isLive ? 0 : CHUNKED_GRACE_MS, false);
    }
    const end = (): void => stop(true);
    answer.on("data", take).on("end", end).on("error", reject);
  });
}

function reportUsage({ headers }: IncomingMessage, meter: Meter | undefined): void {
  const usage = headers[USAGE_HEADER]?.toString();
  if (usage === undefined || usage === "0") return;
  try {
    meter?.add(usage);
  } catch {
    const reason = 'Tollway-Usage must be dollars, such as "$0.002"';
    throw new Refusal("UPSTREAM_FAILED", "The upstream's report of what was used cannot be read.", reason);
  }
}
