import { setTimeout as sleep } from "node:timers/promises";
import { readQuote, readReceipt } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall } from "@tollway/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listenWeb } from "../support/adapters";
import { deferred, listen, proxy } from "../support/http";
import { CENT, evmMarket, serveForTest, shopper, useEvm } from "../support/world";

const evm = useEvm();

async function shop(configure = () => ({}), route = "$0.01") {
  const market = await evmMarket(evm);
  const handler = vi.fn(() => new Response("content"));
  const pay = paywall({ payTo: market.payTo, facilitator: market.facilitator, ...(await configure(market)) });
  return { ...market, pay, handler, url: (await listenWeb(pay(route, handler))).url };
}

const remote = async (market, fault, options) => ({
  facilitator: { url: (await proxy(await serveForTest(market.facilitator), fault)).url, ...options },
});
const codeOf = async (response) => [response.status, (await response.json()).error.code];

describe("a remote facilitator", () => {
  test("that is down at start-up gives 503, and recovers unaided", async () => {
    let down = true;
    const s = await shop((market) => remote(market, () => down && "lose request"));
    const response = await fetch(s.url);
    expect(response.headers.get("retry-after")).toBe("1");
    expect(await codeOf(response)).toEqual([503, "FACILITATOR_UNAVAILABLE"]);
    await expect(s.pay.ready()).rejects.toThrow(/cannot be reached/);
    down = false;
    await expect.poll(async () => (await fetch(s.url)).status).toBe(402);
    expect((await s.client.fetch(s.url)).status).toBe(200);
    expect(await s.earned()).toBe(CENT);
  });

  test.each([
    ["hangs", () => "hang"],
    ["answers 500", (res) => res.writeHead(500).end('{"isValid":false}')],
    ["answers 401", (res) => res.writeHead(401).end("{}")],
    ["answers HTML", (res) => res.end("<html>")],
    ["answers a string for true", (res) => res.end('{"isValid":"true"}')],
    [
      "reports its own fault",
      (res) => res.end('{"isValid":false,"invalidReason":"unexpected_verify_error"}'),
    ],
  ])("that %s at verify gives 503, never free and never 402", async (_how, fault) => {
    const s = await shop((market) =>
      remote(market, ({ url, res }) => url === "/verify" && fault(res), { timeoutMs: 1500 }),
    );
    expect(await codeOf(await fetch(s.url, { headers: await s.sign(s.url) }))).toEqual([
      503,
      "FACILITATOR_UNAVAILABLE",
    ]);
    expect(s.handler).not.toHaveBeenCalled();
  });

  test("may refuse with status 400", async () => {
    const refuse = ({ url, res }) =>
      url === "/verify" &&
      res.writeHead(400).end('{"isValid":false,"invalidReason":"insufficient_funds","payer":null}');
    const s = await shop((market) => remote(market, refuse));
    expect(await (await fetch(s.url, { headers: await s.sign(s.url) })).json()).toMatchObject({
      error: "insufficient_funds",
      code: "INSUFFICIENT_FUNDS",
    });
  });

  test("gets its credentials, one idempotency key, and the seller's own offer", async () => {
    const calls = [];
    const watch = ({ url, headers, body }) =>
      calls.push({ url, headers, body: `${body}` }) === 3 && "lose request";
    const createAuthHeaders = async () => ({
      verify: { authorization: "v" },
      settle: { authorization: "s" },
      supported: { authorization: "u" },
    });
    const s = await shop((market) => remote(market, watch, { headers: { "x-key": "k" }, createAuthHeaders }));
    const tamper = (quote) => ({
      ...quote,
      offers: [{ ...quote.offers[0], extra: { ...quote.offers[0].extra, smuggled: 1 } }],
    });
    expect((await fetch(s.url, { headers: await s.sign(s.url, {}, tamper) })).status).toBe(200);
    expect(calls.map(({ url, headers }) => `${url} ${headers.authorization} ${headers["x-key"]}`)).toEqual([
      "/supported u k",
      "/verify v k",
      "/settle s k",
      "/settle s k",
    ]);
    expect(calls[2].headers["idempotency-key"]).toMatch(/^\w{32}$/);
    expect(calls[3].headers["idempotency-key"]).toBe(calls[2].headers["idempotency-key"]);
    expect(calls[1].body).not.toContain("smuggled");
  });

  test("does not have its credentials follow a redirect", async () => {
    const elsewhere = vi.fn((_req, res) => res.end("{}"));
    const location = (await listen(elsewhere)).url;
    const s = await shop((market) =>
      remote(market, ({ res }) => res.writeHead(307, { location }).end(), { headers: { "x-key": "k" } }),
    );
    expect((await fetch(s.url)).status).toBe(503);
    expect(elsewhere).not.toHaveBeenCalled();
  });

  test("that speaks only v1 can settle a v2 payment", async () => {
    const versions = [];
    const supported = { kinds: [{ x402Version: 1, scheme: "exact", network: "base-sepolia" }] };
    const s = await shop((market) =>
      remote(market, ({ body }) => void versions.push(JSON.parse(body).x402Version), { supported }),
    );
    expect(readReceipt(await s.client.fetch(s.url))).toMatchObject({ success: true, network: s.network });
    expect([versions, await s.earned()]).toEqual([[1, 1], CENT]);
  });
});

