import { digest, toHex } from "@tollway/core/internal/data";
import { paymentHeaders } from "@tollway/core/internal/wire";
import type { Seller } from "../seller";
import type { Incoming, RequestBody } from "./incoming";

/** One request at one paywall. */
export interface RequestContext<Req> {
  seller: Seller<Req>;
  incoming: Incoming<Req>;
  url(): string;
  body(): Promise<RequestBody | undefined>;
  /** Equal for requests with the same method, URL, body and credentials. */
  fingerprint(): Promise<string>;
  /** Equal for requests with the same method, URL and body. `undefined` if part of the body is unknown. */
  content(): Promise<string | undefined>;
  /** Covers all that a price function might look at. `undefined` if part of the body is unknown. */
  quoteScope(): Promise<string | undefined>;
}

const CREDENTIALS = ["authorization", "cookie", "x-api-key"];

// Headers that clients and proxies change between the unpaid and the paid request.
const VOLATILE =
  /^(access-control-expose-headers|sign-in-with-x|connection|keep-alive|date|via|forwarded|x-forwarded-.*|x-real-ip|traceparent|tracestate|baggage|sentry-trace|.*(request|trace|correlation)-?id|.*retry-count|x-request-start|x-b3-.*|x-datadog-.*|x-cloud-trace-context|x-envoy-.*|cf-ray|x-amz-cf-id|x-vercel-id)$/;

export function createContext<Req>(seller: Seller<Req>, incoming: Incoming<Req>): RequestContext<Req> {
  let peeked: Promise<RequestBody | undefined> | undefined;
  const body = (): Promise<RequestBody | undefined> => (peeked ??= incoming.peekBody(seller.maxBodyBytes));
  const url = (): string => seller.urlOf(incoming);

  let bodyHash: Promise<ArrayBuffer> | undefined;

  async function digestWith(headerNames: string[]): Promise<string> {
    const prefix = await body();
    if (prefix?.bytes.length) bodyHash ??= crypto.subtle.digest("SHA-256", prefix.bytes);
    const content = bodyHash ? toHex(new Uint8Array(await bodyHash)) : "";
    const length = prefix?.complete ? "" : incoming.header("content-length");
    return digest([
      incoming.method,
      url(),
      content,
      length,
      headerNames.map((name) => [name, incoming.header(name)]),
    ]);
  }

  return {
    seller,
    incoming,
    url,
    body,
    fingerprint: () => digestWith(CREDENTIALS),
    content: async () => ((await body())?.complete ? digestWith([]) : undefined),
    async quoteScope() {
      if (!(await body())?.complete) return undefined;
      const stable = incoming
        .headerNames()
        .filter((name) => !VOLATILE.test(name) && !paymentHeaders.includes(name));
      return digestWith(stable.sort());
    },
  };
}
