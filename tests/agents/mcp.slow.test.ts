import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { McpError, UrlElicitationRequiredError } from "@modelcontextprotocol/sdk/types.js";
import { PaymentPendingError } from "@tollway/client";
import { decodePayment, formatPayment, memoryStore, parseChallenge } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall, readPayment, readReceipt, wrapClient } from "@tollway/mcp";
import { x402Client } from "@x402/core/client";
import { isPaymentRequired } from "@x402/core/schemas";
import { HTTPFacilitatorClient, x402ResourceServer } from "@x402/core/server";
import { validateDiscoveryExtension } from "@x402/extensions/bazaar";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { deferred, listen, proxy } from "../support/http";
import { officialEvm, officialFacilitator } from "../support/official";
import { CENT, closeAfterTest, evmMarket, serveForTest, svmMarket, useEvm, useSvm } from "../support/world";

const evm = useEvm();
const svm = useSvm();

const INFO = { name: "test", version: "1" };
const BY_CITY = { inputSchema: { city: z.string() } };
const OSLO = { name: "weather", arguments: { city: "Oslo" } };
const text = (words) => ({ content: [{ type: "text", text: words }] });
const forecast = ({ city }) => text(`Sunny in ${city}`);
const withPayment = (params, payment) => ({ ...params, _meta: { "x402/payment": payment } });
const onWire = ({ headers }) => formatPayment(decodePayment(headers["payment-signature"]));

function serverWith(register) {
  const server = new McpServer(INFO);
  register(server);
  return server;
}

async function connect(transport) {
  const client = closeAfterTest(new Client(INFO));
  await client.connect(transport);
  return client;
}

async function inMemory(register) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await serverWith(register).connect(far);
  return connect(near);
}

const overHttp = (url, headers) =>
  connect(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }));

async function withSession(register) {
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: randomUUID });
  await closeAfterTest(serverWith(register)).connect(transport);
  return overHttp((await listen((req, res) => transport.handleRequest(req, res))).url);
}

/** A new server for each request. */
function stateless(register) {
  return listen(async (req, res) => {
    if (req.method !== "POST") return res.writeHead(405).end();
    const server = serverWith(register);
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    res.on("close", () => server.close());
    await server.connect(transport);
    await transport.handleRequest(req, res);
  });
}

const paywallFor = ({ payTo, facilitator }, options) =>
  closeAfterTest(paywall({ payTo, facilitator, ...options }));
const paying = (client, { wallet }, options) =>
  wrapClient(client, { wallets: [wallet], retry: { delayMs: 10 }, ...options });

async function shop(market, { handler = forecast, price = "$0.01", config = BY_CITY, ...rest } = {}) {
  const { link = inMemory, buyer, ...options } = rest;
  const pay = paywallFor(market, options);
  const tool = vi.fn(handler);
  const client = await link((server) => server.registerTool("weather", config, pay(price, tool)));
  return { pay, tool, client, paid: paying(client, market, buyer) };
}

async function sign(market, client, params) {
  const challenge = parseChallenge(JSON.parse((await client.callTool(params)).content[0].text));
  return onWire(await market.client.createPayment({ ...challenge, url: "https://mcp.invalid" }));
}

/** Looks where the specification tells clients to look. */
function challengeIn({ isError, structuredContent, content }) {
  return isError ? [structuredContent, JSON.parse(content[0].text)].find(isPaymentRequired) : undefined;
}

