import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createHandler, type SellerAccess } from "@tollway/facilitator";
import { createKeystore, presetTiers } from "@tollway/keystore";
import { paywall } from "@tollway/server";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { listenWeb } from "../../../../tests/support/adapters";
import { evmTools } from "../../../../tests/support/evm-tools";
import { deferred, proxy } from "../../../../tests/support/http";
import { freePort, hasRedis, startRedis } from "../../../../tests/support/redis.mjs";
import { scratchFolder } from "../../../../tests/support/scratch";
import { CENT, evmFacilitator, evmMarket, useEvm } from "../../../../tests/support/world";
import { runFacilitator } from "../facilitator/run";
import { main } from "../main";

const SECRET = "aBcDeFgHiJkLmNoPqRsTuVwXyZ123456";
const home = process.cwd();
const STORES = hasRedis() ? ["SQLite", "Redis"] : ["SQLite"];
let redis: Awaited<ReturnType<typeof startRedis>>;

beforeAll(async () => {
  if (hasRedis()) redis = await startRedis();
});
afterAll(() => redis?.stop());
beforeEach(async () => {
  await redis?.command("FLUSHALL");
  process.chdir(scratchFolder());
  for (const name of ["REDIS_URL", "TOLLWAY_REDIS_URL", "TOLLWAY_DATABASE", "PORT"]) vi.stubEnv(name, "");
});
afterEach(() => {
  process.chdir(home);
  vi.unstubAllEnvs();
});

