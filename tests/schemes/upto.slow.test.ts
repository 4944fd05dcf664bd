import { readPayment, readQuote, readReceipt } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { adapters } from "../support/adapters";
import { evmTools } from "../support/evm-tools";
import { deferred, listen } from "../support/http";
import { as, avoidMidnight } from "../support/shop";
import { decode, orderOf, tokenMarket } from "../support/token-market";
import { closeAfterTest, evmFacilitator, serveForTest, useEvm } from "../support/world";

const evm = useEvm();
const { sentCount, node } = evmTools(evm);
const metered = { price: "$0.10", schemes: ["upto"] };
avoidMidnight();
const MAX = 100_000n;

async function market({ funds = 10n * MAX, approved = true, ...options } = {}) {
  const made = await tokenMarket(evm, { address: evm.usdc }, { funds, ...options });
  if (approved) await made.approve();
  return made;
}

/** Sends a word for a tenth of a cent, then waits to be let go on. */
function words(count, gate) {
  return ({ meter }) => ({
    body: (async function* () {
      for (let at = 0; at < count && meter.tryAdd("$0.001"); at++) {
        yield "word ";
        if (at === 2) await gate;
      }
    })(),
  });
}

async function readWords(response, count) {
  const reader = response.body.getReader();
  for (let text = ""; text.length < 5 * count; ) text += Buffer.from((await reader.read()).value);
  return reader;
}

async function drain(reader) {
  while (!(await reader.read()).done);
}

describe.each(Object.entries(adapters))("%s", (_name, start) => {
  async function shop(handler, options = {}) {
    const made = await market();
    const routes = [{ path: "/item", price: metered, handler }];
    const { url } = await start({ payTo: made.payTo, facilitator: made.facilitator, ...options }, routes);
    return { ...made, url: `${url}/item` };
  }

  test("what the handler reports is settled, and stated in the receipt", async () => {
    const { client, url, earned, held } = await shop(({ meter }) => ({
      body: String(meter.add("$0.002", 7)),
    }));
    const response = await client.fetch(url);
    expect(await response.text()).toBe("true");
    expect(readReceipt(response)).toMatchObject({ success: true, amount: "14000" });
    expect([await earned(), await held()]).toEqual([14_000n, 10n * MAX - 14_000n]);
  });

  test("a large response that is complete is settled before it leaves", async () => {
    const { client, url } = await shop(({ meter }) => ({
      body: meter.add("$0.05") && "x".repeat(3 * 2 ** 20),
    }));
    const response = await client.fetch(url);
    expect([readReceipt(response).amount, (await response.text()).length]).toEqual(["50000", 3 * 2 ** 20]);
  });

  test("a stream flows before it is settled, and is settled when it ends", async () => {
    const gate = deferred();
    const { client, url, earned } = await shop(words(10, gate.promise));
    const reader = await readWords(await client.fetch(url), 3);
    expect(await earned()).toBe(0n);
    gate.resolve();
    await drain(reader);
    await expect.poll(earned).toBe(10_000n);
  });

  test("a buyer that leaves pays for what was sent, and cannot have the rest for nothing", async () => {
    const handler = vi.fn(words(10, deferred().promise));
    const { client, url, earned } = await shop(handler);
    const leaving = new AbortController();
    const response = await client.fetch(url, { signal: leaving.signal });
    await readWords(response, 3);
    leaving.abort();
    await expect.poll(earned).toBe(3000n);
    expect(handler.mock.calls[0][0].meter.signal.aborted).toBe(true);
    await expect(client.send(readPayment(response), url)).rejects.toThrow(/payment_already_used/);
    expect(handler).toHaveBeenCalledOnce();
  });

  test("credits hold the maximum during a stream, and get back what was not used", async () => {
    const keystore = createKeystore({ store: memoryStore() });
    const { key, id } = await keystore.create({ owner: "acme", plan: false });
    await keystore.addCredits(id, "$1");
    const gate = deferred();
    const { url } = await shop(words(10, gate.promise), { keystore });
    const reader = await readWords(await fetch(url, as(key)), 3);
    expect(await keystore.balance(id)).toBe("0.9");
    gate.resolve();
    await drain(reader);
    await expect.poll(() => keystore.balance(id)).toBe("0.99");
  });
});

