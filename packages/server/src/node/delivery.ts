import type { ServerResponse } from "node:http";
import { hasGone, http2StreamOf } from "./incoming";

type Finish = (delivered: boolean) => Promise<void>;

/** Says whether the connection took every byte of the response. Only the first call of `finish` counts. */
export function watchDelivery(res: ServerResponse, finish: Finish): void {
  if (hasGone(res) || res.writableFinished) {
    void finish(false);
    return;
  }
  // "finish" also fires when the last write fails. On HTTP/2 the response's own fires however the stream closed.
  const isIntact = intactCheck(res);
  (http2StreamOf(res) ?? res).once("finish", () => void finish(isIntact()));
  res.once("close", () => void finish(false));
}

/** For a response that has written its stated length and not ended: its client may hang up before it does. */
export function watchLastByte(res: ServerResponse, finish: Finish): void {
  // Middleware further out may be holding the bytes back, or compressing them.
  if (!res.headersSent || !res.hasHeader("content-length") || res.writableEnded) return;
  const isIntact = intactCheck(res);
  // Past wrappers, which drop callbacks. An empty write is done when all before it are.
  Object.getPrototypeOf(res).write.call(res, "", (error: unknown) => !error && isIntact() && finish(true));
}

function intactCheck(res: ServerResponse): () => boolean {
  const stream = http2StreamOf(res);
  if (stream) return () => !stream.aborted && !stream.rstCode;
  const { socket } = res;
  return () => !socket?.errored && !socket?.destroyed;
}

/**
 * Express destroys the connection when a handler throws after it has answered. With no paywall the answer is on its
 * way by then, so this puts that off until it has left. Returns the function that ends the arrangement.
 */
export function putOffDestroy(res: ServerResponse, isAnswered: () => boolean): () => void {
  const { req } = res;
  const { socket } = req;
  if (!Object.hasOwn(req, "socket")) return () => {};
  function destroy(error?: Error): unknown {
    if (!isAnswered()) return socket.destroy(error);
    res.once("finish", () => socket.destroySoon());
    return socket;
  }
  // Node's own calls, as when the buyer hangs up, do not go through the request.
  req.socket = new Proxy(socket, {
    get: (_, name) => (name === "destroy" ? destroy : Reflect.get(socket, name)),
  });
  return () => {
    req.socket = socket;
  };
}
