import { wrapFetch } from "@tollway/client";
import { decodeChallenge, memoryStore } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import * as forExpress from "@tollway/express";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import { createKeystore } from "@tollway/keystore";
import { paywall } from "@tollway/server";
import express from "express";
import fc from "fast-check";
import Fastify from "fastify";
import { Hono } from "hono";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { afterEach, describe, expect, test, vi } from "vitest";
import { listenFastify, listenWeb } from "../support/adapters";
import { listen } from "../support/http";

const payTo = { base: `0x${"1".repeat(40)}`, polygon: `0x${"2".repeat(40)}` };
const kindsOn = (...networks) =>
  networks.flatMap((network) =>
    ["exact", "exact-direct"].map((scheme) => ({
      x402Version: 2,
      scheme,
      network,
      extra: { checksMemo: true },
    })),
  );
const supported = { kinds: kindsOn("eip155:8453", "eip155:137") };
const options = { payTo, facilitator: { url: "http://127.0.0.1:1", supported } };
const handler = () => new Response("content");
const whole = async (response) => [response.status, [...response.headers], await response.text()];
const challengeOf = (response) => decodeChallenge(response.headers.get("payment-required"));

afterEach(() => void vi.useRealTimers());

describe("a route that has answered before", () => {
  test("writes the same challenge as one that has not, whatever the URL and the description", async () => {
    const text = fc.string({ unit: "grapheme", maxLength: 40 });
    await fc.assert(
      fc.asyncProperty(text, text, fc.nat(1500), async (description, path, padding) => {
        const route = { price: "$0.01", description };
        const [warm, cold] = [paywall(options)(route, handler), paywall(options)(route, handler)];
        for (const earlier of ["a", "b", "c"]) await warm(new Request(`https://other.test/${earlier}`));
        const request = () => new Request(`http://shop.test/${path}$&${"x".repeat(padding)}?secret=1`);
        expect(await whole(await warm(request()))).toEqual(await whole(await cold(request())));
      }),
      { numRuns: 60 },
    );
  });

  test("follows a change in what the facilitator serves", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    let kinds = supported.kinds;
    const facilitator = { verify: vi.fn(), settle: vi.fn(), getSupported: async () => ({ kinds }) };
    const route = paywall({ payTo, facilitator })("$0.01", handler);
    const offered = async () => challengeOf(await route(new Request("http://shop.test/"))).offers.length;
    expect([await offered(), await offered(), await offered()]).toEqual([2, 2, 2]);
    kinds = kindsOn("eip155:8453");
    vi.setSystemTime(Date.now() + 61_000);
    await expect.poll(offered).toBe(1);
  });

  test.each([
    ["a direct transfer", { price: "$0.01", schemes: ["exact-direct"], networks: ["base"] }],
    ["a computed price", { price: () => "$0.01" }],
    [
      "an extension",
      {
        price: "$0.01",
        extensions: [{ name: "n", seller: { declare: () => ({ info: { n: crypto.randomUUID() } }) } }],
      },
    ],
  ])("still issues a new challenge each time for %s", async (_name, input) => {
    const store = Object.assign(Object.create(memoryStore()), { durable: true });
    const route = paywall({ ...options, store })(input, handler);
    const headers = new Set();
    for (let count = 0; count < 5; count++)
      headers.add((await route(new Request("http://shop.test/"))).headers.get("payment-required"));
    expect(headers.size).toBe(5);
  });

  const apps = {
    express: () =>
      listen(
        express()
          .use((_req, res, next) => next(void res.set("access-control-allow-origin", "*")))
          .use(forExpress.paywall(options).routes({ "/*": "$0.01" })),
      ),
    hono: () =>
      listenWeb(
        new Hono()
          .use((c, next) => c.header("access-control-allow-origin", "*") ?? next())
          .use(forHono.paywall(options).routes({ "/*": "$0.01" })).fetch,
      ),
    fastify: () =>
      listenFastify(
        Fastify()
          .addHook(
            "onRequest",
            async (_request, reply) => void reply.header("access-control-allow-origin", "*"),
          )
          .register(forFastify.paywall(options).routes({ "/*": "$0.01" }))
          .all("/*", async () => "content"),
      ),
  };
  test.each(Object.keys(apps))(
    "in %s keeps earlier headers, preflights and the reading of payments",
    async (name) => {
      const { url } = await apps[name]();
      for (const path of ["/a", "/b", "/c", "/d"]) {
        const response = await fetch(url + path);
        expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([402, "*"]);
        expect(challengeOf(response).resource.url).toBe(url + path);
        expect((await response.json()).accepts[0].resource).toBe(url + path);
      }
      const status = async (init) => (await fetch(`${url}/a`, init)).status;
      expect(await status({ method: "OPTIONS", headers: { "access-control-request-method": "GET" } })).toBe(
        204,
      );
      expect(await status({ headers: { "payment-signature": "!" } })).toBe(400);
      expect(await status({ headers: { "x-payment": "!" } })).toBe(400);
    },
  );
});

