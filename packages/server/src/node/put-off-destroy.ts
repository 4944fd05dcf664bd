import type { ServerResponse } from "node:http";

export interface PutOff {
  /** Destroys the connection now, if that was put off for an answer that has turned out not to be whole. */
  review(): void;
  stop(): void;
}

/**
 * Express destroys the connection when a handler throws after it has answered. With no paywall the answer is on its
 * way by then, so this puts that off until it has left.
 */
export function putOffDestroy(res: ServerResponse, mayBeWhole: () => boolean): PutOff | undefined {
  const { req } = res;
  if (!req || !Object.hasOwn(req, "socket")) return undefined;
  const { socket } = req;
  let isPutOff = false;
  function destroy(error?: Error): unknown {
    if (!mayBeWhole()) return socket.destroy(error);
    isPutOff = true;
    res.once("finish", () => socket.destroySoon());
    return socket;
  }
  // Node's own calls, as when the buyer hangs up, do not go through the request.
  req.socket = new Proxy(socket, {
    get: (_, name) => (name === "destroy" ? destroy : Reflect.get(socket, name)),
  });
  return {
    review() {
      if (isPutOff && !mayBeWhole()) socket.destroy();
    },
    stop() {
      req.socket = socket;
    },
  };
}
