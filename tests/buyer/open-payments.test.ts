import { readPayment, readReceipt } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { deferred } from "../support/http";
import {
  challenge,
  lost,
  NOT_CHARGED,
  PENDING,
  RECEIPT,
  reply,
  SHOP,
  scripted,
  served,
  silent,
  tap,
} from "./scripted";

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

const UNKNOWN = "SETTLEMENT_PENDING";
const MINUTE = 60_000;
const pass = (ms) => vi.setSystemTime(Date.now() + ms);
const turn = () => new Promise((resolve) => setImmediate(resolve));
const used = () => challenge({ error: "payment_already_used" });
const expired = () => challenge({ error: "authorization_expired" });
const post = (body, headers) => ({ method: "POST", body, headers, duplex: "half" });
const broken = (headers = RECEIPT) => {
  const stream = tap();
  setImmediate(() => stream.controller.error(new TypeError("terminated")));
  return reply(200, headers, stream.body);
};

describe("the next identical request", () => {
  test.each([
    ["a lost answer", lost, UNKNOWN],
    ["a 500 with a receipt", () => reply(500, RECEIPT), 500],
    ["a 500 that says nothing", () => reply(500), 500],
    ["a 404 that says nothing", () => reply(404), 404],
    ["a body that breaks off", () => broken(), "terminated"],
  ])("resends the payment after %s, and the one after that pays", async (_name, fault, outcome) => {
    const approve = vi.fn(() => true);
    const s = scripted([fault, fault], { budget: { amount: "$0.02" }, approve });
    expect([await s.call(), await s.call(), await s.call()]).toEqual([outcome, outcome, "content"]);
    expect(await s.client.spending.budgets()).toMatchObject([{ spent: "0.01" }]);
    expect((await s.client.spending.list()).payments).toMatchObject([{ state: "paid" }]);
    await s.call();
    expect([s.sent, approve.mock.calls.length]).toEqual([[1, 1, 1, 2], 2]);
  });

  test.each([500, 429, 304])("pays afresh after a %i that was not charged", async (status) => {
    const s = scripted([() => reply(status, { ...NOT_CHARGED, "retry-after": "1" })], {
      budget: { amount: "$0.01" },
    });
    expect([await s.call(), await s.call(), s.sent]).toEqual([status, "content", [1, 2]]);
  });

  test("resends it even if the aborted call has not rejected yet", async () => {
    const data = memoryStore();
    const saving = deferred();
    const store = {
      ...data,
      set: (...args) => (args[1].includes('"paid"') ? saving.promise : data.set(...args)),
    };
    const s = scripted([], { store });
    const stop = new AbortController();
    const first = s.call({ signal: stop.signal });
    await vi.waitUntil(() => s.sent.length === 1);
    stop.abort(new Error("timed out"));
    const second = s.call();
    await turn();
    saving.resolve();
    expect([await first, await second, s.sent]).toEqual(["timed out", "content", [1, 1]]);
  });

  test("waits for a direct transfer that the aborted call is still making", async () => {
    const s = scripted();
    const transfer = deferred();
    s.unpaid = () => challenge({ scheme: "exact-direct" });
    s.sign.mockReturnValue(transfer.promise);
    const stop = new AbortController();
    const first = s.call({ signal: stop.signal });
    await vi.waitUntil(() => s.sign.mock.calls.length === 1);
    stop.abort();
    const second = s.call();
    await turn();
    transfer.resolve({ txHash: `0x${"1".repeat(64)}` });
    expect([await first, await second, s.sign.mock.calls.length]).toEqual([UNKNOWN, "content", 1]);
  });

  test("goes ahead of a cached quote", async () => {
    const s = scripted([served, lost], { cacheQuotes: true });
    for (const _ of [1, 2, 3, 4]) await s.call();
    expect(s.sent).toEqual([1, 2, 2, 3]);
  });

  test("pays afresh once the caller has finished the payment by itself", async () => {
    const s = scripted([lost, lost, lost]);
    const { payment } = await s.client.fetch(SHOP).catch((error) => error);
    await expect(s.client.send(payment, SHOP)).rejects.toThrow("no clear answer");
    await s.call();
    await (await s.client.send(JSON.parse(JSON.stringify(payment)), SHOP)).text();
    await s.call();
    expect(s.sent).toEqual([1, 1, 1, 1, 2]);
  });

  test("carries the credits key if the payment did, and buys no credits", async () => {
    const s = scripted([lost], { credits: [{ topUpUrl: `${SHOP}/credits`, amount: "$0.05", key: "mine" }] });
    await s.call();
    s.unpaid = vi.fn();
    expect([await s.call(), s.sent, s.requests[1].headers.get("x-api-key")]).toEqual([
      "content",
      [1, 1],
      "mine",
    ]);
    expect(s.unpaid).not.toHaveBeenCalled();
  });
});

