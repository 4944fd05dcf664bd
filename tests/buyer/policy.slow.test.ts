import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createClient, PaymentPendingError, readQuote, wrapFetch } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import { signInWithX } from "@tollway/sign-in";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listen, proxy } from "../support/http";
import { officialEvm, officialPaywall } from "../support/official";
import { hasRedis, startRedis } from "../support/redis.mjs";
import { scratchFolder } from "../support/scratch";
import { avoidMidnight, faulty } from "../support/shop";
import { NETWORK, tokenMarket } from "../support/token-market";
import { CENT, closeAfterTest, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
avoidMidnight();

async function shop({
  route = "$0.01",
  handler = (_req, res) => res.send("content"),
  funds,
  ...options
} = {}) {
  const market = await evmMarket(evm, funds);
  const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator: market.facilitator, ...options }));
  const requests = [];
  const app = express().use(
    (req, _res, next) => requests.push(req.get("payment-signature") ? "paid" : "unpaid") && next(),
  );
  if (options.keystore) app.post("/credits", pay.topUp());
  const { url } = await listen(app.get("/free", (_req, res) => res.end()).get("/item", pay(route), handler));
  const wallet = { ...market.wallet, sign: vi.fn(market.wallet.sign) };
  const buy = (clientOptions) =>
    wrapFetch(fetch, { wallets: [wallet], retry: { delayMs: 10 }, ...clientOptions });
  return { ...market, wallet, origin: url, url: `${url}/item`, requests, buy };
}

const outcomeOf = (call) =>
  call.then(
    ({ status }) => status,
    ({ code }) => code,
  );
const left = async (paidFetch, url) =>
  (await paidFetch.spending.budgets(url)).map(({ remaining }) => remaining);
const states = async (paidFetch) => (await paidFetch.spending.list()).payments.map(({ state }) => state);
const OVER = "SPENDING_LIMIT_EXCEEDED";

