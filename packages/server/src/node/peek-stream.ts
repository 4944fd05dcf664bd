import type { IncomingMessage } from "node:http";
import { X402Error } from "@tollway/core";
import { type BodyPrefix, bodyPrefix } from "@tollway/core/internal/data";

/** Reads the start of a request and puts it back, so that a body parser or the handler still gets all of it. */
export function peekStream(req: IncomingMessage, maxBytes: number): Promise<BodyPrefix> {
  const chunks: Buffer[] = [];
  const declared = Number(req.headers["content-length"] ?? Number.POSITIVE_INFINITY);
  let size = 0;

  return new Promise((resolve, reject) => {
    const stop = (): void => void req.off("readable", take).off("end", putBack).off("close", hangUp);
    function putBack(): void {
      stop();
      // In the same tick as the last read, which is what keeps the stream from ending.
      if (size > 0) req.unshift(Buffer.concat(chunks));
      resolve(bodyPrefix(chunks, maxBytes));
    }
    function take(): void {
      while (req.readableLength > 0 && size <= maxBytes) {
        const chunk: Buffer = req.read();
        chunks.push(chunk);
        size += chunk.length;
      }
      if (size > maxBytes || size >= declared || hasEnded(req)) putBack();
    }
    function hangUp(): void {
      stop();
      reject(new X402Error("INVALID_REQUEST", "The request's body was cut short."));
    }

    if (req.destroyed) hangUp();
    else if (hasEnded(req)) take();
    else req.on("readable", take).on("end", putBack).on("close", hangUp);
  });
}

// `complete` says the same for HTTP/1, but only after the end has been emitted for HTTP/2.
function hasEnded(req: IncomingMessage): boolean {
  return req.complete || (req as { _readableState?: { ended?: boolean } })._readableState?.ended === true;
}
