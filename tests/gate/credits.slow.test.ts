import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/express";
import { createKeystore } from "@tollway/keystore";
import { sqliteStore } from "@tollway/store/sqlite";
import express from "express";
import { describe, expect, test } from "vitest";
import { gates } from "../support/gates";
import { deferred, listen } from "../support/http";
import { as, avoidMidnight, custom, faulty, POST, shopsOn } from "../support/shop";
import {
  CENT,
  closeAfterTest,
  evmMarket,
  svmMarket,
  useEvm,
  useSvm,
  withoutIdentifier,
} from "../support/world";

const [evm, svm] = [useEvm(), useSvm()];
const [shop, start] = [shopsOn(evm), gates["Express 5"]];
avoidMidnight();

describe.each([
  ["EVM", () => evmMarket(evm)],
  ["Solana", () => svmMarket(svm)],
])("credits on %s", (_name, market) => {
  test("a lost response is made good, and credits once", async () => {
    const written = [];
    const store = faulty((_method, args) => void written.push(args));
    const { keystore, url, sign, via, earned } = await shop(start, { store }, {}, await market());
    const order = `${url}/credits?amount=1`;
    const headers = await sign(order, POST);
    const lost = await (await fetch(order, { ...POST, headers })).json();
    await expect.poll(() => store.get(written.flat().find((key) => /:lease$/.test(key)))).toBeUndefined();
    const second = await (await fetch(order, { ...POST, headers })).json();
    expect(second).toMatchObject({ id: lost.id, balance: "1" });
    expect([await via("/priced", as(lost.key)), await via("/priced", as(second.key))]).toEqual([
      "credits",
      "credits",
    ]);
    expect([await earned(), (await keystore.list()).total]).toEqual([100n * CENT, 2]);
    const texts = written
      .flat()
      .filter((arg) => typeof arg === "string")
      .join();
    expect(texts).not.toContain(second.key);
    expect(
      written
        .flat()
        .filter(
          (key) =>
            /:response$/.test(key) &&
            written.some(([name, value]) => name === key && typeof value === "string"),
        ),
    ).toEqual([]);
  });

  test("a presented key is topped up, though the store fails after the charge", async () => {
    let failures = 6;
    const store = faulty(
      (method, [counters]) => method === "count" && counters.length === 2 && failures-- > 0,
    );
    const { keystore, url, client, earned } = await shop(start, { store }, {}, await market());
    const { key, id } = await keystore.create({ owner: "a" });
    const response = await client.fetch(`${url}/credits?amount=$0.50`, { ...POST, ...as(key) });
    expect(await response.json()).toEqual({ id, credited: "0.5", balance: "0.5" });
    expect([await earned(), failures < 0]).toEqual([50n * CENT, true]);
  });
});

test("an onlooker who copies a top-up's payment gets no key", async () => {
  const { url, sign, via } = await shop(start);
  const headers = await sign(`${url}/credits?amount=1`, POST, withoutIdentifier);
  const { key } = await (await fetch(`${url}/credits?amount=1`, { ...POST, headers })).json();
  await expect.poll(() => via("/credits?amount=1", { ...POST, headers })).toBe(402);
  expect([await via("/priced", as(key)), await via("/open", as(key))]).toEqual(["credits", "keyless"]);
});

test.each(["", "?amount=0.01", "?amount=5.01", "?amount=-1", "?amount=1e1", "?amount=1.0000001"])(
  "a top-up of %j is 400",
  async (query) => {
    expect(await (await shop(start)).via(`/credits${query}`, POST)).toBe(400);
  },
);

test("credits need no facilitator, and stop at the buyer's ceiling", async () => {
  const down = () => Promise.reject(new Error("down"));
  const { keystore, via } = await shop(
    start,
    {},
    { facilitator: { getSupported: down, verify: down, settle: down } },
  );
  const { key } = await keystore.create({ owner: "a", plan: false });
  await keystore.addCredits(key, "$1");
  expect(await via("/priced", as(key, { "credits-max-price": "$0.01" }))).toBe("credits");
  expect(await via("/priced", as(key, { "credits-max-price": "$0.009" }))).toBe(503);
  expect(await keystore.balance(key)).toBe("0.99");
});

