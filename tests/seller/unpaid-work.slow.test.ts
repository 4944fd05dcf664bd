import { setTimeout as sleep } from "node:timers/promises";
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { deferred, listen } from "../support/http";
import { CENT, closeAfterTest, evmMarket, serveForTest, svmMarket, useEvm, useSvm } from "../support/world";

const evm = useEvm();
const svm = useSvm();

/** `work` runs in the handler of `/dear` ($1, or $0.01 with `?cheap`) and `/other`, before it answers. */
async function shop(market, options = {}, route = {}) {
  const s = { ...market, runs: 0, work: () => {}, onError: vi.fn() };
  const { payTo, facilitator } = market;
  const store = { ...memoryStore(), durable: true };
  s.pay = closeAfterTest(paywall({ payTo, facilitator, store, hooks: { onError: s.onError }, ...options }));
  async function handler(_req, res) {
    s.runs++;
    await s.work(res);
    res.json({ done: true });
  }
  const app = express()
    .get("/dear", s.pay({ price: ({ query }) => (query.cheap ? "$0.01" : "$1"), ...route }), handler)
    .get("/other", s.pay("$1"), handler);
  const { url } = await listen(app);
  s.payment = (path = "/dear", edit) => s.sign(url + path, undefined, edit);
  s.send = (headers, path = "/dear") => fetch(url + path, { headers });
  s.buy = async (path) => (await s.send(await s.payment(path), path)).status;
  /** Resolves to the status if the handler did not start. */
  s.abandon = async (headers) => {
    const [buyer, ended] = [new AbortController(), deferred()];
    s.work = (res) => {
      buyer.abort();
      return new Promise((resolve) => res.on("close", resolve)).then(ended.resolve);
    };
    const send = () => fetch(`${url}/dear`, { headers, signal: buyer.signal }).catch(() => ended.promise);
    let response = await send();
    while (response?.status === 409) response = await sleep(10).then(send);
    s.work = () => {};
    return response?.status;
  };
  return s;
}

describe.each([
  ["EVM", (usdc) => evmMarket(evm, usdc)],
  ["Solana", (usdc) => svmMarket(svm, { usdc })],
])("a payer's open payments, on %s", (_chain, marketWith) => {
  const together = async (s, count) => {
    const payments = [];
    while (payments.length < count) payments.push(await s.payment());
    return payments.map((headers) => s.send(headers).then(({ status }) => status));
  };

  test.each(["in this process", "over HTTP"])(
    "count against its balance, with a facilitator %s",
    async (how) => {
      const market = await marketWith("$2");
      const facilitator = how === "over HTTP" ? await serveForTest(market.facilitator) : market.facilitator;
      const verify = vi.spyOn(market.facilitator, "verify");
      const s = await shop({ ...market, facilitator });
      s.work = () =>
        expect.poll(() => verify.mock.settledResults.filter(({ value }) => value).length).toBeGreaterThan(5);
      const statuses = await Promise.all(await together(s, 6));
      expect([s.runs, statuses.filter((status) => status === 200).length]).toEqual([2, 2]);
      expect(await s.earned()).toBe(200n * CENT);
    },
  );

  test("are all served if it can just afford them", async () => {
    const s = await shop(await marketWith("$6"));
    s.work = () => sleep(s.runs * 40);
    expect(await Promise.all(await together(s, 6))).toEqual(Array(6).fill(200));
    expect(await s.held()).toBe(0n);
  });
});

test("a payment waits for one that is mined and not yet reported, rather than be put off", async () => {
  const market = await evmMarket(evm, "$2");
  const [mined, verified] = [deferred(), deferred()];
  const { settle, verify } = market.facilitator;
  let isMined = false;
  const facilitator = {
    ...market.facilitator,
    verify: (...args) => verify(...args).finally(() => isMined && setTimeout(verified.resolve, 50)),
    async settle(...args) {
      const receipt = await settle(...args);
      isMined = true;
      mined.resolve();
      return verified.promise.then(() => receipt);
    },
  };
  const s = await shop({ ...market, facilitator });
  const first = s.buy();
  await mined.promise;
  expect([await s.buy(), await first, await s.held()]).toEqual([200, 200, 0n]);
});

test("funds come free when a handler fails", async () => {
  const s = await shop(await evmMarket(evm, "$1"));
  s.work = (res) => res.status(s.runs === 1 ? 500 : 200);
  expect([await s.buy(), await s.buy()]).toEqual([500, 200]);
});

test("funds that have been charged are not held while the response lasts", async () => {
  const s = await shop(await evmMarket(evm, "$2"));
  const ended = deferred();
  s.work = (res) => s.runs === 1 && res.write("begun") && ended.promise;
  const open = await s.send(await s.payment());
  expect([open.status, await s.buy(), await s.held()]).toEqual([200, 200, 0n]);
  await open.body.cancel();
});

