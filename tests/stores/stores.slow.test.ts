import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect, promisify } from "node:util";
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/server";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { Cluster } from "ioredis";
import Database from "libsql";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { listenWeb } from "../support/adapters";
import { deferred } from "../support/http";
import { hasRedis, startCluster, startRedis } from "../support/redis.mjs";
import { scratchFolder } from "../support/scratch";
import { CENT, closeAfterTest, evmFacilitator, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const [long, brief] = [{ ttlMs: 600_000 }, { ttlMs: 50 }];

/** `connect(prefix)` gives another handle on the same data, as another instance would have. */
function storeContract(connect) {
  const handles = () => {
    const prefix = `${randomUUID()}:`;
    return [closeAfterTest(connect(prefix)), closeAfterTest(connect(prefix))];
  };

  test("values come back whole", async () => {
    const [a, b] = handles();
    expect(await a.get("missing")).toBeUndefined();
    for (const value of ["", "0", "007", "1e3", "é☕😀\0'\"\r\n", "x".repeat(1_500_000)]) {
      await a.set("key {x}' é", value, long);
      expect(await b.get("key {x}' é")).toBe(value);
    }
  });

  test("compare-and-set and delete act only on the expected value", async () => {
    const [a, b] = handles();
    expect(await a.compareAndSet("k", "", "1", long)).toBe(false);
    expect(await a.compareAndSet("k", undefined, "", long)).toBe(true);
    expect(await b.compareAndSet("k", undefined, "2", long)).toBe(false);
    expect(await b.compareAndSet("k", "", "1", long)).toBe(true);
    expect(await b.compareAndSet("k", "1.0", "2", long)).toBe(false);
    expect(await b.compareAndSet("k", "1", "1", long)).toBe(true);
    await a.delete("k", "2");
    expect(await a.get("k")).toBe("1");
    await a.delete("k", "1");
    expect(await a.get("k")).toBeUndefined();
    await a.set("k", "1", long);
    await b.delete("k");
    expect(await a.get("k")).toBeUndefined();
  });

  test("counters change together or not at all, exactly, past what a float holds", async () => {
    const [a, b] = handles();
    const big = 2n ** 62n + 1n;
    const pair = (add, bounds) => [
      { key: "{t}:big", add, ...long, ...bounds },
      { key: "{t}:calls", add: 1n, ...long },
    ];
    expect(await a.count(pair(big))).toEqual({ applied: true, totals: [big, 1n] });
    expect(await b.count(pair(1n, { max: big }))).toEqual({ applied: false, totals: [big, 1n] });
    expect(await b.count(pair(big))).toEqual({ applied: false, totals: [big, 1n] });
    expect(await b.count(pair(-big - 1n, { min: 0n }))).toEqual({ applied: false, totals: [big, 1n] });
    expect(await b.count(pair(-big - 9n, { min: -9n }))).toEqual({ applied: true, totals: [-9n, 2n] });
    expect(await a.count(pair(-1n, { min: -9n }))).toEqual({ applied: false, totals: [-9n, 2n] });
    expect(await a.count(pair(0n))).toEqual({ applied: true, totals: [-9n, 3n] });
    const spends = Array.from({ length: 200 }, (_, n) => [a, b][n % 2].count(pair(1n, { max: 41n })));
    expect((await Promise.all(spends)).filter(({ applied }) => applied)).toHaveLength(50);
    await a.count([{ key: "{t}:brief", add: 1n, ...brief }]);
    await expect
      .poll(async () => (await b.count([{ key: "{t}:brief", add: 0n, ...long }])).totals)
      .toEqual([0n]);
  });

  test("one of 200 simultaneous claims wins", async () => {
    const stores = handles();
    const won = await Promise.all(
      Array.from({ length: 200 }, (_, n) => stores[n % 2].compareAndSet("claim", undefined, `${n}`, long)),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await stores[0].get("claim")).toBe(`${won.indexOf(true)}`);
  });

  test("entries expire, and an expired one counts as absent", async () => {
    const [store] = handles();
    await Promise.all([store.set("shortened", "1", long), store.set("renewed", "1", { ttlMs: 2000 })]);
    await store.compareAndSet("renewed", "1", "1", long);
    await Promise.all([
      store.set("set", "1", brief),
      store.compareAndSet("claimed", undefined, "1", brief),
      store.expire("shortened", 2100),
    ]);
    await expect.poll(() => store.get("shortened")).toBeUndefined();
    await store.expire("set", long.ttlMs);
    expect([await store.get("set"), await store.get("renewed")]).toEqual([undefined, "1"]);
    expect(await store.compareAndSet("claimed", "1", "2", long)).toBe(false);
    expect(await store.compareAndSet("claimed", undefined, "2", long)).toBe(true);
  });

  test("an index pages in order, both ways, and drops what has expired", async () => {
    const [a, b] = handles();
    for (const member of ["d", "b", "10", "a", "9", "c", "B", "b"])
      await a.addToIndex("i", member, long.ttlMs);
    await a.addToIndex("other", "z", long.ttlMs);
    await b.removeFromIndex("i", "c");
    await b.removeFromIndex("i", "missing");
    expect(await b.readIndex("i", { limit: 99 })).toEqual(["10", "9", "B", "a", "b", "d"]);
    expect(await b.readIndex("i", { after: "9", limit: 2 })).toEqual(["B", "a"]);
    expect(await b.readIndex("i", { after: "9", before: "d", limit: 2, reverse: true })).toEqual(["b", "a"]);
    expect(await b.readIndex("none", { limit: 1 })).toEqual([]);
    await a.addToIndex("i", "10", 50);
    await expect.poll(() => b.readIndex("i", { limit: 2 })).toEqual(["9", "B"]);
  });

  test("two sellers on it run a payment once, and either can hand back the response", async () => {
    const market = await evmMarket(evm);
    const gate = deferred();
    const handler = vi.fn(() => gate.promise.then(() => new Response("content")));
    const pays = handles().map((store) => {
      const facilitator = closeAfterTest(evmFacilitator(evm, {}, { store }));
      return closeAfterTest(
        paywall({ payTo: market.payTo, facilitator, store, publicUrl: "https://shop.test" }),
      );
    });
    const urls = await Promise.all(
      pays.map(async (pay) => (await listenWeb(pay({ price: () => "$0.01" }, handler))).url),
    );
    const headers = await market.sign(urls[0]);
    let answered = 0;
    const responses = Array.from({ length: 20 }, (_, n) =>
      fetch(urls[n % 2], { headers }).finally(() => answered++),
    );
    await expect.poll(() => answered).toBe(19);
    gate.resolve();
    expect((await Promise.all(responses)).filter(({ ok }) => ok)).toHaveLength(1);
    for (const url of urls) expect(await (await fetch(url, { headers })).text()).toBe("content");
    expect((await pays[1].payments.list()).payments).toMatchObject([{ state: "paid", amount: CENT }]);
    expect([handler.mock.calls.length, await market.earned()]).toEqual([1, CENT]);
  });
}

describe("memory", () => {
  const stores = new Map();
  storeContract((prefix) => stores.get(prefix) ?? stores.set(prefix, memoryStore()).get(prefix));
});

describe("SQLite", () => {
  const folder = mkdtempSync(join(tmpdir(), "tollway-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  storeContract((prefix) => sqliteStore(join(folder, "shared.db"), { prefix }));

  test("four processes that open one new file at once lose no update", async () => {
    const path = join(scratchFolder(), "new", "count.db");
    const script = `
      const store = require("@tollway/store/sqlite").sqliteStore(process.argv[1], { timeoutMs: 30000 });
      (async () => {
        for (let done = 0; done < 100; ) {
          const count = await store.get("count");
          if (await store.compareAndSet("count", count, String(Number(count ?? 0) + 1), { ttlMs: 600000 })) done++;
        }
      })();`;
    const run = () =>
      promisify(execFile)(process.execPath, ["--input-type=commonjs", "-e", script, path], {
        cwd: import.meta.dirname,
      });
    await Promise.all([run(), run(), run(), run()]);
    expect(await closeAfterTest(sqliteStore(path)).get("count")).toBe("400");
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test("expired rows are deleted", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "Date"] });
    onTestFinished(() => vi.useRealTimers());
    const path = join(scratchFolder(), "sweep.db");
    const store = closeAfterTest(sqliteStore(path));
    await Promise.all([
      store.set("old", "1", brief),
      store.set("live", "1", long),
      store.addToIndex("i", "old", 50),
    ]);
    await vi.advanceTimersByTimeAsync(10_000);
    const count = (table) =>
      closeAfterTest(new Database(path)).prepare(`SELECT count(*) FROM ${table}`).raw().get()[0];
    await expect.poll(() => [count("tollway_entries"), count("tollway_members")]).toEqual([1, 0]);
  });

  test("a writer that holds the file gives an error, and then the store recovers", async () => {
    const path = join(scratchFolder(), "busy.db");
    const [store, other] = [
      closeAfterTest(sqliteStore(path, { timeoutMs: 50 })),
      closeAfterTest(new Database(path)),
    ];
    other.exec("BEGIN IMMEDIATE");
    await expect(store.set("k", "1", long)).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
    other.exec("COMMIT");
    await store.set("k", "2", long);
    expect(other.prepare("SELECT count(*) FROM tollway_entries").raw().get()).toEqual([1]);
  });

  test("a file that is not ours to write is refused, and left as it was", () => {
    const [notes, future] = ["notes.txt", "future.db"].map((name) => join(scratchFolder(), name));
    writeFileSync(notes, "my notes ".repeat(99));
    expect(() => sqliteStore(notes)).toThrow(/Cannot open .* as an SQLite database/);
    expect(readFileSync(notes, "utf8")).toBe("my notes ".repeat(99));
    closeAfterTest(new Database(future)).exec(
      "CREATE TABLE tollway_format (version INTEGER); INSERT INTO tollway_format VALUES (2)",
    );
    expect(() => sqliteStore(future)).toThrow(/newer version/);
    expect(() => sqliteStore("libsql://db.test")).toThrow(/path of a file/);
    expect(closeAfterTest(sqliteStore(":memory:")).durable).toBe(false);
  });
});

describe.skipIf(!hasRedis())("Redis", () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.stop());
  storeContract((prefix) => redisStore(redis.url, { prefix }));

  test("everything written so far has an expiry", async () => {
    const store = closeAfterTest(redisStore(redis.url));
    await Promise.all([
      store.compareAndSet("k", undefined, "1", long),
      store.addToIndex("i", "m", long.ttlMs),
    ]);
    const [, keys, expiring] = /keys=(\d+),expires=(\d+)/.exec(await redis.command("INFO", "keyspace"));
    expect(expiring).toBe(keys);
  });

  test.each([
    ["restarts", () => redis.kill(), () => redis.start()],
    ["hangs", () => redis.signal("SIGSTOP"), () => redis.signal("SIGCONT")],
  ])("when it %s, a payment gets 503 and then goes through unaided, once", async (_how, fail, mend) => {
    const market = await evmMarket(evm);
    const store = closeAfterTest(redisStore(redis.url, { timeoutMs: 500, prefix: `${randomUUID()}:` }));
    const pay = closeAfterTest(
      paywall({ payTo: market.payTo, facilitator: market.facilitator, store, leaseMs: 1000 }),
    );
    const handler = vi.fn(() => new Response("content"));
    const { url } = await listenWeb(pay("$0.01", handler));
    const [before, during] = [await market.sign(url), await market.sign(url)];
    await expect.poll(async () => (await fetch(url, { headers: before })).status).toBe(200);

    await fail();
    const response = await fetch(url, { headers: during }).finally(mend);
    expect([response.status, (await response.json()).error.code]).toEqual([503, "STORE_UNAVAILABLE"]);
    for (const headers of [during, before])
      await expect.poll(async () => (await fetch(url, { headers })).text()).toBe("content");
    expect([handler.mock.calls.length, await market.earned()]).toEqual([2, 2n * CENT]);
  });

  test("dropped scripts go unnoticed", async () => {
    const store = closeAfterTest(redisStore(redis.url));
    await store.compareAndSet("flushed", undefined, "1", long);
    await redis.command("SCRIPT", "FLUSH");
    expect(await store.compareAndSet("flushed", "1", "2", long)).toBe(true);
  });

  test("a write that was reported failed while it was down is not made later", async () => {
    await redis.kill();
    const store = closeAfterTest(redisStore(redis.url, { timeoutMs: 300 }));
    await expect(store.set("late", "1", long).finally(redis.start)).rejects.toThrow(/within 300 ms/);
    await expect.poll(() => store.get("late").then((value) => value ?? "absent")).toBe("absent");
  });

  test("a wrong password is named, and not shown", async () => {
    const guarded = await startRedis("--requirepass", "right");
    onTestFinished(guarded.stop);
    const store = closeAfterTest(redisStore(guarded.url.replace("//", "//:5ec12e7@"), { timeoutMs: 300 }));
    const failure = () => store.get("k").catch((error) => inspect(error, { depth: 9 }));
    await expect.poll(failure).toContain("WRONGPASS");
    expect(await failure()).not.toContain("5ec12e7");
  });
});

describe.skipIf(!hasRedis())("Redis Cluster", () => {
  let cluster;
  let client;
  beforeAll(async () => {
    cluster = await startCluster();
    client = new Cluster([{ host: "127.0.0.1", port: cluster.nodes[0].port }]).on("error", () => {});
  });
  afterAll(() => client.disconnect() ?? cluster.stop());
  storeContract((prefix) => redisStore(client, { prefix }));

  test("keys spread over all three nodes, and a node that restarts is picked up again", async () => {
    const store = closeAfterTest(redisStore(client, { timeoutMs: 500 }));
    const keys = Array.from({ length: 30 }, (_, n) => `payment:{${n}}`);
    const readAll = () => Promise.all(keys.map((key) => store.get(key)));
    for (const key of keys) await store.set(key, key, long);
    for (const node of cluster.nodes) expect(await node.command("KEYS", "tollway:payment:*")).not.toEqual([]);
    await cluster.nodes[1].kill();
    await expect(readAll().finally(cluster.nodes[1].start)).rejects.toMatchObject({
      code: "STORE_UNAVAILABLE",
    });
    await expect.poll(readAll).toEqual(keys);
  });
});
