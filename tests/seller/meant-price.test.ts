// What a payment buys, and what buys nothing, with a scripted facilitator.
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { paywall as fastifyPaywall } from "@tollway/fastify";
import { paywall as honoPaywall } from "@tollway/hono";
import { createKeystore } from "@tollway/keystore";
import { paywall as webPaywall } from "@tollway/server";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { addressOf, PAYEE, paymentFor, receiptOf, SHOP, scriptedFacilitator } from "../release/market.mjs";
import { listen } from "../support/http";

const payTo = { "base-sepolia": PAYEE };

/** `build` gets an Express app and a maker of paywalls that share one facilitator and store. */
async function shop(build) {
  const [facilitator, store, onError] = [scriptedFacilitator(), { ...memoryStore(), durable: true }, vi.fn()];
  const app = express();
  const s = { facilitator, onError, charges: () => facilitator.settled.map(({ amount }) => amount) };
  await build(
    app,
    ({ hooks, ...options } = {}) => {
      const pay = paywall({ payTo, facilitator, store, hooks: { onError, ...hooks }, ...options });
      onTestFinished(pay.close);
      return pay;
    },
    s,
  );
  const { url } = await listen(app);
  s.send = (path, init) => fetch(url + path, { redirect: "manual", ...init });
  s.payment = async (path, init) => paymentFor(await s.send(path, init), "buyer");
  s.buy = async (path, init = {}) =>
    s.send(path, { ...init, headers: { ...init.headers, ...(await s.payment(path, init)) } });
  return s;
}

describe("a rerun", () => {
  const small = { "x-model": "small" };
  const isLarge = (req) => req.get("x-model") === "large";
  const before = (price) => ({ price, settle: "before" });
  function failingOnce() {
    let runs = 0;
    return (req, res) => res.status(++runs === 1 ? 500 : 200).send(req.get("x-model"));
  }

  test.each([
    ["a computed price", (pay) => pay(before((req) => (isLarge(req) ? "$5" : "$0.01")))],
    [
      "routes chosen by a header",
      (pay) => {
        const [dear, cheap] = [pay(before("$5")), pay(before("$0.01"))];
        return (req, res, next) => (isLarge(req) ? dear : cheap)(req, res, next);
      },
    ],
  ])("buys nothing dearer than was paid for, with %s", async (_name, priced) => {
    const s = await shop((app, make) => app.get("/", priced(make()), failingOnce()));
    const payment = await s.payment("/", { headers: small });
    const send = async (headers) => (await s.send("/", { headers: { ...payment, ...headers } })).status;
    expect([await send(small), await send({ "x-model": "large" })]).toEqual([500, 402]);
    expect([await send({ "x-model": "tiny" }), s.charges()]).toEqual([200, ["10000"]]);
  });

  const LARGE = "a".repeat(2 ** 20 + 1);

  test("of a metered answer is only for the request that was metered", async () => {
    const metered = { price: "$5", schemes: ["upto"] };
    const s = await shop((app, make) =>
      app.get("/", make()(metered), (req, res) => {
        req.meter.add(isLarge(req) ? "$5" : "$0.01");
        res.send(LARGE);
      }),
    );
    const payment = await s.payment("/");
    const send = async (headers) => {
      const response = await s.send("/", { headers: { ...payment, ...headers } });
      await response.text();
      return response.status;
    };
    expect([await send(small), await send({ "x-model": "large" }), await send(small)]).toEqual([
      200, 402, 200,
    ]);
  });

  test("is given after a delivery for an upload that is too large to compare whole", async () => {
    const s = await shop((app, make) =>
      app.post("/", make()("$1"), (req, res) => req.resume().on("end", () => res.send(LARGE))),
    );
    const init = { method: "POST", body: LARGE, headers: await s.payment("/", { method: "POST" }) };
    await (await s.send("/", init)).text();
    expect((await (await s.send("/", init)).text()).length).toBe(LARGE.length);
  });

  test("is not given after a delivery if the body cannot be compared", async () => {
    const parser = (req, _res, next) => req.resume().on("end", next);
    const s = await shop((app, make) => app.post("/", parser, make()("$1"), (_req, res) => res.send(LARGE)));
    const headers = await s.payment("/", { method: "POST", body: "one" });
    await (await s.send("/", { method: "POST", body: "one", headers })).text();
    expect((await s.send("/", { method: "POST", body: "two", headers })).status).toBe(402);
  });

  test("of the same request is served although the price has risen", async () => {
    let price = "$0.01";
    const s = await shop((app, make) => app.get("/", make()(before(() => price)), failingOnce()));
    const headers = await s.payment("/");
    await s.send("/", { headers: { ...headers, "x-stainless-retry-count": "0" } });
    price = "$5";
    expect((await s.send("/", { headers: { ...headers, "x-stainless-retry-count": "1" } })).status).toBe(200);
  });
});