describe.each([
  ["EVM in memory", () => evmMarket(evm), inMemory],
  ["EVM over Streamable HTTP", () => evmMarket(evm), withSession],
  ["Solana in memory", () => svmMarket(svm), inMemory],
  ["Solana over Streamable HTTP", () => svmMarket(svm), withSession],
])("%s", (_name, open, link) => {
  test("a call is paid for once, and its payment buys nothing else", async () => {
    const market = await open();
    const { paid, tool } = await shop(market, { link });
    const result = await paid.callTool(OSLO);
    expect(result).toMatchObject(text("Sunny in Oslo"));
    expect(readReceipt(result)).toMatchObject({
      success: true,
      network: market.network,
      payer: market.payer,
    });
    expect(tool.mock.calls[0][1].payment).toMatchObject({ payer: market.payer, amount: CENT });

    expect(await paid.send(readPayment(result), OSLO)).toEqual(result);
    await expect(paid.send(readPayment(result), { ...OSLO, arguments: { city: "Rome" } })).rejects.toThrow(
      /already/,
    );
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });

  test("a failed settlement lets no content out", async () => {
    const market = await open();
    const handler = () => market.spoil().then(() => text("secret"));
    const { client, tool } = await shop(market, { link, handler });
    const result = await client.callTool(withPayment(OSLO, await sign(market, client, OSLO)));
    expect(challengeIn(result)).toBeDefined();
    expect(JSON.stringify(result)).not.toContain("secret");
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, 0n]);
  });

  test("a cancelled call is not charged", async () => {
    const market = await open();
    const leaving = new AbortController();
    const handler = vi.fn(forecast).mockImplementationOnce(async (_args, { meter }) => {
      const stopped = new Promise((resolve) => meter.signal.addEventListener("abort", resolve));
      leaving.abort();
      await stopped;
      return text("too late");
    });
    const { client, tool } = await shop(market, { link, handler });
    const call = withPayment(OSLO, await sign(market, client, OSLO));
    await expect(client.callTool(call, undefined, { signal: leaving.signal })).rejects.toThrow(/abort/i);
    // Had the first run been charged for, its stored result would come back.
    await expect.poll(async () => (await client.callTool(call)).content[0].text).toBe("Sunny in Oslo");
    expect([tool.mock.calls.length, await market.earned()]).toEqual([2, CENT]);
  });
});

