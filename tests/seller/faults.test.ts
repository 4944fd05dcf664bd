// Cases that the virtual simulation found, each on its own with a scripted facilitator.
import { createClient, readPayment, readQuote } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/server";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { addressOf, PAYEE, payloadFor, paymentFor, SHOP, scriptedFacilitator } from "../release/market.mjs";

const LEASE_MS = 3000;
const RECOVERY_MS = 60_000;
const METERED = { schemes: ["upto"] };

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] }));
afterEach(() => void vi.useRealTimers());

const endless = () => new ReadableStream({ start: (controller) => controller.enqueue(Uint8Array.of(1)) });
const isRecord = (key) => /^payment:\{\w+\}$/.test(key);

/** `fault` sees each write of a record. It may fail it before it lands, or `"after"`. */
async function shop(route = {}, { identifier = "buyer" } = {}) {
  const data = memoryStore();
  const s = { data, facilitator: scriptedFacilitator(), handler: vi.fn(() => new Response("content")) };
  let isBlind = false;
  const store = {
    ...data,
    async get(key) {
      if (!isBlind) return data.get(key);
      isBlind = false;
      throw new Error("timed out");
    },
    async compareAndSet(key, expected, next, options) {
      const fault = isRecord(key) && (await s.fault?.(JSON.parse(next), key));
      const isWritten = fault !== "before" && (await data.compareAndSet(key, expected, next, options));
      if (!fault) return isWritten;
      s.fault = undefined;
      isBlind = true;
      throw new Error("timed out");
    },
  };
  s.pay = paywall({
    payTo: { "base-sepolia": PAYEE },
    facilitator: s.facilitator,
    store,
    leaseMs: LEASE_MS,
    recoveryMs: RECOVERY_MS,
  });
  onTestFinished(s.pay.close);
  const serve = s.pay({ price: "$0.01", ...route }, s.handler);
  s.fetch = (url, init) => serve(new Request(url, init));
  s.headers = paymentFor(await s.fetch(SHOP), "buyer", { identifier });
  s.send = (init) => s.fetch(SHOP, { headers: s.headers, ...init });
  s.entry = async () => (await s.pay.payments.list()).payments[0];
  s.charges = () => s.facilitator.settled.map(({ amount }) => amount);
  return s;
}

function streaming(s) {
  s.handler.mockImplementation(({ meter }) => {
    s.meter = meter;
    meter.add("$0.002");
    return new Response(endless());
  });
}

test('after "not charged", a late copy of the request is turned away, and a resend is not', async () => {
  const s = await shop();
  const sent = [];
  const client = createClient({
    wallets: [{ supports: () => true, sign: async (offer) => payloadFor(offer, "client") }],
    fetch: (url, init) => s.fetch(url, sent[sent.push(init) - 1]),
  });
  s.handler.mockImplementationOnce(() => new Response(null, { status: 500 }));
  const payment = await client.createPayment({ ...(await readQuote(await s.fetch(SHOP))), url: SHOP });
  expect((await client.send(payment, SHOP)).headers.get("payment-outcome")).toBe("not-charged");

  expect([(await s.fetch(SHOP, sent[0])).status, s.charges()]).toEqual([409, []]);
  expect([(await client.send(payment, SHOP)).status, s.charges()]).toEqual([200, ["10000"]]);
});

describe("request numbers do not stop", () => {
  const wallets = [{ supports: () => true, sign: async (offer) => payloadFor(offer, "client") }];
  const failure = () => new Response(null, { status: 500 });

  test.each([
    ["once", "mockImplementationOnce", 200],
    ["always", "mockImplementation", 500],
  ])("a fetch that retries by itself, when the handler fails %s", async (_name, mock, status) => {
    const s = await shop();
    s.handler[mock](failure);
    const fetch = (url, init) =>
      s.fetch(url, init).then((first) => (first.status < 500 ? first : s.fetch(url, init)));
    const response = await createClient({ wallets, fetch, retry: { attempts: 1 } }).fetch(SHOP);
    expect([response.status, s.charges().length]).toEqual([status, status === 200 ? 1 : 0]);
  });

  test("a second client whose clock is behind", async () => {
    const s = await shop();
    s.handler.mockImplementationOnce(failure);
    const [ahead, behind] = [1, 2].map(() =>
      createClient({ wallets, fetch: s.fetch, retry: { attempts: 1 } }),
    );
    const payment = readPayment(await ahead.fetch(SHOP));
    vi.setSystemTime(Date.now() - 60_000);
    expect((await behind.send(payment, SHOP)).status).toBe(200);
  });
});

