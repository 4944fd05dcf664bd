import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { ConfigurationError } from "@tollway/core";
import { accountMethods } from "./accounts";
import { clusterMethods } from "./cluster";
import { faucetMethods } from "./faucet";
import { historyMethods } from "./history";
import { answer, MAX_REQUEST_BYTES, type Methods } from "./json-rpc";
import type { SvmNode } from "./node";
import { sendMethods } from "./send";
import { serveSubscriptions } from "./subscriptions";
import type { TextSocket } from "./websocket";

export interface RpcServer {
  url: string;
  stop(): Promise<void>;
}

const HOST = "127.0.0.1";
const PORT_ATTEMPTS = 20;

async function respond(methods: Methods, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "POST") return void response.writeHead(405, { allow: "POST" }).end();
  const chunks: Buffer[] = [];
  let size = 0;
  // An oversized body is read to its end and discarded, so that the client gets to see the answer.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
  }
  if (size > MAX_REQUEST_BYTES) {
    return void response.writeHead(413).end(`The request is over ${MAX_REQUEST_BYTES} bytes.`);
  }
  response.setHeader("content-type", "application/json");
  response.end(answer(methods, Buffer.concat(chunks).toString()));
}

function close(server: Server): Promise<unknown> {
  const closed = new Promise((resolve) => server.close(resolve));
  server.closeAllConnections();
  return closed;
}

/** web3.js looks for subscriptions one port above the RPC, so a free port needs a free neighbour. */
async function listenSideBySide(rpc: Server, pubsub: Server, port: number): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    try {
      await once(rpc.listen(port, HOST), "listening");
      const taken = (rpc.address() as AddressInfo).port;
      await once(pubsub.listen(taken + 1, HOST), "listening");
      return taken;
    } catch (cause) {
      await close(rpc);
      if (port === 0 && attempt < PORT_ATTEMPTS) continue;
      const ports = port === 0 ? "two adjacent ports" : `ports ${port} and ${port + 1}`;
      throw new ConfigurationError(`The Solana sandbox cannot listen on ${ports}.`, {
        hint: "Choose another port.",
        cause,
      });
    }
  }
}

export async function serveRpc(node: SvmNode, port: number): Promise<RpcServer> {
  const groups = [accountMethods, clusterMethods, faucetMethods, historyMethods, sendMethods];
  const methods: Methods = Object.fromEntries(groups.flatMap((group) => Object.entries(group(node))));
  // Idle connections stay open: closing one races with a client's next request on it.
  const rpc = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    respond(methods, request, response).catch(() => response.destroy());
  });

  const clients = new Set<TextSocket>();
  const pubsub = createServer((_, response) => response.writeHead(426, { upgrade: "websocket" }).end());
  pubsub.on("upgrade", ({ headers }, socket) => {
    const key = headers["sec-websocket-key"];
    if (!key) return void socket.destroy();
    const client = serveSubscriptions(node, socket, key);
    clients.add(client);
    socket.on("close", () => clients.delete(client));
  });

  return {
    url: `http://${HOST}:${await listenSideBySide(rpc, pubsub, port)}`,
    async stop() {
      for (const client of clients) client.close();
      await Promise.all([close(rpc), close(pubsub)]);
    },
  };
}
