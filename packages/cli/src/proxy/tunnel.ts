import { type IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import {
  type Call,
  DEFAULT_TIMEOUT_MS,
  type Outbound,
  refuse,
  upstreamFailed,
  upstreamTimedOut,
} from "./call";
import { holdResponse, relay } from "./forward";
import { type HeaderList, responseHeaders } from "./headers";

const UPGRADE: HeaderList = [
  ["connection", "Upgrade"],
  ["upgrade", "websocket"],
];
export const SWITCHING = 101;
const KEEP_ALIVE_MS = 60_000;

export function isWebSocket({ headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === "websocket";
}

/** Node gives an upgrade no response of its own, and a refusal needs one. */
export function responseOn(req: IncomingMessage): ServerResponse {
  const { socket } = req;
  const res = new ServerResponse(req);
  res.shouldKeepAlive = false;
  res.assignSocket(socket);
  socket.on("drain", () => res.emit("drain"));
  return res.once("finish", () => socket.destroySoon());
}

/** Resolves to whether a WebSocket is now open. Nothing that the caller sends is passed on until the upstream agrees. */
export async function tunnel(call: Call, { upstream, target, headers }: Outbound): Promise<boolean> {
  const { req, res, grant } = call;
  const { socket } = req;
  // Node leaves an upgrade's socket half open when the caller hangs up.
  const hangUp = (): void => void socket.destroy();
  if (socket.readableEnded) hangUp();
  if (socket.destroyed) return false;
  socket.once("end", hangUp);
  const outgoing = upstream.request("GET", target, [...headers, ...UPGRADE]).end();
  const timer = setTimeout(
    () => outgoing.destroy(upstreamTimedOut()),
    call.settings.timeoutMs ?? DEFAULT_TIMEOUT_MS,
  );
  socket.once("close", () => outgoing.destroy());

  let answer: IncomingMessage;
  let far: Socket | undefined;
  try {
    [answer, far] = await new Promise<[IncomingMessage, Socket?]>((resolve, reject) => {
      outgoing.on("error", reject).once("response", (response) => resolve([response]));
      outgoing.once("upgrade", (response, opened, head) => {
        opened.on("error", hangUp).unshift(head);
        socket.once("close", () => opened.destroy());
        resolve([response, opened]);
      });
    }).finally(() => clearTimeout(timer));
    // Any other protocol could carry requests that the gate never sees.
    if (far && !isWebSocket(answer)) throw upstreamFailed({ code: "not a WebSocket" });
  } catch (error) {
    if (!socket.destroyed && holdResponse(call)) refuse(call, upstreamFailed(error));
    return false;
  }
  if (!far) {
    if (holdResponse(call)) await relay(call, answer, upstream);
    return false;
  }

  const accepted = upstream.publicHeaders(responseHeaders(answer.headers));
  const verdict = await grant?.commit({ status: SWITCHING, headers: accepted });
  await grant?.finish(true);
  const lines = [...UPGRADE, ...(verdict && "headers" in verdict ? verdict.headers : accepted)];
  res.detachSocket(socket.off("end", hangUp));
  socket.write(
    `HTTP/1.1 ${SWITCHING} Switching Protocols\r\n${lines.map(([name, value]) => `${name}: ${value}\r\n`).join("")}\r\n`,
    "latin1",
  );
  pour(socket, far);
  pour(far, socket);
  return true;
}

function pour(from: Socket, to: Socket): void {
  // Neither side may stay half open.
  const close = (): void => to.destroySoon();
  from.setTimeout(0).setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
  from.once("end", close).once("close", close).pipe(to);
}
