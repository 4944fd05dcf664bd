import { toBase64 } from "./base64";
import { readPrefix } from "./bytes";
import { parseJson } from "./json";

const TIMEOUT_MS = 10_000;

/** Posts JSON to a URL that may hold secrets. Any failure gives `undefined`, since fetch's errors can quote the URL. */
export function jsonPoster(target: URL, maxReplyBytes: number): (body: unknown) => Promise<unknown> {
  const url = new URL(target);
  const headers: Record<string, string> = { "content-type": "application/json" };
  if (url.username || url.password) {
    const credentials = `${url.username}:${url.password}`.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent);
    headers.authorization = `Basic ${toBase64(new TextEncoder().encode(credentials))}`;
    url.username = "";
    url.password = "";
  }
  return async (body) => {
    try {
      const response = await fetch(url, {
        method: "POST",
        // A node's redirect could lead anywhere, and would carry its credentials along.
        redirect: "manual",
        headers,
        body: JSON.stringify(body),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      return parseJson((await readPrefix(response.body, maxReplyBytes)).bytes);
    } catch {
      return undefined;
    }
  };
}