async function keys(...args: string[]): Promise<{ code: number; out: string; err: string }> {
  const spies = [vi.spyOn(console, "log"), vi.spyOn(console, "error")].map((spy) =>
    spy.mockImplementation(() => {}),
  );
  try {
    const code = await main(["keys", ...args]);
    const [out = "", err = ""] = spies.map((spy) => spy.mock.calls.join("\n"));
    return { code, out, err };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

async function json(...args: string[]) {
  const { code, out, err } = await keys("--json", ...args);
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

/** The store that the command uses, as a service would open it. */
function openKeystore(options = {}) {
  const store = process.env.REDIS_URL ? redisStore(redis.url) : sqliteStore("tollway.db");
  const keystore = createKeystore({ store, env: {}, ...options });
  onTestFinished(() => keystore.close().then(store.close));
  return keystore;
}

const works = async (secret: string): Promise<boolean> =>
  (await openKeystore().authenticate(secret)) !== undefined;

describe.each(STORES)("on %s", (kind) => {
  beforeEach(() => void vi.stubEnv("REDIS_URL", kind === "Redis" ? redis.url : ""));

  test("a key's life, in rpc-admin's words", async () => {
    expect(await keys("create", "my-client", "--rate-limit", "50", "--key", SECRET)).toEqual({
      code: 0,
      out: `Created API key for my-client:\n${SECRET}`,
      err: "",
    });
    expect(existsSync("tollway.db")).toBe(kind === "SQLite");
    const { id, masked, createdAt } = await json("inspect", SECRET);
    const name = `${masked} [id=${id}]`;
    expect(name).not.toContain(SECRET.slice(8, 24));
    expect((await keys("list")).out).toBe(
      `Found 1 keys:\n- ${masked} [owner=my-client] [active=true] [id=${id}]`,
    );
    expect((await keys("inspect", id)).out).toContain(
      `Key: ${masked}\nOwner: my-client\nActive: true\nRate Limit: 50 RPS\nCreated At: ${Math.floor(createdAt / 1000)}\nId: ${id}`,
    );

    expect((await keys("revoke", SECRET)).out).toBe(`Revoked key: ${name}`);
    expect(await works(SECRET)).toBe(false);
    expect((await keys("update", id)).out).toBe(`No changes requested for key: ${name}`);
    expect((await keys("update", id, "--active", "true", "--rate-limit", "100")).out).toBe(
      `Updated key: ${name}\n  rate_limit -> 100\n  active -> true`,
    );
    expect(await works(SECRET)).toBe(true);

    const rotated = (await keys("rotate", id)).out.split("\n")[1] ?? "";
    expect([await works(SECRET), await works(rotated)]).toEqual([false, true]);
    expect(await json("delete", rotated)).toEqual({ id, deleted: true });
    expect((await keys("list")).out).toBe("Found 0 keys:");
  });

  test("limits, tiers, scopes and expiry", async () => {
    const [tier = ""] = Object.keys(presetTiers).slice(-1);
    expect((await json("create", "a")).limits).toEqual(["10/second"]);
    expect((await json("create", "a", "--tier", tier)).limits).toBeUndefined();
    const free = await json("create", "a", "--rate-limit", "0");
    expect(await openKeystore().consume(free)).toEqual({ allowed: true });

    const settings = "--limit 5/minute --limit 100/day --scope a --scope b --expires-at 4102444800".split(
      " ",
    );
    const { id, ...created } = await json("create", "a", ...settings);
    expect(created).toMatchObject({
      limits: ["5/minute", "100/day"],
      scopes: ["a", "b"],
      expiresAt: 4102444800_000,
    });
    await json("update", id, "--rate-limit", "1");
    expect((await json("update", id, "--rate-limit", "2")).limits).toEqual([
      "2/second",
      "5/minute",
      "100/day",
    ]);
    expect((await keys("update", id, "--tier", tier, "--scope", "", "--expires-at", "never")).out).toContain(
      `  limits -> by tier\n  tier -> ${tier}\n  scopes -> none\n  expires_at -> never`,
    );
    expect(await keys("create", "a", "--expires-at", "1735689599", "--key", SECRET)).toMatchObject({
      code: 0,
      err: "tollway: the key has already expired.",
    });
    expect(await works(SECRET)).toBe(false);
  });

  test("a key in a service's own tier can be managed", async () => {
    const { id } = await openKeystore({ tiers: { gold: { limits: ["1/day"] } } }).create({
      owner: "a",
      tier: "gold",
    });
    await json("rotate", id);
    await json("update", id, "--owner", "b");
    expect(await json("revoke", id)).toMatchObject({ tier: "gold", owner: "b", active: false });
  });

  test("a key that is not found fails, and is not repeated", async () => {
    expect(await keys("inspect", SECRET)).toEqual({ code: 1, out: "", err: "Key not found" });
    for (const action of ["update", "revoke", "rotate", "delete"])
      expect(await keys(action, SECRET)).toEqual({ code: 1, out: "", err: "Key not found: aBcD…" });
  });

  test("a secret cannot be taken twice", async () => {
    await json("create", "first", "--key", SECRET);
    const { code, err } = await keys("create", "second", "--key", SECRET);
    expect([code, err.includes(SECRET)]).toEqual([1, false]);
    expect((await json("list")).keys).toMatchObject([{ owner: "first" }]);
  });
});

test.each([
  [[], 2, /keys needs one of: create, list/],
  [[SECRET], 2, /keys needs one of/],
  [["create"], 2, /takes one argument, an owner/],
  [["create", "a", SECRET], 2, /takes one argument/],
  [["list", SECRET], 2, /takes only options/],
  [["revoke", `--${SECRET}`], 2, /an option is unknown/],
  [["revoke", SECRET, "--owner", "b"], 2, /does not take --owner/],
  [["create", "a", "--rate-limit"], 2, /--rate-limit is unknown, or lacks its value/],
  [["create", "a", "--rate-limit", "1.5"], 1, /--rate-limit must be a whole number/],
  [["create", "a", "--rate-limit", "1", "--limit", "2 / Second"], 1, /both set a limit per second/],
  [["create", "a", "--limit", "100/fortnight"], 1, /limit/i],
  [["create", "a", "--tier", "gold"], 1, /tier/i],
  [["create", "a", "--expires-at", "4102444800000"], 1, /Unix seconds/],
  [["create", "a", "--key", `${SECRET} x`], 1, /8 to 256/],
  [["create", "a", "--expires-at", "3600"], 1, /Unix seconds/],
  [["create", "a", "--key", ""], 1, /8 to 256/],
  [["create", "a", "--redis-url", ""], 1, /--redis-url is empty/],
  [["create", "a", "--redis-url", `http://:${SECRET}@127.0.0.1`], 1, /needs a URL/],
  [["create", "a", "--router-layout"], 1, /--router-layout needs Redis/],
  [["migrate"], 1, /migrate needs Redis/],
])("mistake %# is named, shows no secret and makes no key", async (args, code, message) => {
  const result = await keys(...args);
  expect(result).toEqual({ code, out: "", err: expect.stringMatching(message) });
  expect(result.err).not.toContain(SECRET.slice(4, 16));
  expect((await json("list")).total).toBe(0);
});

describe.skipIf(!hasRedis())("Redis", () => {
  test("a flag chooses the store over the environment, and that over .env", async () => {
    await json("create", "in a file", "--database", "other.db");
    writeFileSync(".env", "TOLLWAY_DATABASE=other.db");
    expect((await json("list")).total).toBe(1);
    writeFileSync(".env", `REDIS_URL=${redis.url}/1`);
    await json("create", "in 1");
    vi.stubEnv("REDIS_URL", `${redis.url}/2`);
    expect((await json("list")).total).toBe(0);
    expect((await json("--redis-url", `${redis.url}/1`, "list")).keys).toMatchObject([{ owner: "in 1" }]);
    expect((await json("list", "--database", "other.db")).keys).toMatchObject([{ owner: "in a file" }]);
    expect(await keys("list", "--database", "other.db", "--redis-url", redis.url)).toMatchObject({
      code: 2,
      err: expect.stringContaining("two stores"),
    });
    // Only the connection that asks is left.
    await expect.poll(() => redis.command("INFO", "clients")).toMatch(/connected_clients:1\s/);
  });

  test("a Redis that turns the password down is reported without it", async () => {
    const guarded = await startRedis("--requirepass", "the-right-one");
    onTestFinished(guarded.stop);
    const { code, err } = await keys("list", "--redis-url", `redis://:${SECRET}@127.0.0.1:${guarded.port}`);
    expect([code, err]).toEqual([1, expect.stringMatching(/cannot be reached.*WRONGPASS/)]);
    expect(err).not.toContain(SECRET);
  });

  test("list goes through every page", async () => {
    vi.stubEnv("REDIS_URL", redis.url);
    const keystore = openKeystore();
    for (let round = 0; round < 21; round++)
      await Promise.all(Array.from({ length: 50 }, () => keystore.create({ owner: "a" })));
    const [heading, ...lines] = (await keys("list")).out.split("\n");
    expect([heading, new Set(lines).size]).toEqual(["Found 1050 keys:", 1050]);
  });
});

describe.skipIf(!hasRedis())("sol-rpc-router's records", () => {
  beforeEach(() => void vi.stubEnv("REDIS_URL", redis.url));

  async function writeRecord(owner = "my-client"): Promise<void> {
    const fields = { owner, rate_limit: 50, created_at: 1709481600, active: "true" };
    await redis.command("HSET", `api_key:${SECRET}`, ...Object.entries(fields).flat());
    await redis.command("SADD", "api_keys_index", SECRET);
  }
  const field = (name: string, secret = SECRET) => redis.command("HGET", `api_key:${secret}`, name);

  test("work in place, and after migrate", async () => {
    await writeRecord();
    const details = "Owner: my-client\nActive: true\nRate Limit: 50 RPS\nCreated At: 1709481600";
    expect((await keys("inspect", SECRET)).out).toContain(details);
    const [{ id, source }] = (await json("list")).keys;
    expect(source).toBe("router");
    expect((await keys("list")).out).not.toContain(SECRET);

    expect((await keys("migrate")).out).toBe("Migrated 1 keys, skipped 0.");
    expect(String(await redis.command("KEYS", "*"))).not.toMatch(/api_key:|api_keys_index/);
    expect((await keys("inspect", id)).out).toContain(details);
    expect(await works(SECRET)).toBe(true);
    expect(await json("migrate")).toEqual({ migrated: 0, skipped: 0 });
  });

  test("are revoked and updated where the router sees it", async () => {
    await writeRecord();
    await json("revoke", (await json("list")).keys[0].id);
    expect([await field("active"), await works(SECRET)]).toEqual(["false", false]);
    await json("update", SECRET, "--active", "true", "--rate-limit", "7");
    expect([await field("active"), await field("rate_limit")]).toEqual(["true", "7"]);
  });

  test("are kept and written with --router-layout", async () => {
    await writeRecord();
    await json("--router-layout", "migrate");
    expect(await field("owner")).toBe("my-client");
    const { key, id } = await json("create", "new-client", "--router-layout");
    expect([await field("rate_limit", key), await field("active", key)]).toEqual(["10", "true"]);
    expect(await redis.command("SISMEMBER", "api_keys_index", key)).toBe(1);
    await json("revoke", id, "--router-layout");
    expect(await field("active", key)).toBe("false");
    expect((await json("list")).total).toBe(2);
  });

  test("cannot put control characters on the terminal", async () => {
    const owner = "a\u001b[2J\nb\u009b\u202e";
    await writeRecord(owner);
    for (const args of [["list"], ["inspect", SECRET]])
      expect((await keys(...args)).out).toContain("a\\u001b[2J\\u000ab\\u009b\\u202e");
    const { out } = await keys("inspect", SECRET, "--json");
    expect(out).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(JSON.parse(out).owner).toBe(owner);
  });
});

describe.each(STORES)("a facilitator with a keystore on %s", (kind) => {
  const evm = useEvm();
  const { order } = evmTools(evm);
  beforeEach(() => void vi.stubEnv("REDIS_URL", kind === "Redis" ? redis.url : ""));

  // Daily limits start again at midnight UTC, which must not fall inside a test.
  beforeEach(async () => {
    const leftMs = new Date().setUTCHours(24, 0, 0, 0) - Date.now();
    if (leftMs < 60_000) await sleep(leftMs + 100);
  }, 70_000);

  async function start(change = {}): Promise<string> {
    const port = await freePort();
    const settings = {
      networks: { "base-sepolia": { rpcUrl: evm.rpcUrl } },
      evmKeys: evm.facilitator.privateKey,
      logLevel: "silent",
      port,
      ...change,
    };
    const config = join(scratchFolder(), "config.json");
    writeFileSync(config, JSON.stringify(settings));
    const [listening, stopping] = [deferred(), deferred()];
    const running = runFacilitator({ config }, async () => {
      listening.resolve();
      await stopping.promise;
    });
    await Promise.race([listening.promise, running]);
    onTestFinished(() => {
      stopping.resolve();
      return running;
    });
    return `http://127.0.0.1:${port}`;
  }
  beforeEach(() => void vi.stubEnv("TOLLWAY_KEYSTORE", "true"));

  const sellerKey = async (limit: string): Promise<string> =>
    (await json("create", "seller", "--scope", "facilitator", "--limit", limit)).key;
  const post = (url: string, key: string, body: object) =>
    fetch(url, {
      method: "POST",
      headers: { "x-api-key": key, "idempotency-key": "k" },
      body: JSON.stringify(body),
    });
  async function payment(market: Awaited<ReturnType<typeof evmMarket>>) {
    const [paymentPayload, paymentRequirements] = await order(market);
    return { paymentPayload, paymentRequirements };
  }

  test("lets in scoped and static keys only", async () => {
    vi.stubEnv("API_KEYS", "a-stray-key-of-another-service:pro");
    vi.stubEnv("ADMIN_API_KEYS", "a-stray-admin-key-of-another");
    const url = await start({ apiKeys: [SECRET] });
    const status = async (key: string, base = url): Promise<number> =>
      (await fetch(`${base}/supported`, { headers: { authorization: `Bearer ${key}` } })).status;
    const [scoped, unscoped] = [await sellerKey("1/day"), await json("create", "other")];
    const wrong = [
      "",
      "no-such-key-at-all",
      unscoped.id,
      "a-stray-key-of-another-service",
      "a-stray-admin-key-of-another",
    ];
    expect(
      await Promise.all([SECRET, scoped, scoped, unscoped.key, ...wrong].map((key) => status(key))),
    ).toEqual([200, 200, 200, 403, 401, 401, 401, 401, 401]);

    vi.stubEnv("TOLLWAY_KEYSTORE", "false");
    expect(await status(scoped, await start({ apiKeys: [SECRET] }))).toBe(401);
    await json("revoke", scoped);
    await expect.poll(() => status(scoped)).toBe(401);
  });

  test("a seller's last payment settles though an answer is lost, and the next is not charged", async () => {
    const [market, key] = [await evmMarket(evm), await sellerKey("1/day")];
    let settles = 0;
    const { url } = await proxy(await start(), ({ url }) =>
      url === "/settle" && ++settles === 1 ? "lose answer" : undefined,
    );
    const handler = vi.fn(() => new Response("paid"));
    const pay = paywall({
      payTo: market.payTo,
      facilitator: { url, headers: { "x-api-key": key } },
      hooks: { onError() {} },
    });
    const shop = await listenWeb(pay("$0.01", handler));
    const buy = async (): Promise<number> =>
      (await fetch(shop.url, { headers: await market.sign(shop.url) })).status;
    expect([await buy(), await buy()]).toEqual([200, 503]);
    expect([settles, handler.mock.calls.length, await market.earned()]).toEqual([2, 1, CENT]);
  });

  test("counts each payment once across instances, and says when to come back", async () => {
    const [market, key] = [await evmMarket(evm), await sellerKey("2/day")];
    const [one, two] = [await start(), await start()];
    const [verified, unverified, extra] = [
      await payment(market),
      await payment(market),
      await payment(market),
    ];
    const first = await post(`${one}/verify`, key, verified);
    expect([first.headers.get("x-ratelimit-remaining"), first.headers.get("retry-after")]).toEqual([
      "1",
      null,
    ]);
    for (const body of [unverified, unverified, verified])
      expect(await (await post(`${two}/settle`, key, body)).json()).toMatchObject({ success: true });

    const midnight = Math.ceil(Date.now() / 86_400_000) * 86_400;
    for (const route of ["verify", "settle"]) {
      const response = await post(`${one}/${route}`, key, extra);
      expect([response.status, (await response.json()).error.code]).toEqual([429, "RATE_LIMIT_EXCEEDED"]);
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "x-ratelimit-limit": "2",
        "x-ratelimit-remaining": "0",
        "x-ratelimit-reset": String(midnight),
      });
      expect(Number(response.headers.get("retry-after"))).toBeCloseTo(midnight - Date.now() / 1000, -1);
    }
    expect(await market.earned()).toBe(2n * CENT);

    const direct = {
      ...extra,
      paymentRequirements: { ...extra.paymentRequirements, scheme: "exact-direct" },
    };
    expect((await post(`${one}/verify`, key, direct)).status).toBe(200);
    expect((await post(`${one}/settle`, key, extra)).status).toBe(429);
  });

  test("a refused payment counts each time, and a batch cannot pass the limit", async () => {
    const [market, key, url] = [await evmMarket(evm), await sellerKey("3/day"), await start()];
    const unfunded = await payment(await evmMarket(evm, "$0"));
    for (const remaining of ["2", "1"])
      expect((await post(`${url}/settle`, key, unfunded)).headers.get("x-ratelimit-remaining")).toBe(
        remaining,
      );

    const payments = [await payment(market), await payment(market)];
    expect((await (await post(`${url}/settle/batch`, key, { payments })).json()).receipts).toMatchObject([
      { success: true },
      { success: false, errorReason: "unexpected_settle_error" },
    ]);
    expect((await post(`${url}/settle/batch`, key, { payments: payments.slice(1) })).status).toBe(429);
    expect(await market.earned()).toBe(CENT);
  });
});

describe("a seller's own facilitator", () => {
  const evm = useEvm();

  test("may be an instance of a class", async () => {
    const own = evmFacilitator(evm);
    class Counting {
      batches = 0;
      verify = own.verify;
      settle = own.settle;
      async settleBatch() {
        this.batches++;
        return [];
      }
    }
    const facilitator = new Counting();
    const handler = createHandler(own, { authenticate: (): SellerAccess => ({ facilitator }) });
    const request = new Request("http://127.0.0.1/settle/batch", { method: "POST", body: '{"payments":[]}' });
    expect([(await handler(request)).status, facilitator.batches]).toEqual([200, 1]);
  });
});
