import { randomUUID } from "node:crypto";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { memoryStore } from "@tollway/core";
import { createKeystore } from "@tollway/keystore";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { Cluster } from "ioredis";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { hasRedis, startCluster, startRedis } from "../support/redis.mjs";
import { closeAfterTest } from "../support/world";

const open = (store, options) => closeAfterTest(createKeystore({ store, env: {}, ...options }));

/** Only the date stands still, so timers and caches run as usual. */
function at(time) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
  onTestFinished(() => vi.useRealTimers());
}

function keystoreContract(connect) {
  const fresh = (options) => open(closeAfterTest(connect(`${randomUUID()}:`)), options);

  test("a key is created, changed, rotated, revoked, reactivated and deleted, and keeps its credits", async () => {
    const keystore = fresh({ tiers: { pro: { limits: ["5/day"], prefix: "sk_pro_" } } });
    const { key, id, masked } = await keystore.create({ owner: "acmé ☕", scopes: ["read"] });
    expect(key).toMatch(/^sk_pro_[\da-f]{40}$/);
    expect(masked).toBe(`sk_pro_***${key.slice(-3)}`);
    expect(await keystore.authenticate(key)).toMatchObject({
      id,
      owner: "acmé ☕",
      tier: "pro",
      scopes: ["read"],
    });
    expect(await keystore.authenticate(id)).toBeUndefined();
    await keystore.addCredits(key, "$1.50", { reference: "invoice 1" });
    expect(await keystore.addCredits(id, "$1.50", { reference: "invoice 1" })).toBe("1.5");

    await Promise.all([keystore.update(id, { owner: "b" }), keystore.update(key, { limits: ["1/hour"] })]);
    const rotated = await keystore.rotate(id);
    expect(rotated).toMatchObject({ id, owner: "b", limits: ["1/hour"] });
    expect(await keystore.authenticate(key)).toBeUndefined();
    expect(await keystore.balance(rotated.key)).toBe("1.5");
    await keystore.revoke(rotated.key);
    expect(await keystore.authenticate(rotated.key)).toBeUndefined();
    await keystore.reactivate(id);
    expect(await keystore.authenticate(rotated.key)).toMatchObject({ id });
    await keystore.update(id, { expiresAt: new Date(Date.now() - 1) });
    expect(await keystore.authenticate(rotated.key)).toBeUndefined();

    expect([await keystore.delete(id), await keystore.delete(id)]).toEqual([true, false]);
    await expect(keystore.revoke(id)).rejects.toMatchObject({ code: "KEY_NOT_FOUND" });
    const actions = (await keystore.audit(id)).entries.map(({ action }) => action);
    expect(actions.filter((action) => action !== "updated")).toEqual([
      "deleted",
      "rotated",
      "credited",
      "created",
    ]);
  });

  test("keys are listed in pages, static ones too", async () => {
    const keystore = fresh({ env: { API_KEYS: "first-static-key:pro" } });
    const ids = [];
    for (let n = 0; n < 4; n++) ids.push((await keystore.create({ owner: `${n}` })).id);
    const first = await keystore.list({ limit: 3 });
    const second = await keystore.list({ limit: 3, after: first.next });
    expect([first.total, first.keys.length, second.keys.length, second.next]).toEqual([5, 3, 2, undefined]);
    expect([...first.keys, ...second.keys].map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
  });

  test("windows are spent together, and a day ends at midnight UTC", async () => {
    at("2031-03-04T23:58:30Z");
    const keystore = fresh();
    const key = await keystore.create({ owner: "a", limits: ["2/minute", "3/day", "0/second"] });
    const spend = async (times) => {
      const states = [];
      for (let n = 0; n < times; n++) states.push(await keystore.consume(key));
      return states.map(
        ({ allowed, limit, remaining, resetAt }) =>
          `${allowed} ${remaining}/${limit} ${new Date(resetAt).toISOString().slice(11, 16)}`,
      );
    };
    expect(await spend(3)).toEqual(["true 1/2 23:59", "true 0/2 23:59", "false 0/2 23:59"]);
    vi.setSystemTime(new Date("2031-03-04T23:59:01Z"));
    expect(await spend(2)).toEqual(["true 0/3 00:00", "false 0/3 00:00"]);
    vi.setSystemTime(new Date("2031-03-05T00:00:00Z"));
    expect(await spend(1)).toEqual(["true 1/2 00:01"]);
  });
}

describe("memory", () => keystoreContract(() => memoryStore()));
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

test("hits and misses are cached, and all of a key's windows take one step of the store", async () => {
  const store = memoryStore();
  const keystore = open(store);
  const { key } = await keystore.create({ owner: "a", limits: ["10/second", "200/hour", "900/day"] });
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => vi.useRealTimers());
  const info = await keystore.authenticate(key);
  await keystore.authenticate("no-such-key");
  const [get, count] = [vi.spyOn(store, "get"), vi.spyOn(store, "count")];
  expect([await keystore.authenticate(key), await keystore.authenticate("no-such-key")]).toEqual([
    info,
    undefined,
  ]);
  await keystore.consume(info);
  expect(get).not.toHaveBeenCalled();
  expect(count.mock.calls.map(([counters]) => counters.length)).toEqual([3]);
});

test("static keys come from the environment, however it is spaced or quoted", async () => {
  const keystore = open(memoryStore(), {
    env: { API_KEYS: '"one : pro, two,\r\n"', ADMIN_API_KEYS: "one,root" },
  });
  expect(await keystore.authenticate("one")).toMatchObject({ tier: "pro", scopes: ["admin"], masked: "***" });
  expect(await keystore.authenticate("two")).toMatchObject({ tier: "basic", scopes: [] });
  await expect(keystore.revoke("two")).rejects.toThrow("comes from the environment");
  expect(() => createKeystore({ env: { API_KEYS: "a,pro:s3cret" } })).toThrow(
    /^(?!.*s3cret)Entry 2 of API_KEYS names an unknown tier/,
  );
});

test.each([
  [{ owner: "" }, "owner must be text"],
  [{ owner: "a\nb" }, "on one line"],
  [{ owner: "a", limits: ["10/week"] }, "not a limit"],
  [{ owner: "a", limits: ["1/day", "2/day"] }, "two limits"],
  [{ owner: "a", tier: "gold" }, 'no tier "gold"'],
  [{ owner: "a", expiresAt: 1900000000 }, "milliseconds"],
  [{ owner: "a", caps: { daily: 5 } }, "not text"],
  [{ owner: "a", team: "none" }, "no team"],
  [{ owner: "a", key: "short" }, "8 to 256"],
  [{ owner: "a", limit: "1/day" }, 'no option "limit"'],
])("%j is refused, with its cause", async (key, cause) => {
  await expect(open(memoryStore()).create(key)).rejects.toThrow(cause);
});