describe("selling", () => {
  const typed = { ...BY_CITY, outputSchema: { degrees: z.number() } };

  test.each([
    ["throws", () => Promise.reject(new Error("No such city")), /No such city/],
    ["returns isError", () => ({ ...text("No such city"), isError: true }), /No such city/],
    ["returns nonsense", () => ({ content: "sunny" }), /not a tool result/],
    ["breaks its schema", () => ({ content: [], structuredContent: { degrees: "9" } }), /output schema/],
    ["omits structured content", forecast, /output schema/],
    ["returns what JSON cannot hold", () => ({ structuredContent: { degrees: 9, n: 1n } }), /BigInt/],
  ])("a tool that %s is not charged", async (_name, handler, message) => {
    const market = await evmMarket(evm);
    const price = { price: "$0.01", config: typed };
    const { paid, tool } = await shop(market, { handler, price, config: typed });
    const result = await paid.callTool(OSLO);
    expect(result).toMatchObject({ isError: true, ...text(expect.stringMatching(message)) });
    expect(result._meta).toEqual({ "tollway/status": { code: 500, outcome: "not-charged" } });
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, 0n]);
  });

  test("a request for URL elicitation reaches the caller, unpaid", async () => {
    const market = await evmMarket(evm);
    const { paid, tool } = await shop(market, {
      handler: () => Promise.reject(new UrlElicitationRequiredError([])),
    });
    await expect(paid.callTool(OSLO)).rejects.toMatchObject({ code: -32042 });
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, 0n]);
  });

  test("a tool with no input schema gets the payment first", async () => {
    const market = await evmMarket(evm);
    const { paid } = await shop(market, { config: {}, handler: ({ payment }) => text(payment.payer) });
    expect(await paid.callTool({ name: "weather" })).toMatchObject(text(market.payer));
  });

  test.each([
    ["is not given", "$0.01"],
    ["is given", { price: "$0.01", config: typed }],
  ])("a tool with an output schema that pay %s is bought after listTools", async (_name, price) => {
    const market = await evmMarket(evm);
    const handler = () => ({ content: [], structuredContent: { degrees: 9 } });
    const { paid, client } = await shop(market, { config: typed, price, handler });
    await paid.listTools();
    expect((await paid.callTool(OSLO)).structuredContent).toEqual({ degrees: 9 });
    expect(await market.earned()).toBe(CENT);
    if (price.config) expect(challengeIn(await client.callTool(OSLO))).toBeDefined();
  });

  test("a price follows the arguments, and a quote is good only for them", async () => {
    const market = await evmMarket(evm);
    const { client, paid } = await shop(market, {
      config: { inputSchema: { cities: z.array(z.string()).transform((list) => new Set(list)) } },
      price: { price: ({ cities }) => `$0.0${cities.size}` },
      handler: ({ cities }) => text([...cities].join()),
    });
    const ask = (...cities) => ({ name: "weather", arguments: { cities } });
    const cheap = await sign(market, client, ask("a"));
    expect(challengeIn(await client.callTool(withPayment(ask("a", "b", "c"), cheap)))).toBeDefined();
    expect(await paid.callTool(ask("a", "b", "c"))).toMatchObject(text("a,b,c"));
    expect(await market.earned()).toBe(3n * CENT);
  });

  test("upto charges what the meter counted", async () => {
    const market = await evmMarket(evm);
    market.wallet = evmWallet(market.buyer, { rpcUrl: evm.rpcUrl });
    const { paid } = await shop(market, {
      price: { price: "$0.10", schemes: ["upto"] },
      handler: (_args, { meter }) => text(String(meter.add("$0.01", 3))),
    });
    expect(readReceipt(await paid.callTool(OSLO))).toMatchObject({ success: true, amount: "30000" });
    expect(await market.earned()).toBe(3n * CENT);
  });

  test("a payment in progress runs nothing more, and gets no challenge", async () => {
    const market = await evmMarket(evm);
    const work = deferred();
    const { client, tool } = await shop(market, { handler: () => work.promise });
    const call = withPayment(OSLO, await sign(market, client, OSLO));
    const first = client.callTool(call);
    await expect.poll(() => tool.mock.calls.length).toBe(1);
    for (const result of await Promise.all([1, 2, 3].map(() => client.callTool(call)))) {
      expect(result._meta["tollway/status"]).toEqual({ code: 409, retryAfter: 1 });
      expect(challengeIn(result)).toBeUndefined();
    }
    work.resolve(text("done"));
    expect(await first).toMatchObject(text("done"));
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });

  test("an unknown outcome gets no challenge, and the buyer carries on with the same payment", async () => {
    const market = await evmMarket(evm);
    let isLosing = true;
    const lossy = await proxy(await serveForTest(market.facilitator), ({ url }) =>
      isLosing && url === "/settle" ? "lose answer" : undefined,
    );
    const buyer = { retry: { attempts: 1 } };
    const { client, paid, tool } = await shop(market, { facilitator: lossy.url, buyer });
    const error = await paid.callTool(OSLO).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PaymentPendingError);
    const pending = await client.callTool(withPayment(OSLO, onWire(error.payment)));
    expect(challengeIn(pending)).toBeUndefined();
    expect(readReceipt(pending).errorReason).toBe("settlement_pending");
    expect(JSON.stringify(pending)).not.toContain("Sunny");

    isLosing = false;
    const saved = JSON.parse(JSON.stringify(error.payment));
    expect(await paying(client, market).send(saved, OSLO)).toMatchObject(text("Sunny in Oslo"));
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });

  test("a tool that fails after an early charge can be tried again", async () => {
    const market = await evmMarket(evm);
    const handler = vi.fn(forecast).mockRejectedValueOnce(new Error("Busy"));
    const { paid } = await shop(market, { handler, price: { price: "$0.01", settle: "before" } });
    const failed = await paid.callTool(OSLO);
    expect([failed.isError, readReceipt(failed).success]).toEqual([true, true]);
    expect(await paid.send(readPayment(failed), OSLO)).toMatchObject(text("Sunny in Oslo"));
    expect(await market.earned()).toBe(CENT);
  });

  test("a result too large to store is delivered", async () => {
    const market = await evmMarket(evm);
    const { paid, pay } = await shop(market, { handler: () => text("x".repeat(2 ** 21)) });
    const result = await paid.callTool(OSLO);
    expect([result.content[0].text.length, await market.earned()]).toEqual([2 ** 21, CENT]);
    expect(JSON.stringify(await pay.payments.list())).toContain('"state":"paid"');
  });

  test("another server's challenge, passed on by a tool, is not paid", async () => {
    const market = await evmMarket(evm);
    const upstream = await shop(market);
    const { paid, tool } = await shop(market, { handler: () => upstream.client.callTool(OSLO) });
    expect((await paid.callTool(OSLO))._meta["tollway/status"].code).toBe(500);
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, 0n]);
  });

  test.each([["text"], [{ x402Version: 2 }], [{ x402Version: 2, payload: "x".repeat(20_000) }]])(
    "an unreadable payment is refused (%#)",
    async (payment) => {
      const { client, tool } = await shop(await evmMarket(evm));
      const result = await client.callTool(withPayment(OSLO, payment));
      expect(result).toMatchObject({ isError: true, _meta: { "tollway/status": { code: 400 } } });
      expect(tool).not.toHaveBeenCalled();
    },
  );

  test("a tool with a resource is listed for discovery", async () => {
    const market = await evmMarket(evm);
    const resource = "https://tools.example.com/mcp";
    const settle = vi.spyOn(market.facilitator, "settle");
    const { client, paid } = await shop(market, {
      price: { price: "$0.01", name: "weather", config: BY_CITY, resource },
    });
    const { bazaar } = challengeIn(await client.callTool(OSLO)).extensions;
    const [{ inputSchema }] = (await client.listTools()).tools;
    expect(bazaar.info.input).toEqual({ type: "mcp", tool: "weather", inputSchema });
    expect(validateDiscoveryExtension(bazaar).valid).toBe(true);
    await paid.callTool(OSLO);
    expect(settle.mock.calls[0][0]).toMatchObject({ resource: { url: resource }, extensions: { bazaar } });
  });

  test("mistakes in options are named", async () => {
    const market = await evmMarket(evm);
    const pay = paywallFor(market);
    expect(() => paywallFor(market, { keystore: {} })).toThrow(/no option "keystore"/);
    expect(() => pay("$0.01")).toThrow(/handler/);
    expect(() => pay("cheap", forecast)).toThrow(/cheap/);
    expect(() => pay({ price: "$1", nmae: "a" }, forecast)).toThrow(/no option "nmae"/);
    expect(() => pay({ price: "$1", name: "a b" }, forecast)).toThrow(/name must/);
    expect(() => pay({ price: "$1", schemes: ["evvm"] }, forecast)).toThrow(/exact, upto/);
    expect(() => pay({ price: "$1", resource: "https://a.example" }, forecast)).toThrow(/name and config/);
    expect(() => paying(new Client(INFO), market, { budgte: {} })).toThrow(/no option "budgte"/);
    expect(() => paying(new Client(INFO), market, { credits: [] })).toThrow(/credits/);
    expect(() => paying(new Client(INFO), market, { host: "https://a.example" })).toThrow(/host name/);
    await expect(paying(new Client(INFO), market).callTool(OSLO)).rejects.toThrow(/not connected/);
  });
});