test("identical calls made at once each pay, and each retry takes one payment", async () => {
  const s = scripted([lost, lost]);
  const init = post("same");
  await Promise.all([s.call(init), s.call(init)]);
  await Promise.all([s.call(init), s.call(init), s.call(init)]);
  expect(s.sent.toSorted()).toEqual([1, 1, 2, 2, 3]);

  const busy = scripted([silent]);
  void busy.call();
  await vi.waitUntil(() => busy.sent.length === 1);
  expect([await busy.call(), busy.sent]).toEqual(["content", [1, 2]]);
});

describe("identical", () => {
  const form = (text) => {
    const data = new FormData();
    data.set("file", new Blob([text]), "a.txt");
    return data;
  };
  const stream = (...chunks) => ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)));

  test.each([
    ["method", { method: "PUT", body: "a" }],
    ["query", post("a"), `${SHOP}/?b`],
    ["body", post("b")],
    ...["authorization", "cookie", "x-api-key", "range", "accept", "idempotency-key", "x-user-id"].map(
      (name) => [name, post("a", { [name]: "b" })],
    ),
  ])("is not a request with another %s", async (_name, init, url) => {
    const s = scripted([lost]);
    await s.call(post("a"));
    await s.call(init, url);
    await s.call(post("a"));
    expect(s.sent).toEqual([1, 2, 1]);
  });

  test("leaves out the headers that count tries or trace them", async () => {
    const names =
      "x-stainless-retry-count x-attempt traceparent x-request-id x-b3-spanid sentry-trace baggage date";
    const headers = (value) => names.split(" ").map((name) => [name, value]);
    const s = scripted([lost]);
    await s.call({ headers: headers("0") });
    await s.call({ headers: headers("1") }, `${SHOP}/#part`);
    expect(s.sent).toEqual([1, 1]);
  });

  test.each([
    ["bytes", (text) => Buffer.from(text)],
    ["a Blob", (text) => new Blob([text])],
    ["a stream", (text) => stream(...text)],
    ["a form", form],
  ])("goes by the content of %s, and the seller gets the same bytes", async (_name, body) => {
    const s = scripted([lost]);
    for (const text of ["--a-b", "--a-c", "--a-b"]) await s.call(post(body(text)));
    const [first, , again] = await Promise.all(
      s.requests.map(async ({ headers, body }) => [
        headers.get("content-type"),
        await new Response(body).text(),
      ]),
    );
    expect([s.sent, again]).toEqual([[1, 2, 1], first]);
  });
});

