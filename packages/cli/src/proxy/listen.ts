import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type Server } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { codeOf } from "./call";
import type { Handler } from "./handler";
import { isWebSocket, responseOn } from "./tunnel";

export interface Listener {
  url: string;
  /** Ends WebSockets at once, and gives requests in progress `drainMs` to finish. */
  close(drainMs: number): Promise<void>;
}

export interface Address {
  host: string;
  port: number;
}

// Idle connections must outlast a load balancer's.
const TIMEOUTS = { headersTimeout: 10_000, connectionsCheckingInterval: 2000, keepAliveTimeout: 65_000 };

export function listenForCallers(handle: Handler, address: Address): Promise<Listener> {
  const upgraded = new Set<Socket>();
  const server = createServer(TIMEOUTS, (req, res) => void handle(req, res, false));
  server.on("upgrade", (req: IncomingMessage, socket: Socket, head: Buffer) => {
    socket.on("error", () => socket.destroy()).unshift(head);
    if (!server.listening) return void socket.destroy();
    if (!isWebSocket(req)) return serveAsPlain(server, req);
    upgraded.add(socket.once("close", () => upgraded.delete(socket)));
    try {
      void handle(req, responseOn(req), true);
    } catch {
      // It came behind a request that is still being answered.
      socket.destroy();
    }
  });
  return listen(server, address, upgraded);
}

export function listenForScrapes(listener: RequestListener, address: Address): Promise<Listener> {
  return listen(createServer(TIMEOUTS, listener), address, new Set());
}

/** Java's client, for one, offers h2c with each new connection. Node has stopped parsing by now, so it starts again. */
function serveAsPlain(
  server: Server,
  { method, url, httpVersion, headersDistinct, socket }: IncomingMessage,
): void {
  const { upgrade: _upgrade, connection = [], ...rest } = headersDistinct;
  // Closed afterwards, or each such request would add listeners to the socket.
  const lines = Object.entries({ ...rest, connection: [...connection, "close"] }).flatMap(
    ([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`),
  );
  socket.unshift(Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${lines.join("")}\r\n`, "latin1"));
  server.emit("connection", socket);
}

async function listen(server: Server, { host, port }: Address, upgraded: Set<Socket>): Promise<Listener> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), "listening");
  } catch (cause) {
    throw new ConfigurationError(`Cannot listen on port ${port} of ${quote(host)} (${codeOf(cause)}).`, {
      hint: "Choose another port or host.",
      cause,
    });
  }
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close(drainMs) {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of upgraded) socket.destroy();
      // A connection that was busy at first would otherwise linger for its keep-alive time.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), drainMs);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
