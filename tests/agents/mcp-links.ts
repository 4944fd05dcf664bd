import { randomUUID } from "node:crypto";
import { PassThrough } from "node:stream";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { SSEClientTransport } from "@modelcontextprotocol/sdk/client/sse.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { SSEServerTransport } from "@modelcontextprotocol/sdk/server/sse.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { closeAfterTest } from "../support/close";
import { listen, readAll } from "../support/http";

// Each link serves `build()`'s servers over one transport, wired as docs/mcp.md says, and makes client transports.

const INFO = { name: "test", version: "1" };

export const inMemory = async (build) => async () => {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await build().connect(far);
  return near;
};

// The SDK's stdio transports frame and buffer alike, and only the server's can be given streams.
export const stdio = async (build) => async () => {
  const [stdin, stdout, server] = [new PassThrough(), new PassThrough(), build()];
  await server.connect(new StdioServerTransport(stdin, stdout));
  stdin.on("end", () => server.close());
  const near = new StdioServerTransport(stdout, stdin);
  near.onclose = () => stdin.end();
  return near;
};

export const stateless = (options) => async (build) => {
  const { url } = await listen(async (req, res) => {
    if (req.method !== "POST") return res.writeHead(405).end();
    const [server, transport] = [build(), new StreamableHTTPServerTransport(options)];
    res.on("close", () => server.close());
    await server.connect(transport);
    await transport.handleRequest(req, res);
  });
  return () => new StreamableHTTPClientTransport(new URL(url));
};

export const withSessions =
  (options, { cancelsOnClose = false } = {}) =>
  async (build) => {
    const sessions = new Map();
    const { url } = await listen(async (req, res) => {
      if (req.method !== "POST") return res.writeHead(405).end();
      const body = JSON.parse(await readAll(req));
      let transport = sessions.get(req.headers["mcp-session-id"]);
      if (!transport) {
        const onsessioninitialized = (id) => sessions.set(id, transport);
        transport = new StreamableHTTPServerTransport({
          ...options,
          sessionIdGenerator: randomUUID,
          onsessioninitialized,
        });
        await closeAfterTest(build()).connect(transport);
      }
      res.on("close", () => {
        if (!cancelsOnClose || res.writableFinished) return;
        transport.onmessage({
          jsonrpc: "2.0",
          method: "notifications/cancelled",
          params: { requestId: body.id },
        });
      });
      await transport.handleRequest(req, res, body);
    });
    return () => new StreamableHTTPClientTransport(new URL(url));
  };

export async function legacySse(build) {
  const sessions = new Map();
  const { url } = await listen(async (req, res) => {
    if (req.method === "POST")
      return sessions.get(new URL(req.url, url).searchParams.get("sessionId")).handlePostMessage(req, res);
    const transport = new SSEServerTransport("/messages", res);
    sessions.set(transport.sessionId, transport);
    await build().connect(transport);
  });
  return () => new SSEClientTransport(new URL(url));
}

/** Resolves to a function that connects a new client, which has listed the tools and so checks their results. */
export async function serveTools(link, register, { serverOptions, lists = true } = {}) {
  const open = await link(() => {
    const server = new McpServer(INFO, serverOptions);
    register(server);
    return server;
  });
  return async () => {
    const client = closeAfterTest(new Client(INFO));
    await client.connect(await open());
    if (lists) await client.listTools();
    return client;
  };
}
