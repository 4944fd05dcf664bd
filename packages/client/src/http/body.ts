import { X402Error } from "@tollway/core";

/** A request body that can be sent more than once, with the same bytes each time. */
export interface Body {
  /** Roughly, in bytes. A stream has none until it has been kept. */
  readonly size: number | undefined;
  /** For a request that may well be the only one. A stream calls `onProgress` for each piece that it sends. */
  open(onProgress?: () => void): BodyInit;
  /** Makes sure that the body can be sent again. Rejects if it is too large to keep. */
  keep(): Promise<void>;
}

export async function captureBody(
  request: Request,
  given: BodyInit | null | undefined,
  maxBytes: number,
): Promise<Body | undefined> {
  if (request.method === "GET" || request.method === "HEAD" || request.body === null) return undefined;
  if (typeof given === "string" || given instanceof Blob) return fixedBody(given);
  const buffered = withKnownLength(request);
  if (!buffered) return recorded(request.body, maxBytes);
  return fixedBody(await buffered.arrayBuffer());
}

export function fixedBody(content: string | Blob | ArrayBuffer): Body {
  const size =
    typeof content === "string" ? content.length : "size" in content ? content.size : content.byteLength;
  return { size, open: () => content, keep: async () => {} };
}

/** A Request does not say whether it was made from a stream, but only such a request refuses "no-cors". */
function withKnownLength(request: Request): Request | undefined {
  try {
    return new Request(request, { method: "POST", mode: "no-cors", redirect: "follow" });
  } catch {
    return undefined;
  }
}

/** Streams the first time, so that an upload to a free URL is neither delayed nor limited. */
function recorded(source: ReadableStream<Uint8Array<ArrayBuffer>>, maxBytes: number): Body {
  const reader = source.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let sent = 0;
  let whole: Blob | undefined;
  let report: (() => void) | undefined;

  async function readMore(): Promise<boolean> {
    const { done, value } = await reader.read();
    if (done) return false;
    chunks.push(value);
    size += value.length;
    return true;
  }

  const live = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        if (sent === chunks.length) await readMore();
        const chunk = chunks[sent];
        if (!chunk) return controller.close();
        controller.enqueue(chunk);
        sent++;
        report?.();
        // Past the limit the body cannot be sent again, so what has gone is let go.
        if (size > maxBytes) sent -= chunks.splice(0, sent).length;
      },
    },
    { highWaterMark: 0 },
  );

  return {
    get size() {
      return whole?.size;
    },
    open(onProgress) {
      report = onProgress;
      return whole ?? live;
    },
    async keep() {
      while (!whole && size <= maxBytes) {
        if (!(await readMore()) && size <= maxBytes) whole = new Blob(chunks);
      }
      if (whole) return;
      throw new X402Error(
        "BODY_TOO_LARGE",
        `The request must be sent again, and its streamed body is larger than ${maxBytes} bytes.`,
        {
          hint: "Pass the body as a Blob, or raise maxBodyBytes.",
        },
      );
    },
  };
}