describe("budgets", () => {
  const stores = {
    memory: () => Array(2).fill(memoryStore()),
    SQLite() {
      const path = join(scratchFolder(), "budget.db");
      return [1, 2].map(() => closeAfterTest(sqliteStore(path)));
    },
    ...(hasRedis() && {
      async Redis() {
        const redis = await startRedis();
        onTestFinished(redis.stop);
        return [1, 2].map(() => closeAfterTest(redisStore(redis.url)));
      },
    }),
  };

  test.each(Object.keys(stores))(
    "fifty parallel one-cent calls on ten cents spend exactly ten, from two clients on %s",
    async (name) => {
      const { buy, url, earned, wallet } = await shop();
      const clients = (await stores[name]()).map((store) =>
        buy({ store, budget: { amount: "$0.10", per: "day" } }),
      );
      const outcomes = await Promise.all(
        Array.from({ length: 50 }, (_, at) => outcomeOf(clients[at % 2](url))),
      );
      expect(outcomes.sort()).toEqual([...Array(10).fill(200), ...Array(40).fill(OVER)]);
      expect([await earned(), wallet.sign.mock.calls.length]).toEqual([10n * CENT, 10]);
      expect([await left(clients[0]), await states(clients[1])]).toEqual([["0"], Array(10).fill("paid")]);
    },
  );

  test("a payment must fit them all, and one that does not takes from none", async () => {
    const [a, b] = [await shop(), await shop()];
    const budget = [
      { amount: "$0.03" },
      { amount: "$0.02", per: "day", eachHost: true },
      { amount: "$1", host: "*.example.com" },
    ];
    const paidFetch = a.buy({ budget });
    const outcomes = [];
    for (const { url } of [a, a, a, b, b]) outcomes.push(await outcomeOf(paidFetch(url)));
    expect(outcomes).toEqual([200, 200, OVER, 200, OVER]);
    expect([
      await left(paidFetch),
      await left(paidFetch, b.url),
      await left(paidFetch, "https://a.example.com/"),
    ]).toEqual([["0"], ["0", "0.01"], ["0", "0.02", "1"]]);
  });

  test("one for a named host leaves others alone, and names are kept apart", async () => {
    const [a, b] = [await shop(), await shop()];
    const options = { store: memoryStore(), budget: { amount: "$0.01", host: new URL(a.url).host } };
    const [one, other] = [a.buy(options), a.buy({ ...options, budgetName: "other" })];
    const outcomes = [];
    for (const [paidFetch, { url }] of [
      [one, a],
      [one, a],
      [one, b],
      [other, a],
    ])
      outcomes.push(await outcomeOf(paidFetch(url)));
    expect(outcomes).toEqual([200, OVER, 200, 200]);
  });

  test("an hour's resets on the hour, and the total does not", async () => {
    const { buy, url, wallet } = await shop();
    const quote = await readQuote(await fetch(url));
    const { createPayment } = createClient({
      wallets: [wallet],
      budget: [{ amount: "$0.01", per: "hour" }, { amount: "$0.02" }],
    });
    onTestFinished(() => vi.useRealTimers());
    vi.useFakeTimers({ toFake: ["Date"], now: new Date("2030-01-01T10:59:00Z") });
    await createPayment(quote);
    await expect(createPayment(quote)).rejects.toMatchObject({
      message: "This payment is for $0.01, and the hour's budget has $0 left of $0.01.",
      details: { per: "hour", remaining: "0", resetAt: "2030-01-01T11:00:00.000Z" },
    });
    vi.setSystemTime(new Date("2030-01-01T11:00:00Z"));
    await createPayment(quote);
    vi.setSystemTime(new Date("2031-01-01T00:00:00Z"));
    await expect(createPayment(quote)).rejects.toThrow(/total budget/);
    expect(await left(buy({}))).toEqual([]);
  });

  test.each([
    ["a refusal", { funds: "$0.001" }, "INSUFFICIENT_FUNDS"],
    ["a handler's failure", { handler: (_req, res) => res.sendStatus(500) }, 500],
  ])("%s gives its share back", async (_name, options, outcome) => {
    const { buy, url } = await shop(options);
    const paidFetch = buy({ budget: { amount: "$0.05" } });
    expect([await outcomeOf(paidFetch(url)), await left(paidFetch), await states(paidFetch)]).toEqual([
      outcome,
      ["0.05"],
      ["refused"],
    ]);
  });

  test("a wallet that does not sign leaves no trace", async () => {
    const { buy, url, wallet } = await shop();
    wallet.sign.mockRejectedValue(new Error("declined"));
    const paidFetch = buy({ budget: { amount: "$0.01" } });
    for (const _ of [1, 2, 3]) await expect(paidFetch(url)).rejects.toThrow("declined");
    expect([await left(paidFetch), await states(paidFetch)]).toEqual([["0.01"], []]);
  });

  test("an unknown outcome stays spent, and carrying on does not count it twice", async () => {
    const { wallet, origin, earned } = await shop();
    let isLosing = true;
    const url = `${(await proxy(origin, ({ headers }) => isLosing && headers["payment-signature"] && "lose answer")).url}/item`;
    const options = {
      wallets: [wallet],
      store: memoryStore(),
      budget: { amount: "$0.05" },
      retry: { attempts: 2, delayMs: 10 },
    };
    const client = createClient(options);
    const error = await client.fetch(url).catch((thrown) => thrown);
    expect([error instanceof PaymentPendingError, await left(client), await states(client)]).toEqual([
      true,
      ["0.04"],
      ["unknown"],
    ]);
    isLosing = false;
    await createClient({ ...options, retry: {} }).send(JSON.parse(JSON.stringify(error.payment)), url);
    expect([await left(client), await states(client), await earned()]).toEqual([["0.04"], ["paid"], CENT]);
  });

  test("a refused payment that is sent again counts again", async () => {
    const { wallet, url, buyer } = await shop({ funds: "$0.001" });
    const client = createClient({ wallets: [wallet], budget: { amount: "$0.01" } });
    const payment = await client.createPayment(await readQuote(await fetch(url)));
    await expect(client.send(payment, url)).rejects.toMatchObject({ code: "INSUFFICIENT_FUNDS" });
    await evm.mint(evm.usdc, buyer.address, 10n * CENT);
    expect((await client.send(payment, url)).status).toBe(200);
    expect([await left(client), await outcomeOf(client.fetch(url))]).toEqual([["0"], OVER]);
  });

  test.each([
    [false, 4],
    [true, 7],
  ])(
    "with trustRefusals %s, a seller that cashes what it refuses gets %i cents of a two-cent budget in seven calls",
    async (trustRefusals, cents) => {
      const { buy, url: honest, earned } = await shop();
      const { url } = await listen(async (req, res) => {
        const payment = req.headers["payment-signature"];
        if (payment) await fetch(honest, { headers: { "payment-signature": payment } });
        res
          .writeHead(402, { "payment-required": (await fetch(honest)).headers.get("payment-required") })
          .end();
      });
      const paidFetch = buy({ budget: { amount: "$0.02" }, trustRefusals });
      for (let calls = 0; calls < 7; calls++) await outcomeOf(paidFetch(url));
      expect(await earned()).toBe(BigInt(cents) * CENT);
    },
  );

  test("a metered payment reserves its maximum, and keeps what its receipt says", async () => {
    const market = await tokenMarket(
      evm,
      { address: evm.usdc },
      { funds: 100n * CENT, client: { budget: { amount: "$0.12" } } },
    );
    const url = await market.sell({ price: "$0.10", schemes: ["upto"] }, (req, res) =>
      res.json(req.meter.add("$0.03")),
    );
    expect([
      await outcomeOf(market.client.fetch(url)),
      await left(market.client),
      await outcomeOf(market.client.fetch(url)),
    ]).toEqual([200, ["0.09"], OVER]);
    expect((await market.client.spending.list()).payments).toMatchObject([
      { amount: "30000", dollars: "0.03" },
    ]);
  });

  test("a token with no dollar value needs a budget of its own", async () => {
    const { address, decimals } = evm.tokens.plain;
    const market = await tokenMarket(evm, evm.tokens.plain, { funds: 10n ** 21n });
    await market.approve();
    const url = await market.sell({ price: market.price(60n * 10n ** 18n) });
    await expect(market.clientFor(market.buyer, {}, { budget: { amount: "$5" } }).fetch(url)).rejects.toThrow(
      /No budget counts/,
    );
    const client = market.clientFor(
      market.buyer,
      {},
      { budget: [{ amount: "$5" }, { amount: "100", asset: { network: NETWORK, address, decimals } }] },
    );
    expect([
      await outcomeOf(client.fetch(url)),
      await outcomeOf(client.fetch(url)),
      await left(client),
    ]).toEqual([200, OVER, ["5", "40"]]);
  });

  test("a top-up counts", async () => {
    const { buy, url, origin } = await shop({ keystore: createKeystore({ store: memoryStore() }) });
    const paidFetch = buy({
      budget: { amount: "$0.25" },
      credits: [{ topUpUrl: `${origin}/credits`, amount: "$0.10" }],
    });
    expect([await outcomeOf(paidFetch(url)), await outcomeOf(paidFetch(url)), await left(paidFetch)]).toEqual(
      [200, 200, ["0.15"]],
    );
  });

  test("nothing is signed while the store is down, and content is not lost to it afterwards", async () => {
    const { buy, url, wallet } = await shop();
    let isDown = () => true;
    const paidFetch = buy({ store: faulty(() => isDown()), budget: { amount: "$1" } });
    expect([await outcomeOf(paidFetch(url)), wallet.sign.mock.calls.length]).toEqual([
      "STORE_UNAVAILABLE",
      0,
    ]);
    isDown = () => wallet.sign.mock.calls.length > 0;
    expect(await outcomeOf(paidFetch(url))).toBe(200);
  });

  test("a command that the store runs twice counts once", async () => {
    const { buy, url } = await shop({ funds: "$0.01" });
    const plain = memoryStore();
    const paidFetch = buy({
      store: { ...plain, count: (counters) => plain.count(counters).then(() => plain.count(counters)) },
      budget: { amount: "$0.05" },
    });
    expect([await outcomeOf(paidFetch(url)), await outcomeOf(paidFetch(url)), await left(paidFetch)]).toEqual(
      [200, "INSUFFICIENT_FUNDS", ["0.04"]],
    );
  });
});

