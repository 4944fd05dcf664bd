import { inspect } from "node:util";
import { createClient, PaymentPendingError, readPayment } from "@tollway/client";
import { ConfigurationError, memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { deferred, listen, proxy } from "../support/http";
import { CENT, closeAfterTest, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const isTopUpPayment = ({ url, headers }) => url.startsWith("/credits") && "payment-signature" in headers;
const failure = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );
const viaOf = async (call) => (await (await call).json()).via;

/** A seller behind a proxy. A test sets `fault` to interfere. */
async function shop({ funds } = {}) {
  const market = await evmMarket(evm, funds);
  const store = memoryStore();
  const keystore = closeAfterTest(createKeystore({ store, env: {} }));
  const pay = closeAfterTest(
    paywall({ payTo: market.payTo, facilitator: market.facilitator, store, keystore }),
  );
  const answer = (req, res) => res.json({ via: req.caller.via, body: req.body });
  const app = express()
    .post("/credits", pay.topUp({ min: "$0.02", max: "$100" }))
    .post("/greedy", pay("$0.50"), answer)
    .get("/item", pay("$0.01"), answer)
    .post("/item", pay("$0.01"), express.text({ type: "*/*" }), answer)
    .get("/dear", pay("$0.30"), answer)
    .get("/cash", pay({ price: "$0.01", coveredBy: ["plan"] }), answer)
    .get("/go", (req, res) => res.redirect(req.query.to));
  const s = { ...market, keystore, requests: [], keys: [], sign: vi.spyOn(market.wallet, "sign") };
  const { url } = await proxy((await listen(app)).url, (request) => {
    s.requests.push(request);
    return s.fault?.(request);
  });
  return Object.assign(s, {
    url,
    item: `${url}/item`,
    connect: (credits = {}, options = {}) =>
      createClient({
        wallets: [market.wallet],
        retry: { attempts: 2, delayMs: 1 },
        credits: [
          { topUpUrl: `${url}/credits`, amount: "$0.05", onKey: (key) => s.keys.push(key), ...credits },
        ],
        ...options,
      }),
    async keyWith(balance) {
      const { key } = await keystore.create({ owner: "buyer", plan: false });
      if (balance) await keystore.addCredits(key, balance);
      return key;
    },
  });
}

describe("buying", () => {
  test("buys once, spends the credits, and tops up the same key when they run out", async () => {
    const s = await shop();
    const client = s.connect();
    for (let n = 0; n < 5; n++) expect(await viaOf(client.fetch(s.item))).toBe("credits");
    expect(await s.earned()).toBe(5n * CENT);
    expect(await viaOf(client.fetch(s.item))).toBe("credits");
    expect(await s.earned()).toBe(10n * CENT);
    expect(s.keys).toHaveLength(1);
    expect(await s.keystore.balance(s.keys[0])).toBe("0.04");
  });

  test("spends a saved key's credits in one request, and signs nothing", async () => {
    const s = await shop();
    const response = await s.connect({ key: await s.keyWith("$1") }).fetch(s.item);
    expect(response.headers.get("credits-balance")).toBe("0.99");
    expect(s.requests).toHaveLength(1);
    expect(s.sign).not.toHaveBeenCalled();
  });

  test("repeats a streamed body", async () => {
    const s = await shop();
    const init = {
      method: "POST",
      body: new Blob(["hello"]).stream(),
      duplex: "half",
      headers: { "content-type": "text/plain" },
    };
    expect(await (await s.connect().fetch(s.item, init)).json()).toEqual({ via: "credits", body: "hello" });
  });

  test("shares one top-up between parallel calls", async () => {
    const s = await shop();
    const client = s.connect({ amount: "$0.50" });
    const ways = await Promise.all(Array.from({ length: 30 }, () => viaOf(client.fetch(s.item))));
    expect(ways).toEqual(Array(30).fill("credits"));
    expect(await s.earned()).toBe(50n * CENT);
    expect(await s.keystore.balance(s.keys[0])).toBe("0.2");
  });

  test("does not top up for a 402 that a top-up has overtaken", async () => {
    const s = await shop();
    const client = s.connect();
    const release = deferred();
    s.fault = ({ url }) => (url.endsWith("?slow") ? release.promise : undefined);
    const slow = client.fetch(`${s.item}?slow`);
    await client.fetch(s.item);
    release.resolve();
    expect(await viaOf(slow)).toBe("credits");
    expect(await s.earned()).toBe(5n * CENT);
  });

  test("keeps the key when onKey throws", async () => {
    const s = await shop();
    const client = s.connect({ onKey: () => Promise.reject(new Error("disk full")) });
    await expect(client.fetch(s.item)).rejects.toThrow("disk full");
    expect(await viaOf(client.fetch(s.item))).toBe("credits");
    expect(await s.earned()).toBe(5n * CENT);
  });

  test("offers the key again until onKey takes it", async () => {
    const s = await shop();
    const onKey = vi.fn().mockRejectedValueOnce(new Error("disk full")).mockRejectedValueOnce(new Error());
    const client = s.connect({ onKey });
    await failure(client.fetch(s.item));
    for (let n = 0; n < 3; n++) expect(await viaOf(client.fetch(s.item))).toBe("credits");
    expect(onKey).toHaveBeenCalledTimes(3);
    expect(await s.keystore.balance(onKey.mock.lastCall?.[0])).toBe("0.02");
  });

  test("does not add a top-up of its own to the caller's", async () => {
    const s = await shop();
    const response = await s.connect().fetch(`${s.url}/credits?amount=0.03`, { method: "POST" });
    expect(await response.json()).toMatchObject({ balance: "0.03" });
    expect(await s.earned()).toBe(3n * CENT);
  });
});

describe("the spending policy", () => {
  test("pays per request for a price above the amount", async () => {
    const s = await shop();
    expect(await viaOf(s.connect().fetch(`${s.url}/dear`))).toBe("payment");
    expect(await s.earned()).toBe(30n * CENT);
  });

  test("spends no credits on a price above maxPerRequest", async () => {
    const s = await shop();
    const key = await s.keyWith("$1");
    const error = await failure(s.connect({ key }, { maxPerRequest: "$0.10" }).fetch(`${s.url}/dear`));
    expect(error.code).toBe("SPENDING_LIMIT_EXCEEDED");
    expect(await s.keystore.balance(key)).toBe("1");
    expect(s.sign).not.toHaveBeenCalled();
  });

  test("does not keep topping up for a route that credits do not cover", async () => {
    const s = await shop();
    const client = s.connect();
    for (let n = 0; n < 3; n++) expect(await viaOf(client.fetch(`${s.url}/cash`))).toBe("payment");
    expect(await s.earned()).toBe(5n * CENT + 3n * CENT);
    expect(await viaOf(s.connect({ key: await s.keyWith() }).fetch(`${s.url}/cash`))).toBe("payment");
    expect(await s.earned()).toBe(9n * CENT);
  });

  test("is charged once for a resent payment, though credits have arrived since its 402", async () => {
    const s = await shop();
    const key = await s.keyWith();
    let sendings = 0;
    s.fault = async ({ headers }) => {
      if (!("payment-signature" in headers) || ++sendings > 1) return;
      await s.keystore.addCredits(key, "$1");
      return "lose answer";
    };
    expect((await s.connect({ key }).fetch(`${s.url}/dear`)).status).toBe(200);
    expect([await s.keystore.balance(key), await s.earned()]).toEqual(["1", 30n * CENT]);
  });

  test("counts the top-up against the call's allowance", async () => {
    const s = await shop();
    const error = await failure(s.connect({}, { maxPerRequest: "$0.05" }).fetch(`${s.url}/cash`));
    expect(error.code).toBe("SPENDING_LIMIT_EXCEEDED");
    expect(await s.earned()).toBe(5n * CENT);
  });

  test.each([
    ["asks for more than the amount", (s) => ({ topUpUrl: `${s.url}/greedy` }), "SPENDING_LIMIT_EXCEEDED"],
    ["does not sell that amount", () => ({ amount: "$0.01" }), "INVALID_PAYMENT_REQUEST"],
    ["has no such route", (s) => ({ topUpUrl: `${s.url}/missing` }), "INVALID_PAYMENT_REQUEST"],
  ])("signs nothing if the seller %s", async (_name, credits, code) => {
    const s = await shop();
    const key = await s.keyWith();
    const error = await failure(s.connect({ key, ...credits(s) }).fetch(s.item));
    expect(error.code).toBe(code);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain(key);
    expect(s.sign).not.toHaveBeenCalled();
  });

  test("signs afresh after a top-up that was refused", async () => {
    const s = await shop({ funds: "$0.01" });
    const client = s.connect();
    for (let n = 0; n < 2; n++) expect((await failure(client.fetch(s.item))).code).toBe("INSUFFICIENT_FUNDS");
    expect(s.sign).toHaveBeenCalledTimes(2);
    expect(await s.earned()).toBe(0n);
  });
});

describe("a top-up with an unknown outcome", () => {
  test.each([
    ["lose answer", false],
    ["lose request", false],
    ["lose request", true],
  ])("is sent again, not bought again (%s, with a key: %s)", async (action, hasKey) => {
    const s = await shop();
    const key = hasKey ? await s.keyWith() : undefined;
    const client = s.connect({ key });
    s.fault = (request) => isTopUpPayment(request) && action;
    const error = await failure(client.fetch(s.item));
    expect(error).toMatchObject({ code: "SETTLEMENT_PENDING", mayHavePaid: true });
    s.fault = undefined;
    expect(await viaOf(client.fetch(s.item))).toBe("credits");
    expect(s.sign).toHaveBeenCalledOnce();
    expect(await s.earned()).toBe(5n * CENT);
    expect(await s.keystore.balance(key ?? s.keys[0])).toBe("0.04");
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain(key ?? s.keys[0]);
  });

  test("leaves later calls to pay per request while it stays unknown", async () => {
    const s = await shop();
    const client = s.connect();
    s.fault = (request) => isTopUpPayment(request) && "lose answer";
    await failure(client.fetch(s.item));
    expect(await viaOf(client.fetch(s.item))).toBe("payment");
    expect(await s.earned()).toBe(6n * CENT);
  });

  test("can be finished by another client", async () => {
    const s = await shop();
    s.fault = (request) => isTopUpPayment(request) && "lose answer";
    const saved = JSON.stringify((await failure(s.connect().fetch(s.item))).cause.payment);
    s.fault = undefined;
    const response = await s
      .connect()
      .send(JSON.parse(saved), `${s.url}/credits?amount=%240.05`, { method: "POST" });
    expect(await s.keystore.balance((await response.json()).key)).toBe("0.05");
    expect(await s.earned()).toBe(5n * CENT);
  });

  test("gives the signal's reason when aborted in the middle of the answer", async () => {
    const s = await shop();
    const controller = new AbortController();
    async function cutShort(url, init) {
      const response = await fetch(url, init);
      if (!response.ok || controller.signal.aborted) return response;
      await response.arrayBuffer();
      controller.abort();
      return new Response(new ReadableStream({ pull: (stream) => stream.error(controller.signal.reason) }));
    }
    const client = s.connect({}, { fetch: cutShort });
    expect((await failure(client.fetch(s.item, { signal: controller.signal }))).name).toBe("AbortError");
    expect(await viaOf(client.fetch(s.item))).toBe("credits");
    expect(await s.earned()).toBe(5n * CENT);
  });

  test("is taken over by a waiting call when its own is aborted", async () => {
    const s = await shop();
    const client = s.connect();
    const sent = deferred();
    s.fault = (request) => {
      if (!isTopUpPayment(request)) return;
      sent.resolve();
      return "hang";
    };
    const controller = new AbortController();
    const first = failure(client.fetch(s.item, { signal: controller.signal }));
    await sent.promise;
    s.fault = undefined;
    const second = client.fetch(`${s.item}?second`);
    await expect.poll(() => s.requests.at(-1).url).toBe("/item?second");
    controller.abort();
    expect((await first).name).toBe("AbortError");
    expect(await viaOf(second)).toBe("credits");
    expect(s.sign).toHaveBeenCalledOnce();
  });
});

describe("the key", () => {
  test("goes to its own origin only, redirects included", async () => {
    const s = await shop();
    const seen = [];
    const other = await listen((req, res) => res.end(String(seen.push(req.headers))));
    const client = s.connect({ key: await s.keyWith("$1") });
    await client.fetch(other.url);
    await client.fetch(`${s.url}/go?to=${other.url}`);
    expect(seen.map((headers) => headers["x-api-key"] ?? headers["credits-max-price"])).toEqual([
      undefined,
      undefined,
    ]);
    expect(await viaOf(client.fetch(`${s.url}/go?to=/item`))).toBe("credits");
  });

  test("stays out of a call that brings its own, which gets no top-up", async () => {
    const s = await shop();
    const [key, own] = [await s.keyWith("$1"), await s.keyWith()];
    const client = s.connect({ key });
    for (const [query, headers] of [
      ["", { "x-api-key": own }],
      ["", { authorization: `Bearer ${own}` }],
      [`?api_key=${own}`, {}],
    ])
      expect(await viaOf(client.fetch(s.item + query, { headers }))).toBe("payment");
    expect(JSON.stringify(s.requests.map(({ headers }) => headers))).not.toContain(key);
    expect(await s.earned()).toBe(3n * CENT);
  });

  test("is not replaced when the seller refuses it", async () => {
    const s = await shop();
    const key = await s.keyWith("$1");
    await s.keystore.revoke(key);
    expect((await s.connect({ key }).fetch(s.item)).status).toBe(401);
    expect(s.sign).not.toHaveBeenCalled();
  });

  test("goes again with a per-request payment whose answer was lost", async () => {
    const s = await shop();
    const key = await s.keyWith();
    const client = s.connect({ key });
    s.fault = ({ headers }) => "payment-signature" in headers && "lose answer";
    const error = await failure(client.fetch(`${s.url}/dear`));
    expect(error).toBeInstanceOf(PaymentPendingError);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain(key);
    s.fault = undefined;
    const response = await client.send(error.payment, `${s.url}/dear`);
    expect([response.status, readPayment(response)]).toEqual([200, error.payment]);
    expect(await s.earned()).toBe(30n * CENT);
  });
});

describe("options", () => {
  const entry = { topUpUrl: "http://127.0.0.1/credits", amount: "$1" };
  test.each([
    [[{ ...entry, amount: "$2" }], /maxPerRequest is \$1/],
    [[{ ...entry, amount: "$0" }], /above zero/],
    [[{ ...entry, amount: "1.00 USDT" }], /in dollars/],
    [[{ ...entry, amount: 1 }], /credits\.amount/],
    [[{ ...entry, topUpUrl: "/credits" }], /not an HTTP URL/],
    [[{ ...entry, key: "tw_secret\nvalue" }], /credits\.key/],
    [[{ ...entry, onKey: "save" }], /function/],
    [[{ ...entry, apiKey: "tw_secret" }], /apiKey/],
    [[entry, entry], /twice/],
    [entry, /list/],
  ])("refuses %j at start-up", (credits, message) => {
    const start = () => createClient({ wallets: [{ supports: () => true, sign: vi.fn() }], credits });
    expect(start).toThrow(ConfigurationError);
    expect(start).toThrow(message);
    expect(start).not.toThrow(/tw_secret/);
  });
});
