import { join } from "node:path";
import { createClient, readQuote, readReceipt } from "@tollway/client";
import { decodePayment, encodePayment, memoryStore } from "@tollway/core";
import * as forExpress from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import * as forFastify from "@tollway/fastify";
import * as forHono from "@tollway/hono";
import { paywall } from "@tollway/server";
import { sqliteStore } from "@tollway/store/sqlite";
import { svmChain } from "@tollway/svm/facilitator";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import {
  createPublicClient,
  createWalletClient,
  decodeFunctionData,
  http,
  parseAbi,
  serializeSignature,
} from "viem";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listenFastify, listenWeb } from "../support/adapters";
import { evmTools } from "../support/evm-tools";
import { deferred, listen, proxy } from "../support/http";
import { officialEvm, officialFacilitator, officialFetch, officialPaywall } from "../support/official";
import { scratchFolder } from "../support/scratch";
import {
  CENT,
  closeAfterTest,
  evmFacilitator,
  evmMarket,
  serveForTest,
  useEvm,
  withoutIdentifier,
} from "../support/world";

const evm = useEvm();
const { holdBlocks } = evmTools(evm);
const family = officialEvm(evm);

function travel(ms) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + ms, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

/** A seller on SQLite behind a link to its facilitator that `s.fault` can break. `restart` is a new instance on the same file. */
async function shop(route = {}, options = {}, facilitatorUrl = undefined) {
  const market = await evmMarket(evm);
  market.facilitator = closeAfterTest(
    evmFacilitator(evm, {}, { store: closeAfterTest(sqliteStore(join(scratchFolder(), "journal.db"))) }),
  );
  const path = join(scratchFolder(), "seller.db");
  const s = {
    ...market,
    fault: undefined,
    handler: vi.fn(() => new Response("content")),
    onUnresolved: vi.fn(),
    onAfterSettle: vi.fn(),
  };
  const link = await proxy(
    facilitatorUrl ?? (await serveForTest(market.facilitator)),
    (call) => call.url === "/settle" && (typeof s.fault === "function" ? s.fault(call) : s.fault),
  );
  let serveRequest;
  s.restart = async () => {
    await s.pay?.close();
    const hooks = { onUnresolved: s.onUnresolved, onAfterSettle: s.onAfterSettle };
    s.pay = closeAfterTest(
      paywall({
        payTo: market.payTo,
        facilitator: link.url,
        store: closeAfterTest(sqliteStore(path)),
        hooks,
        ...options,
      }),
    );
    serveRequest = s.pay({ price: "$0.01", ...route }, s.handler);
  };
  await s.restart();
  s.url = `${(await listenWeb((request) => serveRequest(request))).url}/item`;
  s.states = async (filter) => (await s.pay.payments.list(filter)).payments.map(({ state }) => state);
  s.after = async (ms) => travel(ms) ?? s.pay.reconcile();
  return s;
}

/** A store that carries out the first write holding `text`, and reports that it failed. Its next read fails too if `twice`. */
function losingAnswerTo(text, twice = false) {
  const store = memoryStore();
  const get = vi.spyOn(store, "get");
  const { compareAndSet } = store;
  let isArmed = true;
  store.compareAndSet = async (key, expected, next, options) => {
    const written = await compareAndSet(key, expected, next, options);
    if (!isArmed || !next.includes(text)) return written;
    isArmed = false;
    if (twice) get.mockRejectedValueOnce(new Error("timed out"));
    throw new Error("timed out");
  };
  return store;
}

