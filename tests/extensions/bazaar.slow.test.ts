import {
  ConfigurationError,
  decodeChallenge,
  decodePayment,
  encodePayment,
  memoryStore,
  parsePayment,
} from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall as expressPaywall } from "@tollway/express";
import { paywall } from "@tollway/server";
import { signInWithX } from "@tollway/sign-in";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { x402Facilitator } from "@x402/core/facilitator";
import { HTTPFacilitatorClient } from "@x402/core/server";
import { paymentMiddleware, x402ResourceServer } from "@x402/express";
import {
  declareDiscoveryExtension,
  extractDiscoveryInfo,
  validateDiscoveryExtension,
  validateDiscoveryExtensionSpec,
  withBazaar,
} from "@x402/extensions/bazaar";
import express from "express";
import { Cluster } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bazaarCatalogue } from "../../packages/facilitator/src/bazaar";
import { validationFailure } from "../../packages/facilitator/src/bazaar/validate";
import { listen } from "../support/http";
import { officialEvm, officialFetch } from "../support/official";
import { hasRedis, startCluster } from "../support/redis.mjs";
import { scratchFolder } from "../support/scratch";
import {
  CENT,
  closeAfterTest,
  evmFacilitator,
  evmMarket,
  serveForTest,
  shopper,
  useEvm,
} from "../support/world";

const evm = useEvm();
const NETWORK = "eip155:84532";
const ORIGIN = "http://127.0.0.1:1";
const [ALICE, BOB] = ["a", "b"].map((digit) => `0x${digit.repeat(40)}`);
const [MINUTE, DAY] = [60_000, 86_400_000];

const described = {
  inputSchema: {
    bodyType: "json",
    bodyFields: { text: { type: "string", description: "Text to analyze", required: true, example: "hi" } },
    queryParams: { lang: "The language" },
    headerFields: { "x-trace": { type: "string" } },
  },
  outputSchema: { type: "object", properties: { score: { type: "number" } } },
};

