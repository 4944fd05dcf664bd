import { readQuote } from "@tollway/client";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  challenge,
  lost,
  NOT_CHARGED,
  RECEIPT,
  reply,
  SHOP,
  scripted,
  served,
  silent,
  tap,
} from "./scripted";

beforeEach(
  () =>
    void vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout", "setInterval", "clearInterval"] }),
);
afterEach(() => void vi.useRealTimers());

const CREDITS = { credits: [{ topUpUrl: `${SHOP}/credits`, amount: "$0.05" }] };
const after = (seconds, answer) => () =>
  new Promise((resolve) => setTimeout(() => resolve(answer()), seconds * 1000));

function dripping(status, headers) {
  const stream = tap();
  const drip = setInterval(() => stream.write(" "), 1000);
  stream.cancel.mockImplementation(() => clearInterval(drip));
  return reply(status, headers, stream.body);
}

/** The outcome, and how many seconds it took. A drip that is left open fails the test. */
async function timed(task) {
  const start = Date.now();
  let result = ["still waiting"];
  void task.then((outcome) => {
    result = [outcome, Math.round((Date.now() - start) / 1000)];
  });
  await vi.advanceTimersByTimeAsync(1);
  await vi.runAllTimersAsync();
  return result;
}

describe("a seller cannot hold the buyer with", () => {
  test.each([
    ["no head", silent, 600],
    ["a challenge that drips", () => dripping(402), 10],
    [
      "a redirect to silence",
      ({ url }) => (url.endsWith("/next") ? silent() : dripping(302, { location: "/next" })),
      600,
    ],
  ])("%s", async (_name, unpaid, seconds) => {
    const s = Object.assign(scripted(), { unpaid });
    expect([await timed(s.call()), s.sent]).toEqual([["NETWORK_ERROR", seconds], []]);
  });

  test("no head, for a Request, whose own signal still works", async () => {
    const s = Object.assign(scripted(), { unpaid: vi.fn(silent) });
    expect(await timed(s.call(undefined, new Request(SHOP)))).toEqual(["NETWORK_ERROR", 600]);
    const stop = new AbortController();
    const request = new Request(SHOP, stop);
    s.unpaid.mockReturnValue(reply(200));
    await s.client.fetch(request);
    stop.abort();
    expect([request.signal.aborted, ...s.unpaid.mock.calls.map(([{ signal }]) => signal.aborted)]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("a challenge that drips, in the explicit steps", async () => {
    expect(await timed(readQuote(dripping(402)).catch(({ code }) => code))).toEqual(["NETWORK_ERROR", 10]);
  });

  test.each([
    ["no paid head", silent, 720, 2],
    ["a small body that drips", () => dripping(200, { ...RECEIPT, "content-length": "9999" }), 720, 2],
    ["a refusal that drips", () => dripping(402), 10, 1],
  ])("%s, and the payment stays open", async (_name, answer, seconds, sendings) => {
    const s = scripted(Array(sendings).fill(answer), { retry: {} });
    expect(await timed(s.call({ signal: new AbortController().signal }))).toEqual([
      "SETTLEMENT_PENDING",
      seconds,
    ]);
    expect([await s.call(), s.sent]).toEqual(["content", Array(sendings + 1).fill(1)]);
  });

  test("a time of its own choosing", async () => {
    const s = scripted([silent]);
    s.unpaid = () => challenge({ maxTimeoutSeconds: 10 ** 9 });
    expect(await timed(s.call())).toEqual(["SETTLEMENT_PENDING", 3660]);
    expect(s.requests[0].signal.aborted).toBe(true);
  });

  test.each([
    ["an error that drips", () => dripping(500, NOT_CHARGED), 10],
    ["a stream that falls silent", () => reply(200, RECEIPT, tap().body), 600],
  ])("%s", async (_name, answer, seconds) => {
    const response = await scripted([answer]).client.fetch(SHOP);
    expect(await timed(response.text().catch(({ code }) => code))).toEqual(["NETWORK_ERROR", seconds]);
  });

  test("a top-up that has no challenge, or whose key drips", async () => {
    const mute = scripted([], CREDITS);
    mute.unpaid = ({ url }) => (url.includes("/credits") ? silent() : challenge());
    expect(await timed(mute.call({ signal: new AbortController().signal }))).toEqual(["NETWORK_ERROR", 600]);
    const slow = scripted([() => dripping(200, RECEIPT)], CREDITS);
    expect(await timed(slow.call())).toEqual(["SETTLEMENT_PENDING", 10]);
  });
});

describe("the buyer waits for", () => {
  test.each([
    [10, 350],
    [1800, 1850],
  ])(
    "a handler with a maxTimeoutSeconds of %i that answers after %i, also from a saved payment",
    async (maxTimeoutSeconds, seconds) => {
      const s = scripted([after(seconds, served), after(seconds, served)]);
      s.unpaid = () => challenge({ maxTimeoutSeconds });
      expect(await timed(s.call())).toEqual(["content", seconds]);
      const payment = await s.client.createPayment({ ...(await readQuote(s.unpaid())), url: SHOP });
      expect(await timed(s.client.send({ ...payment }, SHOP).then(({ status }) => status))).toEqual([
        200,
        seconds,
      ]);
    },
  );

  test("a free endpoint, and with a signal of the caller's for as long as it takes", async () => {
    const s = Object.assign(scripted(), { unpaid: after(590, () => reply(200, {}, "free")) });
    expect(await timed(s.call())).toEqual(["free", 590]);
    s.unpaid = after(9000, () => reply(200, {}, "free"));
    expect(await timed(s.call({ signal: new AbortController().signal }))).toEqual(["free", 9000]);
  });

  function slowStream(pieces) {
    let sent = 0;
    const next = (controller) =>
      sent++ < pieces ? controller.enqueue(Uint8Array.of(97)) : controller.close();
    return new ReadableStream({ pull: (controller) => after(500, () => next(controller))() });
  }

  test("a stream of hours, down or up", async () => {
    const s = scripted([() => reply(200, RECEIPT, slowStream(20))]);
    expect(await timed(s.call())).toEqual(["a".repeat(20), 10_500]);
    s.unpaid = async ({ body }) => reply(200, {}, await new Response(body).text());
    expect(await timed(s.call({ method: "POST", body: slowStream(20), duplex: "half" }))).toEqual([
      "a".repeat(20),
      10_500,
    ]);
  });
});

describe("retries", () => {
  const busy = () => reply(409, { "retry-after": "1" });

  test.each([undefined, {}, { delayMs: 250 }])(
    "with %j outlast a restart and a lease of 30 seconds, twice over",
    async (retry) => {
      const start = Date.now();
      const answer = () =>
        (Date.now() - start < 20_000 ? lost : Date.now() - start < 75_000 ? busy : served)();
      const s = scripted(Array(99).fill(answer), { retry });
      expect([(await timed(s.call()))[0], s.sign.mock.calls.length]).toEqual(["content", 1]);
    },
  );

  test.each([
    [{}, 14],
    [{ delayMs: 10 }, 8],
    [{ attempts: 3 }, 3],
    [{ attempts: 90, delayMs: 10 }, 90],
  ])("with %j end after %i sendings", async (retry, sendings) => {
    const s = scripted(Array(99).fill(busy), { retry });
    expect([(await timed(s.call()))[0], s.sent.length]).toEqual(["SETTLEMENT_PENDING", sendings]);
  });
});
