// HTTP libraries that retry by themselves, over the paying fetch, with the money checked on chain.
import { request } from "node:http";
import { pipeline } from "node:stream";
import { wrapFetch } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import axios from "axios";
import axiosRetry from "axios-retry";
import express from "express";
import ky from "ky";
import OpenAI, { toFile } from "openai";
import { afterEach, describe, expect, test, vi } from "vitest";
import { deferred, listen, readAll } from "../support/http";
import { officialEvm, officialPaywall } from "../support/official";
import { tokenMarket } from "../support/token-market";
import { CENT, closeAfterTest, evmMarket, svmFacilitator, svmMarket, useEvm, useSvm } from "../support/world";

const evm = useEvm();
const svm = useSvm();
afterEach(() => void vi.restoreAllMocks());

const TIMEOUT_MS = 54_321;
const lose = (res) => res.destroy();
const CHAT = { model: "m", messages: [] };

/** Returns the function that makes a library's time-out fire now, so that no test depends on the machine's speed. */
function holdTimeouts() {
  const timers = vi.spyOn(globalThis, "setTimeout");
  return () => timers.mock.calls.findLast(([, ms]) => ms === TIMEOUT_MS)[0]();
}

/** Passes everything on, except that `spoil` gets the first paid answer once the seller has sent all of it. */
async function spoiling(target, spoil) {
  let isFirst = Boolean(spoil);
  const { url } = await listen((req, res) => {
    const upstream = request(
      target + req.url,
      { method: req.method, headers: req.headers },
      async (answer) => {
        if (!isFirst || !answer.headers["payment-response"])
          return pipeline(answer, res.writeHead(answer.statusCode, answer.headers), () => {});
        isFirst = false;
        await readAll(answer);
        spoil(res, answer);
      },
    );
    res.on("close", () => res.writableEnded || upstream.destroy());
    req.pipe(upstream.on("error", () => res.destroy()));
  });
  return url;
}

async function shop({ market, spoil, route, gate, seller, buyer } = {}) {
  const { payTo, facilitator, wallet, earned } = market ?? (await evmMarket(evm));
  const pay = closeAfterTest(paywall({ payTo, facilitator, ...seller }));
  let answers = 0;
  const handler = vi.fn((req, res) => {
    if (route?.schemes?.includes("upto")) req.meter.add(CENT);
    res.json({ id: `answer ${++answers}`, via: req.caller?.via });
  });
  const app = express();
  if (seller?.keystore) app.post("/credits", pay.topUp({ min: "$0.02" }));
  app.use(gate ?? pay({ price: "$0.01", ...route }), (req, res) => handler(req, res));
  const url = await spoiling((await listen(app)).url, spoil);
  // The client's own resending would hide a lost answer from the library.
  const retry = spoil === lose ? { attempts: 1 } : undefined;
  return { url, handler, earned, paidFetch: wrapFetch(fetch, { wallets: [wallet], retry, ...buyer?.(url) }) };
}

const openai = ({ url, paidFetch }, options) =>
  new OpenAI({ baseURL: url, apiKey: "x402", fetch: paidFetch, timeout: TIMEOUT_MS, ...options });

const LIBRARIES = {
  openai: (s) => openai(s).chat.completions.create(CHAT),
  async axios({ url, paidFetch }) {
    const client = axios.create({ adapter: "fetch", env: { fetch: paidFetch }, timeout: TIMEOUT_MS });
    axiosRetry(client, { retryCondition: () => true, shouldResetTimeout: true, retryDelay: () => 200 });
    return (await client.post(url, CHAT)).data;
  },
  ky: ({ url, paidFetch }) =>
    ky
      .post(url, {
        json: CHAT,
        fetch: paidFetch,
        timeout: TIMEOUT_MS,
        retry: { methods: ["post"], retryOnTimeout: true },
      })
      .json(),
};

describe.each(Object.entries(LIBRARIES))("%s pays once for a call", (_name, call) => {
  async function expectOnePrice(s) {
    expect([(await call(s)).id, await s.earned()]).toEqual(["answer 1", CENT]);
    expect([(await call(s)).id, await s.earned()]).toEqual(["answer 2", 2n * CENT]);
    expect((await s.paidFetch.spending.list()).payments).toMatchObject([
      { state: "paid" },
      { state: "paid" },
    ]);
  }

  test("that times out after the charge", async () => expectOnePrice(await shop({ spoil: holdTimeouts() })));

  test("whose answer is lost", async () => expectOnePrice(await shop({ spoil: lose })));

  test("whose handler fails after the charge", async () => {
    const s = await shop({ route: { settle: "before" } });
    s.handler.mockImplementationOnce((_req, res) => res.sendStatus(500));
    await expectOnePrice(s);
  });
});

test("axios pays once for a body that it times out on", async () => {
  const timeOut = holdTimeouts();
  const s = await shop({
    spoil: (res, { headers }) =>
      res.writeHead(200, { "payment-response": headers["payment-response"] }).write("{"),
  });
  const paidFetch = (...args) => s.paidFetch(...args).finally(first);
  const first = vi.fn().mockImplementationOnce(() => void setImmediate(timeOut));
  expect([(await LIBRARIES.axios({ ...s, paidFetch })).id, await s.earned()]).toEqual(["answer 1", CENT]);
});