describe("a seller's entry", () => {
  const kinds = [{ x402Version: 2, scheme: "exact", network: NETWORK }];
  function shop(key, route, options) {
    const errors = [];
    const pay = paywall({
      payTo: { "base-sepolia": ALICE },
      facilitator: { url: ORIGIN, supported: { kinds } },
      hooks: { onError: (error) => errors.push(error) },
      ...options,
    });
    const app = closeAfterTest(pay).routes({ [key]: { price: "$0.01", ...route } }, () => new Response());
    async function entry(path = "/a", method = "GET") {
      const response = await app(new Request(ORIGIN + path, { method }));
      expect(response.status).toBe(402);
      return decodeChallenge(response.headers.get("payment-required")).extensions.bazaar;
    }
    return { entry, errors };
  }

  const strict = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    $id: "urn:example:order",
    type: "object",
    properties: { code: { type: "string", pattern: "^[A-Z]{3}$" }, item: { $ref: "#/$defs/item" } },
    required: ["code", "item"],
    $defs: { item: { type: "integer", exclusiveMinimum: 0 } },
  };
  const wrongExample = { type: "object", properties: { n: { type: "number", example: "one" } } };

  test.each([
    ["fields", described],
    ["a plain schema with patterns and references", { inputSchema: strict, outputSchema: strict }],
    ["an example that is wrong", { inputSchema: wrongExample, outputSchema: wrongExample }],
    ["only an output", { outputSchema: { type: "array", items: { type: "string" }, minItems: 1 } }],
    ["a text body", { inputSchema: { bodyType: "text" }, outputSchema: { type: "string" } }],
    ["a form", { inputSchema: { bodyType: "multipart-form-data", bodyFields: { file: "string" } } }],
  ])("is valid for every method, given %s", async (_name, route) => {
    const { entry, errors } = shop("/a/:id", route);
    for (const method of ["GET", "HEAD", "DELETE", "POST", "PUT", "PATCH"]) {
      const declared = await entry("/a/1", method);
      expect(declared.info.input.method).toBe(method);
      expect(validateDiscoveryExtension(declared)).toEqual({ valid: true });
      expect(validateDiscoveryExtensionSpec(declared)).toEqual({ valid: true });
      expect(validationFailure(declared.info, declared.schema)).toBeUndefined();
    }
    expect(await entry("/a/1", "QUERY")).toBeUndefined();
    expect(errors).toEqual([]);
  });

  test("carries the route's schemas and examples", async () => {
    const { info, schema } = await shop("/a", described).entry("/a", "POST");
    expect(info.input).toMatchObject({ bodyType: "json", body: { text: "hi" } });
    expect(schema.properties.input.properties).toMatchObject({
      body: { properties: { text: { description: "Text to analyze" } }, required: ["text"] },
      queryParams: { properties: { lang: { type: "string", description: "The language" } } },
      headers: { properties: { "x-trace": { type: "string" } } },
    });
    expect(schema.properties.output.properties.example).toEqual(described.outputSchema);
  });

  test.each([
    ["GET /users/:id/posts/[post]", "/users/7/posts/9?q=1", "/users/:id/posts/:post", { id: "7", post: "9" }],
    ["/files/*", "/files/a/b", "/files/:var1", { var1: "a/b" }],
    ["/users/:id", `/users/${"x".repeat(4000)}`, "/users/:id", {}],
    ["/*", "/anything", undefined, undefined],
    ["/a", "/a", undefined, undefined],
  ])("has a template for %s", async (key, path, routeTemplate, pathParams) => {
    const declared = await shop(key, described).entry(path);
    expect([declared.routeTemplate, declared.info.input.pathParams]).toEqual([routeTemplate, pathParams]);
  });

  test("keeps a public URL's own path in the template", async () => {
    const { entry } = shop("/users/:id", described, { publicUrl: `${ORIGIN}/v1` });
    expect((await entry("/users/7")).routeTemplate).toBe("/v1/users/:id");
  });

  test("is missing with no schemas, or when the route is not discoverable", async () => {
    const hidden = { ...described, inputSchema: { ...described.inputSchema, discoverable: false } };
    for (const route of [{}, hidden]) expect(await shop("/a", route).entry()).toBeUndefined();
  });

  const circular = { type: "object" };
  circular.not = circular;
  test.each([
    { inputSchema: "text" },
    { inputSchema: { bodyfields: {} } },
    { inputSchema: { bodyType: "xml" } },
    { inputSchema: { discoverable: "no" } },
    { inputSchema: { bodyFields: [] } },
    { inputSchema: { queryParams: { a: { type: "text" } } } },
    { outputSchema: { properties: { a: 1 } } },
    { outputSchema: { required: "a" } },
    { outputSchema: { pattern: "(" } },
    { outputSchema: { $ref: "#/$defs/missing" } },
    { outputSchema: { $ref: `${ORIGIN}/schema.json` } },
    { outputSchema: { const: 1n } },
    { outputSchema: circular },
  ])("stops start-up if it is malformed (%#)", (route) => {
    expect(() => shop("/a", route)).toThrow(ConfigurationError);
  });

  const ofLength = (length) => ({ type: "object", description: "x".repeat(length) });
  test.each([
    ["large", { outputSchema: ofLength(4000) }],
    ["deep", { outputSchema: Array.from({ length: 30 }).reduce((items) => ({ items }), {}) }],
    ["large for its challenge", { outputSchema: ofLength(2200), description: "d".repeat(3000) }],
  ])("is left out and reported once if it is too %s", async (_name, route) => {
    const { entry, errors } = shop("/a", route);
    expect([await entry(), await entry()]).toEqual([undefined, undefined]);
    expect(errors).toEqual([expect.any(ConfigurationError)]);
  });

  test("never overfills a challenge that has sign-in and gas sponsoring too", async () => {
    const upto = { ...kinds[0], scheme: "upto", extra: { facilitatorAddress: BOB } };
    const supported = { kinds: [...kinds, upto], extensions: ["eip2612GasSponsoring"] };
    const options = { facilitator: { url: ORIGIN, supported }, extensions: [signInWithX()] };
    const outcomes = new Set();
    for (let length = 1000; length < 3000; length += 50) {
      const route = { outputSchema: ofLength(length), schemes: ["exact", "upto"] };
      const { entry } = shop("/a/:id", route, options);
      for (const id of ["1", "x".repeat(200)]) outcomes.add(typeof (await entry(`/a/${id}`)));
    }
    expect(outcomes).toEqual(new Set(["object", "undefined"]));
  });
});

