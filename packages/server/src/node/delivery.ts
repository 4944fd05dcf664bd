import type { ServerResponse } from "node:http";
import { repeat } from "@tollway/core/internal/time";
import { declaredLength } from "../answer-shape";
import type { Answer, Grant } from "../grant";
import { hasGone, http2StreamOf } from "./incoming";
import type { Callback } from "./writes";

/** Hears of a part of the body as it leaves. It may return a callback for that part's write. */
export type OnSend = (chunk: Uint8Array, isLast: boolean) => Callback | undefined;

const RESET_CHECK_MS = 1000;

/** Says whether the connection took every byte of the response. Only the first call of `finish` counts. */
export function watchDelivery(res: ServerResponse, finish: Grant["finish"]): void {
  const stream = http2StreamOf(res);
  // Node ends an HTTP/2 stream for HEAD as soon as it opens, so only its closing tells.
  const isEndedEarly = stream !== undefined && res.req.method === "HEAD";
  if (hasGone(res) || (res.writableFinished && !isEndedEarly)) {
    void finish(false);
    return;
  }
  // "finish" also fires when the last write fails. On HTTP/2 the response's own fires however the stream closed.
  const isIntact = intactCheck(res);
  if (!isEndedEarly) (stream ?? res).once("finish", () => void finish(isIntact()));
  // A stream that is reset with no error code while its last write is pending emits nothing at all.
  const stopLooking = stream && repeat(RESET_CHECK_MS, () => stream.closed && onClose());
  function onClose(): void {
    stopLooking?.();
    void finish(isEndedEarly && isIntact());
  }
  res.once("close", onClose);
}

/** Tells the grant of each part of the body as it leaves. */
export function followBody(res: ServerResponse, { headers }: Answer, { sent, finish }: Grant): OnSend {
  const isIntact = intactCheck(res);
  let bytesLeft = declaredLength(headers);
  // A client may hang up as soon as it has the stated length, before the handler ends the response.
  function afterLastByte(error?: Error | null): void {
    // Compression further out drops the length, and may still be holding bytes back.
    if (!error && isIntact() && res.hasHeader("content-length")) void finish(true);
  }
  return (chunk, isLast) => {
    if (hasGone(res)) return undefined;
    bytesLeft -= chunk.length;
    sent?.(chunk, isLast || bytesLeft === 0);
    return bytesLeft === 0 && chunk.length > 0 ? afterLastByte : undefined;
  };
}

function intactCheck(res: ServerResponse): () => boolean {
  const stream = http2StreamOf(res);
  if (stream) return () => res.headersSent && !stream.aborted && !stream.rstCode;
  const { socket } = res;
  return () => !socket?.errored && !socket?.destroyed;
}