test("behind two paywalls credits are debited once, and they come back if the buyer leaves", async () => {
  const [entered, finish] = [deferred(), deferred()];
  const { keystore, via, url } = await shop((options) => {
    const pay = closeAfterTest(paywall(options));
    const handler = (req, res) => res.json({ via: req.caller.via });
    const app = express().use(pay.routes({ "/twice/*": "$0.01" }));
    app.get("/twice/same", pay("$0.01"), handler).get("/twice/dearer", pay("$1"), handler);
    app
      .get("/stacked", pay.key({ optional: true }), pay("$0.01"), handler)
      .get("/cash", pay({ price: "$1", coveredBy: [] }), handler);
    return listen(
      app.get("/slow", pay("$0.50"), (req, res) => [
        entered.resolve(),
        finish.promise.then(() => handler(req, res)),
      ]),
    );
  });
  const { key } = await keystore.create({ owner: "a", plan: false });
  await keystore.addCredits(key, "$2");
  const seen = [];
  for (const path of ["/twice/same", "/twice/dearer", "/stacked", "/cash"])
    seen.push(await via(path, as(key)));
  expect([...seen, await keystore.balance(key)]).toEqual(["credits", 500, "credits", 402, "1.98"]);

  const leaving = new AbortController();
  const call = fetch(`${url}/slow`, { ...as(key), signal: leaving.signal }).catch(() => {});
  await entered.promise;
  expect(await keystore.balance(key)).toBe("1.48");
  leaving.abort();
  await call;
  await expect.poll(() => keystore.balance(key)).toBe("1.98");
  finish.resolve();
});

test.each(["rotate", "delete"])("a top-up sent again after a %s gives no key", async (verb) => {
  const { keystore, url, sign, via } = await shop(start);
  const init = { ...POST, headers: await sign(`${url}/credits?amount=1`, POST) };
  const send = async () => (await fetch(`${url}/credits?amount=1`, init)).json();
  const { key, id } = await send();
  await keystore[verb](id);
  await expect.poll(send).toEqual({ id, credited: "1", balance: "1" });
  expect(await via("/priced", as(key))).toBe(401);
});

test("a top-up gives no more keys once the time for recovery is over", async () => {
  const { url, sign, via } = await shop(start, {}, { recoveryMs: 100 });
  const init = { ...POST, headers: await sign(`${url}/credits?amount=1`, POST) };
  expect((await fetch(`${url}/credits?amount=1`, init)).status).toBe(200);
  await expect.poll(() => via("/credits?amount=1", init), { timeout: 10_000 }).toBe(402);
});

test("a payment that is sent twice is charged once, and leaves credits alone", async () => {
  const { keystore, url, sign, via, earned } = await shop(start);
  const { key } = await keystore.create({ owner: "a", plan: false });
  const init = as(key, await sign(`${url}/priced`));
  await keystore.addCredits(key, "$1");
  expect(await via("/priced", init)).toBe("payment");
  await expect.poll(() => via("/priced", init)).toBe("payment");
  expect([await keystore.balance(key), await earned()]).toEqual(["1", CENT]);
});

test("a refund that the store will not take is reported with its key and amount", async () => {
  let isDown = false;
  const errors = [];
  const store = faulty((method, [counters]) => isDown && method === "count" && counters[0].add > 0n);
  const { keystore, via } = await shop(
    start,
    { store },
    { hooks: { onError: (error) => errors.push(error) } },
  );
  const { key, id } = await keystore.create({ owner: "a", plan: false });
  await keystore.addCredits(key, "$1");
  isDown = true;
  expect(await via("/priced?fail", as(key))).toBe(500);
  expect(errors.map(({ details }) => details)).toEqual([{ id, amount: "0.01" }]);
});

