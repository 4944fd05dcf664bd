import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2Stream } from "node:http2";
import { type BodyPrefix, bodyPrefix, canonicalJson } from "@tollway/core/internal/data";
import type { Incoming, RequestBody } from "../request/incoming";
import { originForm } from "../table/readings";
import { peekStream } from "./peek-stream";

export interface NodeRequest<Req> extends Pick<Incoming<Req>, "pattern" | "mount"> {
  native: Req;
  req: IncomingMessage;
  res: ServerResponse;
  /** The request line's target, before any mounting or rewriting. */
  originalUrl: string;
  /** What a body parser made of the body, if one has run. */
  parsedBody: unknown;
}

// A second paywall cannot tell a stream that was peeked at from one that was consumed.
const peeks = new WeakMap<IncomingMessage, Promise<BodyPrefix>>();

export function nodeIncoming<Req>({
  native,
  req,
  res,
  originalUrl,
  parsedBody,
  pattern,
  mount,
}: NodeRequest<Req>): Incoming<Req> {
  const header = (name: string): string | undefined => req.headers[name]?.toString();
  return {
    native,
    method: req.method ?? "GET",
    target: originForm(originalUrl),
    pattern,
    mount,
    protocol: "encrypted" in req.socket ? "https" : "http",
    host: header("host") ?? header(":authority"),
    peer: req.socket.remoteAddress,
    header,
    headerNames: () => Object.keys(req.headers),
    dropHeader(name) {
      delete req.headers[name];
    },
    hasGone: () => hasGone(res),
    async peekBody(maxBytes) {
      if (!hasBody(req)) return bodyPrefix([], maxBytes);
      if (!req.readableDidRead && !req.readableEnded && req.readableFlowing === null) {
        peeks.set(req, peekStream(req, maxBytes));
        // Node discards a body that nobody has begun to read. A client that sends before it listens depends on that.
        res.once("finish", () => req.readableFlowing === null && req.resume());
      }
      return peeks.get(req) ?? serialise(parsedBody, req, maxBytes);
    },
  };
}

export function hasGone(res: ServerResponse): boolean {
  // An HTTP/2 stream that was reset is closed at once, but not destroyed while some of its request is unread.
  return res.destroyed || res.req?.socket?.destroyed === true || http2StreamOf(res)?.closed === true;
}

export function http2StreamOf(res: ServerResponse): Http2Stream | undefined {
  return res.req?.httpVersionMajor === 2 ? (res as { stream?: Http2Stream }).stream : undefined;
}

function hasBody({ headers, httpVersionMajor, method }: IncomingMessage): boolean {
  if (headers["content-length"] !== undefined) return Number(headers["content-length"]) > 0;
  return httpVersionMajor === 2
    ? method !== "GET" && method !== "HEAD"
    : headers["transfer-encoding"] !== undefined;
}

function serialise(body: unknown, { headers }: IncomingMessage, maxBytes: number): RequestBody | undefined {
  if (body instanceof Uint8Array) return bodyPrefix([body.subarray(0, maxBytes + 1)], maxBytes);
  if (body === undefined || typeof (body as { pipe?: unknown } | null)?.pipe === "function") return undefined;
  if (typeof body === "string") return bodyPrefix([new TextEncoder().encode(body)], maxBytes);
  const type = headers["content-type"]?.toLowerCase() ?? "";
  const json = canonicalJson(body);
  // A multipart parser keeps the files apart, and Express 4 leaves {} for a body that it did not parse.
  if (type.includes("multipart/") || (json === "{}" && headers["content-length"] !== "2")) return undefined;
  return { ...bodyPrefix([new TextEncoder().encode(json)], maxBytes), rebuilt: true };
}