test("behind pay.key(), a payment that fails to settle gets its refusal", async () => {
  const facilitator = {
    getSupported: async () => supported,
    verify: async () => ({ isValid: true, payer: payTo.polygon }),
    settle: async () => ({
      success: false,
      errorReason: "insufficient_funds",
      transaction: "",
      network: "eip155:8453",
    }),
  };
  const keystore = createKeystore({ env: {} });
  const { key } = await keystore.create({ owner: "a", limits: ["100/day"] });
  const pay = forExpress.paywall({ payTo, facilitator, keystore });
  const app = express().get("/", pay.key(), pay({ price: "$0.01", coveredBy: [] }), (_req, res) =>
    res.end("content"),
  );
  const paidFetch = wrapFetch(fetch, { wallets: [evmWallet(privateKeyToAccount(generatePrivateKey()))] });
  await expect(paidFetch((await listen(app)).url, { headers: { "x-api-key": key } })).rejects.toMatchObject({
    code: "INSUFFICIENT_FUNDS",
  });
  await pay.close();
});

describe("a path that reads as two routes", () => {
  async function statusOf(narrow, wide, path) {
    const keystore = createKeystore({ env: {} });
    const { key } = await keystore.create({ owner: "a", limits: ["100/day"] });
    const pay = paywall({ ...options, keystore, peerAddress: () => "203.0.113.1" });
    const app = pay.routes({ "/staff/*": narrow, "/*": wide }, handler);
    const { status } = await app(new Request(`http://shop.test${path}`, { headers: { "x-api-key": key } }));
    await pay.close();
    return status;
  }

  test.each([
    ["scopes", { price: "$0.01", scopes: ["staff"] }, "$1", 403],
    ["coveredBy", { price: "$0.01", coveredBy: [] }, "$1", 402],
    [
      "payee",
      { price: "$0.01", coveredBy: [] },
      { price: "$1", coveredBy: [], payTo: { base: payTo.polygon } },
      402,
    ],
    [
      "way of settling",
      { price: "$0.01", coveredBy: [], settle: "before" },
      { price: "$1", coveredBy: [] },
      402,
    ],
    [
      "lack of an extension",
      { price: "$0.01", coveredBy: [] },
      {
        price: "$1",
        coveredBy: [],
        extensions: [
          { name: "club", seller: { admit: () => ({ wallet: payTo.base, network: "eip155:8453" }) } },
        ],
      },
      402,
    ],
    ["free", { price: "$0.01", coveredBy: [] }, { price: "$1", coveredBy: [], free: "5/day" }, 402],
  ])("cannot get round the cheaper one's %s", async (_name, narrow, wide, plainStatus) => {
    expect(await statusOf(narrow, wide, "/staff/a")).toBe(plainStatus);
    expect(await statusOf(narrow, wide, "/%73taff/a")).toBe(400);
  });

  test("under a mount, an entry that spells the path keeps its own terms", async () => {
    const table = { "GET /*": "$0.01", "GET /report": { price: "$1", free: "3/day" } };
    const { url } = await listen(
      express().use("/api", forExpress.paywall(options).routes(table), (_req, res) => res.end()),
    );
    expect([(await fetch(`${url}/api/report`)).status, (await fetch(`${url}/api/other`)).status]).toEqual([
      200, 402,
    ]);
  });

  test("a mount's parameter cannot spell an entry with laxer terms", async () => {
    const table = { "GET /*": "$0.01", "GET /trial/*": { price: "$0.02", free: "3/day" } };
    const router = express.Router().use(forExpress.paywall(options).routes(table), (_req, res) => res.end());
    const { url } = await listen(express().use("/:tenant", router));
    const statuses = [];
    for (const path of ["/acme/secret", "/trial/secret", "/acme/trial/a"])
      statuses.push((await fetch(url + path)).status);
    expect(statuses).toEqual([402, 400, 200]);
  });

  test("takes the terms of one that is both dearer and stricter", async () => {
    expect(await statusOf({ price: "$1", scopes: ["staff"] }, "$0.01", "/%73taff/a")).toBe(403);
  });
});

test.each([
  ["/items/07", "$1"],
  ["/items/7.0", "$1"],
  ["/items/0x7", "$1"],
  ["/books/07", "$5"],
  ["/report", "$2"],
  ["/v1/data", "$3"],
])("Fastify prices %s by what its handler sees, at %s", async (path, price) => {
  const params = (properties) => ({ schema: { params: { type: "object", properties } } });
  const numbered = params({ id: { type: "integer" } });
  const table = {
    "GET /items/7": "$1",
    "GET /books/*": "$0.01",
    "GET /books/7": "$5",
    "GET /report/:format": "$2",
    "GET /v1/data": "$3",
  };
  const { url } = await listenFastify(
    Fastify()
      .addHook("onRequest", async ({ raw }) => {
        raw.url = raw.url.replace("/v1", "");
      })
      .register(forFastify.paywall(options).routes(table))
      .get("/items/:id", numbered, async () => "content")
      .get("/books/:id", numbered, async () => "content")
      .get("/report/:format?", params({ format: { type: "string", default: "json" } }), async () => "content")
      .get("/v1/data", async () => "content"),
  );
  const { status, headers } = await fetch(url + path);
  expect(status).toBe(402);
  const [{ amount }] = decodeChallenge(headers.get("payment-required")).offers;
  expect(amount).toBe(BigInt(price.slice(1)) * 1_000_000n);
});
