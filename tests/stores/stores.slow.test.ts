import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect, promisify } from "node:util";
import { memoryStore } from "@tollway/core";
import { paywall } from "@tollway/server";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { Cluster } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { listenWeb } from "../support/adapters";
import { deferred } from "../support/http";
import { hasRedis, startCluster, startRedis } from "../support/redis.mjs";
import { scratchFolder } from "../support/scratch";
import { handlesOn, long, storeContract } from "../support/store-contract";
import { CENT, closeAfterTest, evmFacilitator, evmMarket, useEvm } from "../support/world";

const evm = useEvm();

function sellersShare(connect) {
  const handles = handlesOn(connect);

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
  sellersShare((prefix) => stores.get(prefix) ?? stores.set(prefix, memoryStore()).get(prefix));
});

describe("SQLite", () => {
  const folder = mkdtempSync(join(tmpdir(), "tollway-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  sellersShare((prefix) => sqliteStore(join(folder, "shared.db"), { prefix }));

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
});

describe.skipIf(!hasRedis())("Redis", () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.stop());
  const connect = (prefix) => redisStore(redis.url, { prefix });
  storeContract(connect);
  sellersShare(connect);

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
  const connect = (prefix) => redisStore(client, { prefix });
  storeContract(connect);
  sellersShare(connect);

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