test.each(["Express 5", "Hono"])(
  "%s settles a stream and cuts it off before its authorisation expires",
  async (name) => {
    const { client, payTo, facilitator, earned } = await market();
    const routes = [{ path: "/item", price: metered, handler: words(10, deferred().promise) }];
    const url = `${(await adapters[name]({ payTo, facilitator }, routes)).url}/item`;
    const quote = await readQuote(await fetch(url));
    quote.offers[0].maxTimeoutSeconds = 29;
    const reader = await readWords(await client.send(await client.createPayment(quote), url), 3);
    await expect(drain(reader)).rejects.toThrow();
    await expect.poll(earned).toBe(3000n);
  },
);

describe("the charge", () => {
  const using = (report) => (req, res) => res.json(report(req.meter) ?? null);

  test.each([
    ["nothing is reported", () => {}],
    ["less than an atomic unit is used", (meter) => meter.add("$0.0000009")],
  ])("is nothing, with no transaction, when %s", async (_name, report) => {
    const { client, sell, earned } = await market();
    const before = await sentCount();
    const response = await client.fetch(await sell(metered, using(report)));
    expect(readReceipt(response)).toMatchObject({ success: true, amount: "0", transaction: "" });
    expect([await earned(), await sentCount()]).toEqual([0n, before]);
  });

  test.each([
    [
      "is never more than the maximum",
      (meter) => [meter.add("$5"), meter.signal.aborted],
      [false, true],
      MAX,
    ],
    [
      "leaves out what tryAdd could not fit",
      (meter) => [meter.tryAdd("$0.06"), meter.tryAdd("$0.06")],
      [true, false],
      60_000n,
    ],
    ["adds up parts of an atomic unit", (meter) => meter.add("$0.0000004", 8), true, 3n],
    [
      "may be in atomic units or the token's symbol",
      (meter) => meter.add(5n) && meter.add("0.00001 USDC"),
      true,
      15n,
    ],
  ])("%s", async (_name, report, answer, charged) => {
    const { client, sell, earned } = await market();
    expect(await (await client.fetch(await sell(metered, using(report)))).json()).toEqual(answer);
    expect(await earned()).toBe(charged);
  });

  test.each([[-1n], ["-$1"], [0.5], ["1.00 USDT"], ["$0.01", 1.5], ["$0.01", -1]])(
    "is nothing when the meter is given %s %s, which throws",
    async (...given) => {
      const { client, sell, earned } = await market();
      const url = await sell(
        metered,
        using((meter) => meter.add("$0.01") && meter.add(...given)),
      );
      expect((await client.fetch(url)).status).toBe(500);
      expect(await earned()).toBe(0n);
    },
  );

  test("is the whole price for a buyer that pays exact on the same route", async () => {
    const { clientFor, buyer, sell, earned } = await market();
    const url = await sell(
      { ...metered, schemes: ["upto", "exact"] },
      using((meter) => meter.add("$0.01")),
    );
    await clientFor(buyer, { schemes: ["exact"] }).fetch(url);
    expect(await earned()).toBe(MAX);
  });

  test("needs no gas and no approval from the buyer", async () => {
    const { client, sell, earned } = await market({ approved: false, gas: false });
    const url = await sell(
      metered,
      using((meter) => meter.add("$0.01")),
    );
    for (const _ of [1, 2]) expect((await client.fetch(url)).status).toBe(200);
    expect(await earned()).toBe(20_000n);
  });

  test("may be under the facilitator's minimum, if the maximum is not", async () => {
    const { client, sell, earned } = await market();
    const facilitator = evmFacilitator(evm, {}, { minAmount: "$0.01" });
    const report = using((meter) => meter.add(5n));
    expect(
      (await client.fetch(await sell(metered, report, { facilitator: await serveForTest(facilitator) })))
        .status,
    ).toBe(200);
    await expect(
      client.fetch(await sell({ ...metered, price: "$0.001" }, report, { facilitator })),
    ).rejects.toThrow(/amount_below_minimum/);
    expect(await earned()).toBe(5n);
  });

  test("for a sponsored stream survives the wallet's next payment, which waits", async () => {
    const { client, sell, earned } = await market({ approved: false, gas: false });
    const gate = deferred();
    const stream = await sell(metered, async (req, res) => {
      res.write(String(req.meter.add("$0.01")));
      await gate.promise;
      res.end();
    });
    await client.fetch(stream);
    const next = client.fetch(
      await sell(
        metered,
        using((meter) => meter.add("$0.10")),
      ),
    );
    setTimeout(gate.resolve, 1000);
    expect([(await next).status, await earned()]).toEqual([200, 110_000n]);
  });

  test("stays the same when a lost response is recovered", async () => {
    const { client, sell, earned } = await market();
    const handler = vi.fn(using((meter) => meter.add("$0.01")));
    const url = await sell(metered, handler);
    const again = await client.send(readPayment(await client.fetch(url)), url);
    expect([readReceipt(again).amount, handler.mock.calls.length, await earned()]).toEqual([
      "10000",
      1,
      10_000n,
    ]);
  });

  test("for credits is what was used, in the balance and the caps", async () => {
    const keystore = createKeystore({ store: memoryStore() });
    const { key, id } = await keystore.create({ owner: "acme", plan: false, caps: { daily: "$0.12" } });
    await keystore.addCredits(id, "$1");
    const { sell } = await market();
    const url = await sell(
      metered,
      using((meter) => meter.add("$0.01")),
      { keystore },
    );
    const balances = [];
    for (const _ of [1, 2, 3]) balances.push((await fetch(url, as(key))).headers.get("credits-balance"));
    expect(balances).toEqual(["0.99", "0.98", "0.97"]);
    // Three cents are spent, so the maximum no longer fits under the cap.
    expect((await fetch(url, as(key))).status).toBe(429);
  });
});

