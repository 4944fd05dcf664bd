import { type BodyPrefix, readPrefix } from "@tollway/core/internal/data";
import type { Incoming } from "../request/incoming";
import { originForm } from "../table/readings";

const ORIGIN = /^[^/]*\/\/([^/]*)/;

export function webIncoming<Req>(native: Req, request: Request, peer?: string): Incoming<Req> {
  const { url, headers } = request;
  const origin = ORIGIN.exec(url);
  return {
    native,
    method: request.method,
    target: originForm(url.slice(origin?.[0].length)),
    protocol: url.startsWith("https:") ? "https" : "http",
    host: origin?.[1],
    peer,
    header: (name) => headers.get(name) ?? undefined,
    headerNames: () => [...headers.keys()],
    dropHeader(name) {
      try {
        headers.delete(name);
      } catch {
        // Some runtimes freeze a request's headers.
      }
    },
    peekBody: (maxBytes) => peekRequest(request, maxBytes),
    hasGone: () => request.signal.aborted,
  };
}

export async function peekRequest(request: Request, maxBytes: number): Promise<BodyPrefix | undefined> {
  if (request.bodyUsed || request.body?.locked) return undefined;
  return readPrefix(request.body && request.clone().body, maxBytes);
}
