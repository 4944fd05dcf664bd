import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { redisStore } from "@tollway/store/redis";
import express from "express";
import { parseGwei, parseTransaction } from "viem";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { evmTools } from "../support/evm-tools";
import { listen, proxy } from "../support/http";
import { officialEvm, officialPaywall } from "../support/official";
import { hasRedis, startRedis } from "../support/redis.mjs";
import { CENT, closeAfterTest, evmFacilitator, evmMarket, serveForTest, useEvm } from "../support/world";

const evm = useEvm();
const { node, sentCount, order, holdBlocks, through } = evmTools(evm);
const orders = (market, count) => Promise.all(Array.from({ length: count }, () => order(market)));
const asBatch = (all) =>
  all.map(([paymentPayload, paymentRequirements]) => ({ paymentPayload, paymentRequirements }));
const transactionsOf = (receipts) => new Set(receipts.map(({ transaction }) => transaction));

/** A facilitator with a key of its own, so that a test can leave it in any state. */
async function fresh(chainOptions = {}, options = {}) {
  const [market, signer] = [await evmMarket(evm), await evm.createWallet({ gas: true })];
  const onError = vi.fn();
  const build = (change = {}) =>
    evmFacilitator(
      evm,
      { signers: [signer], ...chainOptions, ...change },
      { hooks: { onError }, ...options },
    );
  return { ...market, signer, onError, build, facilitator: build(), count: (tag) => sentCount(tag, signer) };
}

/** Mines one block at a fixed base fee. */
async function mineAt(gwei) {
  await node().setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(gwei) });
  await evm.mine();
}

