import { memoryStore, parsePayment } from "@tollway/core";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { Cluster } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ALICE, BOB, described, NETWORK, ORIGIN } from "../../../tests/support/bazaar";
import { closeAfterTest } from "../../../tests/support/close";
import { hasRedis, startCluster } from "../../../tests/support/redis.mjs";
import { scratchFolder } from "../../../tests/support/scratch";
import { bazaarCatalogue } from "./bazaar";
import { validationFailure } from "./bazaar/validate";

const [MINUTE, DAY] = [60_000, 86_400_000];

describe("the catalogue", () => {
  const open = { type: "object" };
  const get = { type: "http", method: "GET" };

  function catalogue(store = memoryStore()) {
    const { onSettled, routes } = bazaarCatalogue().facilitator;
    async function settle({ url = `${ORIGIN}/a`, input = get, entry, resource, ...fields } = {}) {
      const offer = { scheme: "exact", network: NETWORK, amount: "1", asset: BOB, payTo: ALICE, ...fields };
      const payment = parsePayment({
        x402Version: 2,
        resource: { url, ...resource },
        accepted: { ...offer, maxTimeoutSeconds: 60 },
        payload: {},
        extensions: { bazaar: { info: { input }, schema: open, ...entry }, other: { info: { id: "mine" } } },
      });
      await onSettled({ payment, offer: payment.accepted, store });
    }
    const page = async (query) =>
      JSON.parse(JSON.stringify(await routes["/discovery/resources"](new URLSearchParams(query), store)));
    const items = async (query) => (await page(query)).items;
    return { settle, page, items, onSettled, store };
  }

  function travel() {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    return (ms) => vi.setSystemTime(Date.now() + ms);
  }

  async function cluster() {
    const { nodes, stop } = await startCluster();
    const client = new Cluster([{ host: "127.0.0.1", port: nodes[0].port }]).on("error", () => {});
    onTestFinished(() => client.disconnect() ?? stop());
    return redisStore(client);
  }

  test.for([
    ["memory", memoryStore],
    ["SQLite", () => closeAfterTest(sqliteStore(`${scratchFolder()}/tollway.db`))],
    ["Redis Cluster", cluster],
  ])("filters and pages on %s", async ([name, connect], { skip }) => {
    if (name === "Redis Cluster" && !hasRedis()) skip();
    const store = await connect();
    const [a, b] = [catalogue(store), catalogue(store)];
    await Promise.all(Array.from({ length: 25 }, (_, n) => [a, b][n % 2].settle({ url: `${ORIGIN}/${n}` })));
    const tool = { payTo: BOB, input: { type: "mcp", tool: "sum", inputSchema: open } };
    await Promise.all([
      a.settle({ ...tool, network: "eip155:8453" }),
      b.settle({ ...tool, network: "eip155:137" }),
    ]);

    const { page, items } = catalogue(store);
    expect(await page()).toMatchObject({ x402Version: 2, pagination: { limit: 20, offset: 0, total: 26 } });
    const all = [...(await items()), ...(await items({ offset: 20 }))];
    expect(new Set(all.map(({ resource }) => resource)).size).toBe(26);
    expect((await items({ type: "mcp" }))[0].accepts).toHaveLength(2);
    for (const [query, total] of [
      [{ type: "http" }, 25],
      [{ payTo: `0x${"B".repeat(40)}` }, 1],
      [{ network: "base", scheme: "exact" }, 1],
      [{ scheme: "upto" }, 0],
      [{ extensions: "bazaar" }, 26],
      [{ extensions: "other" }, 0],
    ])
      expect((await page(query)).pagination.total).toBe(total);
    expect((await page({ limit: 1000 })).pagination.limit).toBe(100);
    await expect(page({ offset: -1 })).rejects.toMatchObject({ status: 400 });
  });

  test("keeps payees, test money, methods and tools apart", async () => {
    const { settle, items } = catalogue();
    await settle({ network: "eip155:8453", resource: { description: "real" } });
    const [first] = await items();
    await settle({ network: "eip155:8453", payTo: BOB, resource: { description: "rival" } });
    await settle({ resource: { description: "test money" } });
    await settle({ input: { type: "http", method: "DELETE" } });
    await settle({ input: { type: "mcp", tool: "one", inputSchema: open } });
    await settle({ input: { type: "mcp", toolName: "two", inputSchema: open } });
    expect(await items()).toHaveLength(6);
    expect(await items({ payTo: ALICE, network: "base" })).toEqual([first]);
  });

  test("publishes nothing that belongs to one payment", async () => {
    const { settle, items } = catalogue();
    await settle({
      url: "http://user:mine@127.0.0.1:1/users/mine?key=mine#mine",
      input: { ...get, pathParams: { id: "mine" } },
      entry: { routeTemplate: "/users/:id" },
      extra: { name: "USDC", quote: "mine", paymentId: "mine", memo: "mine", recentBlockhash: "mine" },
    });
    expect(await items()).toMatchObject([
      { resource: `${ORIGIN}/users/:id`, accepts: [{ extra: { name: "USDC" } }] },
    ]);
    expect(JSON.stringify(await items())).not.toContain("mine");
  });

  test("ignores other URLs, and bad templates", async () => {
    const { settle, items } = catalogue();
    for (const url of ["javascript:void 0", "mcp://tool/sum", "/a", ""]) await settle({ url });
    expect(await items()).toEqual([]);
    for (const routeTemplate of ["/../b", "/%252e%252e/b", "/x://b", "b", "/%", 1])
      await settle({ entry: { routeTemplate } });
    expect(await items()).toMatchObject([{ resource: `${ORIGIN}/a` }]);
  });

  const doubling = Object.fromEntries(
    Array.from({ length: 18 }, (_, n) => [n, { allOf: [0, 1].map(() => ({ $ref: `#/$defs/${n + 1}` })) }]),
  );
  test.each([
    [{ required: ["output"] }, "does not fit"],
    [{ $ref: "#/$defs/a", $defs: { a: { type: "array" } } }, "does not fit"],
    [undefined, "no schema"],
    [{ allOf: 1 }, "malformed"],
    [{ $ref: "#" }, "recursive"],
    [{ $ref: "#/$defs/0", $defs: { ...doubling, 18: true } }, "costs too much"],
    [{ $ref: `${ORIGIN}/schema.json` }, "outside itself"],
    [{ description: "x".repeat(20_000) }, "too large"],
  ])("refuses a schema, says so once, and still takes a good one (%#)", async (schema, reason) => {
    const { settle, items } = catalogue();
    await expect(settle({ entry: { schema } })).rejects.toThrow(reason);
    await settle({ entry: { schema } });
    expect(await items()).toEqual([]);
    await settle();
    expect(await items()).toHaveLength(1);
  });

  test("runs no regular expression, and refuses nothing for want of one", () => {
    // Compiling this one would throw.
    const pattern = { pattern: "(" };
    for (const a of [pattern, { format: "email" }, { not: pattern }, { oneOf: [pattern, pattern] }])
      expect(validationFailure({ a: "x" }, { properties: { a } })).toBeUndefined();
    const byPattern = { patternProperties: { "(": false }, additionalProperties: false };
    expect(validationFailure({ a: "x" }, byPattern)).toBeUndefined();
    expect(validationFailure({ pattern: 1 }, { properties: { pattern: { type: "string" } } })).toBeDefined();
  });

  test("reads a v1 offer's description", async () => {
    const { onSettled, items, store } = catalogue();
    const payment = parsePayment({ x402Version: 1, scheme: "exact", network: "base", payload: {} });
    for (const discoverable of [true, false]) {
      const source = {
        resource: `${ORIGIN}/${discoverable}?key=1`,
        description: "Analyze",
        outputSchema: { input: { type: "http", method: "POST", discoverable, ...described.inputSchema } },
      };
      const offer = {
        ...payment,
        amount: 5n,
        asset: BOB,
        payTo: ALICE,
        maxTimeoutSeconds: 60,
        extra: {},
        source,
      };
      await onSettled({ payment, offer, store });
    }
    expect(await items()).toMatchObject([
      {
        resource: `${ORIGIN}/true`,
        x402Version: 1,
        description: "Analyze",
        accepts: [{ amount: "5" }],
        extensions: {
          bazaar: { info: { input: { method: "POST", body: described.inputSchema.bodyFields } } },
        },
      },
    ]);
  });

  test("writes seldom for a busy resource, and forgets an idle one", async () => {
    const wait = travel();
    const store = memoryStore();
    const writes = vi.spyOn(store, "compareAndSet");
    const { settle, items, page } = catalogue(store);
    await Promise.all(Array.from({ length: 50 }, () => settle()));
    await catalogue(store).settle({ amount: "2" });
    wait(2 * MINUTE);
    await settle();
    expect(writes).toHaveBeenCalledTimes(1);
    wait(2 * MINUTE);
    await settle({ amount: "2" });
    wait(29 * DAY);
    await settle({ amount: "2" });
    wait(29 * DAY);
    expect(await items()).toMatchObject([{ accepts: [{ amount: "2" }] }]);
    wait(2 * DAY);
    expect(await page()).toMatchObject({ items: [], pagination: { total: 0 } });
  });

  test("bounds a payee's share, the whole, and what a query reads", async () => {
    const wait = travel();
    const { settle, page, store } = catalogue();
    for (let n = 0; n < 500; n++) await settle({ url: `${ORIGIN}/${n}` });
    await expect(settle()).rejects.toThrow("too many listings");
    await settle({ payTo: BOB });
    const reads = vi.spyOn(store, "get");
    await page({ limit: 7, offset: 300, scheme: "exact" });
    expect(reads).toHaveBeenCalledTimes(7);

    for (let n = 0; n < 4499; n++) await store.addToIndex("bazaar", `other:${n}`, DAY);
    wait(MINUTE);
    await expect(settle({ payTo: BOB, url: `${ORIGIN}/b` })).rejects.toThrow("full");
    await settle({ payTo: BOB, amount: "2" });
    expect((await page({ payTo: BOB })).items).toMatchObject([{ accepts: [{ amount: "2" }] }]);
  });
});
