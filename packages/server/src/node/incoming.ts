import type { IncomingMessage, ServerResponse } from "node:http";
import { type BodyPrefix, bodyPrefix, canonicalJson } from "@tollway/core/internal";
import type { Incoming } from "../request/incoming";
import { originForm } from "../table/readings";
import { peekStream } from "./peek-stream";

export interface NodeRequest<Req> {
  native: Req;
  req: IncomingMessage;
  res: ServerResponse;
  /** The request line's target, before any mounting or rewriting. */
  originalUrl: string;
  /** What a body parser made of the body, if one has run. */
  parsedBody: unknown;
}

export function nodeIncoming<Req>({
  native,
  req,
  res,
  originalUrl,
  parsedBody,
}: NodeRequest<Req>): Incoming<Req> {
  const header = (name: string): string | undefined => req.headers[name]?.toString();
  return {
    native,
    method: req.method ?? "GET",
    target: originForm(originalUrl),
    protocol: "encrypted" in req.socket ? "https" : "http",
    host: header("host") ?? header(":authority"),
    peer: req.socket.remoteAddress,
    header,
    headerNames: () => Object.keys(req.headers),
    hasGone: () => hasGone(res),
    async peekBody(maxBytes) {
      if (!hasBody(req)) return bodyPrefix([], maxBytes);
      if (!req.readableDidRead && !req.readableEnded && req.readableFlowing === null)
        return peekStream(req, maxBytes);
      // A multipart parser keeps the files apart from the fields, so its result is not the whole body.
      return header("content-type")?.toLowerCase().includes("multipart/")
        ? undefined
        : serialise(parsedBody, maxBytes);
    },
  };
}

export function hasGone(res: ServerResponse): boolean {
  const http2Stream = (res as { stream?: { destroyed: boolean } }).stream;
  return res.destroyed || res.req?.socket?.destroyed === true || http2Stream?.destroyed === true;
}

function hasBody({ headers, httpVersionMajor, method }: IncomingMessage): boolean {
  if (headers["content-length"] !== undefined) return Number(headers["content-length"]) > 0;
  return httpVersionMajor === 2
    ? method !== "GET" && method !== "HEAD"
    : headers["transfer-encoding"] !== undefined;
}

function serialise(body: unknown, maxBytes: number): BodyPrefix | undefined {
  if (body instanceof Uint8Array) return bodyPrefix([body.subarray(0, maxBytes + 1)], maxBytes);
  if (body === undefined || typeof (body as { pipe?: unknown } | null)?.pipe === "function") return undefined;
  return bodyPrefix(
    [new TextEncoder().encode(typeof body === "string" ? body : canonicalJson(body))],
    maxBytes,
  );
}