test('after "not charged", an older request whose lease has lapsed does not charge', async () => {
  const s = await shop();
  const numbered = (number) => s.fetch(SHOP, { headers: { ...s.headers, "payment-request-id": number } });
  s.handler.mockImplementationOnce(async () => {
    vi.setSystemTime(Date.now() + LEASE_MS + 1);
    s.handler.mockImplementationOnce(() => new Response(null, { status: 500 }));
    s.newer = await numbered("2");
    return new Response("content");
  });
  expect([(await numbered("1")).status, s.charges()]).toEqual([409, []]);
  expect(s.newer.headers.get("payment-outcome")).toBe("not-charged");
});

test('a handler that fails after its lease has lapsed does not say "not charged"', async () => {
  const s = await shop();
  s.handler.mockImplementationOnce(async () => {
    vi.setSystemTime(Date.now() + LEASE_MS + 1);
    await s.send();
    return new Response(null, { status: 500 });
  });
  expect([(await s.send()).headers.get("payment-outcome"), s.charges()]).toEqual([null, ["10000"]]);
});

test("a request whose lease has lapsed does not free the funds that the next one has reserved", async () => {
  const s = await shop(METERED);
  const failures = [];
  s.handler.mockImplementation(
    () => new Promise((resolve) => failures.push(() => resolve(new Response(null, { status: 500 })))),
  );
  const stalled = s.send();
  await vi.waitUntil(() => failures.length === 1);
  vi.setSystemTime(Date.now() + LEASE_MS + 1);
  const next = s.send();
  await vi.waitUntil(() => failures.length === 2);
  failures[0]();
  await stalled;

  s.handler.mockImplementation(() => new Response("content"));
  const headers = paymentFor(await s.fetch(SHOP), "second", { from: addressOf("buyer") });
  expect((await s.send({ headers })).headers.get("payment-outcome")).toBe("deferred");
  failures[1]();
  await next;
});

test("a handler that outlasts its lease is still paid if no newer request has come", async () => {
  const s = await shop();
  s.handler.mockImplementationOnce(
    () => vi.setSystemTime(Date.now() + LEASE_MS + 1) && new Response("content"),
  );
  const { status } = await s.fetch(SHOP, { headers: { ...s.headers, "payment-request-id": "1" } });
  expect([status, s.charges()]).toEqual([200, ["10000"]]);
});

test('a background record that lands after "not charged" is not settled', async () => {
  const s = await shop({ settle: "background" });
  let land;
  s.fault = (record, key) => {
    land = () => s.data.set(key, JSON.stringify(record), { ttlMs: RECOVERY_MS });
    return "before";
  };
  expect((await s.send()).status).toBe(503);
  s.handler.mockImplementationOnce(() => new Response(null, { status: 500 }));
  expect((await s.send()).headers.get("payment-outcome")).toBe("not-charged");
  await land();
  vi.setSystemTime(Date.now() + 2 * LEASE_MS);
  await s.pay.reconcile();
  expect([s.charges(), (await s.entry()).state]).toEqual([[], "unknown"]);
});

