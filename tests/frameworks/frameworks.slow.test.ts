import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:http2";
import { fileURLToPath } from "node:url";
import { readReceipt } from "@tollway/client";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import * as forWeb from "@tollway/server";
import compression from "compression";
import cookieSession from "cookie-session";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { streamSSE } from "hono/streaming";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listenFastify, listenWeb } from "../support/adapters";
import { deferred, listen, raw } from "../support/http";
import { CENT, evmMarket, serveForTest, useEvm } from "../support/world";

const evm = useEvm();

async function setUp(adapter) {
  const market = await evmMarket(evm);
  return { ...market, pay: adapter.paywall({ payTo: market.payTo, facilitator: market.facilitator }) };
}

const postJson = (value) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(value),
});

async function firstChunk(response) {
  return Buffer.from((await response.body.getReader().read()).value).toString();
}

describe.each([
  ["Express 5", express5],
  ["Express 4", express4],
])("%s", (_name, express) => {
  test("prices from a parsed body", async () => {
    const { pay, client, earned } = await setUp(forExpress);
    const app = express().use(
      express.json(),
      pay.routes({ "POST /chat": { price: (req) => req.body.price } }),
    );
    const { url } = await listen(app.post("/chat", (req, res) => res.json(req.body)));
    expect(await (await client.fetch(`${url}/chat`, postJson({ price: "$0.07" }))).json()).toEqual({
      price: "$0.07",
    });
    expect(await earned()).toBe(7n * CENT);
  });

  test.each([
    ["chunks", ["ab", "cd"]],
    ["no bytes at all", []],
  ])("a chunked upload with %s reaches a later parser", async (_what, chunks) => {
    const { pay, sign } = await setUp(forExpress);
    const { url } = await listen(
      express().post("/", pay("$0.01"), express.text(), (req, res) => res.send(`<${req.body ?? ""}>`)),
    );
    const headers = { ...(await sign(url, { method: "POST" })), "content-type": "text/plain" };
    const upload = request(url, { method: "POST", headers });
    upload.flushHeaders();
    for (const chunk of chunks) await new Promise((resolve) => upload.write(chunk, resolve));
    setTimeout(() => upload.end(), 50);
    const [response] = await once(upload, "response");
    expect((await response.toArray()).join("")).toBe(`<${chunks.join("")}>`);
  });

  test.each(["before", "after"])("sends files and JSON with compression %s the paywall", async (place) => {
    const { pay, client, earned } = await setUp(forExpress);
    const file = fileURLToPath(new URL("../../pnpm-lock.yaml", import.meta.url));
    const gzip = compression({ threshold: 0, filter: () => true });
    const app = express().use(place === "before" ? [gzip, pay("$0.01")] : [pay("$0.01"), gzip]);
    app
      .get("/file", (_req, res) => res.sendFile(file, { dotfiles: "allow" }))
      .get("/json", (_req, res) => res.json({ a: 1 }));
    const { url } = await listen(app);
    const response = await client.fetch(`${url}/file`);
    expect(response.headers.get("content-encoding")).toBe("gzip");
    expect(await response.text()).toBe(readFileSync(file, "utf8"));
    expect(await (await client.fetch(`${url}/json`)).json()).toEqual({ a: 1 });
    expect(await earned()).toBe(2n * CENT);
  });

  test("writeHead's status text, headers and early hints stay in when settlement fails, and leave when it succeeds", async () => {
    const { pay, sign, spoil } = await setUp(forExpress);
    const app = express().get("/", pay("$0.01"), async (req, res) => {
      if (req.query.spoil) await spoil();
      res.writeEarlyHints({ link: "</SECRET>; rel=preload" });
      res.writeHead(200, "SECRET", ["set-cookie", "a=SECRET", "set-cookie", "b=SECRET"]).flushHeaders();
      res.end("U0VDUkVU", "base64");
    });
    const { url } = await listen(app);
    expect((await raw(url, "GET", "/", await sign(url))).text.match(/SECRET/g)).toHaveLength(4);
    expect((await raw(url, "GET", "/?spoil=1", await sign(url))).text).toMatch(
      /^HTTP\/1.1 402 Payment Required(?!.*SECRET)/s,
    );
  });

  test("a handler that throws right after its first write is not charged", async () => {
    const { pay, sign, earned } = await setUp(forExpress);
    const handler = vi.fn((_req, res) => {
      res.write("partial");
      throw new Error("boom");
    });
    const { url } = await listen(express().set("env", "test").get("/", pay("$0.01"), handler));
    const headers = await sign(url);
    await expect(fetch(url, { headers })).rejects.toThrow();
    handler.mockImplementation((_req, res) => res.sendStatus(418));
    await expect.poll(async () => (await fetch(url, { headers })).status).toBe(418);
    expect(await earned()).toBe(0n);
  });

  test("a request that passes two paywalls pays once, and never less than the inner price", async () => {
    const { pay, client, earned } = await setUp(forExpress);
    const app = express().use(pay.routes({ "/*": "$0.01" }));
    app
      .get("/same", pay("$0.01"), (_req, res) => res.send("content"))
      .get("/dearer", pay("$1"), (_req, res) => res.send("content"));
    const { url } = await listen(app);
    expect(await (await client.fetch(`${url}/same`)).text()).toBe("content");
    expect((await (await client.fetch(`${url}/dearer`)).json()).error.message).toMatch(
      /behind another paywall/,
    );
    expect((await client.fetch(`${url}/missing`)).status).toBe(404);
    expect(await earned()).toBe(CENT);
  });

  test("a second paywall prices from the real body", async () => {
    const { pay, client } = await setUp(forExpress);
    const price = async (_req, body) => ((await body.text()).length > 100 ? "$0.50" : "$0.01");
    const app = express().use(express.json(), pay.routes({ "/*": "$0.01" }));
    const { url } = await listen(app.post("/", pay({ price }), (_req, res) => res.send("content")));
    expect((await client.fetch(url, { method: "POST", body: "short" })).status).toBe(200);
    expect((await client.fetch(url, { method: "POST", body: "long".repeat(99) })).status).toBe(500);
  });

  test("a cookie that session middleware adds at the last moment stays in when settlement fails", async () => {
    const { pay, sign, spoil } = await setUp(forExpress);
    const app = express()
      .use(cookieSession({ secret: "test" }))
      .get("/", pay("$0.01"), async (req, res) => {
        req.session.plan = "premium";
        if (req.query.spoil) await spoil();
        res.end();
      });
    const { url } = await listen(app);
    expect((await fetch(url, { headers: await sign(url) })).headers.has("set-cookie")).toBe(true);
    const refused = await fetch(`${url}?spoil=1`, { headers: await sign(url) });
    expect([refused.status, refused.headers.has("set-cookie")]).toEqual([402, false]);
  });

  test("paymentMiddleware takes x402-express's arguments", async () => {
    const { seller, facilitator, client, earned } = await evmMarket(evm);
    const config = {
      description: "Analyze",
      inputSchema: { bodyType: "json" },
      outputSchema: { type: "object" },
    };
    const routes = {
      "POST /api/analyze": { price: "$0.10", network: "base-sepolia", config },
      "GET /api/*": "$0.05",
      "/items/[id]": 0.02,
    };
    const payment = forExpress.paymentMiddleware(seller.address, routes, {
      url: await serveForTest(facilitator),
    });
    const app = express()
      .use(express.json())
      .get("/health", (_req, res) => res.send("ok"));
    app
      .post("/api/analyze", payment, (req, res) => res.json(req.body))
      .use(payment, (_req, res) => res.send("content"));
    const { url } = await listen(app);

    expect((await fetch(`${url}/health`)).status).toBe(200);
    expect((await (await fetch(`${url}/api/analyze`, postJson({}))).json()).accepts).toMatchObject([
      {
        description: "Analyze",
        maxTimeoutSeconds: 60,
        outputSchema: {
          input: { method: "POST", bodyType: "json", discoverable: true },
          output: { type: "object" },
        },
      },
    ]);
    expect(await (await client.fetch(`${url}/api/analyze`, postJson({ text: "hi" }))).json()).toEqual({
      text: "hi",
    });
    for (const path of ["/api/users", "/items/1"]) await client.fetch(url + path);
    expect(await earned()).toBe(17n * CENT);
  });

  test("paymentMiddleware with no facilitator answers 402 without calling anyone", async () => {
    const payment = forExpress.paymentMiddleware(evm.seller.address, {
      "GET /a": { price: "$0.01", network: "base" },
    });
    const { url } = await listen(express().get("/a", payment, (_req, res) => res.end()));
    expect((await (await fetch(`${url}/a`)).json()).accepts).toMatchObject([
      { network: "base", maxAmountRequired: "10000" },
    ]);
  });
});

