import { toBase64 } from "../data/base64";
import { readPrefix } from "../data/bytes";
import { parseJson } from "../data/parse-json";

export interface Post {
  url: URL;
  headers: Record<string, string>;
  body: string;
  timeoutMs: number;
  maxReplyBytes: number;
}

/** Resolves to the answer's body, whatever its status. It follows no redirect, which could carry credentials anywhere. */
export type Transport = (post: Post) => Promise<Uint8Array>;

const TIMEOUT_MS = 10_000;

const byFetch: Transport = async ({ url, headers, body, timeoutMs, maxReplyBytes }) => {
  const signal = AbortSignal.timeout(timeoutMs);
  const response = await fetch(url, { method: "POST", redirect: "manual", headers, body, signal });
  return (await readPrefix(response.body, maxReplyBytes)).bytes;
};

/** Posts JSON to a URL that may hold secrets. Any failure gives `undefined`, since errors can quote the URL. */
export function jsonPoster(
  target: URL,
  maxReplyBytes: number,
  transport: Transport = byFetch,
): (body: unknown) => Promise<unknown> {
  const url = new URL(target);
  const headers: Record<string, string> = { "content-type": "application/json" };
  if (url.username || url.password) {
    const credentials = `${url.username}:${url.password}`.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent);
    headers.authorization = `Basic ${toBase64(new TextEncoder().encode(credentials))}`;
    url.username = "";
    url.password = "";
  }
  return async (json) => {
    try {
      const body = JSON.stringify(json);
      return parseJson(await transport({ url, headers, body, timeoutMs: TIMEOUT_MS, maxReplyBytes }));
    } catch {
      return undefined;
    }
  };
}