describe("the ledger", () => {
  test("lists a served buyer as paid although the store lost an answer", async () => {
    const s = await shop({}, { store: losingAnswerTo('"settled"', true) });
    await s.client.fetch(s.url);
    expect(await s.states()).toEqual(["paid"]);
  });

  test("is not held up by a hook that hangs, and its queue does not grow with the number of instances", async () => {
    const store = closeAfterTest(sqliteStore(":memory:"));
    const s = await shop(
      { settle: "background" },
      { store, leaseMs: 300, recoveryMs: 100, maxOwed: "$0.01" },
    );
    s.fault = "lose request";
    s.onUnresolved.mockImplementationOnce(() => deferred().promise);
    await s.client.fetch(s.url);
    await expect.poll(() => s.onUnresolved.mock.calls.length).toBe(2);
    await s.pay.close();
    const others = [1, 2, 3].map(() =>
      closeAfterTest(paywall({ payTo: s.payTo, facilitator: "http://127.0.0.1:1", store })),
    );
    travel(60_000);
    await Promise.all(others.map((pay) => pay.reconcile()));
    expect(await store.readIndex("payments:due", { limit: 9 })).toHaveLength(1);
    // The unsettled payment still fills the cap, so the next one must settle first.
    expect((await fetch(s.url, { headers: await s.sign(s.url) })).status).toBe(503);
  });

  test("pages newest first, looks up by the receipt's id, and survives a restart", async () => {
    const s = await shop();
    const receipts = [];
    for (let n = 0; n < 5; n++) receipts.unshift(readReceipt(await s.client.fetch(`${s.url}?key=secret`)));
    await s.restart();
    const pages = [await s.pay.payments.list({ limit: 2 })];
    while (pages.at(-1).cursor)
      pages.push(await s.pay.payments.list({ limit: 2, cursor: pages.at(-1).cursor }));
    expect(pages.map(({ payments }) => payments.length)).toEqual([2, 2, 1]);
    expect(pages.flatMap(({ payments }) => payments.map(({ transaction }) => transaction))).toEqual(
      receipts.map(({ transaction }) => transaction),
    );

    const entry = await s.pay.payments.get(receipts[0].extra.id);
    expect(entry).toMatchObject({
      payer: s.payer,
      route: "GET /item",
      amount: CENT,
      state: "paid",
      createdAt: expect.any(Date),
      closed: false,
    });
    expect(JSON.parse(JSON.stringify(entry)).amount).toBe("10000");
    expect([await s.pay.payments.get("nonsense"), await s.states({ unresolved: true })]).toEqual([
      undefined,
      [],
    ]);
    await expect(s.pay.payments.list({ cursor: "x" })).rejects.toThrow(/not a cursor/);
    await s.after(31 * 86_400_000);
    expect([await s.states(), s.onUnresolved.mock.calls]).toEqual([[], []]);
  });

  test("lists a failed settlement with its reason, and raises nothing", async () => {
    const s = await shop();
    s.handler.mockImplementation(() => s.spoil().then(() => new Response()));
    await expect(s.client.fetch(s.url)).rejects.toMatchObject({ mayHavePaid: false });
    await s.after(3_600_000);
    expect((await s.pay.payments.list()).payments).toMatchObject([
      { state: "failed", reason: expect.stringContaining("simulation_failed") },
    ]);
    expect(s.onUnresolved).not.toHaveBeenCalled();
  });

  test.each([
    ["Express", forExpress, (pay) => listen(express().get("/payments/:id", pay.status()))],
    ["Fastify", forFastify, (pay) => listenFastify(Fastify().get("/payments/:id", pay.status()))],
    ["Hono", forHono, (pay) => listenWeb(new Hono().get("/payments/:id", pay.status()).fetch)],
    ["Request to Response", { paywall }, (pay) => listenWeb(pay.status())],
  ])("has a status route on %s that does not say what was bought", async (_name, adapter, mount) => {
    const { payTo, facilitator, client, network } = await evmMarket(evm);
    const options = { payTo, facilitator, store: closeAfterTest(sqliteStore(":memory:")) };
    const { extra, transaction } = readReceipt(
      await client.fetch((await listenWeb(paywall(options)("$0.01", () => new Response()))).url),
    );
    const { url } = await mount(adapter.paywall(options));
    expect(await (await fetch(`${url}/payments/${extra.id}?x`)).json()).toEqual({
      id: extra.id,
      state: "paid",
      network,
      transaction,
      closed: false,
    });
    expect((await fetch(`${url}/payments/${"0".repeat(64)}`)).status).toBe(404);
  });
});

