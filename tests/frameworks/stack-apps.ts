import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { join } from "node:path";
import { Readable } from "node:stream";
import fastifyCompress from "@fastify/compress";
import fastifyCookie from "@fastify/cookie";
import fastifyEtag from "@fastify/etag";
import fastifyHelmet from "@fastify/helmet";
import fastifySession from "@fastify/session";
import fastifyStatic from "@fastify/static";
import { getRequestListener } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import compression from "compression";
import connectTimeout from "connect-timeout";
import cookieSession from "cookie-session";
import express5 from "express";
import expressSession from "express-session";
import express4 from "express4";
import Fastify from "fastify";
import helmet from "helmet";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { etag } from "hono/etag";
import { secureHeaders } from "hono/secure-headers";
import { stream, streamSSE } from "hono/streaming";
import { timeout } from "hono/timeout";
import { MemoryStore, sessionMiddleware } from "hono-sessions";
import { EVENTS, FILES, ROWS } from "./stack-goods";

// One app in each framework's idiom. `stack` names its middleware in order, and "paywall" is one of them.
// Each route is served under /paid, /metered and /free. The app awaits `at(stage)` wherever a test may hold it up.

const DOORS = ["paid", "metered", "free"];
const TABLE = { "/paid/*": "$0.01", "/metered/*": { price: "$0.10", schemes: ["upto"] } };
const SECRET = "a secret of at least thirty-two characters";
const USED = "$0.03";

const serverFor = (listener, isHttp2) => (isHttp2 ? createHttp2Server(listener) : createServer(listener));

function expressApp(express, { pay, stack, at, root, timeoutMs }) {
  const layers = {
    paywall: () => pay.routes(TABLE),
    key: () => pay.key({ optional: true }),
    compression: () => compression(),
    "time-out": () => connectTimeout(timeoutMs),
    authentication: () => (_req, _res, next) => at("authentication").then(() => next()),
    session: () => expressSession({ secret: SECRET, resave: false, saveUninitialized: false }),
    "cookie session": () => cookieSession({ secret: SECRET }),
    helmet: () => helmet(),
  };
  const routes = express.Router().use(async (req, _res, next) => {
    await at("handler");
    if (req.timedout) return;
    req.meter?.add(USED);
    if (req.session) req.session.seen = true;
    next();
  });
  routes.use("/files", express.static(root));
  routes.get("/json", (_req, res) => res.set("x-secret", "yes").json(ROWS));
  routes.get("/empty", (_req, res) => res.sendStatus(204));
  routes.get("/buffer/:name", (req, res) => res.send(FILES[req.params.name]));
  routes.get("/sent/:name", (req, res) => res.sendFile(req.params.name, { root }));
  routes.get("/piped/:name", ({ params: { name } }, res) => {
    const file = createReadStream(join(root, name));
    res.type("text").set("content-length", FILES[name].length);
    file.pipe(res).on("close", () => file.destroy());
  });
  routes.get("/lingering/:name", async ({ params: { name } }, res) => {
    res.type("bin").set("content-length", FILES[name].length).write(FILES[name]);
    await at("body");
    res.end();
  });
  routes.get("/events", async (_req, res) => {
    res.type("text/event-stream").write(EVENTS[0]);
    res.flush?.();
    await at("body");
    res.end(EVENTS[1]);
  });
  routes.get("/fails/after-answer", (_req, res) => {
    res.json(ROWS);
    throw new Error("Logging failed.");
  });
  routes.get("/fails/later", (_req, res, next) => {
    res.json(ROWS);
    at("logging").then(() => next(new Error("Logging failed.")));
  });
  routes.get("/fails/part-way", (_req, res) => {
    res.type("json").write("[");
    throw new Error("The query failed.");
  });
  // As many are, it is written with no thought of an answer that has begun.
  routes.use((error, _req, res, _next) => res.status(error.status ?? 500).json({ error: error.message }));
  const app = express().set("env", "test");
  for (const name of stack) app.use(layers[name]());
  for (const door of DOORS) app.use(`/${door}`, routes);
  return createServer(app);
}