describe("Fastify", () => {
  test("prices from the parsed body, in a table, with reply.send in an async handler", async () => {
    const { pay, client, earned } = await setUp(forFastify);
    const app = Fastify().register(pay.routes({ "POST /chat": { price: (request) => request.body.price } }));
    app.post("/chat", async (request, reply) => void reply.send(request.body));
    const { url } = await listenFastify(app);
    expect(await (await client.fetch(`${url}/chat`, postJson({ price: "$0.07" }))).json()).toEqual({
      price: "$0.07",
    });
    expect(await earned()).toBe(7n * CENT);
  });

  test("a handler that throws is not charged, even if the error handler answers 200", async () => {
    const { pay, client, earned } = await setUp(forFastify);
    const fail = () => Promise.reject(new Error("boom"));
    const app = Fastify().setErrorHandler((_error, _request, reply) => reply.code(200).send("sorry"));
    app
      .get("/route", pay("$0.01"), fail)
      .get("/table", fail)
      .register(pay.routes({ "/table": "$0.01" }));
    const { url } = await listenFastify(app);
    for (const path of ["/route", "/table"])
      expect(await (await client.fetch(url + path)).text()).toBe("sorry");
    expect(await earned()).toBe(0n);
  });

  test("a table with a prefix, which Fastify would ignore, fails at start-up", async () => {
    const { pay } = await setUp(forFastify);
    await expect(
      Fastify()
        .register(pay.routes({ "/a": "$1" }), { prefix: "/api" })
        .ready(),
    ).rejects.toThrow(/with a prefix/);
  });

  test("a hijacked reply is settled too, and live", async () => {
    const { pay, client, earned } = await setUp(forFastify);
    const app = Fastify().get(
      "/",
      pay("$0.01"),
      (_request, reply) => void reply.hijack().raw.writeHead(200).write("data: 1\n\n"),
    );
    expect(await firstChunk(await client.fetch((await listenFastify(app)).url))).toBe("data: 1\n\n");
    expect(await earned()).toBe(CENT);
  });

  test("a slow onSend hook does not let an unpaid request through", async () => {
    const { pay } = await setUp(forFastify);
    const handler = vi.fn(async () => "content");
    const app = Fastify().addHook(
      "onSend",
      (_request, _reply, payload, done) => void setTimeout(done, 20, null, payload),
    );
    expect((await fetch((await listenFastify(app.get("/", pay("$0.01"), handler))).url)).status).toBe(402);
    expect(handler).not.toHaveBeenCalled();
  });

  test("works with inject and over HTTP/2", async () => {
    const { pay, sign, earned } = await setUp(forFastify);
    const build = (options) => Fastify(options).post("/", pay("$0.01"), async (request) => request.body);
    const { url } = await listenFastify(build());
    const paid = async () => ({ ...(await sign(url, postJson({}))), "content-type": "application/json" });
    expect(
      (await build().inject({ method: "POST", url: "/", headers: await paid(), payload: "[1]" })).json(),
    ).toEqual([1]);

    const app = build({ http2: true });
    const session = connect(await app.listen({ port: 0, host: "127.0.0.1" }));
    onTestFinished(() => session.destroy() ?? app.close());
    const stream = session.request({ ":method": "POST", ...(await paid()) }).end("[2]");
    expect((await once(stream, "response"))[0]["payment-response"]).toBeDefined();
    expect((await stream.toArray()).join("")).toBe("[2]");
    expect(await earned()).toBe(2n * CENT);
  });
});