describe("allow-lists", () => {
  test.each([
    ["host", () => ({ hosts: ["*.example.com"] }), ({ url }) => ({ hosts: [new URL(url).hostname] })],
    [
      "payee",
      () => ({ payees: [evm.seller.address] }),
      ({ seller }) => ({ payees: [seller.address.toLowerCase()] }),
    ],
    ["network", () => ({ networks: ["base"] }), () => ({ networks: ["base-sepolia"] })],
    ["asset", () => ({ assets: ["USDT"] }), () => ({ assets: ["usdc"] })],
    ["asset", () => ({ assets: [] }), () => ({ assets: [evm.usdc] })],
  ])("a %s that is not listed is not paid", async (reason, refusing, admitting) => {
    const made = await shop();
    const strict = made.buy({ allow: refusing(made) });
    await expect(strict(made.url)).rejects.toMatchObject({
      code: "PAYMENT_NOT_ALLOWED",
      details: { reason },
    });
    expect([made.wallet.sign.mock.calls.length, await outcomeOf(strict(`${made.origin}/free`))]).toEqual([
      0, 200,
    ]);
    expect(await outcomeOf(made.buy({ allow: admitting(made) })(made.url))).toBe(200);
  });

  test("a redirect from a listed host does not lend it its place", async () => {
    const { buy, url, wallet } = await shop({ extensions: [signInWithX()] });
    const listed = await listen((_req, res) => res.writeHead(302, { location: url }).end());
    wallet.signMessage = vi.fn();
    const paidFetch = buy({ allow: { hosts: [new URL(listed.url).host] }, extensions: [signInWithX()] });
    expect([await outcomeOf(paidFetch(listed.url)), wallet.signMessage.mock.calls]).toEqual([
      "PAYMENT_NOT_ALLOWED",
      [],
    ]);
  });
});

