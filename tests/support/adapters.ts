import { once } from "node:events";
import { Readable } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import * as forWeb from "@tollway/server";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { listen } from "./http";

// Each adapter serves the same description of an app in its framework's own idiom:
// { method, path, price, handler({ payment, meter, body }) => { status, headers, body: text or async iterable } }.
// Earlier middleware sets a CORS header.

const CORS = ["access-control-allow-origin", "*"];

export const listenWeb = (fetch) => listen(getRequestListener(fetch, { overrideGlobalObjects: false }));

export async function listenFastify(app) {
  await app.ready();
  return listen(app.routing);
}

function webResponse({ status = 200, headers = {}, body }) {
  return new Response(typeof body === "object" ? ReadableStream.from(toBytes(body)) : body, {
    status,
    headers,
  });
}

async function* toBytes(chunks) {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

function startExpress(express) {
  return (options, routes) => {
    const pay = forExpress.paywall(options);
    const app = express().set("env", "test");
    app.use((_req, res, next) => res.set(...CORS) && next());
    for (const { method = "get", path, price, handler } of routes) {
      app[method](path, pay(price), express.text({ type: "*/*", limit: "9mb" }), async (req, res, next) => {
        try {
          const {
            status = 200,
            headers = {},
            body,
          } = await handler({ payment: req.payment, meter: req.meter, body: req.body });
          res.status(status).set(headers);
          if (typeof body !== "object") return res.send(body);
          const closed = once(res, "close");
          for await (const chunk of body) {
            if (res.destroyed) return;
            if (!res.write(chunk)) await Promise.race([once(res, "drain"), closed]);
          }
          res.end();
        } catch (error) {
          next(error);
        }
      });
    }
    return listen(app);
  };
}

function startFastify(options, routes) {
  const pay = forFastify.paywall(options);
  const app = Fastify({ bodyLimit: 9 * 2 ** 20 });
  app.addHook("onRequest", async (_request, reply) => void reply.header(...CORS));
  for (const { method = "get", path, price, handler } of routes) {
    app[method](path, pay(price), async (request, reply) => {
      const {
        status = 200,
        headers = {},
        body,
      } = await handler({ payment: request.payment, meter: request.meter, body: request.body });
      reply.code(status).headers(headers);
      return typeof body === "object" ? Readable.from(toBytes(body), { objectMode: false }) : (body ?? "");
    });
  }
  return listenFastify(app);
}

function startHono(options, routes) {
  const pay = forHono.paywall(options);
  const app = new Hono().onError((_error, c) => c.text("failed", 500));
  app.use(async (c, next) => {
    c.header(...CORS);
    await next();
  });
  for (const { method = "get", path, price, handler } of routes) {
    app[method](path, pay(price), async (c) => {
      const answer = await handler({
        payment: c.get("payment"),
        meter: c.get("meter"),
        body: await c.req.text(),
      });
      for (const header of Object.entries(answer.headers ?? {})) c.header(...header);
      return c.body(webResponse(answer).body, answer.status ?? 200);
    });
  }
  return listenWeb(app.fetch);
}

function startWeb(options, routes) {
  const pay = forWeb.paywall(options);
  const handlers = new Map(
    routes.map(({ path, price, handler }) => [
      path,
      pay(price, async (request) =>
        webResponse(
          await handler({ payment: request.payment, meter: request.meter, body: await request.text() }),
        ),
      ),
    ]),
  );
  return listenWeb(async (request) => {
    const handler = handlers.get(new URL(request.url).pathname);
    const response = await handler(request).catch(() => new Response("failed", { status: 500 }));
    response.headers.set(...CORS);
    return response;
  });
}

export const adapters = {
  "Express 5": startExpress(express5),
  "Express 4": startExpress(express4),
  Fastify: startFastify,
  Hono: startHono,
  "Request to Response": startWeb,
};
