import { Readable } from "node:stream";
import { heldBytes, listen, ready, settings } from "./process.mjs";

const { framework, size, ...options } = settings();
const CHUNK = 64 * 1024;

function* content() {
  for (let sent = 0; sent < size; sent += CHUNK) yield new Uint8Array(CHUNK).fill(1);
}

const listeners = {
  async Express() {
    const pay = (await import("@tollway/express")).paywall(options);
    return (await import("express"))
      .default()
      .get("/", pay("$0.01"), (_req, res) => Readable.from(content()).pipe(res));
  },
  async Hono() {
    const pay = (await import("@tollway/hono")).paywall(options);
    const app = new (await import("hono")).Hono().get("/", pay("$0.01"), (c) =>
      c.body(ReadableStream.from(content())),
    );
    return (await import("@hono/node-server")).getRequestListener(app.fetch);
  },
};

ready({ url: await listen(await listeners[framework]()) }, { held: heldBytes });