describe("approval", () => {
  test("it sees the payment, and cannot change it", async () => {
    const { buy, url, earned } = await shop({ route: { price: "$0.01", description: "A report" } });
    const seen = [];
    function approve(request) {
      seen.push({ ...request, offer: request.offer.amount });
      request.offer.amount = 1n;
      return true;
    }
    await buy({ approve })(`${url}?a=1`);
    expect([seen, await earned()]).toEqual([
      [{ url: `${url}?a=1`, offer: CENT, dollars: "0.01", description: "A report" }],
      CENT,
    ]);
  });

  test.each([
    [() => false, /not approved/],
    [async () => "yes", /not approved/],
    [() => Promise.reject(new Error("no answer")), /no answer/],
  ])("anything but true signs nothing and holds nothing (%#)", async (approve, message) => {
    const { buy, url, wallet } = await shop();
    const paidFetch = buy({ approve, budget: { amount: "$0.01" } });
    await expect(paidFetch(url)).rejects.toThrow(message);
    expect([wallet.sign.mock.calls.length, await left(paidFetch), await states(paidFetch)]).toEqual([
      0,
      ["0.01"],
      [],
    ]);
  });

  test("an abort ends the wait, and nobody is asked about what the limits refuse", async () => {
    const { buy, url } = await shop();
    const leaving = new AbortController();
    const approve = vi.fn(() => new Promise(() => leaving.abort(new Error("gone"))));
    const paidFetch = buy({ approve, budget: { amount: "$0.01" } });
    await expect(paidFetch(url, { signal: leaving.signal })).rejects.toThrow("gone");
    expect([
      await left(paidFetch),
      await outcomeOf(buy({ approve, budget: { amount: "$0" } })(url)),
      approve.mock.calls.length,
    ]).toEqual([["0.01"], OVER, 1]);
  });
});

test("the record has each payment, newest first, with no query or signature", async () => {
  const { buy, url, seller } = await shop();
  const paidFetch = buy({});
  for (const _ of [1, 2, 3]) await paidFetch(`${url}?key=secret`);
  const first = await paidFetch.spending.list({ limit: 2 });
  const rest = await paidFetch.spending.list({ cursor: first.cursor });
  expect([
    first.payments.length,
    rest.cursor,
    rest.payments[0].createdAt < first.payments[0].createdAt,
  ]).toEqual([2, undefined, true]);
  expect(rest.payments).toEqual([
    {
      id: expect.any(String),
      state: "paid",
      createdAt: expect.any(Date),
      url,
      scheme: "exact",
      network: NETWORK,
      asset: evm.usdc,
      payTo: seller.address,
      amount: "10000",
      dollars: "0.01",
      transaction: expect.stringMatching(/^0x\w{64}$/),
    },
  ]);
});