describe("batching", () => {
  test("a lone payment goes straight to the token", async () => {
    const s = await fresh();
    const { transaction: hash } = await s.facilitator.settle(...(await order(s)));
    expect((await node().getTransaction({ hash })).to).toBe(evm.usdc.toLowerCase());
  });

  test("payments that come together share transactions, up to the batch size", async () => {
    const s = await fresh({ maxBatchSize: 10 });
    const receipts = await s.facilitator.settleBatch(asBatch(await orders(s, 30)));
    expect(receipts.filter(({ success }) => success)).toHaveLength(30);
    expect(transactionsOf(receipts).size).toBeGreaterThanOrEqual(3);
    expect(transactionsOf(receipts).size).toBeLessThan(10);
    expect(await s.earned()).toBe(30n * CENT);
  });

  test("one bad payment fails alone, with its own cause, although its twin in the batch has the same transfer", async () => {
    const s = await fresh();
    const poor = { ...(await evmMarket(evm, "$0.01")), seller: s.seller };
    const all = [
      ...(await orders(s, 4)),
      ...(await orders(poor, 2)),
      await order(s, { value: "1" }),
      [{}, {}],
    ];
    await holdBlocks(1);
    const outcomes = (await s.facilitator.settleBatch(asBatch(all))).map(({ errorReason = "paid" }) =>
      errorReason.replace(/^invalid_exact_evm_/, ""),
    );
    expect(outcomes.slice(0, 4)).toEqual(Array(4).fill("paid"));
    expect(outcomes.slice(4, 6).sort()).toEqual(["insufficient_balance", "paid"]);
    expect(outcomes.slice(6)).toEqual(["payload_authorization_value_mismatch", "invalid_payload"]);
    expect(await s.earned()).toBe(5n * CENT);
  });

  test("a payer that gains code and burns the batch's gas does not fail the others", async () => {
    const burner = await evmMarket(evm);
    const link = await through(
      async ({ method }) =>
        void (
          method === "eth_sendRawTransaction" &&
          (await node().setCode({ address: burner.payer, bytecode: "0x5b600056" }))
        ),
    );
    const s = await fresh();
    const all = [await order({ ...burner, seller: s.seller }), ...(await orders(s, 5))];
    const receipts = await s.build(link).settleBatch(asBatch(all));
    expect([receipts.map(({ success }) => success), await s.earned()]).toEqual([
      [false, ...Array(5).fill(true)],
      5n * CENT,
    ]);
  });

  test("payments that come together share a gas estimate, and each is still run first", async () => {
    const methods = [];
    const link = await through(({ method }) => void methods.push(method));
    const s = await fresh();
    const broke = { ...(await evmMarket(evm, "$0.001")), seller: s.seller };
    const all = [...(await orders(s, 10)), await order(broke)];
    const outcomes = (await s.build(link).settleBatch(asBatch(all))).map(
      ({ errorReason = "paid" }) => errorReason,
    );
    expect(outcomes).toEqual([...Array(10).fill("paid"), "invalid_exact_evm_insufficient_balance"]);
    expect(methods.filter((method) => method === "eth_estimateGas").length).toBeLessThan(11);
    expect(await s.earned()).toBe(10n * CENT);
  });

  test("a shared estimate does not hide a transfer that is about to drain the payer", async () => {
    const s = await fresh();
    const drained = await evmMarket(evm, "$0.01");
    const [first, second] = await orders({ ...drained, seller: s.seller }, 2);
    const [usual, rival] = [await order(s), await fresh()];
    await holdBlocks();
    const draining = rival.facilitator.settle(...first);
    await expect.poll(() => rival.count("pending")).toBe(1);
    const settling = s.facilitator.settle(...usual);
    await expect.poll(() => s.count("pending")).toBe(1);
    expect((await s.facilitator.settle(...second)).success).toBe(false);
    await evm.mine();
    await Promise.all([draining, settling]);
    expect(await s.count()).toBe(1);
  });

  test("a payment that needs more gas than the one before it gets more", async () => {
    const s = await fresh();
    for (const _payment of [1, 2]) await s.facilitator.settle(...(await order(s)));
    // A payee's first balance costs 17,100 gas more than a later one.
    const facilitator = s.build();
    const other = await evmMarket(evm);
    const [usual, dearer] = [await order(s), await order(other)];
    const limits = [];
    for (const each of [usual, dearer])
      limits.push(
        (await node().getTransaction({ hash: (await facilitator.settle(...each)).transaction })).gas,
      );
    expect(limits[1] - limits[0]).toBeGreaterThan(15_000n);
    expect(await other.earned()).toBe(CENT);
  });

  test("one small balance cannot make the facilitator pay for many transfers", async () => {
    const s = await fresh();
    const all = await orders({ ...(await evmMarket(evm, "$0.01")), seller: s.seller }, 30);
    await holdBlocks(1);
    const [paid, ...others] = (await s.facilitator.settleBatch(asBatch(all))).filter(
      ({ success }) => success,
    );
    expect([others, await s.count()]).toEqual([[], 1]);
    expect((await node().getTransactionReceipt({ hash: paid.transaction })).gasUsed).toBeLessThan(110_000n);
  });

  test("works over HTTP, and for the official seller", async () => {
    const s = await fresh();
    const url = await serveForTest(s.facilitator);
    const post = (payments) =>
      fetch(`${url}/settle/batch`, { method: "POST", body: JSON.stringify({ payments }) });
    expect((await (await post(asBatch(await orders(s, 3)))).json()).receipts).toMatchObject(
      Array(3).fill({ success: true }),
    );
    expect((await post(Array(101).fill(asBatch([[{}, {}]])[0]))).status).toBe(413);

    const shop = await listen(
      express().get("/item", officialPaywall(officialEvm(evm), s, url), (_req, res) => res.send("content")),
    );
    await holdBlocks(1);
    const before = await s.count();
    const responses = await Promise.all(Array.from({ length: 30 }, () => s.client.fetch(`${shop.url}/item`)));
    expect(responses.filter(({ ok }) => ok)).toHaveLength(30);
    expect((await s.count()) - before).toBeLessThan(30);
    expect(await s.earned()).toBe(33n * CENT);
  });

  test("one watcher serves them all: receipts are read by transaction, not by payment", async () => {
    const methods = [];
    const link = await proxy(
      evm.rpcUrl,
      ({ body }) => void methods.push([JSON.parse(body)].flat().map(({ method }) => method)),
    );
    const s = await fresh({ rpcUrl: link.url });
    const all = await orders(s, 40);
    await holdBlocks(1);
    const receipts = await s.facilitator.settleBatch(asBatch(all));
    expect(receipts.filter(({ success }) => success)).toHaveLength(40);
    expect(methods.flat().filter((method) => method === "eth_getTransactionReceipt").length).toBeLessThan(40);
    expect(Math.max(...methods.map((batch) => batch.length))).toBeGreaterThan(10);
  });
});