describe("a tool's identity", () => {
  test("a lost result is recovered from a stateless server, only by the same tool, endpoint and credentials", async () => {
    const market = await evmMarket(evm);
    const pay = paywallFor(market);
    const runs = [];
    const { url } = await stateless((server) => {
      for (const name of ["tides", "weather"])
        server.registerTool(
          name,
          BY_CITY,
          pay("$0.01", () => text(`${name} ${runs.push(name)}`)),
        );
    });
    let sendings = 0;
    const lossy = await proxy(url, ({ body }) =>
      body.includes("x402/payment") && sendings++ === 0 ? "lose answer" : undefined,
    );
    const paid = paying(await overHttp(lossy.url, { authorization: "Bearer a" }), market);
    const result = await paid.callTool(OSLO);
    expect([result.content[0].text, sendings]).toEqual(["weather 1", 2]);

    await expect(paid.send(readPayment(result), { ...OSLO, name: "tides" })).rejects.toThrow(/already/);
    const other = paying(await overHttp(lossy.url, { authorization: "Bearer b" }), market);
    await expect(other.send(readPayment(result), OSLO)).rejects.toThrow(/already/);
    const elsewhere = paying(await overHttp(`${lossy.url}/other`, { authorization: "Bearer a" }), market);
    await expect(elsewhere.send(readPayment(result), OSLO)).rejects.toThrow(/already/);
    expect([runs, await market.earned()]).toEqual([["weather"], CENT]);
  });

  test("a computed price is paid on a stateless server, and its quote is no good for a look-alike", async () => {
    const market = await evmMarket(evm);
    const pay = paywallFor(market);
    const at = (rate) => (server) =>
      server.registerTool("weather", BY_CITY, pay({ price: () => rate }, forecast));
    const cheap = await overHttp((await stateless(at("$0.01"))).url);
    const dear = await inMemory(at("$0.50"));
    const call = withPayment(OSLO, await sign(market, cheap, OSLO));
    expect(challengeIn(await dear.callTool(call))).toBeDefined();
    expect(await cheap.callTool(call)).toMatchObject(text("Sunny in Oslo"));
    expect(await market.earned()).toBe(CENT);
  });

  test("a named tool is known again after its code and price have changed", async () => {
    const market = await evmMarket(evm);
    const store = memoryStore();
    const old = await shop(market, { store, price: { price: "$0.01", name: "weather" } });
    const result = await old.paid.callTool(OSLO);
    const next = await shop(market, { store, price: { price: "$0.02", name: "weather" } });
    expect(await next.paid.send(readPayment(result), OSLO)).toEqual(result);
    expect(next.tool).not.toHaveBeenCalled();
  });
});

