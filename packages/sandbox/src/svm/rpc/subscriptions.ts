import type { Duplex } from "node:stream";
import { repeat } from "@tollway/core/internal/time";
import { answer, type Methods, method, stringify } from "./json-rpc";
import type { SvmNode } from "./node";
import { commitment, config, count, inContext, signature } from "./params";
import { acceptWebSocket, type TextSocket } from "./websocket";

// web3.js also asks for the status when it subscribes. An instant notification would leave that request
// running after the confirmation, to fail unhandled if the sandbox then stops.
const CHECK_MS = 200;

/** Serves `signatureSubscribe` on one connection. */
export function serveSubscriptions({ slots, ledger }: SvmNode, socket: Duplex, key: string): TextSocket {
  const watches = new Map<number, () => void>();
  let lastId = 0;

  function unsubscribe(subscription: number): true {
    watches.get(subscription)?.();
    watches.delete(subscription);
    return true;
  }

  const methods: Methods = {
    signatureSubscribe: method([signature, config({ commitment })], (wanted, options) => {
      const subscription = ++lastId;
      const check = (): void => {
        const landed = ledger.landed.get(wanted);
        if (!landed || landed.slot > slots.at(options.commitment)) return;
        unsubscribe(subscription);
        const params = { result: inContext(landed.slot, { err: landed.err }), subscription };
        client.send(stringify({ jsonrpc: "2.0", method: "signatureNotification", params }));
      };
      watches.set(subscription, repeat(CHECK_MS, check));
      return subscription;
    }),
    signatureUnsubscribe: method([count], unsubscribe),
  };

  const client = acceptWebSocket(socket, key, (text) => {
    const response = answer(methods, text);
    if (response) client.send(response);
  });
  socket.on("close", () => {
    for (const stop of watches.values()) stop();
  });
  return client;
}