describe("behind a table, a route's own paywall", () => {
  const nested = (inner, { outer = "$1", innerOptions, outerOptions } = {}) =>
    shop((app, make, s) => {
      const pay = make(outerOptions);
      s.handler = vi.fn((req, res) =>
        res.json({ settled: s.charges(), transaction: req.payment?.transaction }),
      );
      const own = innerOptions ? make(innerOptions) : pay;
      app.use(pay.routes({ "/*": outer })).get("/", own({ price: "$1", ...inner }), s.handler);
    });

  test.each(["after", "background"])(
    'has its settle: "before" kept, when the table says %s',
    async (settle) => {
      const s = await nested({ settle: "before" }, { outer: { price: "$1", settle } });
      const response = await s.buy("/");
      expect(await response.json()).toEqual({
        settled: ["1000000"],
        transaction: receiptOf(response).transaction,
      });
      expect(s.charges()).toHaveLength(1);
    },
  );

  test.each([
    ["insufficient_funds", 402],
    ["settlement_pending", 503],
  ])("does not run its handler if settling first gives %s", async (reason, status) => {
    const s = await nested({ settle: "before" });
    s.facilitator.outcomes[addressOf("buyer")] = reason;
    const response = await s.buy("/");
    expect([response.status, receiptOf(response).errorReason]).toEqual([status, reason]);
    expect(s.handler).not.toHaveBeenCalled();
  });

  test("is not served in the background unless it says so too", async () => {
    const outer = { price: "$1", settle: "background" };
    const succeeds = async (inner) => receiptOf(await (await nested(inner, { outer })).buy("/")).success;
    expect([await succeeds({}), await succeeds({ settle: "background" })]).toEqual([true, false]);
  });

  test("has its scopes checked", async () => {
    const keystore = createKeystore({ env: {} });
    const s = await nested({ scopes: ["export"] }, { outerOptions: { keystore } });
    const statusWith = async (scopes) => {
      const { key } = await keystore.create({ owner: "a", scopes });
      return (await s.send("/", { headers: { "x-api-key": key } })).status;
    };
    expect([await statusWith([]), await statusWith(["export"])]).toEqual([403, 200]);
  });

  test.each([
    ["hook onAfterVerify", {}, { hooks: { onAfterVerify: () => ({ abort: true, reason: "blocked" }) } }],
    ["hook onAfterSettle", {}, { hooks: { onAfterSettle() {} } }],
    ["requireIdentifier", {}, { requireIdentifier: true }],
    ["keystore", {}, { keystore: createKeystore({ env: {} }) }],
    ["maxUnpaidRuns", {}, { maxUnpaidRuns: 1 }],
    ["free", { free: "3/day" }],
    ["maxTimeoutSeconds", { maxTimeoutSeconds: 900 }],
    ['extension "audit"', { extensions: [{ name: "audit", seller: { onPaid() {} } }] }],
  ])("is refused, with no charge, if its %s would be ignored", async (term, inner, innerOptions) => {
    const s = await nested(inner, { innerOptions });
    expect([(await s.buy("/")).status, s.charges(), s.handler.mock.calls]).toEqual([500, [], []]);
    expect(s.onError.mock.lastCall[0].message).toContain(`would ignore its ${term}`);
  });

  test("is refused if its durable store would go unused", async () => {
    const s = await nested({}, { innerOptions: {}, outerOptions: { store: memoryStore() } });
    expect((await s.buy("/")).status).toBe(500);
    expect(s.onError.mock.lastCall[0].message).toContain("would ignore its store");
  });

  test("may be another paywall with the same hooks", async () => {
    const options = { hooks: { onAfterSettle: vi.fn() } };
    const s = await nested({}, { innerOptions: options, outerOptions: options });
    expect((await s.buy("/")).status).toBe(200);
    expect(options.hooks.onAfterSettle).toHaveBeenCalledOnce();
  });
});