describe("nonces", () => {
  test("keys take turns, and one with no gas is passed over", async () => {
    const signers = [
      await evm.createWallet({ gas: true }),
      await evm.createWallet(),
      await evm.createWallet({ gas: true }),
    ];
    const s = await fresh({ signers, maxBatchSize: 1 });
    await s.facilitator.settleBatch(asBatch(await orders(s, 6)));
    expect(await Promise.all(signers.map((signer) => sentCount("latest", signer)))).toEqual([3, 0, 3]);
  });

  test.skipIf(!hasRedis())(
    "two instances share a key through Redis, and never sign one nonce for the chain twice",
    async () => {
      const redis = await startRedis();
      onTestFinished(redis.stop);
      const raws = new Set();
      const link = await through(
        ({ method, params }) => void (method === "eth_sendRawTransaction" && raws.add(params[0])),
      );
      const s = await fresh();
      const instances = [0, 1].map(() =>
        evmFacilitator(
          evm,
          { ...link, signers: [s.signer], maxBatchSize: 1 },
          { store: closeAfterTest(redisStore(redis.url)) },
        ),
      );
      const all = await orders(s, 30);
      await holdBlocks(1);
      const receipts = await Promise.all(all.map((args, n) => instances[n % 2].settle(...args)));
      expect(receipts.filter(({ success }) => success)).toHaveLength(30);
      expect([...raws].map((raw) => parseTransaction(raw).nonce ?? 0).sort((a, b) => a - b)).toEqual([
        ...Array(30).keys(),
      ]);
    },
  );

  test("a signer or a journal that fails leaves no gap", async () => {
    const store = memoryStore();
    const { compareAndSet } = store;
    const s = await fresh({ maxBatchSize: 1 }, { store });
    const signTransaction = vi
      .fn(s.signer.signTransaction)
      .mockRejectedValueOnce(new Error("the key service is down"));
    let journalWrites = 0;
    store.compareAndSet = (key, ...rest) =>
      key.endsWith("}") && ++journalWrites === 2
        ? Promise.reject(new Error("down"))
        : compareAndSet(key, ...rest);
    const receipts = await s
      .build({ signers: [{ ...s.signer, signTransaction }] })
      .settleBatch(asBatch(await orders(s, 6)));
    expect([
      receipts.filter(({ success }) => success).length,
      await s.count("latest"),
      await s.earned(),
    ]).toEqual([4, 4, 4n * CENT]);
  });

  test("a nonce that a dead instance took and never sent is sent by the next", async () => {
    const s = await fresh({ stuckAfterMs: 200 }, { store: memoryStore() });
    const dead = s.build({
      ...(await through(({ method }) => method === "eth_sendRawTransaction" && "lose request")),
      confirmTimeoutMs: 20,
    });
    await dead.settle(...(await order(s)));
    await dead.close();
    expect((await s.facilitator.settle(...(await order(s)))).success).toBe(true);
    expect([await s.count("latest"), await s.earned()]).toEqual([2, 2n * CENT]);
  });

  test("a gap that the store has no record of is filled", async () => {
    const store = memoryStore();
    const isFirstPayment = ({ nonce, data }) => !nonce && data;
    const link = await through(
      ({ method, params }) =>
        method === "eth_sendRawTransaction" && isFirstPayment(parseTransaction(params[0])) && "lose request",
    );
    const s = await fresh({ ...link, stuckAfterMs: 200, confirmTimeoutMs: 50 }, { store });
    const [lost, next] = await orders(s, 2);
    await holdBlocks();
    await s.facilitator.settle(...lost);
    await s.facilitator.settle(...next);
    await store.delete(`nonce:84532:${s.signer.address.toLowerCase()}:0`);
    await expect.poll(() => evm.mine().then(() => s.count("latest"))).toBe(2);
    expect(await s.earned()).toBe(CENT);
  });
});

describe("stuck transactions", () => {
  async function stuck(options, orderChange) {
    const raws = new Set();
    const link = await through(
      ({ method, params }) => void (method === "eth_sendRawTransaction" && raws.add(params[0])),
    );
    const s = await fresh({ ...link, stuckAfterMs: 100, confirmTimeoutMs: 50, ...options });
    const args = await order(s, orderChange);
    await holdBlocks();
    await mineAt("1");
    onTestFinished(() => mineAt("1"));
    const first = await s.facilitator.settle(...args);
    return { ...s, args, first, fees: () => [...raws].map((raw) => parseTransaction(raw).maxFeePerGas) };
  }

  test("are replaced at a higher fee, under the same nonce", async () => {
    const s = await stuck();
    await expect.poll(() => mineAt("6").then(s.earned)).toBe(CENT);
    await expect
      .poll(() => s.facilitator.settle(...s.args))
      .toMatchObject({ success: true, transaction: expect.not.stringContaining(s.first.transaction) });
    expect(await s.count("latest")).toBe(1);
  });

  test("stop at the cap, are reported, and land when fees fall", async () => {
    const s = await stuck({ maxFeePerGas: parseGwei("5") });
    await expect
      .poll(() => mineAt("50").then(() => s.onError.mock.lastCall?.[0].message))
      .toMatch(/stuck at the fee cap/);
    expect(s.fees().at(-1)).toBe(parseGwei("5"));
    await expect(s.facilitator.settle(...(await order(s)))).rejects.toThrow(
      /more than the facilitator's cap/,
    );
    await expect.poll(() => mineAt("1").then(s.earned)).toBe(CENT);
  });

  test("that the node will never take give up their nonce", async () => {
    const link = await through(
      ({ id, method, params }, reply) =>
        method === "eth_sendRawTransaction" &&
        params[0].length > 400 &&
        reply({ id, error: { code: -32000, message: "exceeds block gas limit" } }),
    );
    const s = await fresh({ ...link, stuckAfterMs: 100, confirmTimeoutMs: 20 });
    expect((await s.facilitator.settle(...(await order(s)))).errorReason).toBe("settlement_pending");
    await expect.poll(() => s.count("latest")).toBeGreaterThanOrEqual(1);
    expect(await s.earned()).toBe(0n);
  });
});