describe("several networks", () => {
  const everywhere = (market) =>
    Object.fromEntries(
      ["base", "monad", "celo", "base-sepolia"].map((name) => [name, market.seller.address]),
    );

  test("each gets an offer, v1 lists only those that its client can parse, and the buyer picks one", async () => {
    const price = {
      base: "$0.02",
      monad: "$0.03",
      celo: ["$0.04", "0.05 USDT"],
      "eip155:84532": { amount: CENT, asset: "USDC" },
    };
    const s = await shop(
      (market) => {
        const kinds = Object.keys(everywhere(market)).map((network) => ({
          x402Version: 2,
          scheme: "exact",
          network,
        }));
        return {
          payTo: everywhere(market),
          facilitator: { ...market.facilitator, getSupported: async () => ({ kinds }) },
        };
      },
      { price },
    );
    const response = await fetch(s.url);
    expect((await readQuote(response)).offers.map(({ amount }) => amount / CENT)).toEqual([
      2n,
      3n,
      4n,
      5n,
      1n,
    ]);
    expect((await response.json()).accepts.map(({ network }) => network)).toEqual(["base", "base-sepolia"]);
    await shopper(evmWallet(s.buyer, { networks: ["base-sepolia"] })).client.fetch(s.url);
    expect(await s.earned()).toBe(CENT);
  });

  test("one that the facilitator does not serve is left out and reported", async () => {
    const onError = vi.fn();
    const s = await shop((market) => ({
      payTo: { base: market.seller.address, ...market.payTo },
      hooks: { onError },
    }));
    for (const _ of [1, 2])
      expect((await readQuote(await fetch(s.url))).offers).toMatchObject([{ network: s.network }]);
    expect(onError).toHaveBeenCalledOnce();
    await expect(s.pay.ready()).rejects.toThrow(/No facilitator settles exact payments on base\./);
  });
});

describe("matching", () => {
  test.each([
    { amount: 1n },
    { payTo: `0x${"2".repeat(40)}` },
    { network: "eip155:8453", asset: "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913" },
  ])("the buyer's own version of the offer (%#) is refused", async (change) => {
    const s = await shop();
    const headers = await s.sign(s.url, {}, (quote) => ({
      ...quote,
      offers: [{ ...quote.offers[0], ...change }],
    }));
    expect((await (await fetch(s.url, { headers })).json()).error).toBe("no_matching_offer");
    expect(s.handler).not.toHaveBeenCalled();
  });

  test("a quote is good on another instance with the same store, until it expires", async () => {
    const [market, store] = [await evmMarket(evm), memoryStore()];
    const instance = (price) =>
      paywall({ ...{ payTo: market.payTo, facilitator: market.facilitator }, store })(
        { price: () => price },
        () => new Response(),
      );
    const url = "http://shop.test/";
    const quote = { ...(await readQuote(await instance("$0.01")(new Request(url)))), url };
    const pay = async () =>
      (await instance("$0.02")(new Request(url, await market.client.createPayment(quote)))).status;
    expect(await pay()).toBe(200);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 301_000 });
    onTestFinished(() => vi.useRealTimers());
    expect(await pay()).toBe(402);
    expect(await market.earned()).toBe(CENT);
  });
});