test("a debit whose answer is lost is undone", async () => {
  const inner = memoryStore();
  async function count(counters) {
    const result = await inner.count(counters);
    if (counters[0].add < 0n) throw new Error("timed out");
    return result;
  }
  const { keystore, via } = await shop(start, { store: { ...inner, count } });
  const [rich, poor] = [
    await keystore.create({ owner: "a", plan: false }),
    await keystore.create({ owner: "b", plan: false }),
  ];
  await keystore.addCredits(rich.key, "$1");
  expect([await via("/priced", as(rich.key)), await via("/priced", as(poor.key))]).toEqual([503, 503]);
  expect([await keystore.balance(rich.key), await keystore.balance(poor.key)]).toEqual(["1", "0"]);
});

test("with settle: before, credits stay spent when the buyer leaves", async () => {
  const [entered, answered] = [deferred(), deferred()];
  const { keystore, url } = await shop(
    custom((app, pay, handler) =>
      app.get("/slow", pay({ price: "$0.50", settle: "before" }), (req, res) => {
        res.once("close", () => [handler(req, res), answered.resolve()]);
        entered.resolve();
      }),
    ),
  );
  const { key } = await keystore.create({ owner: "a", plan: false });
  await keystore.addCredits(key, "$1");
  const leaving = new AbortController();
  fetch(`${url}/slow`, { ...as(key), signal: leaving.signal }).catch(() => {});
  await entered.promise;
  leaving.abort();
  await answered.promise;
  await expect.poll(() => keystore.usage({ by: [] })).toEqual([{ calls: 1, spent: "0.5" }]);
  expect(await keystore.balance(key)).toBe("0.5");
});

test("a debit that runs twice is taken once, and one that lands after its undoing is not taken", async () => {
  const inner = memoryStore();
  let late;
  async function count(counters) {
    if (counters[0].add >= 0n) return inner.count(counters);
    if (late === undefined) return inner.count(counters).then(() => inner.count(counters));
    late = counters;
    throw new Error("timed out");
  }
  const { keystore, via } = await shop(start, { store: { ...inner, count } });
  const { key } = await keystore.create({ owner: "a", plan: false });
  await keystore.addCredits(key, "$1");
  expect(await via("/priced", as(key))).toBe("credits");
  late = [];
  expect(await via("/priced", as(key))).toBe(503);
  await inner.count(late);
  expect(await keystore.balance(key)).toBe("0.99");
});

test("on SQLite, a top-up is credited once and its balance holds exactly", async () => {
  const store = closeAfterTest(sqliteStore(":memory:"));
  const { keystore, url, client, via } = await shop(start, { store });
  const response = await client.fetch(`${url}/credits?amount=0.05`, POST);
  const { key, id } = await response.json();
  const { detail: reference } = (await keystore.audit(id)).entries.find(
    ({ action }) => action === "credited",
  );
  expect(await keystore.addCredits(id, "$0.05", { reference })).toBe("0.05");
  const ways = await Promise.all(Array.from({ length: 20 }, () => via("/priced", as(key))));
  expect(ways.filter((way) => way === "credits")).toHaveLength(5);
});

test("credits on a mainnet refuse the memory store, and test money", () => {
  const address = `0x${"12".repeat(20)}`;
  const pay = (payTo, store) =>
    closeAfterTest(
      paywall({ payTo, store, facilitator: "http://127.0.0.1:1", keystore: createKeystore({ store }) }),
    );
  const durable = { ...memoryStore(), durable: true };
  expect(() => pay({ base: address }).topUp()).toThrow("cannot use the memory store");
  expect(() => pay({ base: address, "base-sepolia": address }, durable).topUp()).toThrow("test money");
  expect(pay({ base: address, "base-sepolia": address }, durable).topUp({ networks: ["base"] })).toBeTypeOf(
    "function",
  );
});