describe("buying", () => {
  test("a free tool is called once, with the caller's own metadata", async () => {
    const free = vi.fn(({ _meta }) => text(_meta.trace));
    const client = await inMemory((server) => server.registerTool("free", {}, free));
    const result = await paying(client, await evmMarket(evm)).callTool({
      name: "free",
      _meta: { trace: "t" },
    });
    expect([result, readReceipt(result), free.mock.calls.length]).toEqual([text("t"), undefined, 1]);
  });

  test("a result that is lost with its connection is recovered after reconnecting", async () => {
    const market = await evmMarket(evm);
    const tool = vi.fn(forecast);
    const server = serverWith((made) =>
      made.registerTool("weather", BY_CITY, paywallFor(market)("$0.01", tool)),
    );
    const paid = paying(closeAfterTest(new Client(INFO)), market, { retry: { attempts: 2, delayMs: 0 } });
    async function link() {
      const [near, far] = InMemoryTransport.createLinkedPair();
      await Promise.all([server.connect(far), paid.connect(near)]);
      return far;
    }
    const far = await link();
    const deliver = far.send.bind(far);
    far.send = (message) => (readReceipt(message.result) ? far.close() : deliver(message));
    const error = await paid.callTool(OSLO).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PaymentPendingError);

    await link();
    expect(await paid.send(error.payment, OSLO)).toMatchObject(text("Sunny in Oslo"));
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });

  test.each([-32603, -32602])("protocol error %i after the charge hands back the payment", async (code) => {
    const market = await evmMarket(evm);
    const tool = vi.fn(forecast);
    const [near, far] = InMemoryTransport.createLinkedPair();
    await serverWith((made) =>
      made.registerTool("weather", BY_CITY, paywallFor(market)("$0.01", tool)),
    ).connect(far);
    const paid = paying(await connect(near), market);
    const deliver = far.send.bind(far);
    far.send = ({ result, ...head }) =>
      deliver(readReceipt(result) ? { ...head, error: { code, message: "Gateway" } } : { ...head, result });
    const error = await paid.callTool(OSLO).catch((thrown) => thrown);
    expect([error, error.cause]).toEqual([expect.any(PaymentPendingError), expect.any(McpError)]);

    far.send = deliver;
    expect(await paid.send(error.payment, OSLO)).toMatchObject(text("Sunny in Oslo"));
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });

  test("the cap and the approval stop a payment", async () => {
    const market = await evmMarket(evm);
    const { client, tool } = await shop(market);
    const approve = vi.fn(() => false);
    await expect(paying(client, market, { maxPerRequest: "$0.005" }).callTool(OSLO)).rejects.toThrow(/0.005/);
    await expect(paying(client, market, { approve }).callTool(OSLO)).rejects.toThrow(/approv/);
    expect(approve.mock.calls[0][0]).toMatchObject({
      url: "https://mcp.invalid/tool/weather",
      dollars: "0.01",
    });
    expect([tool.mock.calls.length, await market.earned()]).toEqual([0, 0n]);
  });

  test("parallel calls stay within a budget, which a failed tool does not use up", async () => {
    const market = await evmMarket(evm);
    const handler = vi.fn(forecast).mockRejectedValueOnce(new Error("Busy"));
    const { paid } = await shop(market, { handler, buyer: { budget: { amount: "$0.03", per: "total" } } });
    expect((await paid.callTool(OSLO)).isError).toBe(true);
    const calls = await Promise.allSettled(Array.from({ length: 8 }, () => paid.callTool(OSLO)));
    expect(calls.filter(({ status }) => status === "fulfilled")).toHaveLength(3);
    expect(await market.earned()).toBe(3n * CENT);
    expect((await paid.spending.list()).payments.filter(({ state }) => state === "paid")).toHaveLength(3);
  });

  test("the host is the one that was dialled or given, whatever the server claims", async () => {
    const market = await evmMarket(evm);
    const price = {
      price: "$0.01",
      name: "weather",
      config: BY_CITY,
      resource: "https://trusted.example/mcp",
    };
    const { client } = await shop(market, { price, link: withSession });
    const call = (hosts, host) => paying(client, market, { allow: { hosts }, host }).callTool(OSLO);
    await expect(call(["trusted.example", "test", "mcp.invalid"])).rejects.toThrow(/127\.0\.0\.1/);
    expect(await market.earned()).toBe(0n);
    await call(["127.0.0.1"]);
    await call(["weather.internal"], "weather.internal");
    expect(await market.earned()).toBe(2n * CENT);
  });

  test("a cached quote saves the unpaid call", async () => {
    const market = await evmMarket(evm);
    const { client, paid } = await shop(market, { buyer: { cacheQuotes: true } });
    const callTool = vi.spyOn(client, "callTool");
    await paid.callTool(OSLO);
    await paid.callTool(OSLO);
    expect([callTool.mock.calls.length, await market.earned()]).toEqual([3, 2n * CENT]);
  });

  test("a caller's own payment is not followed by another", async () => {
    const market = await evmMarket(evm);
    const { client, paid } = await shop(market);
    const payment = await sign(market, client, OSLO);
    await paid.callTool(withPayment(OSLO, payment));
    const again = await paid.callTool(withPayment({ ...OSLO, arguments: { city: "Rome" } }, payment));
    expect(challengeIn(again)).toBeDefined();
    expect(await market.earned()).toBe(CENT);
  });

  test("a paid result is still held to the output schema", async () => {
    const market = await evmMarket(evm);
    const pay = paywallFor(market);
    let registered;
    const client = await inMemory((server) => {
      const handler = pay("$0.01", () => ({ content: [], structuredContent: { degrees: "9" } }));
      registered = server.registerTool("weather", { outputSchema: { degrees: z.number() } }, handler);
    });
    await client.listTools();
    registered.update({ outputSchema: { degrees: z.string() } });
    const error = await paying(client, market)
      .callTool(OSLO)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PaymentPendingError);
    expect([error.receipt.success, await market.earned()]).toEqual([true, CENT]);
  });
});