describe("one payment starts the handler", () => {
  test("five times at most if its buyer hangs up, and the seller is told", async () => {
    const s = await shop(await evmMarket(evm));
    const headers = await s.payment();
    const statuses = [];
    while (statuses.length < 7) statuses.push(await s.abandon(headers));
    expect([s.runs, statuses.slice(5), await s.earned()]).toEqual([5, [429, 429], 0n]);
    expect(s.onError.mock.lastCall[0].details).toEqual({
      reason: "unpaid_runs",
      payer: s.payer,
      route: "GET /dear",
    });
  });

  test("ten times at most if the handler fails, which is not held against the payer", async () => {
    const s = await shop(await evmMarket(evm), { maxUnpaidRuns: 2 });
    s.work = (res) => res.status(s.runs <= 10 ? 404 : 200);
    const headers = await s.payment();
    const responses = [];
    while (responses.length < 11) responses.push(await s.send(headers));
    expect(responses.map(({ status }) => status)).toEqual([...Array(10).fill(404), 429]);
    expect(responses[10].headers.get("payment-outcome")).toBe("not-charged");
    expect(await s.buy()).toBe(200);
  });
});

describe("a payer's unpaid runs", () => {
  test("stop at ten, whatever it signs, on every instance", async () => {
    const market = await evmMarket(evm);
    const store = memoryStore();
    const shops = [await shop(market, { store }), await shop(market, { store })];
    const statuses = [];
    for (let at = 0; at < 12; at++) {
      const s = shops[at % 2];
      statuses.push(await s.abandon(await s.payment()));
    }
    expect([shops[0].runs + shops[1].runs, statuses.slice(10)]).toEqual([10, [429, 429]]);
    expect(await (await shop(await evmMarket(evm), { store })).buy()).toBe(200);
    expect(await (await shop(market, { store }, { settle: "before" })).buy()).toBe(200);
  });

  test("are made up for by payments of a like size, and not by cheaper ones", async () => {
    const s = await shop(await evmMarket(evm), { maxUnpaidRuns: 2 });
    const abandon = async () => s.abandon(await s.payment());
    for (const _round of [1, 2, 3]) expect([await abandon(), await s.buy()]).toEqual([undefined, 200]);
    for (const _round of [1, 2])
      expect([await abandon(), await s.buy("/dear?cheap=1")]).toEqual([undefined, 200]);
    expect(await s.buy()).toBe(429);
  });

  test("count each payment once, and the seller is told when they reach the limit", async () => {
    const s = await shop(await evmMarket(evm), { maxUnpaidRuns: 2, store: memoryStore() });
    const headers = await s.payment();
    for (const _resend of [1, 2, 3, 4, 5]) await s.abandon(headers);
    const refused = () => s.send(headers).then((response) => response.headers.get("payment-outcome"));
    await expect.poll(refused).toBe("not-charged");
    s.onError.mockClear();
    expect(await s.abandon(await s.payment())).toBeUndefined();
    await expect.poll(() => s.onError).toHaveBeenCalledOnce();
    expect([await s.buy(), await s.buy("/other")]).toEqual([429, 200]);
  });

  test("include those whose settlement is refused", async () => {
    const market = await evmMarket(evm);
    const settle = async () => ({
      success: false,
      errorReason: "insufficient_funds",
      transaction: "",
      network: "",
    });
    const s = await shop({ ...market, facilitator: { ...market.facilitator, settle } }, { maxUnpaidRuns: 2 });
    expect([await s.buy(), await s.buy(), await s.buy(), s.runs]).toEqual([402, 402, 429, 2]);
  });
});

describe("credits", () => {
  async function creditShop(store = memoryStore()) {
    const keystore = createKeystore({ store, env: {} });
    const { key, id } = await keystore.create({ owner: "a", plan: false });
    await keystore.addCredits(id, "$5");
    const s = await shop(await evmMarket(evm), { store, keystore, maxUnpaidRuns: 2 });
    return Object.assign(s, { headers: { "x-api-key": key }, balance: () => keystore.balance(id) });
  }

  test("come back on a hang-up only so often, and calls that are served make up for it", async () => {
    const s = await creditShop();
    const abandon = () => s.abandon(s.headers).finally(() => expect.poll(s.balance).toMatch(/^[45]/));
    expect([await abandon(), (await s.send(s.headers)).status]).toEqual([undefined, 200]);
    expect([await abandon(), await abandon(), await abandon(), s.runs]).toEqual([
      undefined,
      undefined,
      429,
      4,
    ]);
  });

  test("come back without waiting for the hang-up to be counted", async () => {
    const [data, counted] = [memoryStore(), deferred()];
    const isHangUp = ([{ key }]) => key.startsWith("unpaid-runs:");
    const count = async (counters) =>
      isHangUp(counters) ? counted.promise.then(() => data.count(counters)) : data.count(counters);
    const s = await creditShop({ ...data, count });
    await s.abandon(s.headers);
    await expect.poll(s.balance, { timeout: 5000 }).toMatch(/^5/).finally(counted.resolve);
  });

  test("are back when close returns, if the shutdown cut their buyer off", async () => {
    const s = await creditShop();
    const closed = deferred();
    s.work = (res) => {
      res.socket.destroy();
      closed.resolve(s.pay.close().then(s.balance));
    };
    await s.send(s.headers).catch(() => {});
    expect(await closed.promise).toMatch(/^5/);
  });
});

test("a payment that is about to expire is not served in the background", async () => {
  const s = await shop(await evmMarket(evm), {}, { settle: "background" });
  const lasting = (maxTimeoutSeconds) => (quote) => ({
    ...quote,
    offers: quote.offers.map((offer) => ({ ...offer, maxTimeoutSeconds })),
  });
  s.work = () => sleep(4500);
  const response = await s.send(await s.payment("/dear", lasting(9)));
  expect([response.status, s.runs, await s.earned()]).toEqual([402, 1, 0n]);
  expect(await response.text()).not.toContain("done");
});