describe("Hono", () => {
  test.each([
    ["the handler reads the raw body", false, (c) => c.req.raw.json()],
    ["earlier middleware has read it", true, (c) => c.req.json()],
  ])("prices from c.req.json() when %s", async (_when, readEarlier, read) => {
    const { pay, client, earned } = await setUp(forHono);
    const app = new Hono().use(async (c, next) => (readEarlier && (await c.req.json())) === null || next());
    app
      .use(pay.routes({ "POST /": { price: async (c) => (await c.req.json()).price } }))
      .post("/", async (c) => c.json(await read(c)));
    expect(
      await (await client.fetch((await listenWeb(app.fetch)).url, postJson({ price: "$0.07" }))).json(),
    ).toEqual({ price: "$0.07" });
    expect(await earned()).toBe(7n * CENT);
  });

  test("streamSSE is live", async () => {
    const { pay, client, earned } = await setUp(forHono);
    const app = new Hono().get("/", pay("$0.01"), (c) =>
      streamSSE(c, (sse) => sse.writeSSE({ data: "1" }).then(() => deferred().promise)),
    );
    expect(await firstChunk(await client.fetch((await listenWeb(app.fetch)).url))).toBe("data: 1\n\n");
    expect(await earned()).toBe(CENT);
  });

  test.each([
    ["the handler", 0n],
    ["settlement", CENT],
  ])("middleware that answers by itself during %s sends nothing of the handler's", async (stage, charged) => {
    const { payTo, facilitator, sign, earned } = await evmMarket(evm);
    const [late, answered, ended] = [deferred(), deferred(), deferred()];
    const at = (now) => now === stage && (late.resolve() ?? answered.promise);
    const settle = async (...order) => {
      await at("settlement");
      return facilitator.settle(...order);
    };
    const pay = forHono.paywall({ payTo, facilitator: { ...facilitator, settle } });
    const onError = vi.fn((_error, c) => c.text("failed", 500));
    const app = new Hono().onError(onError).use((c, next) => {
      if (!c.req.header("payment-signature")) return next();
      return Promise.race([next().then(ended.resolve), late.promise.then(() => c.text("busy", 202))]);
    });
    app.get("/", pay("$0.01"), async (c) => {
      await at("the handler");
      return c.text("SECRET", 200, { "set-cookie": "a=SECRET" });
    });
    const { url } = await listenWeb(app.fetch);
    expect((await raw(url, "GET", "/", await sign(url))).text).toMatch(/^HTTP\/1.1 202(?!.*SECRET).*busy/s);
    answered.resolve();
    await ended.promise;
    const states = (await pay.payments.list()).payments.map(({ state }) => state);
    expect([await earned(), states]).toEqual([charged, charged ? ["undelivered"] : []]);
    expect(onError).not.toHaveBeenCalled();
  });

  test("a handler that throws is not charged, even if onError answers 200", async () => {
    const { pay, client, earned } = await setUp(forHono);
    const app = new Hono()
      .onError((_error, c) => c.text("sorry"))
      .get("/", pay("$0.01"), () => Promise.reject(new Error("boom")));
    const response = await client.fetch((await listenWeb(app.fetch)).url);
    expect([await response.text(), readReceipt(response), await earned()]).toEqual(["sorry", undefined, 0n]);
  });
});

test("a Request handler takes a table, a price that reads the body, and further arguments", async () => {
  const { pay, client, earned } = await setUp(forWeb);
  const table = { "POST /chat": { price: async (request) => (await request.json()).price } };
  const handler = pay.routes(
    table,
    async (request, extra) => new Response(`${await request.text()} ${extra} ${request.payment?.amount}`),
  );
  const { url } = await listenWeb((request) => handler(request, "extra"));
  expect(await (await client.fetch(`${url}/chat`, postJson({ price: "$0.07" }))).text()).toBe(
    '{"price":"$0.07"} extra 70000',
  );
  expect(await (await client.fetch(`${url}/free`)).text()).toBe(" extra undefined");
  expect(await earned()).toBe(7n * CENT);
});