describe("openai", () => {
  test("pays for each of three identical calls made at once, one of whose answers is lost", async () => {
    const s = await shop({ spoil: lose });
    const answers = await Promise.all([1, 2, 3].map(() => LIBRARIES.openai(s)));
    expect([new Set(answers.map(({ id }) => id)).size, await s.earned()]).toEqual([3, 3n * CENT]);
  });

  test("pays once for an upload, whose form has a new boundary each time", async () => {
    const s = await shop({ spoil: holdTimeouts() });
    const file = await toFile(Buffer.from("sound"), "a.wav");
    const { id } = await openai(s).audio.transcriptions.create({ model: "m", file });
    expect([id, await s.earned()]).toEqual(["answer 1", CENT]);
  });

  test("pays once for a stream that breaks off, and again after one that it has read or left", async () => {
    const s = await shop();
    const event = (res, id) => res.write(`data: ${JSON.stringify({ id })}\n\n`);
    const seen = deferred();
    s.handler
      .mockImplementation((_req, res) => {
        for (const id of ["a", "b"]) event(res.headersSent ? res : res.type("text/event-stream"), id);
        res.end("data: [DONE]\n\n");
      })
      .mockImplementationOnce((_req, res) => {
        event(res.type("text/event-stream"), "a");
        void seen.promise.then(() => res.destroy());
      });
    async function read(most = Infinity) {
      const ids = [];
      for await (const { id } of await openai(s).chat.completions.create({ ...CHAT, stream: true })) {
        seen.resolve();
        if (ids.push(id) === most) break;
      }
      return [ids.join(""), await s.earned()];
    }
    await expect(read()).rejects.toThrow("terminated");
    expect([await read(), await read(1), await read()]).toEqual([
      ["ab", CENT],
      ["a", 2n * CENT],
      ["ab", 3n * CENT],
    ]);
  });

  test.each([
    ["on Solana", async () => ({ market: await svmMarket(svm) })],
    [
      "by a direct transfer",
      async () => ({
        market: {
          ...(await svmMarket(svm, { usdc: "$1", gas: true })),
          facilitator: svmFacilitator(svm, { direct: true }),
        },
        route: { schemes: ["exact-direct"] },
      }),
    ],
    [
      "through Permit2, with a sponsored permit",
      async () => {
        const market = await tokenMarket(evm, { address: evm.usdc }, { funds: 9n * CENT, gas: false });
        return {
          market: { ...market, wallet: evmWallet(market.walletClient) },
          route: { schemes: ["upto"] },
        };
      },
    ],
  ])("pays once %s", async (_name, open) => {
    const s = await shop({ ...(await open()), spoil: holdTimeouts() });
    expect([(await LIBRARIES.openai(s)).id, await s.earned()]).toEqual(["answer 1", CENT]);
    expect([(await LIBRARIES.openai(s)).id, await s.earned()]).toEqual(["answer 2", 2n * CENT]);
  });

  describe("at the official seller", () => {
    async function official(spoil) {
      const market = await evmMarket(evm);
      const s = await shop({
        market,
        spoil,
        gate: officialPaywall(officialEvm(evm), market, market.facilitator),
      });
      return { ...s, get: () => openai(s).get("/item") };
    }

    test("fails, and has paid once, when the answer is lost", async () => {
      const s = await official(holdTimeouts());
      await expect(s.get()).rejects.toMatchObject({ cause: { code: "SETTLEMENT_PENDING" } });
      expect(await s.earned()).toBe(CENT);
    });

    test("signs once when the handler fails at first", async () => {
      const s = await official();
      s.handler.mockImplementationOnce((_req, res) => res.sendStatus(500));
      expect([(await s.get()).id, await s.earned()]).toEqual(["answer 1", CENT]);
      expect((await s.paidFetch.spending.list()).payments).toMatchObject([{ state: "paid" }]);
    });
  });

  describe("at a seller with a keystore", () => {
    function keyed(buyer) {
      const store = memoryStore();
      const keystore = createKeystore({ store, env: { API_KEYS: "a-key-that-is-long-enough" } });
      return shop({ seller: { store, keystore }, buyer });
    }

    test('pays with the key "x402", gets in with a real one, and gets 401 for a wrong one', async () => {
      const s = await keyed();
      const via = (apiKey) =>
        openai(s, { apiKey })
          .chat.completions.create(CHAT)
          .then(
            (answer) => answer.via,
            ({ status }) => status,
          );
      const outcomes = [await via("x402"), await via("a-key-that-is-long-enough"), await via("x4020")];
      expect([outcomes, await s.earned()]).toEqual([["payment", "plan", 401], CENT]);
    });

    test("buys and spends credits", async () => {
      const s = await keyed((url) => ({ credits: [{ topUpUrl: `${url}/credits`, amount: "$0.05" }] }));
      for (const _ of [1, 2]) expect((await LIBRARIES.openai(s)).via).toBe("credits");
      expect(await s.earned()).toBe(5n * CENT);
    });
  });
});

test("a redirect to a folder's page costs one price, under a cap of one price", async () => {
  const s = await shop({ buyer: () => ({ maxPerRequest: "$0.01", budget: { amount: "$0.01" } }) });
  s.handler.mockImplementationOnce((_req, res) => res.redirect(301, "/guide/"));
  const response = await s.paidFetch(`${s.url}/guide`);
  expect([response.url, (await response.json()).id, await s.earned()]).toEqual([
    `${s.url}/guide/`,
    "answer 1",
    CENT,
  ]);
});
