import {
  ConfigurationError,
  decodeChallenge,
  decodePayment,
  decodeReceipt,
  encodePayment,
  memoryStore,
} from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { createTokenDetector } from "@tollway/evm/tokens";
import { paymentSteps } from "@tollway/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../support/http";
import { officialEvm, officialFetch } from "../support/official";
import { faulty } from "../support/shop";
import { CENT, closeAfterTest, evmMarket, shopper, useEvm, withoutIdentifier } from "../support/world";

const evm = useEvm();

/** A bare node:http server that sells one thing. */
async function shop(market, { item, work, ...options } = {}) {
  const { payTo, facilitator } = market;
  const steps = closeAfterTest(paymentSteps({ payTo, facilitator, ...options }));
  const requirements = await steps.createRequirements({ price: "$0.01", ...item });
  const { url } = await listen(async (req, res) => {
    const header = req.headers["payment-signature"] ?? req.headers["x-payment"];
    const verified = await steps.verify(steps.parse(header, requirements));
    if (verified.success) await work?.(verified);
    const result = await steps.settle(verified);
    res.writeHead(result.status, result.headers).end(JSON.stringify(result.data ?? result.response));
  });
  return {
    steps,
    requirements,
    url,
    sign: async (edit) => (await market.sign(url, undefined, edit))["payment-signature"],
    process: (header) => steps.process(header, requirements),
    verify: (header) => steps.verify(steps.parse(header, requirements)),
  };
}

/** Settles, and loses the answer for as long as `state.isLosing`. */
function losing(facilitator, state) {
  return {
    ...facilitator,
    async settle(...args) {
      const receipt = await facilitator.settle(...args);
      if (state.isLosing) throw new Error("lost");
      return receipt;
    },
  };
}

test("our client, the official one and a v1 payment each pay a bare server", async () => {
  const market = await evmMarket(evm);
  const { url, sign, steps } = await shop(market);
  const v1 = encodePayment({ ...decodePayment(await sign()), dialect: "v1" });
  for (const [pay, receiptHeader] of [
    [market.client.fetch, "payment-response"],
    [await officialFetch(officialEvm(evm), market), "payment-response"],
    [() => fetch(url, { headers: { "x-payment": v1 } }), "x-payment-response"],
  ]) {
    const response = await pay(url);
    const { transaction } = decodeReceipt(response.headers.get(receiptHeader));
    expect(transaction).toMatch(/^0x[0-9a-f]{64}$/);
    expect(await response.json()).toEqual({ payer: market.payer, txHash: transaction });
    expect(response.headers.get("cache-control")).toBe("private");
  }
  expect(await market.earned()).toBe(3n * CENT);
  expect((await steps.payments.list()).payments.map(({ state }) => state)).toEqual(["paid", "paid", "paid"]);
});

test("requirements take a token detector's price, and make a challenge", async () => {
  const market = await evmMarket(evm);
  const [{ asset }] = (await shop(market)).requirements.accepts;
  const price = createTokenDetector({ network: evm.network, rpcUrl: evm.rpcUrl }).price(asset, "0.02");
  const item = { price, description: "Report", resource: "http://127.0.0.1:1/report?key=1" };
  const { steps, requirements, url } = await shop(market, { item });
  expect(requirements).toMatchObject({
    resource: { url: "http://127.0.0.1:1/report", description: "Report" },
    accepts: [{ amount: "20000", payTo: market.seller.address }],
  });
  const { status, headers, body } = steps.get402Response(requirements, "Pay first");
  expect([status, body.error, body.accepts[0].maxAmountRequired]).toEqual([402, "Pay first", "20000"]);
  expect(decodeChallenge(headers["payment-required"]).error).toBe("Pay first");
  await market.client.fetch(url);
  expect(await market.earned()).toBe(2n * CENT);
});

test("each failure has its stage and its status", async () => {
  const market = await evmMarket(evm);
  const { steps, process, verify, sign } = await shop(market);
  const failure = (errorStage, status) => ({ success: false, errorStage, status });
  expect(await process(undefined)).toMatchObject({ ...failure("parse", 402), response: { x402Version: 1 } });
  expect(await process("junk")).toMatchObject(failure("parse", 400));

  const header = await sign();
  const dearer = await steps.createRequirements({ price: "$1" });
  expect(await steps.process(header, dearer)).toMatchObject(failure("verify", 402));
  const denying = await shop(market, { hooks: { onAfterVerify: () => ({ abort: true, reason: "no" }) } });
  expect(await denying.process(header)).toMatchObject(failure("verify", 403));
  const down = await shop(market, { store: faulty(() => true) });
  expect(await down.process(header)).toMatchObject(failure("verify", 503));
  const unapproved = { isValid: false, invalidReason: "permit2_allowance_required" };
  const wanting = await shop(market, {
    facilitator: { ...market.facilitator, verify: async () => unapproved },
  });
  expect(await wanting.process(header)).toMatchObject(failure("verify", 412));

  const verified = await verify(header);
  expect(await process(header)).toMatchObject({ ...failure("verify", 409), headers: { "retry-after": "1" } });
  await market.spoil();
  expect(await steps.settle(verified)).toMatchObject(failure("settle", 402));
  expect(await market.earned()).toBe(0n);
});

test.each([
  ["with", undefined],
  ["without", withoutIdentifier],
])("a payment %s an identifier succeeds once, in parallel and across instances", async (_name, edit) => {
  const market = await evmMarket(evm);
  const store = memoryStore();
  const shops = [await shop(market, { store }), await shop(market, { store })];
  const header = await shops[0].sign(edit);
  const results = await Promise.all(Array.from({ length: 10 }, (_, n) => shops[n % 2].process(header)));
  expect(results.filter(({ success }) => success)).toHaveLength(1);
  for (const { process } of shops)
    expect(await process(header)).toMatchObject({ success: false, status: 402 });
  expect(await market.earned()).toBe(CENT);
});