describe("a streamed answer", () => {
  const EVENTS = { ...RECEIPT, "content-type": "text/event-stream" };

  async function streaming(headers = RECEIPT, ...later) {
    const stream = tap();
    const s = scripted([() => reply(200, headers, stream.body), ...later]);
    const stop = new AbortController();
    return { ...s, stream, stop, response: await s.client.fetch(SHOP, { signal: stop.signal }) };
  }

  test.each([false, true])(
    "that is aborted while being read stays open (all arrived: %s)",
    async (hasArrived) => {
      const { response, stream, stop, call, sent } = await streaming();
      stream.write("b");
      if (hasArrived) stream.controller.close();
      const reader = response.body.getReader();
      await reader.read();
      await turn();
      stop.abort(new Error("stop"));
      await call();
      await expect(reader.read()).rejects.toThrow("stop");
      expect([sent, stream.cancel.mock.calls.length]).toEqual([[1, 1], hasArrived ? 0 : 1]);
    },
  );

  test.each([
    ["read to its end", (response) => response.text()],
    ["read up to its last byte", (response) => response.body.getReader().read()],
    ["never read", () => {}],
  ])("that was %s has ended well, although its signal aborts later", async (_name, read) => {
    const { response, stream, stop, call, sent } = await streaming();
    stream.controller.close();
    await read(response);
    await turn();
    stop.abort();
    await call();
    expect(sent).toEqual([1, 2]);
  });

  test("that the caller cancels has ended well", async () => {
    const { response, stream, stop, call, sent } = await streaming();
    await response.body.cancel();
    stop.abort();
    await call();
    expect([sent, stream.cancel.mock.calls.length]).toEqual([[1, 2], 1]);
  });

  test("hands over what came before a break, and keeps its receipt and payment", async () => {
    const { response, stream } = await streaming();
    await turn();
    stream.controller.error(new Error("cut"));
    await turn();
    const reader = response.body.getReader({ mode: "byob" });
    expect([...(await reader.read(new Uint8Array(8))).value]).toEqual([97]);
    await expect(reader.read(new Uint8Array(8))).rejects.toThrow("cut");
    expect([readReceipt(response).success, readPayment(response).amount]).toEqual([true, "10000"]);
  });

  test("is read no more than about 1 MiB ahead", async () => {
    const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(2 ** 18)));
    const s = scripted([() => reply(200, RECEIPT, new ReadableStream({ pull }, { highWaterMark: 0 }))]);
    const reader = (await s.client.fetch(SHOP)).body.getReader();
    await turn();
    expect(pull).toHaveBeenCalledTimes(5);
    for (let n = 0; n < 9; n++) expect((await reader.read()).value).toHaveLength(2 ** 18);
  });

  test("of events that the caller stopped is bought anew", async () => {
    const { response, stop, call, sent } = await streaming(EVENTS, served);
    await response.body.getReader().read();
    stop.abort();
    expect([await call(), sent]).toEqual(["content", [1, 2]]);
  });

  test("of events that timed out is bought anew if the seller has no more for that payment", async () => {
    const { response, stop, call, sent } = await streaming(EVENTS, used);
    await response.body.getReader().read();
    stop.abort(new Error("timeout of 1000ms exceeded"));
    expect([await call(), sent]).toEqual(["content", [1, 1, 2]]);
  });

  test("that breaks off is bought anew only if it was metered", async () => {
    const flat = scripted([() => broken(EVENTS), used]);
    expect([await flat.call(), await flat.call()]).toEqual(["terminated", UNKNOWN]);
    const metered = scripted([() => broken(PENDING), used]);
    metered.unpaid = () => challenge({ scheme: "upto" });
    expect([await metered.call(), await metered.call(), metered.sent]).toEqual([
      "terminated",
      "content",
      [1, 1, 2],
    ]);
  });
});

describe("a resent payment that the seller refuses", () => {
  const refused = () => challenge({ error: "authorization_expired", headers: NOT_CHARGED });

  test("is replaced in the same call if it was not charged", async () => {
    const s = scripted([lost, refused], { budget: { amount: "$0.01" }, maxPerRequest: "$0.01" });
    expect([await s.call(), await s.call(), s.sent]).toEqual([UNKNOWN, "content", [1, 1, 2]]);
  });

  test("is replaced if it only ever got a 4xx", async () => {
    const s = scripted([() => reply(404), expired]);
    expect([await s.call(), await s.call(), s.sent]).toEqual([404, "content", [1, 1, 2]]);
  });

  test.each([
    ["as used", lost, used],
    ["as expired, with no word of a charge", lost, expired],
    ["as not charged, after a receipt", () => reply(500, RECEIPT), refused],
  ])("%s fails every retry for a minute, and is then forgotten", async (_name, first, verdict) => {
    const s = scripted([first, verdict, verdict, verdict]);
    await s.call();
    for (const _ of [1, 2, 3]) {
      expect(await s.call()).toBe(UNKNOWN);
      pass(MINUTE / 3);
    }
    expect([await s.call(), s.sent]).toEqual(["content", [1, 1, 1, 1, 2]]);
  });

  test.each([
    [expired, "content"],
    [used, UNKNOWN],
  ])("five minutes on is reported only if it is known to be used", async (verdict, outcome) => {
    const s = scripted([() => reply(500), verdict]);
    await s.call();
    pass(MINUTE);
    expect([await s.call(), s.sent[1]]).toEqual([outcome, 1]);
  });
});

