import { randomUUID } from "node:crypto";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { Cluster } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { closeAfterTest } from "../support/close";
import { keystoreContract, open } from "../support/keystore-contract";
import { hasRedis, startCluster, startRedis } from "../support/redis.mjs";

describe("SQLite", () => keystoreContract((prefix) => sqliteStore(":memory:", { prefix })));

describe.skipIf(!hasRedis())("Redis Cluster", () => {
  let cluster;
  let client;
  beforeAll(async () => {
    cluster = await startCluster();
    client = new Cluster([{ host: "127.0.0.1", port: cluster.nodes[0].port }]);
  });
  afterAll(() => {
    client.disconnect();
    return cluster.stop();
  });
  keystoreContract((prefix) => redisStore(client, { prefix }));

  test("other services' records are found on every node", async () => {
    for (let n = 0; n < 9; n++) await client.set(`cv:keys:cv_${n}`, '{"tier":"pro"}');
    expect(await open(redisStore(client)).migrate()).toEqual({ migrated: 9, skipped: 0 });
  });
});

describe.skipIf(!hasRedis())("Redis", () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.stop());
  keystoreContract((prefix) => redisStore(redis.url, { prefix }));

  const instance = (options) => open(closeAfterTest(redisStore(redis.url)), options);
  const [ROUTER_KEY, CV_KEY] = ["aBcD".repeat(8), "cv_auto_0123456789abcdef"];
  async function seed() {
    onTestFinished(() => redis.command("FLUSHALL"));
    await redis.command("FLUSHALL");
    await redis.command(
      "HSET",
      `api_key:${ROUTER_KEY}`,
      "owner",
      "old",
      "rate_limit",
      50,
      "created_at",
      1709481600,
      "active",
      "true",
    );
    await redis.command("SADD", "api_keys_index", ROUTER_KEY);
    await redis.command("SET", `cv:keys:${CV_KEY}`, '{"tier":"pro","createdAt":1709568000000}');
  }
  async function everything() {
    const read = { string: ["GET"], zset: ["ZRANGE", 0, -1], hash: ["HGETALL"], set: ["SMEMBERS"] };
    const dump = [];
    for (const name of await redis.command("KEYS", "*")) {
      const [command, ...args] = read[await redis.command("TYPE", name)];
      dump.push(name, await redis.command(command, name, ...args));
    }
    return JSON.stringify(dump);
  }

  test("another instance stops taking a revoked key once a second has passed", async () => {
    const [a, b] = [instance(), instance()];
    const { key, id } = await a.create({ owner: "a" });
    expect(await b.authenticate(key)).toBeDefined();
    await a.revoke(id);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    expect(await b.authenticate(key)).toBeUndefined();
    await a.delete(id);
  });

  test("older records work in place, and migrate to digests with their credits", async () => {
    await seed();
    const keystore = instance();
    expect(await keystore.authenticate(ROUTER_KEY)).toMatchObject({
      owner: "old",
      limits: ["50/second"],
      createdAt: 1709481600000,
    });
    expect(await keystore.authenticate(CV_KEY)).toMatchObject({ tier: "pro", source: "crypto-vision" });
    await keystore.addCredits(CV_KEY, "$2");
    const made = await keystore.create({ owner: "new" });

    expect(await keystore.migrate()).toEqual({ migrated: 2, skipped: 0 });
    expect(await keystore.migrate()).toEqual({ migrated: 0, skipped: 0 });
    expect(await instance().authenticate(ROUTER_KEY)).toMatchObject({
      limits: ["50/second"],
      source: "store",
    });
    expect(await keystore.balance(CV_KEY)).toBe("2");
    const lasting = (await redis.command("KEYS", "*")).filter((name) => !name.includes("audit"));
    for (const name of lasting) expect(await redis.command("PTTL", name), name).toBe(-1);
    const dump = await everything();
    for (const secret of [ROUTER_KEY, CV_KEY, made.key]) expect(dump).not.toContain(secret);
    for (const word of new Set(dump.match(/[\w-]{8,}/g)))
      expect(await keystore.authenticate(word)).toBeUndefined();
  });

  test("a key that the router shares is revoked from either side", async () => {
    await seed();
    const { id } = await instance().inspect(ROUTER_KEY);
    await instance().revoke(id);
    expect(await redis.command("HGET", `api_key:${ROUTER_KEY}`, "active")).toBe("false");
    await instance().reactivate(id);
    await redis.command("HSET", `api_key:${ROUTER_KEY}`, "rate_limit", 7, "expires_at", 4e9);
    expect(await instance().authenticate(ROUTER_KEY)).toMatchObject({
      limits: ["7/second"],
      expiresAt: 4e12,
    });
    await redis.command("HSET", `api_key:${ROUTER_KEY}`, "active", "false");
    expect(await instance().authenticate(ROUTER_KEY)).toBeUndefined();
    await instance().migrate();
    expect(await instance().authenticate(ROUTER_KEY)).toBeUndefined();
  });

  test("routerLayout writes what the router reads", async () => {
    await seed();
    const keystore = instance({ routerLayout: true });
    const { key, id } = await keystore.create({ owner: "r", limits: ["9/second"], expiresAt: 4e12 });
    expect(
      await redis.command("HMGET", `api_key:${key}`, "owner", "rate_limit", "active", "expires_at"),
    ).toEqual(["r", "9", "true", "4000000000"]);
    const rotated = await keystore.rotate(id);
    expect((await redis.command("SMEMBERS", "api_keys_index")).sort()).toEqual(
      [ROUTER_KEY, rotated.key].sort(),
    );
    expect(await keystore.authenticate(key)).toBeUndefined();
  });

  test("a tool that does not know a key's tier leaves the router's rate alone", async () => {
    await seed();
    const service = instance({ routerLayout: true, tiers: { gold: { limits: ["77/second"] } } });
    const { key } = await service.create({ owner: "r" });
    await instance().update(key, { owner: "s" });
    expect(await redis.command("HMGET", `api_key:${key}`, "owner", "rate_limit")).toEqual(["s", "77"]);
    expect((await service.inspect(key)).limits).toBeUndefined();
  });

  test("a flood of random keys leaves memory bounded, and the store as it was", async () => {
    setFlagsFromString("--expose-gc");
    const heap = () => {
      runInNewContext("gc")();
      return process.memoryUsage().heapUsed;
    };
    const keystore = instance({ cacheSize: 1000 });
    async function flood(rounds) {
      for (let round = 0; round < rounds; round++)
        await Promise.all(Array.from({ length: 200 }, () => keystore.authenticate(randomUUID().repeat(7))));
    }
    await flood(10);
    const [before, entries] = [heap(), await redis.command("DBSIZE")];
    // Remembering all 40,000 would take over 10 MB.
    await flood(200);
    expect(heap() - before).toBeLessThan(3e6);
    expect(await redis.command("DBSIZE")).toBeLessThanOrEqual(entries);
  });
});
