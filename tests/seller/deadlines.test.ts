// No lease outlasts its deadline, and `close` outlasts every settlement. The facilitator is scripted, and so is time.
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/server";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { PAYEE, paymentFor, SHOP, scriptedFacilitator } from "../release/market.mjs";
import { deferred } from "../support/http";

const LEASE_MS = 3000;
const LIMIT_MS = 60_000;
const RECOVERY_MS = 600_000;
const MIB = 2 ** 20;

beforeEach(() => {
  const toFake = ["Date", "setInterval", "clearInterval", "setTimeout", "clearTimeout"];
  vi.useFakeTimers({ toFake, shouldAdvanceTime: true, advanceTimeDelta: 1 });
});
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** Its first chunk is ready at once, and each later one after `gapMs`. */
function stream(chunks, gapMs = 5) {
  async function* parts() {
    for (const [at, chunk] of chunks.entries()) {
      if (at > 0) await new Promise((resolve) => setTimeout(resolve, gapMs));
      yield Buffer.from(chunk);
    }
  }
  return new Response(ReadableStream.from(parts()));
}

async function shop(handler, route = {}, identifier = "buyer") {
  const s = { facilitator: scriptedFacilitator(), handler: vi.fn(handler), onUnresolved: vi.fn() };
  s.pay = paywall({
    payTo: { "base-sepolia": PAYEE },
    facilitator: s.facilitator,
    store: { ...memoryStore(), durable: true },
    leaseMs: LEASE_MS,
    recoveryMs: RECOVERY_MS,
    hooks: { onUnresolved: s.onUnresolved },
  });
  onTestFinished(s.pay.close);
  const serve = s.pay({ price: "$0.01", maxTimeoutSeconds: LIMIT_MS / 1000, ...route }, s.handler);
  const headers = paymentFor(await serve(new Request(SHOP)), "buyer", { identifier });
  s.send = (init) => serve(new Request(SHOP, { headers, ...init }));
  s.text = async () => (await s.send()).text();
  s.entry = async () => (await s.pay.payments.list()).payments[0];
  s.charges = () => s.facilitator.settled.map(({ amount }) => amount);
  return s;
}

describe("an answer that seemed to leave whole", () => {
  test("is kept for all of recoveryMs", async () => {
    const s = await shop(() => new Response("content"));
    await s.send();
    await pass(RECOVERY_MS - 10_000);
    expect([await s.text(), s.handler.mock.calls.length]).toEqual(["content", 1]);
  });

  test.each([[{}], [{ schemes: ["upto"] }], [{ settle: "background" }]])(
    "is kept however many writes it took, with %o",
    async (route) => {
      const s = await shop(({ meter }) => meter.add("$0.01") && stream(["a", "b", "c"]), route);
      expect(await s.text()).toBe("abc");
      await pass(100);
      expect([await s.text(), s.handler.mock.calls.length, s.charges()]).toEqual(["abc", 1, ["10000"]]);
    },
  );

  test("is run once more if it was too large to keep", async () => {
    const s = await shop(() => stream(["a".repeat(MIB), "b"]));
    expect([(await s.text()).length, (await s.text()).length]).toEqual([MIB + 1, MIB + 1]);
    expect([(await s.send()).status, s.charges()]).toEqual([402, ["10000"]]);
  });

  test.each([1, MIB])("of %i bytes and more is not handed to someone with no identifier", async (size) => {
    const s = await shop(() => stream(["a".repeat(size), "b"]), {}, null);
    await s.text();
    expect((await s.send()).status).toBe(402);
  });
});

describe("the lease ends", () => {
  test("if a stream is never read, which does not count as a run", async () => {
    const s = await shop(() => stream(["a", "b"]));
    for (const _dropped of [1, 2]) {
      await s.send();
      expect((await s.send()).status).toBe(409);
      await pass(2 * LEASE_MS + 100);
    }
    expect(await s.entry()).toMatchObject({ state: "undelivered", partial: false });
    expect([await s.text(), s.charges()]).toEqual(["ab", ["10000"]]);
  });

  test("if its reader stalls, so that the seller hears of it", async () => {
    const s = await shop(() => stream(["a", "b"]));
    await (await s.send()).body.getReader().read();
    await pass(RECOVERY_MS + 2 * LEASE_MS);
    expect(s.onUnresolved.mock.calls).toMatchObject([[{ state: "undelivered", partial: true }]]);
  });

  test("without cutting off a reader that comes back", async () => {
    const s = await shop(() => stream(["a", "b"]));
    const reader = (await s.send()).body.getReader();
    await reader.read();
    await pass(LIMIT_MS + 3 * LEASE_MS);
    expect([`${(await reader.read()).value}`, (await reader.read()).done]).toEqual(["b", true]);
    expect((await s.entry()).state).toBe("paid");
  });

  test("but not while a stream flows", async () => {
    const s = await shop(() => stream(["a", "b", "c", "d"], LIMIT_MS / 2));
    const reading = s.text();
    await expect.poll(s.charges).toHaveLength(1);
    await pass(LIMIT_MS * 1.3);
    expect((await s.send()).status).toBe(409);
    await pass(LIMIT_MS);
    expect(await reading).toBe("abcd");
  });

  test.each([
    ["after", LIMIT_MS, 200],
    ["before", RECOVERY_MS, 402],
  ])("if a handler that settles %s never answers", async (settle, limitMs, status) => {
    const s = await shop(() => new Response("content"), { settle });
    s.handler.mockImplementationOnce(() => new Promise(() => {}));
    void s.send();
    await expect.poll(() => s.handler).toHaveBeenCalled();
    await pass(limitMs - 5000);
    expect((await s.send()).status).toBe(409);
    await pass(5000 + 3 * LEASE_MS);
    expect([(await s.send()).status, s.onUnresolved.mock.calls.length]).toEqual([
      status,
      Number(settle === "before"),
    ]);
  });

  test("for a metered stream that has been paid in full, and whose reader stalls", async () => {
    const s = await shop(({ meter }) => meter.add("$0.01") && stream(["a", "b"]), { schemes: ["upto"] });
    await (await s.send()).body.getReader().read();
    await pass(2 * LIMIT_MS);
    expect([(await s.send()).status, s.charges()]).toEqual([402, ["10000"]]);
  });

  test("for a metered stream that is never read, which costs nothing", async () => {
    const s = await shop(({ meter }) => meter.add("$0.01") && stream(["a", "b"]), { schemes: ["upto"] });
    const response = await s.send();
    await pass(LIMIT_MS + 1000);
    expect([s.charges(), (await s.entry()).amount]).toEqual([[], 0n]);
    await expect(response.text()).rejects.toThrow("time is up");
  });
});

test.each(["after", "before"])("close waits for a settlement that comes %s the handler", async (settle) => {
  const s = await shop(() => new Response("content"), { settle });
  const [asked, mined] = [deferred(), deferred()];
  const { facilitator } = s;
  const answer = facilitator.settle;
  facilitator.settle = (...args) => {
    asked.resolve();
    return mined.promise.then(() => answer(...args));
  };
  const buyer = new AbortController();
  void s.send({ signal: buyer.signal });
  await asked.promise;
  buyer.abort();
  const closing = s.pay.close().then(s.entry);
  await pass(2 * LEASE_MS);
  mined.resolve();
  expect((await closing).state).toBe("undelivered");
});