describe("the memory", () => {
  test("lasts an hour, however often the payment is resent", async () => {
    const s = scripted([lost, lost]);
    for (const minutes of [59, 1, 0]) {
      await s.call();
      pass(minutes * MINUTE);
    }
    expect(s.sent).toEqual([1, 1, 2]);
  });

  test("holds the latest 1,000", async () => {
    const s = scripted(Array(1001).fill(() => reply(500)));
    for (let n = 0; n <= 1000; n++) await s.call({}, `${SHOP}/${n}`);
    for (const n of [1, 0]) await s.call({}, `${SHOP}/${n}`);
    expect(s.sent.slice(-2)).toEqual([2, 1002]);
  });
});

describe("a redirect", () => {
  const paidRedirect = () => reply(302, { ...RECEIPT, location: "/file" });
  const uncharged = (location) => () => reply(301, { ...NOT_CHARGED, location });
  const withFile = (s, ...files) => {
    s.unpaid = ({ url }) => (url.endsWith("/file") ? files.shift()() : challenge());
    return s;
  };
  const file = () => reply(200, {}, "file");

  test.each([
    ["fails", lost, [1, 1, 2]],
    ["answers 503", () => reply(503), [1, 1, 2]],
    ["breaks off", () => broken({}), [1, 1, 2]],
    ["answers 404", () => reply(404), [1, 2, 3]],
  ])(
    "that was paid for, and whose target %s, stays open only if that may pass",
    async (_name, fault, sent) => {
      const s = withFile(scripted(Array(3).fill(paidRedirect)), fault, file, file);
      await s.call();
      expect([await s.call(), await s.call(), s.sent]).toEqual(["file", "file", sent]);
    },
  );

  test("to another priced URL resends both payments", async () => {
    const s = scripted([paidRedirect, lost, paidRedirect]);
    expect([await s.call(), await s.call(), s.sent]).toEqual([UNKNOWN, "content", [1, 2, 1, 2]]);
  });

  test.each([
    ["$1", [1, 2]],
    ["$0.01", [1, 1]],
  ])("that was not charged costs one price under a cap of %s", async (maxPerRequest, sent) => {
    const s = scripted([uncharged("/guide/")], { maxPerRequest, budget: { amount: "$0.01" } });
    const response = await s.client.fetch(`${SHOP}/guide`);
    expect([await response.text(), response.redirected, s.sent]).toEqual(["content", true, sent]);
    expect(await s.client.spending.budgets()).toMatchObject([{ spent: "0.01" }]);
    const { payments } = await s.client.spending.list();
    expect(payments.filter(({ state }) => state !== "refused")).toMatchObject([{ state: "paid" }]);
  });

  test("that was not charged takes its payment to no other origin, and is no purchase", async () => {
    const far = scripted([uncharged("http://other.test/")], { maxPerRequest: "$0.01" });
    expect([await far.call(), far.sent]).toEqual(["SPENDING_LIMIT_EXCEEDED", [1]]);
    const near = withFile(scripted([uncharged("/file")]), lost);
    expect(await near.call()).toBe("fetch failed");
  });
});

test("a poll that was charged for a 404 pays afresh once the seller has no more for that payment", async () => {
  const { call, sent } = scripted([() => reply(404, RECEIPT), used]);
  expect([await call(), await call(), sent]).toEqual([404, "content", [1, 1, 2]]);
});
