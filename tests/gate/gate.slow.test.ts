import { randomUUID } from "node:crypto";
import { redisStore } from "@tollway/store/redis";
import { ExactEvmScheme } from "@x402/evm/exact/client";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { gates } from "../support/gates";
import { hasRedis, startRedis } from "../support/redis.mjs";
import { as, avoidMidnight, custom, faulty, POST, shopsOn } from "../support/shop";
import { CENT, closeAfterTest, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const [shop, start] = [shopsOn(evm), gates["Express 5"]];
avoidMidnight();

describe.each(Object.entries(gates))("%s", (_name, start) => {
  test("one route serves a subscriber, a free caller, a credit holder and an official buyer", async () => {
    const { keystore, url, via, client, buyer, earned } = await shop(start, { freeQuota: ["1/day"] });
    const { key } = await keystore.create({ owner: "acme", limits: ["1/day"] });
    expect([await via("/priced", as(key)), await via("/priced"), await via("/priced")]).toEqual([
      "plan",
      "free",
      402,
    ]);
    const spent = await fetch(`${url}/priced`, as(key));
    expect([
      spent.status,
      spent.headers.get("x-ratelimit-limit"),
      spent.headers.get("x-ratelimit-remaining"),
    ]).toEqual([402, "1", "0"]);
    expect(Number(spent.headers.get("x-ratelimit-reset"))).toBe(new Date().setUTCHours(24, 0, 0, 0) / 1000);

    const order = { ...POST, body: '{"amount":0.02}', headers: { "content-type": "application/json" } };
    const bought = await (await client.fetch(`${url}/credits`, order)).json();
    expect(bought).toMatchObject({ credited: "0.02", balance: "0.02" });
    expect((await fetch(`${url}/priced`, as(bought.key))).headers.get("credits-balance")).toBe("0.01");
    expect([await via("/priced", as(bought.key)), await via("/priced", as(bought.key))]).toEqual([
      "credits",
      402,
    ]);

    const official = wrapFetchWithPayment(
      fetch,
      new x402Client().register("eip155:*", new ExactEvmScheme(buyer)),
    );
    expect(await (await official(`${url}/priced`)).json()).toEqual({ via: "payment", payer: buyer.address });
    expect(await earned()).toBe(3n * CENT);
  });

  test("quota and credits come back when the handler fails", async () => {
    const { keystore, via } = await shop(start, { freeQuota: ["1/day"] });
    const { key } = await keystore.create({ owner: "a", limits: ["1/day"], caps: { daily: "$0.02" } });
    await keystore.addCredits(key, "$0.01");
    for (const way of ["plan", "free", "credits"])
      expect([await via("/priced?fail", as(key)), await via("/priced", as(key))]).toEqual([500, way]);
    expect([await via("/priced", as(key)), await keystore.balance(key)]).toEqual([402, "0"]);
    expect(await keystore.usage({ by: ["route"] })).toEqual([
      { route: "GET /priced", calls: 3, spent: "0.02" },
    ]);
  });

  test("a key is read from four places, and a wrong one does not fall through", async () => {
    const { keystore, url, via } = await shop(start, { freeQuota: ["9/day"], keylessLimits: ["1/day"] });
    const { key } = await keystore.create({ owner: "a", limits: ["4/day"], scopes: ["rpc"] });
    const ways = [
      ["", as(key)],
      ["", { headers: { authorization: `bearer ${key}` } }],
      [`?api_key=${key}`],
      [`?api-key=${key}`],
    ];
    for (const [query, init] of ways) expect(await via(`/keyed${query}`, init)).toBe("plan");
    const limited = await fetch(`${url}/keyed`, as(key));
    expect(await limited.json()).toMatchObject({
      success: false,
      error: { code: "RATE_LIMIT_EXCEEDED", details: { limit: 4, windowSeconds: 86_400 } },
    });
    expect(Number(limited.headers.get("retry-after"))).toBeGreaterThan(0);

    for (const path of ["/priced", "/keyed", "/open"]) expect(await via(path, as("wrong"))).toBe(401);
    expect([await via("/keyed"), await via("/keyed", as("root"))]).toEqual([401, 403]);
    expect([await via("/open"), await via("/open")]).toEqual(["keyless", 429]);
  });

  test("admin keys, and no others, manage keys", async () => {
    const { url, via } = await shop(start);
    async function call(method, path, body, key = "root") {
      const init = as(key, body && { "content-type": "application/json" });
      const response = await fetch(`${url}/api/keys${path}`, { ...init, method, body: JSON.stringify(body) });
      const { success, data, error } = await response.json();
      expect(success).toBe(response.ok);
      return data ?? `${response.status} ${error.code}`;
    }
    const { key, id, ...created } = await call("POST", "/create", { tier: "pro" });
    expect(created).toMatchObject({ tier: "pro", createdAt: expect.any(Number) });
    expect(await via("/priced", as(key))).toBe("plan");
    const listed = await call("GET", "");
    expect(listed).toMatchObject({
      total: 2,
      keys: expect.arrayContaining([
        expect.objectContaining({ key: `tw_***${key.slice(-3)}`, source: "redis" }),
      ]),
    });
    expect(await call("GET", "", undefined, key)).toBe("403 FORBIDDEN");
    expect(await call("GET", "", undefined, "")).toBe("401 UNAUTHORIZED");
    expect(await call("POST", "/create", { tier: "gold" })).toBe("400 INVALID_REQUEST");
    expect(await call("POST", "/create", { scopes: ["admin"] })).toBe("403 FORBIDDEN");
    expect(await call("PATCH", `/${id}`, { owner: "b" })).toMatchObject({ owner: "b" });
    expect(await call("GET", "/usage?by=key")).toEqual({ usage: [{ key: id, calls: 1, spent: "0.01" }] });
    expect((await call("GET", `/${id}/audit`)).entries).toContainEqual(
      expect.objectContaining({ route: "GET /priced", detail: "plan", status: 200 }),
    );
    expect(await call("DELETE", `/${key}`)).toEqual({ deleted: true });
    expect([await call("GET", `/${id}`), await via("/priced", as(key))]).toEqual(["404 KEY_NOT_FOUND", 401]);
  });
});

test("a payment is not taken while quota is left, and payers have limits of their own", async () => {
  const { url, sign, via, earned } = await shop(start, { payerLimits: ["1/day"] });
  const [first, second] = [await sign(`${url}/priced`), await sign(`${url}/priced`)];
  expect(await via("/priced", as("root", first))).toBe("plan");
  expect([await via("/priced", { headers: first }), await via("/priced", { headers: second })]).toEqual([
    "payment",
    429,
  ]);
  expect(await earned()).toBe(CENT);
});

test("forwarded addresses count only from trusted proxies, and IPv6 by subnet", async () => {
  const ways = async (trustedProxies, addresses) => {
    const { via } = await shop(start, { freeQuota: ["1/day"] }, { trustedProxies });
    const seen = [];
    for (const address of addresses)
      seen.push(await via("/priced", { headers: { "x-forwarded-for": address } }));
    return seen;
  };
  expect(await ways(undefined, ["192.0.2.1", "192.0.2.2"])).toEqual(["free", 402]);
  expect(await ways(true, ["192.0.2.1", "192.0.2.9, 192.0.2.1"])).toEqual(["free", 402]);
  expect(
    await ways(
      ["127.0.0.1", "10.0.0.0/8"],
      ["192.0.2.1", "192.0.2.9, ::ffff:192.0.2.1, 10.1.1.1", "192.0.2.2:80"],
    ),
  ).toEqual(["free", 402, "free"]);
  expect(await ways(true, ["2001:db8:0:1::1", "[2001:db8:0:2::2]:80", "2001:db8:1::1"])).toEqual([
    "free",
    402,
    "free",
  ]);
});

test.each([
  ["deny", 503],
  ["allow", "keyless"],
])(
  "with the store down and %s, a keyless caller gets %s and money is refused",
  async (onStoreDown, expected) => {
    const store = faulty((method) => method === "count");
    const { keystore, via } = await shop(start, { store, onStoreDown, freeQuota: ["9/day"] });
    const [holder, capped] = [
      await keystore.create({ owner: "a", plan: false }),
      await keystore.create({ owner: "b", caps: { daily: "$9" } }),
    ];
    expect([await via("/open"), await via("/priced", as("root"))]).toEqual([expected, 503]);
    expect([
      await via("/priced"),
      await via("/priced", as(holder.key)),
      await via("/priced", as(capped.key)),
    ]).toEqual([503, 503, 503]);
  },
);

test("each level's cap holds, and usage adds up by team and day", async () => {
  const { keystore, url } = await shop(start);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() });
  onTestFinished(() => vi.useRealTimers());
  await keystore.setOrganisation("org", { caps: { daily: "$0.04" }, endUserCaps: { hourly: "$0.01" } });
  await keystore.setTeam("red", { organisation: "org", caps: { hourly: "$0.03" } });
  await keystore.setTeam("blue", { organisation: "org" });
  const make = async (team, caps) => (await keystore.create({ owner: "a", team, caps })).key;
  const [small, red, blue] = [await make("red", { daily: "$0.02" }), await make("red"), await make("blue")];
  const levels = [];
  for (const [key, user] of [
    [small, 1],
    [small, 1],
    [small, 2],
    [small, 3],
    [red, 3],
    [red, 4],
    [blue, 4],
    [blue, 5],
  ])
    levels.push(
      (await (await fetch(`${url}/priced`, as(key, { "x-end-user": `${user}` }))).json()).error?.details
        .level ?? "ok",
    );
  expect(levels).toEqual(["ok", "endUser", "ok", "key", "ok", "team", "ok", "organisation"]);
  const day = new Date().toISOString().slice(0, 10);
  expect(await keystore.usage({ by: ["team", "day"], from: day, to: day })).toEqual([
    { day, team: "blue", calls: 1, spent: "0.01" },
    { day, team: "red", calls: 3, spent: "0.03" },
  ]);
  expect(await keystore.usage({ to: "2020-01-01" })).toEqual([]);
});

