import type { IncomingMessage, RequestListener } from "node:http";
import { X402Error } from "@tollway/core";
import type { BodyPrefix } from "@tollway/core/internal/data";
import type { Answer, Call } from "./routes";

export function nodeListener(route: (call: Call) => Promise<Answer>): RequestListener {
  return (req, res) => {
    route(toCall(req))
      .then(({ status, headers, body }) => {
        res
          .writeHead(status, [...headers.flat(), "content-length", String(Buffer.byteLength(body))])
          .end(body);
      })
      // An authenticator's header may be one that Node refuses.
      .catch(() => res.destroy());
  };
}

function toCall(req: IncomingMessage): Call {
  const { method = "GET", url = "/" } = req;
  const target = /^(\/\w+)+$/.test(url) ? url : normalise(url);
  return {
    method,
    target,
    header: (name) => req.headers[name]?.toString(),
    readBody: (maxBytes) => readBody(req, maxBytes),
    toRequest() {
      const headers = Object.entries(req.headers).map(([name, value]): [string, string] => [
        name,
        String(value),
      ]);
      const host = req.headers.host ?? "localhost";
      try {
        // Only the origin is taken from Host, so that it cannot show the authenticator another path.
        return new Request(new URL(`http://${host}`).origin + target, { method, headers });
      } catch {
        throw new X402Error("INVALID_REQUEST", "The request's method or Host header cannot be read.");
      }
    },
  };
}

/** As a `Request` would have it, so that the authenticator and the routes see one path. */
function normalise(url: string): string {
  // A proxy's request line has the scheme and host too.
  const { pathname, search } = new URL(`http://host/${url.replace(/^(\w+:\/\/[^/?#]*)?\/?/, "")}`);
  return pathname + search;
}

function readBody(req: IncomingMessage, maxBytes: number): Promise<BodyPrefix> {
  const chunks: Buffer[] = [];
  let size = 0;
  return new Promise((resolve, reject) => {
    const finish = (): void => resolve({ bytes: Buffer.concat(chunks), complete: size <= maxBytes });
    function hangUp(): void {
      if (!req.readableEnded) reject(new X402Error("INVALID_REQUEST", "The request's body was cut short."));
    }
    function take(chunk: Buffer): void {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else {
        // The stream keeps flowing, so the rest is dropped.
        req.off("data", take).off("end", finish);
        finish();
      }
    }
    if (req.destroyed) hangUp();
    else req.on("data", take).on("end", finish).on("close", hangUp);
  });
}
