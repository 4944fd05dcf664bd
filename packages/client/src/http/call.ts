import { abortable } from "@tollway/core/internal/time";
import type { Fetch } from "../options";
import { type Body, captureBody } from "./body";

/** The arguments of `fetch`, in a form that can be sent many times. */
export interface Call {
  url: string;
  method: string;
  headers: Headers;
  body: Body | undefined;
  redirect: RequestRedirect;
  signal: AbortSignal | undefined;
  /** The caller passed a signal of its own. Every Request has one, so that does not count. */
  isTimedByCaller: boolean;
  /** Everything else, including what only one runtime knows, such as undici's `dispatcher`. */
  rest: RequestInit;
  /** Held only to keep it alive: a Request's signal goes dead once the Request is garbage-collected. */
  given: Request | undefined;
  /** The client has added its credits key to the headers. */
  withKey?: boolean;
}

const CARRIED = [
  "cache",
  "credentials",
  "integrity",
  "keepalive",
  "mode",
  "referrer",
  "referrerPolicy",
] as const;

export async function readCall(
  input: RequestInfo | URL,
  init: RequestInit | undefined,
  maxBodyBytes: number,
): Promise<Call> {
  // Validates and merges the arguments exactly as fetch would.
  const request = new Request(input, init);
  const given = typeof input === "object" && "signal" in input ? input : undefined;
  const signal = (init?.signal === undefined ? given?.signal : init.signal) ?? undefined;
  signal?.throwIfAborted();
  const carried = given ? Object.fromEntries(CARRIED.map((name) => [name, request[name]])) : {};
  return {
    url: request.url,
    method: request.method,
    headers: new Headers(request.headers),
    body: await captureBody(request, init?.body, maxBodyBytes),
    redirect: request.redirect,
    signal,
    isTimedByCaller: Boolean(init?.signal),
    rest: { ...carried, ...init },
    given,
  };
}

export async function keepBody({ body, signal }: Call): Promise<void> {
  if (body) await abortable(body.keep(), signal);
}

export async function dispatch(
  fetch: Fetch,
  call: Call,
  overrides: RequestInit,
  onProgress?: () => void,
): Promise<Response> {
  const { url, method, headers, signal, rest } = call;
  const body = call.body?.open(onProgress) ?? null;
  const duplex = body instanceof ReadableStream ? { duplex: "half" } : {};
  return fetch(url, { ...rest, ...duplex, method, headers, body, signal, ...overrides });
}