describe("the cache of quotes", () => {
  test("is off by default, saves the first round trip, and runs out", async () => {
    const { buy, url, requests, earned } = await shop();
    const [plain, caching] = [buy({}), buy({ cacheQuotes: true })];
    for (const paidFetch of [plain, plain, caching, caching]) await paidFetch(url);
    expect([requests.splice(0), await earned()]).toEqual([
      ["unpaid", "paid", "unpaid", "paid", "unpaid", "paid", "paid"],
      4n * CENT,
    ]);
    onTestFinished(() => vi.useRealTimers());
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
    await caching(url);
    expect(requests).toEqual(["unpaid", "paid"]);
  });

  test("is by URL and credentials, and keeps no computed price", async () => {
    const [fixed, computed] = [await shop(), await shop({ route: { price: () => "$0.01" } })];
    const paidFetch = fixed.buy({ cacheQuotes: true });
    for (const request of [
      [fixed.url],
      [`${fixed.url}?a`],
      [fixed.url, { headers: { cookie: "a" } }],
      [computed.url],
      [computed.url],
    ])
      await paidFetch(...request);
    expect([...fixed.requests, ...computed.requests].join()).toBe(Array(5).fill("unpaid,paid").join());
  });

  test.each(["ours", "official"])(
    "when the price falls at the %s seller, the new one is paid, once",
    async (vendor) => {
      const market = await evmMarket(evm);
      const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator: market.facilitator }));
      let gate = pay("$0.05");
      const { url } = await listen(
        express().get(
          "/item",
          (...args) => gate(...args),
          (_req, res) => res.end(),
        ),
      );
      const paidFetch = wrapFetch(fetch, {
        wallets: [market.wallet],
        cacheQuotes: true,
        budget: { amount: "$1" },
      });
      await paidFetch(`${url}/item`);
      gate = vendor === "ours" ? pay("$0.01") : officialPaywall(officialEvm(evm), market, market.facilitator);
      for (const _ of [1, 2]) expect((await paidFetch(`${url}/item`)).status).toBe(200);
      expect([await market.earned(), await left(paidFetch)]).toEqual([7n * CENT, ["0.93"]]);
    },
  );
});

test.each([
  [{ budget: { amount: "5" } }, /ambiguous/],
  [{ budget: { amount: 5 } }, /not text/],
  [{ budget: { amount: "5 USDC" } }, /must be in dollars/],
  [{ budget: { amount: "$5", per: "week" } }, /per must be/],
  [{ budget: { amount: "$5", period: "day" } }, /no option "period"/],
  [{ budget: "$5" }, /needs an object/],
  [{ budget: [{ amount: "$5" }, { amount: "$1", per: "total" }] }, /only once/],
  [{ budget: { amount: "$5", host: "https://a.test" } }, /is not a host/],
  [
    { budget: { amount: "$5", asset: { network: "base", address: `0x${"1".repeat(40)}`, decimals: 6 } } },
    /whole tokens/,
  ],
  [{ allow: { host: ["a.test"] } }, /no option "host"/],
  [{ allow: { hosts: "a.test" } }, /must be a list/],
  [{ allow: { hosts: ["*"] } }, /allow.hosts: "\*" is not a host/],
  [{ allow: { payees: ["0x12"] } }, /not an address/],
  [{ approve: true }, /must be a function/],
  [{ budgetName: "a}b" }, /budgetName must be/],
  [{ store: "redis://a" }, /must be a Store/],
])("%j is refused at once", (options, message) => {
  expect(() => wrapFetch(fetch, { wallets: [evmWallet(evm.buyer)], ...options })).toThrow(message);
});

test("the example spends its budget and no more", async () => {
  const example = fileURLToPath(new URL("../../examples/budget/index.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [example]);
  expect(stdout).toMatch(/10 calls were paid for, and 40 were over budget.*\$0 is left.*holds 100000 /s);
});
