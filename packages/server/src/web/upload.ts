import { discard } from "@tollway/core/internal/data";

// Some clients, such as Python's, send all of a request before they read. If the answer ends while nobody is reading
// the request, the server closes the connection, and they see that and never the answer.

// About what a connection takes in with nobody reading it.
const BUFFERED_BYTES = 64 * 1024;
const MAX_DRAIN_MS = 30_000;

export function mayStillBeUploading({ headers }: Request): boolean {
  return headers.has("transfer-encoding") || Number(headers.get("content-length")) > BUFFERED_BYTES;
}

/** Gives `bytes` at once, and ends when the rest of the request has been read and thrown away. */
export function outlastingUpload(request: Request, bytes: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      start: (controller) => controller.enqueue(bytes),
      // Not before the answer is read, since middleware further out may want the request's body until then.
      pull: (controller) => drain(request).then(() => controller.close()),
    },
    { highWaterMark: 0 },
  );
}

async function drain({ body }: Request): Promise<void> {
  if (!body || body.locked) return;
  const reader = body.getReader();
  const timer = setTimeout(() => discard(reader), MAX_DRAIN_MS);
  try {
    while (!(await reader.read()).done);
  } catch {
    // A client that has seen the answer may break its upload off.
  }
  clearTimeout(timer);
}