describe("a buyer that leaves during settlement", () => {
  async function abandon(s) {
    const headers = await s.sign(s.url);
    const controller = new AbortController();
    s.fault = async () => {
      controller.abort();
      // A round trip, so that the seller has seen the hang-up.
      await fetch(s.url);
      await fetch(s.url);
    };
    await expect(fetch(s.url, { headers, signal: controller.signal })).rejects.toThrow();
    await expect.poll(() => s.states({ unresolved: true })).toEqual(["undelivered"]);
    return headers;
  }

  test("is not listed as having had part of a stream", async () => {
    const s = await shop();
    s.handler.mockImplementation(() => new Response(new ReadableStream()));
    await abandon(s);
    expect((await s.pay.payments.list()).payments).toMatchObject([{ partial: false }]);
  });

  test("gets its response from a restarted seller", async () => {
    const s = await shop();
    const headers = await abandon(s);
    await s.restart();
    expect(await (await fetch(s.url, { headers })).text()).toBe("content");
    await s.after(3_600_000);
    expect([
      await s.states(),
      await s.states({ unresolved: true }),
      s.onUnresolved.mock.calls,
      s.handler.mock.calls.length,
    ]).toEqual([["paid"], [], [], 1]);
  });

  test("is reported for a refund if it never returns, and cannot then have the content too", async () => {
    const s = await shop();
    const headers = await abandon(s);
    await s.after(60_000);
    expect(s.onUnresolved).not.toHaveBeenCalled();
    s.onUnresolved.mockRejectedValueOnce(new Error("refund service is down"));
    for (const ms of [3_600_000, 1000, 1000]) await s.after(ms);
    expect(s.onUnresolved).toHaveBeenCalledTimes(2);
    expect(s.onUnresolved.mock.lastCall[0]).toMatchObject({
      state: "undelivered",
      payer: s.payer,
      amount: CENT,
      closed: true,
      partial: false,
      transaction: expect.stringMatching(/^0x/),
    });
    expect([(await fetch(s.url, { headers })).status, await s.earned()]).toEqual([402, CENT]);
  });
});

describe("an unknown outcome", () => {
  test.each([
    ["lose answer", "undelivered", CENT],
    ["lose request", "failed", 0n],
  ])("after '%s' turns out %s, with no charge made on the buyer's behalf", async (fault, state, earned) => {
    const s = await shop();
    s.fault = fault;
    expect((await fetch(s.url, { headers: await s.sign(s.url) })).status).toBe(503);
    s.fault = undefined;
    await s.restart();
    await s.after(60_000);
    expect([await s.states({ unresolved: true }), await s.earned()]).toEqual([["unknown"], earned]);
    await s.after(400_000);
    expect([await s.states(), await s.earned()]).toEqual([[state], earned]);
    expect(s.onAfterSettle).toHaveBeenCalledTimes(earned ? 1 : 0);
  });

  test("that another vendor's facilitator cannot clear up is reported as unknown", async () => {
    const s = await shop({}, {}, await officialFacilitator(family));
    s.fault = "lose answer";
    await fetch(s.url, { headers: await s.sign(s.url) });
    s.fault = undefined;
    await s.after(3_600_000);
    expect(s.onUnresolved.mock.calls).toMatchObject([[{ state: "unknown", closed: true }]]);
  });

  test("leaves the buyer an error that it can resume from, even in another process", async () => {
    const s = await shop();
    s.fault = "lose answer";
    const error = await createClient({ wallets: [s.wallet], retry: { attempts: 1 } })
      .fetch(s.url)
      .catch((thrown) => thrown);
    expect(error).toMatchObject({
      mayHavePaid: true,
      retryable: false,
      receipt: { errorReason: "settlement_pending" },
    });
    s.fault = undefined;
    expect(await (await s.client.send(JSON.parse(JSON.stringify(error.payment)), s.url)).text()).toBe(
      "content",
    );
    expect(await s.earned()).toBe(CENT);
  });
});