describe("one payer's parallel authorisations", () => {
  /** Two instances, whose streams stay open until the gate opens, and then use their whole maximum. */
  async function instances(made, facilitator = made.facilitator) {
    const gate = deferred();
    const handler = vi.fn(async (req, res) => {
      res.write("start");
      await gate.promise;
      req.meter.add("$0.10");
      res.end();
    });
    const store = memoryStore();
    const urls = await Promise.all([1, 2].map(() => made.sell(metered, handler, { store, facilitator })));
    async function open(count) {
      const signed = await Promise.all(
        Array.from({ length: count }, async (_, at) => [
          urls[at % 2],
          { headers: await made.sign(urls[at % 2]) },
        ]),
      );
      const responses = await Promise.all(signed.map((request) => fetch(...request)));
      return responses.map(({ status }) => status).sort();
    }
    return { gate, handler, urls, open };
  }

  test.each([
    ["balance", { funds: 3n * MAX + 5n }, undefined],
    ["allowance", {}, 3n * MAX],
  ])("cannot together exceed its %s", async (_name, options, allowance) => {
    const made = await market(options);
    if (allowance) await made.approve(allowance);
    const { gate, handler, open } = await instances(made);
    expect(await open(10)).toEqual([200, 200, 200, ...Array(7).fill(409)]);
    gate.resolve();
    await expect.poll(made.earned).toBe(3n * MAX);
    expect(handler).toHaveBeenCalledTimes(3);
  });

  test("run one at a time with a facilitator that does not state the balance", async () => {
    const made = await market();
    const silent = {
      ...made.facilitator,
      verify: async (...order) => ({ ...(await made.facilitator.verify(...order)), extra: undefined }),
    };
    const { gate, open } = await instances(made, silent);
    expect(await open(3)).toEqual([200, 409, 409]);
    gate.resolve();
    await expect.poll(made.earned).toBe(MAX);
  });

  test("count a payment that settles while the next one's balance is on its way", async () => {
    const made = await market({ funds: MAX });
    let delay = async () => {};
    const slow = {
      ...made.facilitator,
      verify: (...order) => made.facilitator.verify(...order).finally(delay),
    };
    const { gate, handler, open } = await instances(made, slow);
    await open(1);
    delay = async () => {
      gate.resolve();
      await expect.poll(made.earned).toBe(MAX);
      await new Promise((resolve) => setTimeout(resolve, 500));
    };
    expect(await open(1)).toEqual([409]);
    expect(handler).toHaveBeenCalledOnce();
  });

  test("wait their turn, and a buyer that gives up knows that it has not paid", async () => {
    const made = await market({ funds: MAX });
    const { gate, urls, open } = await instances(made);
    await open(1);
    const impatient = made.clientFor(made.walletClient, {}, { retry: { attempts: 2 } });
    await expect(impatient.fetch(urls[0])).rejects.toMatchObject({
      code: "FUNDS_RESERVED",
      mayHavePaid: false,
    });
    gate.resolve();
    await expect.poll(made.earned).toBe(MAX);
  });

  test("all get through when each uses little, sponsored or not", async () => {
    for (const approved of [true, false]) {
      const { client, sell, earned } = await market({ funds: MAX + 100n, approved });
      const url = await sell(metered, (req, res) => res.json(req.meter.add(1n)));
      const responses = await Promise.all([1, 2].map(() => client.fetch(url)));
      expect([responses.map(({ status }) => status), await earned()]).toEqual([[200, 200], 2n]);
    }
  });

  test("free their funds when the buyer hangs up and the handler never answers", async () => {
    const { sign, sell } = await market({ funds: MAX });
    const started = deferred();
    const handlers = [(req) => started.resolve(req.meter), (_req, res) => res.end()];
    const url = await sell(metered, (req, res) => handlers.shift()(req, res));
    const leaving = new AbortController();
    fetch(url, { headers: await sign(url), signal: leaving.signal }).catch(() => {});
    await started.promise;
    leaving.abort();
    const headers = await sign(url);
    await expect.poll(async () => (await fetch(url, { headers })).status).toBe(200);
  });

  test("free their funds when the handler fails or a hook declines", async () => {
    const { sign, sell } = await market({ funds: MAX });
    const verdicts = [{ abort: true, reason: "no" }];
    const statuses = [500, 200];
    const url = await sell(metered, (_req, res) => res.sendStatus(statuses.shift()), {
      hooks: { onAfterVerify: () => verdicts.shift() },
    });
    for (const status of [403, 500, 200])
      expect((await fetch(url, { headers: await sign(url) })).status).toBe(status);
  });
});