describe("the catalogue", () => {
  const open = { type: "object" };
  const get = { type: "http", method: "GET" };

  function catalogue(store = memoryStore()) {
    const { onSettled, routes } = bazaarCatalogue().facilitator;
    async function settle({ url = `${ORIGIN}/a`, input = get, entry, resource, ...fields } = {}) {
      const offer = { scheme: "exact", network: NETWORK, amount: "1", asset: BOB, payTo: ALICE, ...fields };
      const payment = parsePayment({
        x402Version: 2,
        resource: { url, ...resource },
        accepted: { ...offer, maxTimeoutSeconds: 60 },
        payload: {},
        extensions: { bazaar: { info: { input }, schema: open, ...entry }, other: { info: { id: "mine" } } },
      });
      await onSettled({ payment, offer: payment.accepted, store });
    }
    const page = async (query) =>
      JSON.parse(JSON.stringify(await routes["/discovery/resources"](new URLSearchParams(query), store)));
    const items = async (query) => (await page(query)).items;
    return { settle, page, items, onSettled, store };
  }

  function travel() {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    return (ms) => vi.setSystemTime(Date.now() + ms);
  }

  async function cluster() {
    const { nodes, stop } = await startCluster();
    const client = new Cluster([{ host: "127.0.0.1", port: nodes[0].port }]).on("error", () => {});
    onTestFinished(() => client.disconnect() ?? stop());
    return redisStore(client);
  }

  test.for([
    ["memory", memoryStore],
    ["SQLite", () => closeAfterTest(sqliteStore(`${scratchFolder()}/tollway.db`))],
    ["Redis Cluster", cluster],
  ])("filters and pages on %s", async ([name, connect], { skip }) => {
    if (name === "Redis Cluster" && !hasRedis()) skip();
    const store = await connect();
    const [a, b] = [catalogue(store), catalogue(store)];
    await Promise.all(Array.from({ length: 25 }, (_, n) => [a, b][n % 2].settle({ url: `${ORIGIN}/${n}` })));
    const tool = { payTo: BOB, input: { type: "mcp", tool: "sum", inputSchema: open } };
    await Promise.all([
      a.settle({ ...tool, network: "eip155:8453" }),
      b.settle({ ...tool, network: "eip155:137" }),
    ]);

    const { page, items } = catalogue(store);
    expect(await page()).toMatchObject({ x402Version: 2, pagination: { limit: 20, offset: 0, total: 26 } });
    const all = [...(await items()), ...(await items({ offset: 20 }))];
    expect(new Set(all.map(({ resource }) => resource)).size).toBe(26);
    expect((await items({ type: "mcp" }))[0].accepts).toHaveLength(2);
    for (const [query, total] of [
      [{ type: "http" }, 25],
      [{ payTo: `0x${"B".repeat(40)}` }, 1],
      [{ network: "base", scheme: "exact" }, 1],
      [{ scheme: "upto" }, 0],
      [{ extensions: "bazaar" }, 26],
      [{ extensions: "other" }, 0],
    ])
      expect((await page(query)).pagination.total).toBe(total);
    expect((await page({ limit: 1000 })).pagination.limit).toBe(100);
    await expect(page({ offset: -1 })).rejects.toMatchObject({ status: 400 });
  });

  test("keeps payees, test money, methods and tools apart", async () => {
    const { settle, items } = catalogue();
    await settle({ network: "eip155:8453", resource: { description: "real" } });
    const [first] = await items();
    await settle({ network: "eip155:8453", payTo: BOB, resource: { description: "rival" } });
    await settle({ resource: { description: "test money" } });
    await settle({ input: { type: "http", method: "DELETE" } });
    await settle({ input: { type: "mcp", tool: "one", inputSchema: open } });
    await settle({ input: { type: "mcp", toolName: "two", inputSchema: open } });
    expect(await items()).toHaveLength(6);
    expect(await items({ payTo: ALICE, network: "base" })).toEqual([first]);
  });

  test("publishes nothing that belongs to one payment", async () => {
    const { settle, items } = catalogue();
    await settle({
      url: "http://user:mine@127.0.0.1:1/users/mine?key=mine#mine",
      input: { ...get, pathParams: { id: "mine" } },
      entry: { routeTemplate: "/users/:id" },
      extra: { name: "USDC", quote: "mine", paymentId: "mine", memo: "mine", recentBlockhash: "mine" },
    });
    expect(await items()).toMatchObject([
      { resource: `${ORIGIN}/users/:id`, accepts: [{ extra: { name: "USDC" } }] },
    ]);
    expect(JSON.stringify(await items())).not.toContain("mine");
  });

  test("ignores other URLs, and bad templates", async () => {
    const { settle, items } = catalogue();
    for (const url of ["javascript:void 0", "mcp://tool/sum", "/a", ""]) await settle({ url });
    expect(await items()).toEqual([]);
    for (const routeTemplate of ["/../b", "/%252e%252e/b", "/x://b", "b", "/%", 1])
      await settle({ entry: { routeTemplate } });
    expect(await items()).toMatchObject([{ resource: `${ORIGIN}/a` }]);
  });

  const doubling = Object.fromEntries(
    Array.from({ length: 18 }, (_, n) => [n, { allOf: [0, 1].map(() => ({ $ref: `#/$defs/${n + 1}` })) }]),
  );
  test.each([
    [{ required: ["output"] }, "does not fit"],
    [{ $ref: "#/$defs/a", $defs: { a: { type: "array" } } }, "does not fit"],
    [undefined, "no schema"],
    [{ allOf: 1 }, "malformed"],
    [{ $ref: "#" }, "recursive"],
    [{ $ref: "#/$defs/0", $defs: { ...doubling, 18: true } }, "costs too much"],
    [{ $ref: `${ORIGIN}/schema.json` }, "outside itself"],
    [{ description: "x".repeat(20_000) }, "too large"],
  ])("refuses a schema, says so once, and still takes a good one (%#)", async (schema, reason) => {
    const { settle, items } = catalogue();
    await expect(settle({ entry: { schema } })).rejects.toThrow(reason);
    await settle({ entry: { schema } });
    expect(await items()).toEqual([]);
    await settle();
    expect(await items()).toHaveLength(1);
  });

  test("runs no regular expression, and refuses nothing for want of one", () => {
    // Compiling this one would throw.
    const pattern = { pattern: "(" };
    for (const a of [pattern, { format: "email" }, { not: pattern }, { oneOf: [pattern, pattern] }])
      expect(validationFailure({ a: "x" }, { properties: { a } })).toBeUndefined();
    const byPattern = { patternProperties: { "(": false }, additionalProperties: false };
    expect(validationFailure({ a: "x" }, byPattern)).toBeUndefined();
    expect(validationFailure({ pattern: 1 }, { properties: { pattern: { type: "string" } } })).toBeDefined();
  });

  test("reads a v1 offer's description", async () => {
    const { onSettled, items, store } = catalogue();
    const payment = parsePayment({ x402Version: 1, scheme: "exact", network: "base", payload: {} });
    for (const discoverable of [true, false]) {
      const source = {
        resource: `${ORIGIN}/${discoverable}?key=1`,
        description: "Analyze",
        outputSchema: { input: { type: "http", method: "POST", discoverable, ...described.inputSchema } },
      };
      const offer = {
        ...payment,
        amount: 5n,
        asset: BOB,
        payTo: ALICE,
        maxTimeoutSeconds: 60,
        extra: {},
        source,
      };
      await onSettled({ payment, offer, store });
    }
    expect(await items()).toMatchObject([
      {
        resource: `${ORIGIN}/true`,
        x402Version: 1,
        description: "Analyze",
        accepts: [{ amount: "5" }],
        extensions: {
          bazaar: { info: { input: { method: "POST", body: described.inputSchema.bodyFields } } },
        },
      },
    ]);
  });

  test("writes seldom for a busy resource, and forgets an idle one", async () => {
    const wait = travel();
    const store = memoryStore();
    const writes = vi.spyOn(store, "compareAndSet");
    const { settle, items, page } = catalogue(store);
    await Promise.all(Array.from({ length: 50 }, () => settle()));
    await catalogue(store).settle({ amount: "2" });
    wait(2 * MINUTE);
    await settle();
    expect(writes).toHaveBeenCalledTimes(1);
    wait(2 * MINUTE);
    await settle({ amount: "2" });
    wait(29 * DAY);
    await settle({ amount: "2" });
    wait(29 * DAY);
    expect(await items()).toMatchObject([{ accepts: [{ amount: "2" }] }]);
    wait(2 * DAY);
    expect(await page()).toMatchObject({ items: [], pagination: { total: 0 } });
  });

  test("bounds a payee's share, the whole, and what a query reads", async () => {
    const wait = travel();
    const { settle, page, store } = catalogue();
    for (let n = 0; n < 500; n++) await settle({ url: `${ORIGIN}/${n}` });
    await expect(settle()).rejects.toThrow("too many listings");
    await settle({ payTo: BOB });
    const reads = vi.spyOn(store, "get");
    await page({ limit: 7, offset: 300, scheme: "exact" });
    expect(reads).toHaveBeenCalledTimes(7);

    for (let n = 0; n < 4499; n++) await store.addToIndex("bazaar", `other:${n}`, DAY);
    wait(MINUTE);
    await expect(settle({ payTo: BOB, url: `${ORIGIN}/b` })).rejects.toThrow("full");
    await settle({ payTo: BOB, amount: "2" });
    expect((await page({ payTo: BOB })).items).toMatchObject([{ accepts: [{ amount: "2" }] }]);
  });
});