describe("confirmations and reorganisations", () => {
  test("a payment is pending until it is deep enough, and one that is undone before then is sent again", async () => {
    const s = await fresh({ confirmations: 3, confirmTimeoutMs: 400, stuckAfterMs: 2000 });
    const args = await order(s);
    const id = await node().snapshot();
    expect((await s.facilitator.settle(...args)).errorReason).toBe("settlement_pending");
    await expect.poll(s.earned).toBe(CENT);
    await node().revert({ id });
    await evm.mine();
    await expect.poll(s.earned).toBe(CENT);
    await evm.mine();
    expect((await s.facilitator.settle(...args)).errorReason).toBe("settlement_pending");
    await evm.mine();
    await expect.poll(async () => (await s.facilitator.settle(...args)).success).toBe(true);
    expect(s.onError).not.toHaveBeenCalled();
  });

  test("one that is undone after it was reported is noticed, and sent again", async () => {
    const s = await fresh();
    const id = await node().snapshot();
    const { transaction } = await s.facilitator.settle(...(await order(s)));
    await node().revert({ id });
    await evm.mine();
    await expect
      .poll(() => s.onError.mock.lastCall?.[0].details)
      .toMatchObject({ event: "reorganisation", transaction });
    await expect.poll(s.earned).toBe(CENT);
  });
});

describe("a provider's habits", () => {
  test("receipts that trail are waited for, and a node that falls behind is no reorganisation", async () => {
    let [misses, counts, isBehind] = [0, 0, false];
    const link = await through(({ id, method, params }, reply) => {
      if (method === "eth_getTransactionReceipt" && (misses++ < 2 || isBehind))
        return reply({ id, result: null });
      if (isBehind && method === "eth_getTransactionCount") return ++counts && reply({ id, result: "0x0" });
      return (
        isBehind && method === "eth_getBlockByNumber" && params[0] !== "latest" && reply({ id, result: null })
      );
    });
    const s = await fresh(link);
    expect((await s.facilitator.settle(...(await order(s)))).success).toBe(true);
    isBehind = true;
    await expect.poll(() => counts).toBeGreaterThan(1);
    expect([await s.count(), s.onError.mock.calls]).toEqual([1, []]);
  });

  test("logs are found although a search may span only ten blocks", async () => {
    const link = await through(
      ({ id, method, params: [filter] }, reply) =>
        method === "eth_getLogs" &&
        !(filter.toBlock - filter.fromBlock < 10) &&
        reply({ id, error: { code: -32614, message: "range too large" } }),
    );
    const s = await fresh(link);
    const args = await order(s);
    await s.facilitator.verify(...args);
    const { transaction } = await evmFacilitator(evm).settle(...args);
    expect(await s.facilitator.settle(...args)).toMatchObject({ success: true, transaction });
  });

  test("a node that will not broadcast is reported", async () => {
    const link = await through(
      ({ id, method }, reply) =>
        method === "eth_sendRawTransaction" && reply({ id, error: { code: -32601, message: "not allowed" } }),
    );
    const s = await fresh({ ...link, stuckAfterMs: 100, confirmTimeoutMs: 20 });
    await s.facilitator.settle(...(await order(s)));
    await expect
      .poll(() => s.onError.mock.lastCall?.[0].message)
      .toContain("eth_sendRawTransaction with error -32601");
  });
});

describe("several nodes", () => {
  test.each([
    ["is down", () => "lose request"],
    ["is over its limit", ({ id }, reply) => reply({ id, error: { code: -32005, message: "rate limited" } })],
    [
      "is on another chain",
      ({ id, method }, reply) => method === "eth_chainId" && reply({ id, result: "0x1" }),
    ],
    ["answers nonsense", (_call, reply) => reply("nonsense")],
  ])("the second takes over when the first %s", async (_how, fault) => {
    const s = await fresh({ rpcUrl: [(await through(fault)).rpcUrl, evm.rpcUrl], rpcBatchSize: 1 });
    expect((await s.facilitator.settle(...(await order(s)))).success).toBe(true);
  });

  test("with every node failing, a seller answers 503 and not 402", async () => {
    const dead = (await through(() => "lose request")).rpcUrl;
    const s = await fresh({ rpcUrl: [dead, dead] });
    const { url } = await listen(
      express().use(paywall({ payTo: s.payTo, facilitator: await serveForTest(s.facilitator) })("$0.01")),
    );
    expect((await fetch(url, { headers: await s.sign(url) })).status).toBe(503);
  });
});