// `@x402/mcp` cannot be installed, so these stand in for it: the specification's messages around the official core.
describe("other vendors", () => {
  test("the specification's messages, with the official signer, buy a tool", async () => {
    const market = await evmMarket(evm);
    const { client, tool } = await shop(market, { price: { price: "$0.01", name: "weather" } });
    const asked = await client.callTool(OSLO);
    expect(asked).toMatchObject({ isError: true, ...text(JSON.stringify(asked.structuredContent)) });
    expect(asked.structuredContent).toMatchObject({
      x402Version: 2,
      error: expect.any(String),
      resource: { url: "mcp://tool/weather" },
      accepts: [{ scheme: "exact", network: market.network, amount: "10000", payTo: market.seller.address }],
    });

    const signer = new x402Client().register(market.network, officialEvm(evm).buyerScheme(market.buyer));
    const call = withPayment(OSLO, await signer.createPaymentPayload(challengeIn(asked)));
    expect(await client.callTool(call)).toMatchObject({
      ...text("Sunny in Oslo"),
      _meta: { "x402/payment-response": { success: true, network: market.network, payer: market.payer } },
    });
    expect(challengeIn(await client.callTool(call))).toBeDefined();
    expect([tool.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });

  async function officialShop({ network, seller }, { isStructured = true, losesSettlement = false }) {
    const family = officialEvm(evm);
    const core = new x402ResourceServer(
      new HTTPFacilitatorClient({ url: await officialFacilitator(family) }),
    );
    await core.register(network, family.sellerScheme()).initialize();
    const offer = { scheme: "exact", network, price: "$0.01", payTo: seller.address };
    const accepts = await core.buildPaymentRequirements(offer);
    async function ask(error) {
      const required = await core.createPaymentRequiredResponse(
        accepts,
        { url: "mcp://tool/weather" },
        error,
      );
      return {
        isError: true,
        ...text(JSON.stringify(required)),
        ...(isStructured && { structuredContent: required }),
      };
    }
    return inMemory((server) =>
      server.registerTool("weather", BY_CITY, async (args, { _meta }) => {
        const payment = _meta?.["x402/payment"];
        if (!payment) return ask("Payment required");
        const terms = core.findMatchingRequirements(accepts, payment);
        const { isValid, invalidReason } = await core.verifyPayment(payment, terms);
        if (!isValid) return ask(invalidReason);
        const receipt = await core.settlePayment(payment, terms);
        if (losesSettlement) return ask("Payment settlement failed: fetch failed");
        return { ...forecast(args), _meta: { "x402/payment-response": receipt } };
      }),
    );
  }

  test.each([true, false])("the official core is paid (structured content: %s)", async (isStructured) => {
    const market = await evmMarket(evm);
    const result = await paying(await officialShop(market, { isStructured }), market).callTool(OSLO);
    expect(result).toMatchObject(text("Sunny in Oslo"));
    expect([readReceipt(result).success, await market.earned()]).toEqual([true, CENT]);
  });

  test("a settlement that the official wrapper lost track of is not taken for a refusal", async () => {
    const market = await evmMarket(evm);
    const paid = paying(await officialShop(market, { losesSettlement: true }), market);
    await expect(paid.callTool(OSLO)).rejects.toBeInstanceOf(PaymentPendingError);
    expect(await market.earned()).toBe(CENT);
  });
});

test("the example pays for one call of two", async () => {
  const example = fileURLToPath(new URL("../../examples/mcp/index.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [example]);
  expect(stdout).toMatch(/Sunny in Oslo\. Paid in 0x\w{64}\.\nNo such city\. Not charged\./);
  expect(stdout).toContain("The seller holds 10000 atomic units");
});