describe("a redirect", () => {
  const redirecting = (req, res) =>
    res
      .status(Number(req.get("x-status")))
      .set("location", req.get("x-to"))
      .end();

  test.each([
    ["GET", "/docs/guide", 301, "/docs/guide/", false],
    ["GET", "/docs/guide/?a=1", 302, "/docs/guide?a=1", false],
    ["GET", "/docs/Guide", 307, "guide", false],
    ["GET", "/docs/guide/", 302, "index.html", false],
    ["GET", "/docs/guide", 301, "https://127.0.0.1/docs/guide", false],
    ["GET", "/docs/old", 301, "/docs/new", false],
    ["POST", "/docs/guide", 308, "/docs/guide/", false],
    ["GET", "/docs/guide", 302, "/docs/guide", true],
    ["GET", "/docs/guide", 302, "/docs/guide/?token=secret", true],
    ["GET", "/docs/random", 302, "/docs/seven", true],
    ["GET", "/docs/guide", 301, "/free/guide", true],
    ["GET", "/docs/guide", 301, "/docs/sample", true],
    ["GET", "/docs/guide", 301, "/docs/cheap", true],
    ["GET", "/docs/guide", 302, "/docs/guide.html", true],
    ["GET", "/docs/guide", 301, "https://files.test/docs/guide/", true],
    ["POST", "/docs/guide", 303, "/docs/guide/", true],
  ])("%s %s, %i to %s: charged is %s", async (method, path, status, to, isCharged) => {
    const s = await shop((app, make) =>
      app.use(
        "/docs",
        make().routes({ "/*": "$1", "/sample": false, "/cheap": "$0.01", "/guide.html": false }),
        redirecting,
      ),
    );
    const response = await s.buy(path, { method, headers: { "x-status": status, "x-to": to } });
    expect([response.status, response.headers.get("location")]).toEqual([status, to]);
    expect([s.charges().length, response.headers.get("payment-outcome")]).toEqual(
      isCharged ? [1, null] : [0, "not-charged"],
    );
  });

  test("to the same route's own address for the thing is not charged for", async () => {
    const s = await shop((app, make) => app.get("/items/:id", make()("$1"), redirecting));
    await s.buy("/items/old-name", { headers: { "x-status": 301, "x-to": "/items/7" } });
    expect(s.charges()).toEqual([]);
  });

  test.each([
    ["that sets a cookie", "/reports/7/", { "set-cookie": "member=1" }],
    ["to a spelling that another route may serve", "/reports/7.html", {}],
  ])("%s is charged for", async (_name, to, headers) => {
    const s = await shop((app, make) =>
      app.get("/reports/:id", make()("$1"), (_req, res) => res.set(headers).redirect(to)),
    );
    await s.buy("/reports/7");
    expect(s.charges()).toHaveLength(1);
  });

  test("that adds a slash for good is not charged for, and sets no cookie", async () => {
    const s = await shop((app, make) =>
      app.use(make()("$1"), (_req, res) => res.cookie("visit", "1").redirect(301, "/guide/")),
    );
    expect([(await s.buy("/guide")).headers.get("set-cookie"), s.charges()]).toEqual([null, []]);
  });

  test("to another path under a priced mount is charged for, since a free route may serve it", async () => {
    const s = await shop((app, make) =>
      app.use("/shop", make()("$1"), (_req, res) => res.redirect(301, "/shop/files/secret")),
    );
    await s.buy("/shop/buy");
    expect(s.charges()).toHaveLength(1);
  });

  test("to the same thing costs no free quota either", async () => {
    const s = await shop((app, make) => app.use(make()({ price: "$1", free: "1/day" }), redirecting));
    const send = async (status) =>
      (await s.send("/a", { headers: { "x-status": status, "x-to": "/a/" } })).status;
    expect([await send(301), await send(200), await send(200)]).toEqual([301, 200, 402]);
  });
});

describe("a 304", () => {
  test("does not stand in for what was bought", async () => {
    const s = await shop((app, make) =>
      app.get("/", make()("$1"), (_req, res) => res.set("etag", '"v1"').send("content")),
    );
    const response = await s.buy("/", { headers: { "if-none-match": '"v1"', "cache-control": "max-age=0" } });
    expect([response.status, await response.text(), s.charges().length]).toEqual([200, "content", 1]);
  });

  test("is not charged for", async () => {
    const s = await shop((app, make) => app.get("/", make()("$1"), (_req, res) => res.status(304).end()));
    const { status, headers } = await s.buy("/");
    expect([status, headers.get("payment-outcome"), s.charges()]).toEqual([304, "not-charged", []]);
  });
});

test.each([
  ["Express", paywall, []],
  ["Hono", honoPaywall, []],
  ["Fastify", fastifyPaywall, []],
  ["Request to Response", webPaywall, [() => new Response(SHOP)]],
])("on %s, options after the price are an error", (_name, make, handler) => {
  const pay = make({ payTo, facilitator: scriptedFacilitator() });
  onTestFinished(pay.close);
  const options = { schemes: ["upto"] };
  expect(() => pay("$0.10", options, ...handler)).toThrow("beside its price");
  expect(() => pay("$0.10", ...handler, options)).toThrow("beside its price");
  expect(() => pay.routes({ "/": "$0.10" }, ...handler, options)).toThrow("beside its price");
});