test("a route's own free quota needs no keystore, and is the same for every spelling", async () => {
  const routes = custom((app, pay, handler) => {
    for (const path of ["/a/:id", "/b"]) app.get(path, pay({ price: "$0.01", free: "2/day" }), handler);
  });
  const { via } = await shop(routes, {}, { keystore: undefined });
  const seen = [];
  for (const path of ["/a/1", "/A/2", "/a/3", "/b"]) seen.push(await via(path, as("the app's own")));
  expect(seen).toEqual(["free", "free", 402, "free"]);
});

test("a plan is counted once behind pay.key(), a 404 counts there, and another payee is paid", async () => {
  const { keystore, via } = await shop(
    custom((app, pay, handler) => {
      app
        .get("/stacked", pay.key(), pay("$0.01"), handler)
        .get("/none", pay.key(), (_req, res) => res.sendStatus(404));
      app.get("/theirs", pay({ price: "$0.01", payTo: { [evm.network]: evm.seller.address } }), handler);
    }),
  );
  const { key } = await keystore.create({ owner: "a", limits: ["3/day"] });
  await keystore.addCredits(key, "$1");
  const seen = [];
  for (const path of ["/theirs", "/stacked", "/stacked", "/none", "/stacked"])
    seen.push(await via(path, as(key)));
  expect(seen).toEqual([402, "plan", "plan", 404, 429]);
});