describe("a stream's record", () => {
  async function streaming(options = {}) {
    const made = await market();
    const gate = deferred();
    const pay = closeAfterTest(paywall({ payTo: made.payTo, facilitator: made.facilitator, ...options }));
    const app = express().get("/payments/:id", pay.status());
    app.get("/item", pay(metered), async (req, res) => {
      res.write("start");
      await new Promise((resolve) => setTimeout(resolve, 50));
      req.meter.add("$0.01");
      await gate.promise;
      req.meter.add("$0.01");
      res.end();
    });
    const { url } = await listen(app);
    const response = await made.client.fetch(`${url}/item`);
    const { id } = readReceipt(response).extra;
    return {
      ...made,
      pay,
      gate,
      id,
      response,
      status: async () => (await fetch(`${url}/payments/${id}`)).json(),
    };
  }

  test("is owed while it runs, and then tells the buyer the amount", async () => {
    const { gate, status, response } = await streaming();
    expect([readReceipt(response).errorReason, (await status()).state]).toEqual([
      "settlement_pending",
      "owed",
    ]);
    gate.resolve();
    await expect.poll(status).toMatchObject({ state: "paid", amount: "20000" });
  });

  test("cannot be settled for less by its own buyer", async () => {
    const { gate, response, facilitator, earned } = await streaming();
    for (const amount of ["0", "1"]) {
      const order = orderOf(readPayment(response).headers, { amount });
      for (const options of [{}, { idempotencyKey: "mine" }])
        expect((await facilitator.settle(...order, options)).errorReason).toBe("duplicate_settlement");
    }
    gate.resolve();
    await expect.poll(earned).toBe(20_000n);
  });

  test("is settled as it stands when the paywall closes", async () => {
    const { pay, id, earned, response } = await streaming({ leaseMs: 600 });
    await expect.poll(async () => (await pay.payments.get(id)).amount).toBe(10_000n);
    await pay.close();
    expect([await earned(), await pay.payments.get(id)]).toMatchObject([
      10_000n,
      { state: "paid", partial: true },
    ]);
    await expect(response.text()).rejects.toThrow();
  });

  test("is unpaid, reported and held against a payer that takes its funds away meanwhile", async () => {
    const onUnresolved = vi.fn();
    const { gate, approve, client, response } = await streaming({
      hooks: { onUnresolved },
      leaseMs: 600,
      maxOwed: "$0.02",
    });
    await approve(0n);
    gate.resolve();
    await expect
      .poll(() => onUnresolved.mock.calls[0]?.[0])
      .toMatchObject({ state: "unpaid", amount: 20_000n });
    await approve();
    expect((await (await client.fetch(response.url)).json()).error.details).toEqual({
      reason: "unpaid_responses",
    });
  });

  test("lets another instance settle what was last saved, if this one dies", async () => {
    const shared = memoryStore();
    let isDead = false;
    const store = new Proxy(shared, {
      get: (own, method) =>
        typeof own[method] === "function"
          ? (...args) => (isDead ? Promise.reject(new Error("dead")) : own[method](...args))
          : own[method],
    });
    const { payTo, facilitator, pay, id, gate, earned } = await streaming({ store, leaseMs: 600 });
    await expect.poll(async () => (await pay.payments.get(id)).amount).toBe(10_000n);
    isDead = true;
    gate.resolve();
    const survivor = closeAfterTest(paywall({ payTo, facilitator, store: shared, leaseMs: 600 }));
    await expect
      .poll(() => survivor.reconcile().then(async () => (await survivor.payments.get(id)).state))
      .toBe("paid");
    expect(await earned()).toBe(10_000n);
  });
});