describe("payment identifiers", () => {
  const identifierOf = (headers) => decodePayment(headers["payment-signature"]).extensions;
  const under = (extensions, headers) => ({
    "payment-signature": encodePayment({ ...decodePayment(headers["payment-signature"]), extensions }),
  });

  test("the same id on another payment is a conflict, unless the first was never charged or is another payer's", async () => {
    const s = await shop();
    const first = await s.sign(s.url);
    const sameId = async (market = s) => under(identifierOf(first), await market.sign(s.url));
    s.handler.mockReturnValueOnce(new Response(null, { status: 500 }));
    await fetch(s.url, { headers: first });
    expect((await fetch(s.url, { headers: await sameId() })).status).toBe(200);
    for (const headers of [await sameId(), first]) {
      const conflict = await fetch(s.url, { headers });
      expect([
        conflict.status,
        conflict.headers.has("retry-after"),
        (await conflict.json()).error.code,
      ]).toEqual([409, false, "IDENTIFIER_CONFLICT"]);
    }
    expect((await fetch(s.url, { headers: await sameId(await evmMarket(evm)) })).status).toBe(200);
    expect(await s.earned()).toBe(2n * CENT);
  });

  test("a required or malformed id gets 400", async () => {
    const s = await shop({}, { requireIdentifier: true });
    expect((await readQuote(await fetch(s.url))).extensions["payment-identifier"].info).toEqual({
      required: true,
    });
    const short = under({ "payment-identifier": { info: { id: "short" } } }, await s.sign(s.url));
    for (const headers of [await s.sign(s.url, {}, withoutIdentifier), short])
      expect((await fetch(s.url, { headers })).status).toBe(400);
    expect((await s.client.fetch(s.url)).status).toBe(200);
  });
});

test.each([
  ["with an identifier", undefined],
  ["without one", withoutIdentifier],
])(
  "an onlooker who rebuilds a payment from the chain cannot fetch a response delivered %s",
  async (_how, edit) => {
    const s = await shop();
    const { transaction } = readReceipt(await fetch(s.url, { headers: await s.sign(s.url, {}, edit) }));
    const { input } = await createPublicClient({ transport: http(evm.rpcUrl) }).getTransaction({
      hash: transaction,
    });
    const [from, to, value, validAfter, validBefore, nonce, v, r, sig] = decodeFunctionData({
      abi: parseAbi([
        "function transferWithAuthorization(address, address, uint256, uint256, uint256, bytes32, uint8, bytes32, bytes32)",
      ]),
      data: input,
    }).args;
    const authorization = {
      from,
      to,
      nonce,
      value: `${value}`,
      validAfter: `${validAfter}`,
      validBefore: `${validBefore}`,
    };
    const [accepted] = (await readQuote(await fetch(s.url))).offers;
    const payment = {
      ...accepted,
      accepted,
      payload: { authorization, signature: serializeSignature({ r, s: sig, v: BigInt(v) }) },
    };
    for (const extensions of [{}, { "payment-identifier": { info: { id: "a-guess-at-the-identifier" } } }]) {
      for (const dialect of ["v2", "v1"]) {
        const response = await fetch(s.url, {
          headers: { "payment-signature": encodePayment({ ...payment, dialect, extensions }) },
        });
        expect((await response.json()).error).toBe("payment_already_used");
      }
    }
    expect(s.handler).toHaveBeenCalledOnce();
  },
);

describe('settle: "background"', () => {
  test("answers before settlement, up to the payer's cap, and then settles first", async () => {
    const s = await shop({ settle: "background" }, { maxOwed: "$0.03" });
    const gate = deferred();
    s.fault = () => gate.promise;
    const answered = [];
    const calls = Array.from({ length: 6 }, () =>
      s.client.fetch(s.url).then((response) => answered.push(readReceipt(response).success)),
    );
    await expect
      .poll(async () => (await s.states()).sort())
      .toEqual([...Array(3).fill("owed"), ...Array(3).fill("unknown")]);
    await expect.poll(() => answered).toEqual([false, false, false]);
    expect(await s.earned()).toBe(0n);
    gate.resolve();
    await Promise.all(calls);
    await s.restart();
    expect([answered.slice(3), await s.states(), await s.earned()]).toEqual([
      [true, true, true],
      Array(6).fill("paid"),
      6n * CENT,
    ]);
    expect(readReceipt(await s.client.fetch(s.url)).errorReason).toBe("settlement_pending");
  });

  test("is finished by a restarted seller, with no request, and the official buyer takes it", async () => {
    const s = await shop({ settle: "background" }, { leaseMs: 1000 });
    s.fault = "lose request";
    expect(await (await (await officialFetch(family, s))(s.url)).text()).toBe("content");
    await s.pay.close();
    expect([await s.states({ unresolved: true }), await s.earned()]).toEqual([["owed"], 0n]);
    s.fault = undefined;
    await s.restart();
    await expect.poll(s.states).toEqual(["paid"]);
    expect(await s.earned()).toBe(CENT);
  });

  test("reports a payer that did not pay, and gives it no more credit", async () => {
    const s = await shop({ settle: "background" }, { maxOwed: "$0.01" });
    s.fault = () => s.spoil();
    expect((await s.client.fetch(s.url)).status).toBe(200);
    await s.restart();
    await s.after(31_000);
    expect(s.onUnresolved.mock.calls).toMatchObject([[{ state: "unpaid", payer: s.payer }]]);
    s.fault = undefined;
    await evm.callUsdcAsOwner("unBlacklist", s.payer);
    expect(readReceipt(await s.client.fetch(s.url)).success).toBe(true);
  });
});