test("one verified payment is settled once", async () => {
  const market = await evmMarket(evm);
  const { steps, verify, sign } = await shop(market);
  const verified = await verify(await sign());
  const results = await Promise.all([steps.settle(verified), steps.settle(verified)]);
  expect(results.map(({ status }) => status)).toEqual([200, 409]);
  expect(await steps.cancel(verified)).toEqual({ headers: {} });
  expect(await market.earned()).toBe(CENT);
});

test("an unknown outcome is pending, and then succeeds once, for the same thing only", async () => {
  const market = await evmMarket(evm);
  const state = { isLosing: true };
  const options = { store: memoryStore(), facilitator: losing(market.facilitator, state) };
  const [first, second] = [await shop(market, options), await shop(market, options)];
  const header = await first.sign();
  for (const errorStage of ["settle", "verify"]) {
    const result = await first.process(header);
    expect(result).toMatchObject({
      status: 503,
      errorStage,
      response: { error: { code: "SETTLEMENT_PENDING" } },
    });
    expect(result.headers).not.toHaveProperty("payment-required");
  }
  state.isLosing = false;
  const { headers } = await second.steps.cancel(await second.verify(header));
  expect(decodeReceipt(headers["payment-response"]).success).toBe(true);
  const dearer = await second.steps.createRequirements({ price: "$1" });
  expect((await second.steps.process(header, dearer)).success).toBe(false);

  expect(await second.process(header)).toMatchObject({
    success: true,
    data: { txHash: expect.stringMatching(/^0x/) },
  });
  expect((await first.process(header)).success).toBe(false);
  expect(await market.earned()).toBe(CENT);
});

test("a success that cannot be recorded waits for the store", async () => {
  const market = await evmMarket(evm);
  let isDown = false;
  const store = faulty(
    (method, [, , next]) => isDown && method === "compareAndSet" && /"delivered":true/.test(next),
  );
  const { process, sign } = await shop(market, { store });
  const header = await sign();
  isDown = true;
  expect(await process(header)).toMatchObject({ status: 503, errorStage: "settle" });
  isDown = false;
  expect([(await process(header)).status, (await process(header)).status]).toEqual([200, 402]);
  expect(await market.earned()).toBe(CENT);
});

test("a cancelled payment is not charged, and can be sent again", async () => {
  const market = await evmMarket(evm);
  const { steps, verify, process, sign } = await shop(market);
  const header = await sign();
  const verified = await verify(header);
  expect((await steps.cancel(verified)).headers).toMatchObject({ "payment-outcome": "not-charged" });
  expect((await steps.settle(verified)).status).toBe(409);
  expect(await market.earned()).toBe(0n);
  expect((await process(header)).success).toBe(true);
  expect(await market.earned()).toBe(CENT);
});

test("a forgotten payment's claim ends at the time limit, or on closing", async () => {
  const market = await evmMarket(evm);
  const store = memoryStore();
  const [first, second] = [await shop(market, { store }), await shop(market, { store })];
  const [timed, closed] = [await first.sign(), await first.sign()];
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  const forgotten = await first.verify(timed);
  expect((await second.process(timed)).status).toBe(409);
  await vi.advanceTimersByTimeAsync(300_000);
  vi.useRealTimers();
  expect((await second.process(timed)).success).toBe(true);
  expect((await first.steps.settle(forgotten)).status).toBe(409);

  await first.verify(closed);
  await first.steps.close();
  expect((await second.process(closed)).success).toBe(true);
  expect(await market.earned()).toBe(2n * CENT);
});

test("a metered payment is charged what its meter counted", async () => {
  const market = await evmMarket(evm);
  const uses = [3, 0, 50];
  const work = ({ meter }) => meter.add("$0.001", uses.shift());
  const { url, process } = await shop(market, { item: { schemes: ["upto"] }, work });
  const { client } = shopper(evmWallet(market.buyer, { rpcUrl: evm.rpcUrl }));
  for (const earned of [3000n, 3000n, 3000n + CENT]) {
    expect((await client.fetch(url)).status).toBe(200);
    expect(await market.earned()).toBe(earned);
  }
  await expect(process(undefined)).rejects.toThrow(ConfigurationError);
});

test("misuse is a ConfigurationError", async () => {
  const market = await evmMarket(evm);
  const { steps, requirements, sign } = await shop(market);
  for (const item of [
    { price: "free" },
    { settle: "background" },
    { schemes: ["exact-direct"] },
    { resource: "/report" },
    { method: "get it" },
    { outputSchema: {} },
  ])
    await expect(steps.createRequirements({ price: "$1", ...item })).rejects.toThrow(ConfigurationError);
  expect(() => steps.get402Response({ ...requirements })).toThrow(ConfigurationError);
  await expect(steps.settle(steps.parse(await sign(), requirements))).rejects.toThrow(ConfigurationError);
  expect(await market.earned()).toBe(0n);
});

test("one payer's many metered payments all succeed at once", async () => {
  const market = await evmMarket(evm);
  const facilitator = {
    ...market.facilitator,
    verify: async () => ({ isValid: true, extra: { available: "10000000" } }),
    settle: async () => ({ success: true, transaction: "0x1", network: market.network }),
  };
  const { steps, sign, verify } = await shop(market, { facilitator, item: { schemes: ["upto"] } });
  const verified = await Promise.all(Array.from({ length: 40 }, async () => verify(await sign())));
  const results = await Promise.all(verified.map((each) => each.meter.add(1n) && steps.settle(each)));
  expect(results.map(({ status }) => status)).toEqual(Array(40).fill(200));
});