test("an authorisation that would expire before it could be settled is refused", async () => {
  const { client, sell } = await market();
  const url = await sell(metered);
  const quote = await readQuote(await fetch(url));
  quote.offers[0].maxTimeoutSeconds = 15;
  await expect(client.send(await client.createPayment(quote), url)).rejects.toMatchObject({
    code: "PAYMENT_EXPIRED",
  });
});

test("a metered table does not cover a fixed price behind it", async () => {
  const { client, payTo, facilitator, earned } = await market();
  const keystore = createKeystore({ store: memoryStore() });
  const { key, id } = await keystore.create({ owner: "acme", plan: false });
  await keystore.addCredits(id, "$1");
  const pay = closeAfterTest(paywall({ payTo, facilitator, keystore }));
  const { url } = await listen(
    express()
      .use(pay.routes({ "/*": metered }))
      .get("/item", pay("$0.10"), (_req, res) => res.send("content")),
  );
  expect([
    (await client.fetch(`${url}/item`)).status,
    (await fetch(`${url}/item`, as(key))).status,
    await earned(),
  ]).toEqual([500, 500, 0n]);
});

describe("the facilitator", () => {
  async function signed(options) {
    const made = await market(options);
    const headers = await made.sign(await made.sell(metered));
    return { ...made, order: (change) => orderOf(headers, change) };
  }

  test("verifies the maximum, refuses more, and settles less, once", async () => {
    const { facilitator, order, earned } = await signed();
    expect(await facilitator.verify(...order())).toMatchObject({
      isValid: true,
      extra: { available: "1000000" },
    });
    expect((await facilitator.verify(...order({ amount: "5" }))).invalidReason).toBe(
      "permit2_amount_mismatch",
    );
    expect((await facilitator.settle(...order({ amount: "100001" }))).errorReason).toBe(
      "invalid_upto_evm_payload_settlement_exceeds_amount",
    );
    expect(await facilitator.settle(...order({ amount: "5" }))).toMatchObject({ success: true, amount: "5" });
    expect((await facilitator.settle(...order({ amount: "6" }))).errorReason).toBe("duplicate_settlement");
    expect(await earned()).toBe(5n);
  });

  test("settles nothing only for a valid payment, and then never again", async () => {
    const { facilitator, order, earned } = await signed();
    const forged = order({ amount: "0" });
    forged[0].payload.permit2Authorization.deadline += "0";
    expect((await facilitator.settle(...forged)).errorReason).toBe("invalid_permit2_signature");
    expect(await facilitator.settle(...order({ amount: "0" }))).toMatchObject({
      success: true,
      amount: "0",
      transaction: "",
    });
    expect([(await facilitator.settle(...order())).success, await earned()]).toEqual([false, 0n]);
  });

  test("does not verify a payment whose key has no gas", async () => {
    const signers = [await evm.createWallet(), evm.facilitator];
    const { facilitator, order } = await signed({ chain: { signers } });
    await expect(facilitator.verify(...order())).rejects.toThrow(/cannot pay for gas/);
  });

  test("sends from the key that the payment is bound to, and refuses another's", async () => {
    const { order } = await signed();
    const spare = await evm.createWallet({ gas: true });
    expect((await evmFacilitator(evm, { signers: [spare] }).verify(...order())).invalidReason).toBe(
      "upto_facilitator_mismatch",
    );
    const { transaction: hash } = await evmFacilitator(evm, { signers: [spare, evm.facilitator] }).settle(
      ...order(),
    );
    expect((await node().getTransaction({ hash })).from).toBe(evm.facilitator.address.toLowerCase());
  });
});

test("a v1 body leaves out what v1 clients cannot sign", async () => {
  const { sell } = await market();
  const response = await fetch(await sell({ ...metered, schemes: ["upto", "exact"] }));
  expect(decode(response.headers.get("payment-required")).accepts.map(({ scheme }) => scheme)).toEqual([
    "upto",
    "exact",
  ]);
  expect((await response.json()).accepts.map(({ scheme }) => scheme)).toEqual(["exact"]);
});
