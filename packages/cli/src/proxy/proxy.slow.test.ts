import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { type IncomingMessage, type RequestListener, request } from "node:http";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Connection, Keypair, SystemProgram, Transaction } from "@solana/web3.js";
import { wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { deferred, listen, raw, readAll } from "../../../../tests/support/http";
import { hasRedis, startRedis } from "../../../../tests/support/redis.mjs";
import { scratchFolder } from "../../../../tests/support/scratch";
import { CENT, evmMarket, serveForTest, useEvm, useSvm } from "../../../../tests/support/world";
import { main } from "../main";
import { proxyCommand } from "./command";
import { runProxy, type Urls } from "./run";

const EXAMPLE = fileURLToPath(new URL("../../../../examples/proxy/proxy.json", import.meta.url));
const MIB = 2 ** 20;
const home = process.cwd();
const evm = useEvm();
const svm = useSvm();
let logged = "";

beforeEach(() => {
  process.chdir(scratchFolder());
  for (const name of ["REDIS_URL", "TOLLWAY_REDIS_URL", "TOLLWAY_DATABASE", "PORT"]) vi.stubEnv(name, "");
  logged = "";
  const spy = vi.spyOn(process.stdout, "write").mockImplementation((line) => {
    logged += line;
    return true;
  });
  // After each proxy has logged that it stopped.
  onTestFinished(() => spy.mockRestore());
});
afterEach(() => {
  process.chdir(home);
  vi.unstubAllEnvs();
});

async function tollway(...args: string[]): Promise<{ code: number; out: string; err: string }> {
  const spies = (["log", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    const code = await main(args);
    const [out = "", err = ""] = spies.map((spy) => spy.mock.calls.join("\n"));
    return { code, out, err: err + stderr.mock.calls.join("").trimEnd() };
  } finally {
    for (const spy of [...spies, stderr]) spy.mockRestore();
  }
}

async function newKey(...args: string[]): Promise<string> {
  const { out, err, code } = await tollway("keys", "create", "--json", ...args);
  expect(code, err).toBe(0);
  return JSON.parse(out).key;
}

async function start(args: string[]): Promise<Urls & { stop(): Promise<number> }> {
  const { values } = parseArgs({ args: ["--port", "0", "--json", ...args], options: proxyCommand.flags });
  const [started, stopped] = [deferred(), deferred()];
  const exit = runProxy(values, (_log, urls) => {
    started.resolve(urls);
    return stopped.promise as Promise<void>;
  });
  function stop(): Promise<number> {
    stopped.resolve();
    return exit;
  }
  onTestFinished(async () => void (await stop()));
  const urls = await Promise.race([started.promise, exit]);
  expect(urls).toHaveProperty("url");
  return { ...(urls as Urls), stop };
}

function configured(config: object): ReturnType<typeof start> {
  writeFileSync("proxy.json", JSON.stringify(config));
  return start(["--config", "proxy.json"]);
}

const echo: RequestListener = async (req, res) => {
  const body = String(await readAll(req));
  res.end(JSON.stringify({ method: req.method, url: req.url, headers: req.headers, body }));
};

async function service(listener = echo) {
  const seen: IncomingMessage[] = [];
  const server = await listen((req, res) => {
    seen.push(req);
    return listener(req, res);
  });
  return { ...server, seen };
}

async function shop(listener: RequestListener, config: object = {}) {
  const [market, upstream] = await Promise.all([evmMarket(evm), service(listener)]);
  const facilitator = await serveForTest(market.facilitator);
  const routes = { "/*": "$0.01" };
  const proxy = await configured({
    upstream: upstream.url,
    payTo: market.payTo,
    facilitator,
    routes,
    ...config,
  });
  return { ...market, ...proxy, upstream, pay: wrapFetch(fetch, { wallets: [market.wallet] }) };
}

// biome-ignore lint/suspicious/noExplicitAny: each test knows its answer's shape
const json = async (answer: Promise<Response>): Promise<any> => (await answer).json();
const statusOf = async (url: string, init?: RequestInit): Promise<number> => (await fetch(url, init)).status;
const withKey = (key: string): RequestInit => ({ headers: { "x-api-key": key } });

describe("selling", () => {
  test("one line of flags charges, and tells the upstream who paid", async () => {
    const [market, upstream] = await Promise.all([evmMarket(evm), service()]);
    const facilitator = await serveForTest(market.facilitator);
    const flags = ["--price", "0.01", "--pay-to", market.seller.address, "--facilitator", facilitator];
    const { url } = await start(["--upstream", upstream.url, ...flags]);

    expect(await statusOf(`${url}/a`)).toBe(402);
    expect(upstream.seen).toEqual([]);
    const pay = wrapFetch(fetch, { wallets: [market.wallet] });
    const forged = {
      "Tollway-Payer": "me",
      Tollway_Payer: "me",
      "tollway.owner": "me",
      X_Forwarded_For: "me",
    };
    const answer = await pay(`${url}/a?b=c`, { method: "POST", body: "hello", headers: forged });
    const seen = await answer.json();

    expect(answer.headers.has("payment-response")).toBe(true);
    expect(seen).toMatchObject({ method: "POST", url: "/a?b=c", body: "hello" });
    expect(seen.headers).toMatchObject({ "tollway-via": "payment", "tollway-amount": "10000" });
    expect(seen.headers["tollway-payer"].toLowerCase()).toBe(market.payer.toLowerCase());
    expect(Object.values(seen.headers)).not.toContain("me");
    expect(Object.keys(seen.headers).join()).not.toMatch(/payment-signature|x-payment/);
    expect(await market.earned()).toBe(CENT);
    expect(existsSync("tollway.db")).toBe(true);
  });

  test("the example serves free, keyed, paid and prepaid callers", async () => {
    const [market, upstream] = await Promise.all([evmMarket(evm), service()]);
    const facilitator = await serveForTest(market.facilitator);
    const payTo = `base-sepolia=${market.seller.address}`;
    const flags = [
      "--config",
      EXAMPLE,
      "--upstream",
      upstream.url,
      "--facilitator",
      facilitator,
      "--pay-to",
      payTo,
    ];
    const checked = await tollway("proxy", ...flags, "--check");
    expect(checked).toMatchObject({ code: 0, out: expect.stringMatching(/in test money.*facilitator +ok/s) });
    const { url } = await start(flags);
    const pay = wrapFetch(fetch, { wallets: [market.wallet], maxPerRequest: "$2" });
    const via = async (answer: Promise<Response>): Promise<string> =>
      (await json(answer)).headers["tollway-via"];

    expect(await via(fetch(`${url}/health`))).toBe("open");
    for (let call = 0; call < 3; call++) expect(await via(fetch(`${url}/weather`))).toBe("free");
    const { headers } = await json(pay(`${url}/weather`));
    expect(await json(fetch(`${url}/payments/${headers["tollway-payment-id"]}`))).toMatchObject({
      state: "paid",
    });

    const { key: prepaid } = await json(pay(`${url}/credits?amount=1`, { method: "POST" }));
    const report = await fetch(`${url}/reports/1`, { method: "POST", ...withKey(prepaid) });
    expect(report.headers.get("credits-balance")).toBe("0.75");
    expect(await market.earned()).toBe(101n * CENT);

    const key = await newKey("Zoë, 100%", "--tier", "pro");
    const keyed = await fetch(`${url}/rpc`, withKey(key));
    expect(keyed.headers.get("x-ratelimit-limit")).toBe("50");
    expect(decodeURIComponent((await keyed.json()).headers["tollway-owner"])).toBe("Zoë, 100%");
    expect(await statusOf(`${url}/rpc`)).toBe(401);
    expect(await statusOf(`${url}/internal/x`, withKey(key))).toBe(403);
    expect(await statusOf(`${url}/api/keys`, withKey(key))).toBe(403);
    const admin = await newKey("ops", "--scope", "admin");
    expect((await json(fetch(`${url}/api/keys`, withKey(admin)))).data.total).toBe(3);
    expect(await statusOf(`${url}/unlisted`)).toBe(404);
  });

  test("an upstream that fails, stalls, breaks off or is down is not charged for", async () => {
    const ways: Record<string, RequestListener> = {
      "/error": (_req, res) => res.writeHead(500).end("sorry"),
      "/reset": (_req, res) => res.destroy(),
      "/silent": () => {},
      "/head-only": (_req, res) => res.flushHeaders(),
      "/short": (_req, res) =>
        res.writeHead(200, { "content-length": 100 }).write("part", () => res.destroy()),
      "/cut": (_req, res) => res.write("part", () => res.destroy()),
      "/usage": (_req, res) => res.setHeader("tollway-usage", "lots").end("secret"),
      "/fine": (_req, res) => res.end("fine"),
    };
    const { url, sign, earned, upstream } = await shop((req, res) => ways[req.url ?? ""]?.(req, res), {
      timeoutMs: 1000,
    });
    const headers = await sign(`${url}/fine`);
    const statuses: Record<string, number> = {};
    for (const path of Object.keys(ways).slice(0, -1))
      statuses[path] = await statusOf(url + path, { headers });
    expect(statuses).toEqual({
      "/error": 500,
      "/reset": 502,
      "/silent": 504,
      "/head-only": 504,
      "/short": 502,
      "/cut": 502,
      "/usage": 502,
    });
    expect(await earned()).toBe(0n);

    expect(await statusOf(`${url}/fine`, { headers })).toBe(200);
    await upstream.close();
    const down = await fetch(`${url}/fine`, { headers: await sign(`${url}/fine`) });
    expect([down.status, (await down.json()).error.code]).toEqual([502, "UPSTREAM_FAILED"]);
    expect(await earned()).toBe(CENT);
  });

  test("a payment that cannot settle gets none of the answer, and a resent one is not run again", async () => {
    let spoil: (() => Promise<unknown>) | undefined;
    const market = await shop(async (_req, res) => {
      await spoil?.();
      res.end("the goods");
    });
    const headers = await market.sign(market.url);
    expect(await (await fetch(market.url, { headers })).text()).toBe("the goods");
    await expect.poll(async () => (await fetch(market.url, { headers })).text()).toBe("the goods");
    expect(market.upstream.seen).toHaveLength(1);

    spoil = market.spoil;
    const refused = await fetch(market.url, { headers: await market.sign(market.url) });
    expect([refused.status, await refused.text()]).toEqual([402, expect.not.stringContaining("goods")]);
    expect(await market.earned()).toBe(CENT);
  });

  test("a buyer that hangs up ends the upstream's request, and keeps its payment", async () => {
    const { url, sign, earned, upstream } = await shop((req, res) => req.url === "/fine" && res.end());
    const headers = await sign(url);
    const leaving = new AbortController();
    const call = fetch(`${url}/slow`, { headers, signal: leaving.signal }).catch(() => "left");
    await expect.poll(() => upstream.seen.length).toBe(1);
    leaving.abort();
    expect(await call).toBe("left");
    await expect.poll(() => upstream.seen[0]?.socket.destroyed).toBe(true);
    expect(await earned()).toBe(0n);
    await expect.poll(() => statusOf(`${url}/fine`, { headers })).toBe(200);
    expect(logged).toContain('"status":499');
  });

  test("a 304 is never charged for, and a write keeps its conditions", async () => {
    const { url, pay, sign, earned, upstream } = await shop((req, res) => {
      const isCached = req.headers["if-none-match"] || req.headers["if-modified-since"];
      if (req.method === "PUT") res.writeHead(isCached ? 412 : 200).end();
      else res.writeHead(isCached || req.url === "/always" ? 304 : 200).end("goods");
    });
    expect(await statusOf(`${url}/always`, { headers: await sign(`${url}/always`) })).toBe(502);
    expect((await pay(url, { method: "PUT", headers: { "if-none-match": "*" } })).status).toBe(412);
    expect([await earned(), upstream.seen.length]).toEqual([0n, 2]);
    const headers = { "if-none-match": '"a"', "if-modified-since": new Date(0).toUTCString() };
    expect([await (await pay(url, { headers })).text(), await earned()]).toEqual(["goods", CENT]);
  });

  test("the upstream reports what a metered request used", async () => {
    const { url, buyer, earned } = await shop(
      (_req, res) => res.setHeader("Tollway-Usage", "$0.002").end("ok"),
      {
        routes: { "/chat": { price: "$0.10", schemes: ["upto"] } },
      },
    );
    const answer = await wrapFetch(fetch, { wallets: [evmWallet(buyer, { rpcUrl: evm.rpcUrl })] })(
      `${url}/chat`,
    );
    expect([answer.status, answer.headers.get("tollway-usage")]).toEqual([200, null]);
    expect(await earned()).toBe(2000n);
  });

  test("a key in the query stays out of the challenge, and browsers get the page and CORS", async () => {
    const { url } = await shop(echo, { checkout: { name: "My shop" }, cors: ["https://app.example"] });
    const key = await newKey("acme", "--limit", "1/day");
    expect(await statusOf(`${url}/?api-key=${key}`)).toBe(200);
    const spent = await fetch(`${url}/?api-key=${key}`, { headers: { origin: "https://app.example" } });
    expect([spent.status, spent.headers.get("access-control-allow-origin")]).toEqual([
      402,
      "https://app.example",
    ]);
    expect((await spent.text()) + atob(spent.headers.get("payment-required") ?? "")).not.toContain(key);

    const asking = { "access-control-request-method": "POST", "access-control-request-headers": "x-api-key" };
    const preflight = (origin: string) => raw(url, "OPTIONS", "/", { ...asking, origin });
    expect((await preflight("https://app.example")).text).toContain("allow-headers: x-api-key");
    expect((await preflight("https://other.example")).text).not.toContain("allow-origin");
    const page = await raw(url, "GET", "/", { accept: "text/html", "sec-fetch-mode": "navigate" });
    expect(page).toEqual({ status: 402, text: expect.stringMatching(/text\/html.*My shop/s) });
  });
});

describe("streams", () => {
  test("paid events arrive as they are made, and a broken stream does not pass for a whole one", async () => {
    const next = deferred();
    const { url, pay, earned } = await shop(async (_req, res) => {
      res.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\n");
      await next.promise;
      res.destroy();
    });
    const reader = (await pay(url)).body?.getReader();
    expect(Buffer.from((await reader?.read())?.value ?? []).toString()).toBe("data: 1\n\n");
    expect(await earned()).toBe(CENT);
    next.resolve();
    await expect(reader?.read()).rejects.toThrow();
  });

  test("a slow reader holds a paid upload back, and every byte arrives", async () => {
    const { url, sign } = await shop((req, res) => req.pipe(res));
    const total = 96;
    const outgoing = request(url, { method: "POST", headers: await sign(url, { method: "POST" }) });
    let sent = 0;
    const sending = (async () => {
      for (; sent < total; sent++) if (!outgoing.write(Buffer.alloc(MIB, 7))) await once(outgoing, "drain");
      outgoing.end();
    })();
    const [answer] = await once(outgoing, "response");
    for (let before = -1; before !== sent; await sleep(200)) before = sent;
    expect(sent).toBeLessThan(total);

    let received = 0;
    for await (const chunk of answer) received += chunk.length;
    await sending;
    expect(received).toBe(total * MIB);
  });

  test("stopping lets a request finish, and takes no more", async () => {
    const finish = deferred();
    const upstream = await service((_req, res) => void finish.promise.then(() => res.end("done")));
    const { url, stop } = await configured({ upstream: upstream.url, routes: { "/*": "free" } });
    const call = fetch(url);
    await expect.poll(() => upstream.seen.length).toBe(1);
    const exit = stop();
    await expect(fetch(url)).rejects.toThrow();
    finish.resolve();
    expect([await (await call).text(), await exit]).toEqual(["done", 0]);
  });
});

describe("what is forwarded", () => {
  test("no spelling of a path gets round its route", async () => {
    const routes = { "/*": "free", "/api/paid": "$0.01", "/keyed/*": "key", "/keyed/paid/": "$1" };
    const { url, upstream } = await shop(echo, { routes });
    const expected = {
      402: [
        "/api/paid",
        "/API/Paid/",
        "/api//paid",
        "/api/%70aid",
        "/api%2Fpaid",
        "/api;x/paid",
        "/api/%2570aid",
      ],
      401: ["/keyed", "/Keyed/x", "/keyed;a/x", "/%6beyed/x"],
      400: ["/x/../api/paid", "/x/%2e%2E/y", "/x/..;/y", "/x/..%2fy", "/x/%252e%252e/y", "/./x", "/x/..%5Cy"],
    };
    expected[402].push(`${upstream.url}/api/paid`, "/keyed/paid/");
    expected[400].push("//x/api/paid", "/x\\y", "/x#y", "/x%00", "/keyed/PAID", "*");
    for (const [status, targets] of Object.entries(expected))
      for (const target of targets)
        expect((await raw(url, "GET", target)).status, target).toBe(Number(status));
    expect(upstream.seen).toEqual([]);

    for (const target of ["/a%2Fb/{c}//d;e?q=%7e&r='", "/.well-known/a..b"]) await raw(url, "GET", target);
    await raw(url, "GET", `${url}/absolute?x`);
    expect(upstream.seen.map((req) => req.url)).toEqual([
      "/a%2Fb/{c}//d;e?q=%7e&r='",
      "/.well-known/a..b",
      "/absolute?x",
    ]);
  });

  test("keys, overrides and hop-by-hop headers stop at the proxy, and none reaches the log", async () => {
    const upstream = await service();
    const { url } = await start(["--upstream", upstream.url, "--key-only", "--log-level", "debug"]);
    const key = await newKey("acme");
    const query = `a=private&api%2Dkey=${key}&API_KEY=${key}&api_key[]=${key}&b=2;api-key=${key}&_method=DELETE&c`;
    const { status } = await raw(url, "GET", `/x?${query}`, {
      authorization: `bearer ${key}`,
      X_API_KEY: key,
      referer: `http://shop.test/?api-key=${key}`,
      connection: "close, x-hop, tollway-owner",
      "x-hop": "1",
      "proxy-authorization": "1",
      x_http_method_override: "DELETE",
      "x-original-url": "/other",
      "x-forwarded-for": "203.0.113.9",
      "x-payment": "1",
      "tollway-owner": "root",
      "x-kept": "1",
    });
    expect(status).toBe(200);
    expect(upstream.seen[0]?.url).toBe("/x?a=private&b=2&c");
    expect(upstream.seen[0]?.headers).toEqual({
      host: new URL(upstream.url).host,
      connection: "keep-alive",
      referer: "http://shop.test/",
      "x-kept": "1",
      "x-forwarded-for": "127.0.0.1",
      "x-forwarded-host": "shop.test",
      "x-forwarded-proto": "http",
      "tollway-via": "plan",
      "tollway-owner": "acme",
      "tollway-key-id": expect.stringMatching(/^key_/),
    });
    await expect.poll(() => logged).toContain('"owner":"acme"');
    expect(logged).not.toMatch(new RegExp(`${key}|private`));
  });

  test("a body keeps its framing, whatever Connection names and whatever upgrade is offered", async () => {
    const upstream = await service();
    const { url } = await configured({ upstream: upstream.url, routes: { "/*": "free" } });
    for (const head of [
      "Connection: close, content-length\r\nContent-Length: 2\r\n\r\nhi",
      "Connection: close\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhi\r\n0\r\n\r\n",
      "Connection: Upgrade, HTTP2-Settings\r\nUpgrade: h2c\r\nContent-Length: 2\r\n\r\nhi",
    ]) {
      const socket = connect(Number(new URL(url).port), "127.0.0.1");
      socket.write(`GET / HTTP/1.1\r\nHost: shop.test\r\n${head}`);
      expect(String(await readAll(socket))).toMatch(/^HTTP\/1.1 200.*"body":"hi"/s);
    }
    expect(upstream.seen.map(({ headers }) => headers.upgrade)).toEqual([undefined, undefined, undefined]);
  });

  test("no response header repeats the upstream's query, however it is encoded", async () => {
    const upstream = await service((req, res) => {
      const self = upstream.url + req.url;
      const once = encodeURIComponent(self);
      res
        .writeHead(302, {
          location: `/base/login?next=${once}&lang=en`,
          link: `<${self}&page=2>; rel="next", <http://docs.test/?from=${once}>; rel="help"`,
          refresh: `5; url=${self}`,
          "x-raw": self,
          "x-twice": encodeURIComponent(once),
          "x-form": String(new URL(self).searchParams),
          "set-cookie": [`back=${once}`, "nav=10"],
        })
        .end();
    });
    const { url } = await configured({
      upstream: `${upstream.url}/base?token=hidden%20a/b&v=1`,
      routes: { "/*": "free" },
    });
    const { text } = await raw(url, "GET", "/list?a=1");
    expect(text.split("\r\n")).toEqual(
      expect.arrayContaining([
        "location: /login?lang=en",
        'link: </list?a=1&page=2>; rel="next", <http://docs.test/>; rel="help"',
        "refresh: 5; url=/list?a=1",
        "set-cookie: nav=10",
      ]),
    );
    expect(text).not.toMatch(/hidden|127\.0\.0\.1|base/);
  });

  test("the upstream's base path and secrets are added, and never shown", async () => {
    const upstream = await service((req, res) =>
      res.writeHead(301, { location: upstream.url + req.url }).end(),
    );
    const { url } = await configured({
      upstream: `${upstream.url.replace("//", "//me:pass%40word@")}/v2/hidden?token=hidden`,
      upstreamHeaders: { "X-Service-Token": "hidden" },
      trustedProxies: ["127.0.0.1"],
      routes: { "/*": "free" },
    });
    const headers = { x_service_token: "mine", "x-forwarded-for": "198.51.100.1, 203.0.113.9" };
    const { text } = await raw(url, "GET", "/dir?TOKEN=mine&a=1", headers);
    await raw(url, "GET", "/");
    expect(upstream.seen.map((req) => req.url)).toEqual([
      "/v2/hidden/dir?token=hidden&a=1",
      "/v2/hidden?token=hidden",
    ]);
    expect(upstream.seen[0]?.headers).toMatchObject({
      authorization: `Basic ${btoa("me:pass@word")}`,
      "x-service-token": "hidden",
      "x-forwarded-for": "203.0.113.9",
    });
    expect(upstream.seen[0]?.rawHeaders).not.toContain("mine");
    expect(text).toContain("location: /dir?a=1\r\n");
    expect(text + logged).not.toMatch(/hidden|pass%40word/);
  });
});

/** Resolves to the open socket, or to the status that refused it. */
function openSocket(url: string, headers = {}): Promise<WebSocket | number> {
  const socket = new WebSocket(url.replace(/^http/, "ws"), { headers });
  return new Promise((resolve, reject) => {
    socket.on("open", () => resolve(socket)).on("error", reject);
    socket.on("unexpected-response", (_req, res) => resolve(res.resume().statusCode));
  });
}

describe("WebSockets", () => {
  test("a free route opens none, an optional key does, and the handshake shows no secret", async () => {
    const server = new WebSocketServer({ port: 0, host: "127.0.0.1" });
    await once(server, "listening");
    onTestFinished(() => server.close());
    server.on("headers", (headers, req) => headers.push(`x-url: ${req.url}`));
    const { url } = await configured({
      upstream: `http://127.0.0.1:${server.address().port}/?token=hidden`,
      routes: { "/*": "key", "GET /health": "free", "/public": { key: true, optional: true } },
    });
    expect([await openSocket(`${url}/health`), server.clients.size]).toEqual([403, 0]);
    const socket = new WebSocket(`${url.replace("http", "ws")}/public`);
    const [[answer]] = await Promise.all([once(socket, "upgrade"), once(socket, "open")]);
    expect(answer.rawHeaders.join()).not.toContain("hidden");
    socket.close();
  });

  test("they take the same keys and limits, never a payment, and end with their key", async () => {
    const server = new WebSocketServer({ port: 0, host: "127.0.0.1", path: "/feed" });
    await once(server, "listening");
    onTestFinished(() => server.close());
    const seen: IncomingMessage[] = [];
    server.on("connection", (socket, req) => {
      seen.push(req);
      socket.on("message", (data) => socket.send(data));
    });
    const { url, metricsUrl, stop } = await shop(echo, {
      wsUpstream: `ws://127.0.0.1:${server.address().port}`,
      routes: { "/*": "$0.01", "/feed": "key", "/gone": "key" },
      metricsPort: 0,
    });
    const [key, other] = [await newKey("acme", "--limit", "2/day"), await newKey("zenith")];

    expect(await openSocket(`${url}/feed`)).toBe(401);
    expect(await openSocket(`${url}/priced?api-key=${key}`)).toBe(403);
    expect(await openSocket(`${url}/gone?api-key=${other}`)).toBe(400);
    const socket = await openSocket(`${url}/feed?api-key=${key}`, { "tollway-owner": "root" });
    socket.send(Buffer.alloc(MIB));
    expect((await once(socket, "message"))[0]).toHaveLength(MIB);
    expect(seen).toMatchObject([{ url: "/feed", headers: { "tollway-owner": "acme" } }]);
    expect(await statusOf(`${url}/feed`, withKey(key))).toBe(200);
    expect(await openSocket(`${url}/feed`, { authorization: `Bearer ${key}` })).toBe(429);
    const metrics = await (await fetch(metricsUrl ?? "")).text();
    expect(metrics).toContain('tollway_proxy_websockets{owner="acme"} 1');
    expect(metrics).toContain('{owner="acme",route="/feed",via="none",status="429"} 1');

    const closed = once(socket, "close");
    await tollway("keys", "revoke", key);
    await closed;
    const last = once(await openSocket(`${url}/feed?api_key=${other}`), "close");
    expect(await stop()).toBe(0);
    await last;
    await expect.poll(() => server.clients.size).toBe(0);
  });
});

describe("in front of a Solana node", () => {
  const wsUpstream = (): string => `ws://127.0.0.1:${Number(new URL(svm.rpcUrl).port) + 1}`;
  const getSlot = { method: "POST", body: '{"jsonrpc":"2.0","id":1,"method":"getSlot"}' };
  async function answer(url: string): Promise<string> {
    const response = await fetch(url, getSlot);
    return `${response.status} ${await response.text()}`;
  }

  test("web3.js sends and subscribes with a key, and gets nowhere without one", async () => {
    const flags = ["--ws-upstream", wsUpstream(), "--ws-port", "0", "--key-only", "--error-format", "router"];
    const { url, wsUrl } = await start(["--upstream", svm.rpcUrl, ...flags]);
    const key = await newKey("my-client", "--rate-limit", "0");
    const connection = new Connection(`${url}/?api-key=${key}`, {
      commitment: "confirmed",
      wsEndpoint: `${wsUrl}/?api-key=${key}`,
    });
    const [from, to] = [await svm.createWallet({ gas: true }), Keypair.generate().publicKey];
    const transfer = SystemProgram.transfer({ fromPubkey: from.publicKey, toPubkey: to, lamports: 10 ** 9 });
    const signature = await connection.sendTransaction(new Transaction().add(transfer), [from]);
    expect(await new Promise((resolve) => connection.onSignature(signature, resolve))).toEqual({ err: null });
    expect(await connection.getBalance(to)).toBe(10 ** 9);
    // web3.js would otherwise keep reconnecting once the proxy has stopped.
    const { _rpcWebSocket: subscriptions } = connection as unknown as { _rpcWebSocket: WebSocket };
    await once(subscriptions, "close");

    await expect(new Connection(url).getSlot()).rejects.toThrow("401");
    const [limited, revoked] = [await newKey("slow", "--limit", "1/day"), await newKey("gone")];
    await tollway("keys", "revoke", revoked);
    for (const query of ["", "?api-key=wrong", `?api-key=${revoked}`]) {
      expect(await answer(`${url}/${query}`)).toBe("401 Unauthorized");
      expect(await openSocket(`${wsUrl}/${query}`)).toBe(401);
    }
    expect(await answer(`${url}/?api-key=${limited}`)).toMatch(/^200 .*result/);
    expect(await answer(`${url}/?api-key=${limited}`)).toBe("429 Rate limit exceeded");
    expect(await openSocket(`${wsUrl}/?api-key=${limited}`)).toBe(429);
  });

  test.runIf(hasRedis())("the router's records work in place, and a lost Redis lets nobody in", async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const key = "aBcDeFgHiJkLmNoPqRsTuVwXyZ123456";
    await redis.command(
      "HSET",
      `api_key:${key}`,
      "owner",
      "old-client",
      "rate_limit",
      "10",
      "active",
      "true",
    );
    writeFileSync(".env", `REDIS_URL=${redis.url}`);
    const flags = ["--upstream", svm.rpcUrl, "--key-only", "--router-layout", "--error-format", "router"];
    const { url } = await start(flags);

    for (const each of [key, await newKey("new-client", "--router-layout")])
      expect(await answer(`${url}/?api-key=${each}`)).toMatch(/^200/);
    await redis.kill();
    expect(await answer(`${url}/?api-key=${key}`)).toBe("500 Internal Server Error");
    expect(await tollway("proxy", ...flags, "--port", "0")).toMatchObject({ code: 1 });
  });
});

describe("metrics", () => {
  test("they have a port of their own, and may need a token", async () => {
    const token = "0123456789abcdef0123";
    vi.stubEnv("TOLLWAY_PROXY_METRICS_TOKEN", token);
    const { url, metricsUrl = "", pay } = await shop(echo, { metricsPort: 0 });
    await pay(`${url}/anything`);
    expect([await statusOf(`${url}/metrics`), await statusOf(metricsUrl)]).toEqual([402, 401]);
    const text = await (await fetch(metricsUrl, { headers: { authorization: `Bearer ${token}` } })).text();
    expect(text).toMatch(/payments_total\{network="eip155:84532",asset="0x\w+"\} 1/);
    expect(text).not.toContain("anything");
  });
});

describe("settings", () => {
  test.each([
    [{ prise: "$1" }, /"prise" in proxy.json is not a setting\. These are: .*price/],
    [{ upstream: "localhost:3000?token=hidden" }, /"upstream" in proxy.json is not an HTTP URL\. Start it/],
    [{ port: 70_000 }, /"port" in proxy.json must be from 0 to 65535/],
    [{ routes: {} }, /proxy.json has no routes\. Pass --price/],
    [{ routes: { "/a": 0.01 } }, /"\/a" in "routes" in proxy.json is a number.*"\$0.01"/],
    [{ routes: { "/a": "5" } }, /"\/a" in "routes" in proxy.json: .*ambiguous.*Write "\$5"/],
    [{ routes: { "/a": "keys" } }, /"\/a" in "routes" in proxy.json is not a rule\. Write/],
    [{ routes: { "GTE /a": "key" } }, /"GTE \/a" in "routes" in proxy.json: .*not an HTTP method/],
    [
      { routes: { "/a": { price: "$1", settle: "before" } } },
      /"settle" in "\/a" .*one of: after, background/,
    ],
    [{ routes: { "/a/:x": "key", "/a/:y": "free" } }, /is the same route as/],
    [{ routes: { "GET /*": "$1", "/rpc": "key" } }, /both cover "GET \/rpc"\. Give that a route/],
    [{ price: "/bin/bash.01" }, /"price" in proxy.json looks as if a shell has expanded it/],
    [{ payTo: null }, /"\/\*" in "routes" in proxy.json needs payTo\. Pass --pay-to/],
    [{ payTo: { base: "0x12" } }, /"base" in "payTo" in proxy.json is not an address on base/],
    [{ freeQuota: "3/week" }, /"freeQuota" in proxy.json: .*not a limit\. Write it like/],
    [{ topUp: { path: "/c", min: "$0" } }, /"topUp" in proxy.json: .*min above zero/],
    [{ trustedProxies: ["nginx"] }, /"trustedProxies" in proxy.json: .*not an address/],
    [{ metricsHost: "0.0.0.0" }, /"metricsHost" in proxy.json would show .*METRICS_TOKEN/],
    [{ routerLayout: true }, /"routerLayout" in proxy.json needs redisUrl/],
  ])("a mistake is named: %j", async (change, message) => {
    const { url } = await service();
    const good = { upstream: url, facilitator: url, payTo: evm.seller.address, routes: { "/*": "$1" } };
    writeFileSync("proxy.json", JSON.stringify({ ...good, ...change }));
    const { code, err } = await tollway("proxy", "--config", "proxy.json", "--check");
    expect([code, err]).toEqual([1, expect.stringMatching(message)]);
    expect(err).not.toContain("hidden");
  });

  test("files are read as Windows saves them, and flags win over .env, and that over the config", async () => {
    const [first, second] = [await service(), await service()];
    const save = (path: string, text: string): void =>
      writeFileSync(path, `\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
    const routes = { " GET  /café ": " Free ", "/a": "key" };
    save("proxy.json", JSON.stringify({ upstream: first.url, routes }, null, 2));
    save(".env", `# mine\nTOLLWAY_PROXY_UPSTREAM = "${second.url}" \n`);
    const flags = ["proxy", "--config", "proxy.json", "--route", "/a=free", "--check", "--json"];
    expect(JSON.parse((await tollway(...flags)).out)).toMatchObject({
      ok: true,
      upstream: second.url,
      routes: { "GET /caf%C3%A9": "free", "/a": "free" },
    });

    await first.close();
    const failed = await tollway(...flags, "--upstream", first.url);
    expect([failed.code, JSON.parse(failed.out).checks[1].problem]).toEqual([
      1,
      expect.stringContaining("ECONNREFUSED"),
    ]);
    save(".env", "TOLLWAY_PROXY_UPSTRAEM=x");
    const { code, out, err } = await tollway(...flags);
    expect([code, out, JSON.parse(err)]).toEqual([
      1,
      "",
      {
        error: {
          code: expect.any(String),
          message: expect.stringMatching(/^TOLLWAY_PROXY_UPSTRAEM in .env is not/),
        },
      },
    ]);
  });

  test("--database wins over a Redis in the environment", async () => {
    const { url } = await service();
    const redisUrl = url.replace("http", "redis");
    vi.stubEnv("REDIS_URL", redisUrl);
    const key = await newKey("acme", "--database", "mine.db");
    const flags = ["--upstream", url, "--key-only", "--database", "mine.db"];
    expect(await statusOf((await start(flags)).url, withKey(key))).toBe(200);
    expect((await tollway("payments", "list", "--database", "mine.db", "-o", "all.csv")).code).toBe(0);
    for (const command of [
      ["proxy", ...flags],
      ["payments", "list", "--database", "mine.db"],
    ])
      expect(await tollway(...command, "--redis-url", redisUrl)).toMatchObject({
        code: 2,
        err: expect.stringContaining("two stores"),
      });
  });

  test("a route that is guarded for one method and free for the others gets a warning", async () => {
    const routes = {
      "/*": "free",
      "GET /report": "$0.01",
      "GET /staff": "key",
      "/all": "$0.01",
      "/api/*": "$0.01",
      "POST /api/big": "$1",
    };
    await shop(echo, { routes });
    await expect.poll(() => logged.match(/guards only/g)).toHaveLength(2);
    const check = ["proxy", "--config", "proxy.json", "--check"];
    expect(await tollway(...check)).toMatchObject({
      code: 0,
      err: expect.stringContaining("guards only GET"),
    });
    expect(JSON.parse((await tollway(...check, "--json")).out).warnings).toEqual([
      expect.stringMatching(/^"GET \/report".*"\/\*"/),
      expect.stringMatching(/^"GET \/staff"/),
    ]);
  });

  test("a legacy code page is refused, not guessed at", async () => {
    writeFileSync("proxy.json", '{\n"routes": { "/café": "free" } }', "latin1");
    const { code, err } = await tollway("proxy", "--config", "proxy.json", "--check");
    expect([code, err]).toEqual([1, "tollway: Line 2 of proxy.json is not UTF-8. Save the file as UTF-8."]);
  });

  test("the command line explains itself", async () => {
    const { code, out } = await tollway("proxy", "--help");
    expect(code).toBe(0);
    for (const flag of Object.keys(proxyCommand.flags)) expect(out).toContain(`  --${flag} `);
    expect(await tollway("proxy")).toMatchObject({
      code: 2,
      err: expect.stringContaining("needs --upstream"),
    });
    const { url, port } = await service();
    const taken = await tollway("proxy", "--upstream", url, "--key-only", "--port", String(port));
    expect(taken).toMatchObject({ code: 1, err: expect.stringContaining("EADDRINUSE") });
  });
});