test("on a mainnet, what rests on the store alone refuses the memory store", () => {
  const solana = "7xKXtg2CW87d97TXJSDpbD5jBkheTqA83TZRuJosgAsU";
  const build = (network, route, store) => () =>
    paywall({ payTo: { [network]: solana }, facilitator: "http://127.0.0.1:1", store })(
      { price: "$1", ...route },
      () => {},
    );
  const store = closeAfterTest(sqliteStore(join(scratchFolder(), "a.db")));
  for (const route of [{ settle: "background" }, { schemes: ["exact-direct"] }]) {
    expect(build("solana", route)).toThrow(/on solana cannot use the memory store. Pass store: sqliteStore/);
    expect(build("solana-devnet", route)).not.toThrow();
    expect(build("solana", route, store)).not.toThrow();
  }
  expect(() =>
    createFacilitator({
      chains: [svmChain({ network: "solana", rpcUrl: "http://127.0.0.1:1", direct: true })],
    }),
  ).toThrow(/memory store/);
});

describe("the facilitator", () => {
  async function signedOrder(market) {
    const { url } = await listenWeb(
      paywall({ payTo: market.payTo, facilitator: market.facilitator })("$0.01", () => {}),
    );
    const payment = JSON.parse(atob((await market.sign(url))["payment-signature"]));
    return [payment, payment.accepted];
  }

  async function submitAsStranger([{ payload }], account) {
    await createWalletClient({ account, chain: evm.chain, transport: http() }).writeContract({
      address: evm.usdc,
      abi: parseAbi([
        "function transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,bytes)",
      ]),
      functionName: "transferWithAuthorization",
      args: [...Object.values(payload.authorization), payload.signature],
      gas: 200_000n,
      gasPrice: 10n ** 11n,
    });
    await evm.mine();
  }

  test("after a restart finishes a journalled payment that was never sent, and reports it once", async () => {
    const market = await evmMarket(evm);
    const path = join(scratchFolder(), "journal.db");
    const deaf = await proxy(
      evm.rpcUrl,
      ({ body }) => `${body}`.includes("eth_sendRawTransaction") && "lose request",
    );
    const args = await signedOrder(market);
    const first = evmFacilitator(
      evm,
      { rpcUrl: deaf.url, confirmTimeoutMs: 50 },
      { store: closeAfterTest(sqliteStore(path)), leaseMs: 500 },
    );
    const { errorReason, transaction } = await first.settle(...args);
    await first.close();
    expect([errorReason, await market.earned()]).toEqual(["settlement_pending", 0n]);

    const onAfterSettle = vi.fn();
    const second = closeAfterTest(
      evmFacilitator(
        evm,
        {},
        { store: closeAfterTest(sqliteStore(path)), leaseMs: 500, hooks: { onAfterSettle } },
      ),
    );
    await expect.poll(() => onAfterSettle.mock.calls.length).toBe(1);
    await second.reconcile();
    expect(await market.earned()).toBe(CENT);
    expect((await second.settle(...args, { idempotencyKey: "someone else" })).success).toBe(false);
    expect(await second.settle(...args)).toMatchObject({ success: true, transaction });
    expect((await second.settle(...args)).errorReason).toBe("duplicate_settlement");
    expect(onAfterSettle).toHaveBeenCalledOnce();
  });

  test("sends nothing that it could not journal", async () => {
    const market = await evmMarket(evm);
    const store = closeAfterTest(sqliteStore(":memory:"));
    const { compareAndSet } = store;
    store.compareAndSet = (key, ...rest) =>
      key.endsWith("}") ? Promise.reject(new Error("disk full")) : compareAndSet(key, ...rest);
    const receipt = await evmFacilitator(evm, {}, { store }).settle(...(await signedOrder(market)));
    expect(receipt.errorReason).toBe("settlement_pending");
    await evm.mine();
    expect(await market.earned()).toBe(0n);
  });

  test("reports a success whose journal write landed without an answer", async () => {
    const market = await evmMarket(evm);
    const facilitator = evmFacilitator(evm, {}, { store: losingAnswerTo('"settled"') });
    expect((await facilitator.settle(...(await signedOrder(market)))).success).toBe(true);
  });

  test("on the memory store does not vouch for calls that it may have forgotten", async () => {
    const facilitator = evmFacilitator(
      evm,
      {},
      { hooks: { onBeforeSettle: () => ({ abort: true, reason: "no" }) } },
    );
    expect(
      await facilitator.settle(...(await signedOrder(await evmMarket(evm))), { idempotencyKey: "k" }),
    ).not.toHaveProperty("extra");
  });

  test("looks a settlement up by the id in the seller's receipt", async () => {
    const s = await shop();
    const { extra, transaction } = readReceipt(await s.client.fetch(s.url));
    const url = await serveForTest(s.facilitator);
    expect(await (await fetch(`${url}/settlements/${extra.id}`)).json()).toEqual({
      id: extra.id,
      state: "settled",
      network: s.network,
      transaction,
      payer: s.payer,
    });
    expect((await fetch(`${url}/settlements/${"0".repeat(64)}`)).status).toBe(404);
  });

  test("answers pending as the official seller expects: its one repeat gets the success", async () => {
    const market = await evmMarket(evm);
    let settles = 0;
    const link = await proxy(
      await serveForTest(evmFacilitator(evm, { confirmTimeoutMs: 300 })),
      async ({ url }) => void (url === "/settle" && ++settles === 2 && (await evm.mine())),
    );
    const { url } = await listen(
      express().get("/item", officialPaywall(family, market, link.url), (_req, res) => res.send("content")),
    );
    await holdBlocks();
    expect(await (await market.client.fetch(`${url}/item`)).text()).toBe("content");
    expect([settles, await market.earned()]).toEqual([2, CENT]);
  });

  test.each(["before our settle", "ahead of our transaction"])(
    "counts a payment that someone else submitted %s, once",
    async (when) => {
      const [market, stranger] = [await evmMarket(evm), await evm.createWallet({ gas: true })];
      const { verify, settle } = evmFacilitator(evm, { confirmTimeoutMs: 100 });
      const args = await signedOrder(market);
      expect((await verify(...args)).isValid).toBe(true);
      await holdBlocks();
      const ours = when === "before our settle" ? undefined : (await settle(...args)).transaction;
      await submitAsStranger(args, stranger);
      const receipt = await settle(...args);
      expect([receipt.success, receipt.transaction === ours]).toEqual([true, false]);
      expect((await settle(...args)).errorReason).toBe("duplicate_settlement");
      expect(await market.earned()).toBe(CENT);
    },
  );

  test("does not count a spent payment that it never saw unspent, or that its own key settled elsewhere", async () => {
    const market = await evmMarket(evm);
    const [replayed, shared] = [await signedOrder(market), await signedOrder(market)];
    await submitAsStranger(replayed, await evm.createWallet({ gas: true }));
    await market.facilitator.verify(...shared);
    await evmFacilitator(evm).settle(...shared);
    for (const args of [replayed, shared])
      expect((await market.facilitator.settle(...args)).errorReason).toBe(
        "invalid_exact_evm_nonce_already_used",
      );
  });
});