async function fastifyApp({ pay, stack, at, root, timeoutMs, isHttp2 }) {
  // Its time-out is an option, and so is always further out than the paywall.
  const app = Fastify({ http2: isHttp2, ...(stack.includes("time-out") && { handlerTimeout: timeoutMs }) });
  const layers = {
    paywall: () => app.register(pay.routes(TABLE)),
    key: () => app.addHook("preHandler", pay.key({ optional: true }).preHandler),
    compression: () => app.register(fastifyCompress),
    ETags: () => app.register(fastifyEtag),
    "time-out": () => {},
    authentication: () => app.addHook("preHandler", () => at("authentication")),
    session: () =>
      app.register(fastifyCookie).register(fastifySession, { secret: SECRET, cookie: { secure: false } }),
    helmet: () => app.register(fastifyHelmet),
  };
  for (const name of stack) await layers[name]();
  app.addHook("preHandler", async (request) => {
    await at("handler");
    request.meter?.add(USED);
    request.session?.set("seen", true);
  });
  async function routes(door) {
    await door.register(fastifyStatic, { root, prefix: "/files/", redirect: true });
    door.get("/json", async (_request, reply) => reply.header("x-secret", "yes") && ROWS);
    door.get("/empty", (_request, reply) => reply.code(204).send());
    door.get("/buffer/:name", async (request) => FILES[request.params.name]);
    door.get("/sent/:name", (request, reply) => reply.sendFile(request.params.name));
    door.get("/piped/:name", ({ params: { name } }, reply) =>
      reply
        .type("text/plain")
        .header("content-length", FILES[name].length)
        .send(createReadStream(join(root, name))),
    );
    door.get("/lingering/:name", ({ params: { name } }, reply) => {
      async function* body() {
        yield FILES[name];
        await at("body");
      }
      return reply.type("image/png").header("content-length", FILES[name].length).send(Readable.from(body()));
    });
    door.get("/events", (_request, reply) => {
      async function* events() {
        yield EVENTS[0];
        await at("body");
        yield EVENTS[1];
      }
      return reply.type("text/event-stream").send(Readable.from(events()));
    });
    door.get("/raw", async (_request, reply) => {
      reply.hijack().raw.writeHead(200, { "content-type": "text/event-stream" }).write(EVENTS[0]);
      await at("body");
      reply.raw.end(EVENTS[1]);
    });
  }
  for (const door of DOORS) app.register(routes, { prefix: `/${door}` });
  await app.ready();
  return app.server;
}

function honoApp({ pay, stack, at, root, timeoutMs, isHttp2 }) {
  const layers = {
    paywall: () => pay.routes(TABLE),
    key: () => pay.key({ optional: true }),
    compression: () => compress(),
    ETags: () => etag(),
    "time-out": () => timeout(timeoutMs),
    authentication: () => (_c, next) => at("authentication").then(next),
    session: () => sessionMiddleware({ store: new MemoryStore() }),
    helmet: () => secureHeaders(),
  };
  const app = new Hono();
  for (const name of stack) app.use(layers[name]());
  app.use(async (c, next) => {
    await at("handler");
    c.get("meter")?.add(USED);
    c.get("session")?.set("seen", true);
    await next();
  });
  const file = (c) => FILES[c.req.param("name")];
  const lastPart = (path) => path.replace(/^\/\w+\/\w+/, "");
  app.get("/:door/files/*", serveStatic({ root, rewriteRequestPath: lastPart }));
  app.get("/:door/sent/*", serveStatic({ root, rewriteRequestPath: lastPart }));
  app.get("/:door/json", (c) => c.json(ROWS, 200, { "x-secret": "yes" }));
  app.get("/:door/empty", (c) => c.body(null, 204));
  app.get("/:door/buffer/:name", (c) => c.body(file(c)));
  app.get("/:door/piped/:name", (c) => {
    c.header("content-type", "text/plain");
    c.header("content-length", String(file(c).length));
    return stream(c, (out) => out.pipe(Readable.toWeb(createReadStream(join(root, c.req.param("name"))))));
  });
  app.get("/:door/lingering/:name", (c) => {
    c.header("content-type", "image/png");
    c.header("content-length", String(file(c).length));
    return stream(c, (out) => out.write(file(c)).then(() => at("body")));
  });
  app.get("/:door/events", (c) => {
    c.header("content-type", "text/event-stream");
    // Node's HTTP/2 refuses streamSSE's Transfer-Encoding header, with or without a paywall.
    return (isHttp2 ? stream : streamSSE)(c, async (out) => {
      await out.write(EVENTS[0]);
      await at("body");
      await out.write(EVENTS[1]);
    });
  });
  app.get("/:door/brief", (c) => streamSSE(c, (out) => out.write(EVENTS.join(""))));
  return serverFor(getRequestListener(app.fetch), isHttp2);
}

const COMMON = ["helmet", "time-out", "compression", "session", "authentication"];

// Express makes its own ETags.
const express = (version) => ({
  family: "Express",
  paywall: forExpress.paywall,
  build: (parts) => expressApp(version, parts),
  layers: COMMON,
  alternatives: ["cookie session"],
});
const fastify = {
  family: "Fastify",
  paywall: forFastify.paywall,
  build: fastifyApp,
  layers: [...COMMON, "ETags"],
};
const hono = { family: "Hono", paywall: forHono.paywall, build: honoApp, layers: [...COMMON, "ETags"] };

/** A variant differs from another server in little, and is tried with fewer stacks. */
export const servers = [
  { name: "Express 5", ...express(express5) },
  { name: "Express 4", ...express(express4), isVariant: true },
  { name: "Fastify", ...fastify },
  { name: "Fastify on HTTP/2", ...fastify, isHttp2: true, isVariant: true },
  { name: "Hono", ...hono },
  { name: "Hono on HTTP/2", ...hono, isHttp2: true, isVariant: true },
];