describe("a metered stream", () => {
  test("whose head never left costs nothing", async () => {
    const s = await shop(METERED);
    streaming(s);
    s.fault = () => "after";
    expect((await s.send()).status).toBe(503);
    await s.send();
    expect([s.charges(), (await s.entry()).amount]).toEqual([[], 0n]);
  });

  test("whose buyer leaves while it goes on record costs nothing", async () => {
    const s = await shop(METERED);
    streaming(s);
    const buyer = new AbortController();
    s.fault = () => buyer.abort();
    await s.send({ signal: buyer.signal });
    await s.pay.close();
    expect([s.charges(), (await s.entry()).amount]).toEqual([[], 0n]);
  });

  test("is charged its last figure although saving that fails once", async () => {
    const s = await shop(METERED);
    streaming(s);
    const { body } = await s.send();
    s.meter.add("$0.003");
    s.fault = ({ partial }) => partial && "before";
    await body.cancel();
    await expect.poll(s.charges).toEqual(["5000"]);
  });

  test("keeps the amount that another instance is settling, and is listed as partial", async () => {
    const s = await shop(METERED);
    streaming(s);
    const body = (await s.send()).body.getReader();
    await body.read();
    await expect.poll(async () => (await s.entry()).amount).toBe(2000n);
    // Its instance stalls until the lease has lapsed, and wakes while the next holder asks the facilitator.
    vi.setSystemTime(Date.now() + LEASE_MS + 1);
    const { settle } = s.facilitator;
    s.facilitator.settle = async (...args) => {
      s.facilitator.settle = settle;
      s.meter.add("$0.003");
      await vi.advanceTimersByTimeAsync(LEASE_MS / 3);
      return settle(...args);
    };
    await s.send();
    await body.cancel();
    await s.pay.close();
    expect([s.charges(), await s.entry()]).toMatchObject([
      ["2000"],
      { state: "paid", amount: 2000n, partial: true },
    ]);
  });
});

describe("a delivery", () => {
  test("is recorded on top of an earlier holder's late write", async () => {
    const s = await shop();
    s.fault = async ({ delivered }, key) => {
      if (!delivered) return;
      s.fault = undefined;
      const late = { ...JSON.parse(await s.data.get(key)), starts: 2 };
      await s.data.set(key, JSON.stringify(late), { ttlMs: RECOVERY_MS });
    };
    await s.send();
    expect((await s.entry()).state).toBe("paid");
  });

  test("whose write fails once does not let an onlooker run the handler", async () => {
    const s = await shop({}, { identifier: null });
    s.fault = ({ delivered }) => delivered && "before";
    expect([(await s.send()).status, (await s.send()).status]).toEqual([200, 402]);
    expect(s.handler).toHaveBeenCalledOnce();
  });

  test("that never began does not use up the buyer's rerun", async () => {
    const s = await shop({ settle: "before" });
    s.handler.mockImplementation(() => new Response(endless()));
    s.fault = ({ unstored }) => unstored && "after";
    const statuses = [];
    for (const _try of [1, 2, 3, 4]) {
      const { status, body } = await s.send();
      await body.cancel();
      statuses.push(status);
    }
    expect(statuses).toEqual([503, 200, 200, 402]);
  });
});

test("a handler does not run again once its stored response has expired", async () => {
  const s = await shop();
  const buyer = new AbortController();
  s.fault = ({ state }) => void (state === "settled" && buyer.abort());
  await s.send({ signal: buyer.signal });
  vi.setSystemTime(Date.now() + RECOVERY_MS);
  expect((await s.send()).status).toBe(402);
  expect(s.handler).toHaveBeenCalledOnce();
});

test("a handler keeps its lease for all of leaseMs after its buyer has gone", async () => {
  const s = await shop();
  const buyer = new AbortController();
  s.handler.mockImplementationOnce((request) => new Promise(() => Object.assign(s, { request })));
  void s.send({ signal: buyer.signal });
  await vi.waitUntil(() => s.request);
  await vi.advanceTimersByTimeAsync(LEASE_MS / 4);
  buyer.abort();
  await vi.advanceTimersByTimeAsync(LEASE_MS - 1);
  expect((await s.send()).status).toBe(409);
});