describe("claims", () => {
  test("a handler that outlasts the lease keeps its claim", async () => {
    const [store, gate] = [memoryStore(), deferred()];
    const writes = vi.spyOn(store, "compareAndSet");
    const s = await shop(() => ({ store, leaseMs: 1500 }));
    s.handler.mockImplementation(() => gate.promise.then(() => new Response("content")));
    const headers = await s.sign(s.url);
    const first = fetch(s.url, { headers });
    await expect.poll(() => writes.mock.calls.length).toBeGreaterThan(4);
    expect((await fetch(s.url, { headers })).status).toBe(409);
    gate.resolve();
    expect((await first).status).toBe(200);
  });

  test("a handler that never answers a buyer who has gone does not strand the payment", async () => {
    const s = await shop(() => ({ leaseMs: 200 }));
    const controller = new AbortController();
    s.handler.mockImplementationOnce(() => new Promise(() => controller.abort()));
    const headers = await s.sign(s.url);
    await expect(fetch(s.url, { headers, signal: controller.signal })).rejects.toThrow();
    await expect.poll(async () => (await fetch(s.url, { headers })).status).toBe(200);
    expect(await s.earned()).toBe(CENT);
  });

  test("a store that fails before settlement gives 503 and charges nothing; after it, the buyer is still served", async () => {
    const store = memoryStore();
    const { compareAndSet } = store;
    let failOn = "";
    store.compareAndSet = (key, expected, next, options) =>
      next.includes(failOn) ? Promise.reject(new Error("down")) : compareAndSet(key, expected, next, options);
    const s = await shop(() => ({ store }));
    const headers = await s.sign(s.url);
    for (failOn of ["", '"settling"'])
      expect(await codeOf(await fetch(s.url, { headers }))).toEqual([503, "STORE_UNAVAILABLE"]);
    expect(await s.earned()).toBe(0n);
    failOn = '"settled"';
    expect(await (await fetch(s.url, { headers })).text()).toBe("content");
    expect(await s.earned()).toBe(CENT);
  });

  test("a payment that is pending stays pending when the price changes", async () => {
    let price = "$0.01";
    const s = await shop(
      (market) => remote(market, ({ url }) => url === "/settle" && price === "$0.01" && "lose answer"),
      { price: () => price },
    );
    const asV1 = (quote) => ({ ...quote, dialect: "v1" });
    const headers = await s.sign(s.url, {}, asV1);
    expect((await fetch(s.url, { headers })).status).toBe(503);
    price = "$0.02";
    expect(await (await fetch(s.url, { headers })).text()).toBe("content");
    expect(await s.earned()).toBe(CENT);
  });
});

describe("hooks", () => {
  test("see a payment through, and a refusal", async () => {
    const seen = [];
    const names = [
      "onBeforeVerify",
      "onAfterVerify",
      "onVerifyFailure",
      "onBeforeSettle",
      "onAfterSettle",
      "onSettleFailure",
    ];
    const hooks = Object.fromEntries(
      names.map((name) => [
        name,
        ({ request }) => sleep(1).then(() => void seen.push(`${name} ${request.method}`)),
      ]),
    );
    const s = await shop(() => ({ hooks }));
    await s.client.fetch(s.url);
    s.handler.mockImplementationOnce(() => s.spoil().then(() => new Response()));
    for (const _ of [1, 2]) await expect(s.client.fetch(s.url)).rejects.toThrow(/refused/);
    expect(seen).toEqual([0, 1, 3, 4, 0, 1, 3, 5, 0, 2].map((index) => `${names[index]} GET`));
  });

  test.each(["onBeforeVerify", "onAfterVerify", "onBeforeSettle"])(
    "%s denies by aborting or throwing",
    async (name) => {
      const hook = vi
        .fn()
        .mockReturnValueOnce({ abort: true, reason: "blocked" })
        .mockRejectedValueOnce(new Error("down"));
      const s = await shop(() => ({ hooks: { [name]: hook } }));
      for (const reason of ["blocked", "denied_by_hook"]) {
        const response = await s.client.fetch(s.url);
        expect([response.status, (await response.json()).error.details]).toEqual([403, { reason }]);
      }
      expect(await s.earned()).toBe(0n);
    },
  );

  test("a throw after settlement does not cost the buyer its content", async () => {
    const s = await shop(() => ({ hooks: { onAfterSettle: () => Promise.reject(new Error("down")) } }));
    expect(await (await s.client.fetch(s.url)).text()).toBe("content");
  });
});