describe("on a chain", () => {
  const family = officialEvm(evm);
  const POST = { method: "POST" };

  function ourShop({ payTo, facilitator }, route) {
    const pay = closeAfterTest(expressPaywall({ payTo, facilitator }));
    const app = express().post("/items/:id", pay({ price: "$0.01", ...described, ...route }), (req, res) => {
      req.meter.add("$0.002");
      res.json({});
    });
    return listen(app);
  }

  test("the official seller, paid by both buyers, is listed for the official discovery client", async () => {
    const market = await evmMarket(evm);
    const remote = new HTTPFacilitatorClient({ url: await serveForTest(market.facilitator) });
    const accepts = { scheme: "exact", price: "$0.01", network: NETWORK, payTo: market.seller.address };
    const inputSchema = { properties: { units: { type: "string", pattern: "^[CF]$" } }, required: ["units"] };
    const declared = { input: { units: "C" }, inputSchema, output: { example: { degrees: 20 } } };
    const routes = {
      "GET /weather/:city": {
        accepts,
        description: "Weather",
        extensions: declareDiscoveryExtension(declared),
      },
      "POST /report": { accepts, extensions: declareDiscoveryExtension({ ...declared, bodyType: "json" }) },
    };
    const server = new x402ResourceServer(remote).register(NETWORK, family.sellerScheme());
    const { url } = await listen(
      express().use(paymentMiddleware(routes, server), (_req, res) => res.json({})),
    );

    expect((await market.client.fetch(`${url}/weather/oslo?units=C`)).status).toBe(200);
    expect((await (await officialFetch(family, market))(`${url}/report`, POST)).status).toBe(200);
    expect(await market.earned()).toBe(2n * CENT);

    const { bazaar } = withBazaar(remote).extensions;
    const { items, pagination } = await bazaar.listResources({
      type: "http",
      payTo: accepts.payTo,
      limit: 5,
    });
    expect(pagination).toEqual({ limit: 5, offset: 0, total: 2 });
    expect(items.map(({ resource }) => resource).sort()).toEqual([`${url}/report`, `${url}/weather/:city`]);
    for (const item of items) {
      expect(item).toMatchObject({ x402Version: 2, accepts: [{ amount: "10000", network: NETWORK }] });
      expect(new Date(item.lastUpdated).toISOString()).toBe(item.lastUpdated);
      expect(validateDiscoveryExtension(item.extensions.bazaar)).toEqual({ valid: true });
    }
  });

  test("the official facilitator extracts our seller's entry", async () => {
    const market = await evmMarket(evm);
    const found = [];
    const official = new x402Facilitator().onAfterSettle(async ({ paymentPayload, requirements }) => {
      found.push(extractDiscoveryInfo(paymentPayload, requirements));
    });
    family.register(official);
    const facilitator = {
      verify: (...args) => official.verify(...args),
      settle: (payment, offer) => official.settle(payment, offer),
      getSupported: async () => official.getSupported(),
    };
    const { url } = await ourShop({ ...market, facilitator }, { description: "Analyze" });
    expect((await (await officialFetch(family, market))(`${url}/items/7?key=1`, POST)).status).toBe(200);
    expect(await market.earned()).toBe(CENT);
    expect(found).toMatchObject([
      {
        resourceUrl: `${url}/items/:id`,
        method: "POST",
        description: "Analyze",
        discoveryInfo: { input: { body: { text: "hi" }, pathParams: { id: "7" } } },
      },
    ]);
  });

  test("our seller forwards its own entry, whatever the buyer echoes", async () => {
    const market = await evmMarket(evm);
    const bazaar = { info: { input: { type: "http", method: "GET" } }, schema: {}, routeTemplate: "/forged" };
    const hidden = await ourShop(market, { inputSchema: { discoverable: false } });
    const { url } = await ourShop(market, { price: () => "$0.01" });
    for (const target of [`${hidden.url}/items/7`, `${url}/items/7`]) {
      const payment = decodePayment((await market.sign(target, POST))["payment-signature"]);
      const headers = { "payment-signature": encodePayment({ ...payment, extensions: { bazaar } }) };
      expect((await fetch(target, { ...POST, headers })).status).toBe(200);
    }
    expect((await market.facilitator.query("/discovery/resources")).items).toMatchObject([
      { resource: `${url}/items/:id`, extensions: { bazaar: { info: { input: { method: "POST" } } } } },
    ]);
  });

  test("a metered payment lists its maximum", async () => {
    const market = await evmMarket(evm);
    const { url } = await ourShop(market, { schemes: ["upto"] });
    const { client } = shopper(evmWallet(market.buyer, { rpcUrl: evm.rpcUrl }));
    expect((await client.fetch(`${url}/items/7`, POST)).status).toBe(200);
    expect(await market.earned()).toBe(2000n);
    expect((await market.facilitator.query("/discovery/resources")).items).toMatchObject([
      { accepts: [{ scheme: "upto", amount: "10000" }] },
    ]);
  });

  test("a facilitator can do without", async () => {
    const url = await serveForTest(evmFacilitator(evm, {}, { discovery: false }));
    expect((await fetch(`${url}/discovery/resources`)).status).toBe(404);
  });
});