test("a waived limit does not waive the price behind it", async () => {
  const routes = custom((app, pay, handler) => app.get("/stacked", pay.key(), pay("$1"), handler));
  const { via } = await shop(routes, { store: faulty((method) => method === "count"), onStoreDown: "allow" });
  expect(await via("/stacked", as("root"))).toBe(503);
});

test("a priced route's scopes shut out keys that lack them", async () => {
  const { keystore, via } = await shop(
    custom((app, pay, handler) => app.get("/a", pay({ price: "$1", scopes: ["a"] }), handler)),
  );
  const { key } = await keystore.create({ owner: "a", plan: false, scopes: ["a"] });
  await keystore.addCredits(key, "$1");
  expect([await via("/a", as("root")), await via("/a", as(key)), await via("/a")]).toEqual([
    403,
    "credits",
    402,
  ]);
});

test("caps stop neither free quota nor a payment, and an empty key takes no room under them", async () => {
  const { keystore, url, sign, via } = await shop(start, { freeQuota: ["1/day"] });
  const capped = await keystore.create({ owner: "a", limits: ["2/day"], caps: { daily: "$0" } });
  const empty = await keystore.create({ owner: "b", plan: false, caps: { daily: "$0.01" } });
  const seen = [];
  for (let n = 0; n < 4; n++) seen.push(await via("/priced", as(capped.key)));
  expect(seen).toEqual(["free", 429, 429, 429]);
  expect(await via("/priced", as(capped.key, await sign(`${url}/priced`)))).toBe("payment");
  expect(await Promise.all([1, 2, 3, 4].map(() => via("/priced", as(empty.key))))).toEqual([
    402, 402, 402, 402,
  ]);
  const paid = await fetch(`${url}/priced`, { headers: await sign(`${url}/priced`) });
  expect([paid.status, paid.headers.get("x-ratelimit-remaining"), paid.headers.get("retry-after")]).toEqual([
    200,
    "0",
    null,
  ]);
});

