import { concatBytes, digest, toHex } from "@tollway/core/internal/data";
import { fixedBody } from "../http/body";
import type { Call } from "../http/call";

// What makes two requests identical, so that the answer to one will do for the other.

/** A request's body, as far as it must be remembered. */
export interface Content {
  digest: string;
  /** A form gets a new one with each try. */
  boundary: string | undefined;
}

// Headers that change from one try to the next. Any other may choose the answer, or whom it is for.
const VOLATILE =
  /retry|retries|attempt|trace|tracing|timeout|deadline|timestamp|(request|req|span|correlation|invocation|call)[-_]?(id|start)|(^|-)(b3|nonce|signature|baggage)(-|$)|^(x-datadog-|x-stainless-|x-envoy-|amz-sdk-|newrelic$)|^(accept-encoding|cache-control|connection|content-length|(x-(amz-|ms-|goog-)?)?date|dpop|keep-alive|pragma|priority|user-agent)$/;
const BOUNDARY = /^(multipart\/.*?;\s*boundary="?)([^";]{1,70})/i;
const SLICE_BYTES = 2 ** 22;

/** Covers all but the body. */
export function headOf({ method, url, headers }: Call): string {
  const kept = [...headers]
    .filter(([name]) => !VOLATILE.test(name))
    .map(([name, value]) => [name, name === "content-type" ? value.replace(BOUNDARY, "$1") : value]);
  return digest([method, url.replace(/#.*/s, ""), kept]);
}

/** Rejects for a streamed body that is too large to keep. */
export async function contentOf(call: Call): Promise<Content> {
  await call.body?.keep();
  const boundary = boundaryOf(call);
  const digests: string[] = [];
  for await (const part of boundary ? await partsOf(call, boundary) : slicesOf(call))
    digests.push(toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", part))));
  return { digest: digest(digests), boundary };
}

/** The seller knows a request by its bytes, so a form is sent again with the boundary that it first had. */
export async function withBoundary(call: Call, wanted: string | undefined): Promise<Call> {
  const present = boundaryOf(call);
  if (!wanted || !present || wanted === present) return call;
  const mark = delimiter(wanted);
  const bytes = concatBytes((await partsOf(call, present)).flatMap((part) => [mark, part]).slice(1));
  const headers = new Headers(call.headers);
  const type = headers.get("content-type") ?? "";
  headers.set(
    "content-type",
    type.replace(BOUNDARY, (_all, start: string) => start + wanted),
  );
  headers.delete("content-length");
  return { ...call, headers, body: fixedBody(bytes.buffer) };
}

function boundaryOf({ headers, body }: Call): string | undefined {
  return body && BOUNDARY.exec(headers.get("content-type") ?? "")?.[2];
}

function delimiter(boundary: string): Uint8Array {
  return new TextEncoder().encode(`--${boundary}`);
}

async function bytesOf(content: BodyInit): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof content === "string") return new TextEncoder().encode(content);
  return new Uint8Array(content instanceof Blob ? await content.arrayBuffer() : (content as ArrayBuffer));
}

/** A Blob may be a file that is larger than memory. */
async function* slicesOf({ body }: Call): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const content = body?.open() ?? "";
  const whole = content instanceof Blob ? content : await bytesOf(content);
  for (let at = 0; at < (whole instanceof Blob ? whole.size : whole.length); at += SLICE_BYTES) {
    const end = at + SLICE_BYTES;
    yield whole instanceof Blob ? bytesOf(whole.slice(at, end)) : whole.subarray(at, end);
  }
}

async function partsOf({ body }: Call, boundary: string): Promise<Uint8Array<ArrayBuffer>[]> {
  const bytes = await bytesOf(body?.open() ?? "");
  const mark = delimiter(boundary);
  const dash = "-".charCodeAt(0);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let start = 0;
  for (let at = bytes.indexOf(dash); at >= 0; at = bytes.indexOf(dash, Math.max(at + 1, start))) {
    if (!mark.every((byte, offset) => bytes[at + offset] === byte)) continue;
    parts.push(bytes.subarray(start, at));
    start = at + mark.length;
  }
  return [...parts, bytes.subarray(start)];
}