describe.skipIf(!hasRedis())("two instances on Redis, under 1,000 parallel requests", () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.stop());

  async function pair() {
    const [prefix, market] = [`${randomUUID()}:`, await evmMarket(evm)];
    const instance = (start) =>
      shop(
        start,
        { store: closeAfterTest(redisStore(redis.url, { prefix, timeoutMs: 30_000 })) },
        {},
        market,
      );
    const shops = [await instance(gates["Express 5"]), await instance(gates.Fastify)];
    async function rush(keys) {
      const results = await Promise.all(
        Array.from({ length: 1000 }, (_, n) => shops[n % 2].via("/priced", as(keys[n % keys.length]))),
      );
      return Object.fromEntries(
        [...new Set(results)].map((kind) => [kind, results.filter((other) => other === kind).length]),
      );
    }
    return { keystore: shops[0].keystore, rush };
  }

  test("a limit holds exactly", async () => {
    const { keystore, rush } = await pair();
    const { key } = await keystore.create({ owner: "a", limits: ["0/hour", "137/day"] });
    expect(await rush([key])).toEqual({ plan: 137, 402: 863 });
  });

  test("a balance holds exactly", async () => {
    const { keystore, rush } = await pair();
    const { key } = await keystore.create({ owner: "a", plan: false });
    await keystore.addCredits(key, "$2.505");
    expect([await rush([key]), await keystore.balance(key)]).toEqual([{ credits: 250, 402: 750 }, "0.005"]);
  });

  test("a team's cap holds exactly", async () => {
    const { keystore, rush } = await pair();
    await keystore.setOrganisation("org");
    await keystore.setTeam("team", { organisation: "org", caps: { daily: "$3.33" } });
    const keys = await Promise.all(
      [1, 2, 3].map(async () => (await keystore.create({ owner: "a", team: "team", limits: [] })).key),
    );
    expect(await rush(keys)).toEqual({ plan: 333, 429: 667 });
  });
});
