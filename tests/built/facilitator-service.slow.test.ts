import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { paywall } from "@tollway/server";
import { expect, onTestFinished, test } from "vitest";
import { burst } from "../burst/burst.mjs";
import { listenWeb } from "../support/adapters";
import { evmTools } from "../support/evm-tools";
import { hasRedis, startRedis } from "../support/redis.mjs";
import { scratchFolder } from "../support/scratch";
import { startService } from "../support/service.mjs";
import { CENT, evmMarket, svmMarket, useEvm, useSvm } from "../support/world";

// These run the command that `pnpm build` made.

const [evm, svm] = [useEvm(), useSvm()];
const { order, holdBlocks, sentCount } = evmTools(evm);
const API_KEY = "a-key-for-one-seller";

async function start(change = {}, folder = scratchFolder(), ...args) {
  const env = {
    TOLLWAY_NETWORKS: "base-sepolia",
    TOLLWAY_RPC_URL_BASE_SEPOLIA: `${evm.rpcUrl}/?key=5ec12e7`,
    TOLLWAY_EVM_KEYS: evm.facilitator.privateKey,
    PORT: "0",
    ...change,
  };
  const service = await startService(folder, env, ...args);
  onTestFinished(() => service.stop());
  return service;
}

const settle = ({ url }, [paymentPayload, paymentRequirements]) =>
  fetch(`${url}/settle`, {
    method: "POST",
    body: JSON.stringify({ paymentPayload, paymentRequirements }),
  }).then((response) => response.json());

test("it states a payer's funds to a seller that asks", async () => {
  const [service, market] = await Promise.all([start(), evmMarket(evm, "$3")]);
  const [paymentPayload, paymentRequirements] = await order(market);
  const response = await fetch(`${service.url}/verify`, {
    method: "POST",
    headers: { prefer: "available-funds" },
    body: JSON.stringify({ paymentPayload, paymentRequirements }),
  });
  expect((await response.json()).extra).toEqual({ available: "3000000" });
});

test("from a Windows .env it serves both chains on SQLite, behind a key, with probes, metrics and JSON logs", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "id.json"), JSON.stringify([...svm.facilitator.secretKey]));
  const lines = [
    `TOLLWAY_RPC_URL_SOLANA_DEVNET = "${svm.rpcUrl}"`,
    "TOLLWAY_SOLANA_KEYS=id.json # the fee payer",
    `export TOLLWAY_API_KEYS='${API_KEY}'`,
  ];
  writeFileSync(join(folder, ".env"), Buffer.from(`\uFEFF${lines.join("\r\n")}`, "utf16le"));
  const service = await start({ TOLLWAY_NETWORKS: "base-sepolia,solana-devnet" }, folder);
  expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:/);

  const headers = { authorization: `Bearer ${API_KEY}` };
  const statuses = await Promise.all(
    ["health", "ready", "metrics", "supported"].map(
      async (path) => (await fetch(`${service.url}/${path}`)).status,
    ),
  );
  expect(statuses).toEqual([200, 200, 401, 401]);
  for (const market of [await evmMarket(evm), await svmMarket(svm)]) {
    const pay = paywall({ payTo: market.payTo, facilitator: { url: service.url, headers } });
    await market.client.fetch((await listenWeb(pay("$0.01", () => new Response()))).url);
    expect(await market.earned()).toBe(CENT);
  }

  const metrics = await (await fetch(`${service.url}/metrics`, { headers })).text();
  for (const line of [
    'tollway_settlements_total{network="eip155:84532",outcome="settled"} 1',
    'tollway_verification_duration_seconds_count{network="eip155:84532"} 1',
    'tollway_rpc_duration_seconds_count{network="eip155:84532",method="eth_sendRawTransaction",outcome="ok"} 1',
    `address="${svm.facilitator.publicKey}"} `,
    "tollway_pending_settlements 0",
  ]) {
    expect(metrics).toContain(line);
  }
  expect(await service.stop("SIGTERM")).toBe(0);
  expect(service.logs().map(({ msg }) => msg)).toEqual([
    "listening",
    "settled",
    "settled",
    "draining",
    "stopped",
  ]);
  for (const secret of [API_KEY, "5ec12e7", evm.facilitator.privateKey.slice(2)])
    expect(service.output + metrics).not.toContain(secret);
  expect(existsSync(join(folder, "tollway.db"))).toBe(true);
});

test("it takes only known stablecoins unless told otherwise", async () => {
  const args = await order(await evmMarket(evm), { offer: { asset: evm.seller.address } });
  expect((await settle(await start(), args)).errorReason).toBe("asset_not_allowed");
});

test("a shutdown waits for a settlement in progress", async () => {
  const [market, service, before] = [await evmMarket(evm), await start(), await sentCount()];
  const args = await order(market);
  await holdBlocks();
  const receipt = settle(service, args);
  await expect.poll(sentCount).toBe(before + 1);
  const exited = service.stop("SIGTERM");
  await expect.poll(() => fetch(`${service.url}/health`).catch(() => "closed")).toBe("closed");
  await evm.mine();
  expect([(await receipt).success, await exited]).toEqual([true, 0]);
});

test.skipIf(!hasRedis())("with REDIS_URL it uses Redis, and is unready while that is down", async () => {
  const [redis, folder] = [await startRedis(), scratchFolder()];
  onTestFinished(redis.stop);
  const service = await start({ REDIS_URL: redis.url }, folder);
  expect((await settle(service, await order(await evmMarket(evm)))).success).toBe(true);
  expect([
    (await redis.command("KEYS", "tollway:settlement:*")).length,
    existsSync(join(folder, "tollway.db")),
  ]).toEqual([1, false]);
  await redis.kill();
  await expect.poll(async () => (await fetch(`${service.url}/ready`)).status).toBe(503);
  expect((await fetch(`${service.url}/health`)).status).toBe(200);
});

test("it says what to fix and exits 1; --check exits 0 when all is well", async () => {
  const failing = [
    [{ TOLLWAY_EVM_KEYS: evm.buyer.privateKey }, `${evm.buyer.address} cannot pay for one payment`],
    [
      {
        TOLLWAY_NETWORKS: "base",
        TOLLWAY_RPC_URL_BASE_SEPOLIA: "",
        TOLLWAY_RPC_URL: `${evm.rpcUrl}/?key=5ec12e7`,
      },
      "is on chain 84532, not 8453",
    ],
    [{ TOLLWAY_HOST: "0.0.0.0" }, "could spend the facilitator's gas"],
  ];
  for (const [change, message] of failing) {
    const service = await start(change);
    expect([await service.exited, service.output]).toEqual([1, expect.stringContaining(message)]);
    expect(service.output).not.toContain("5ec12e7");
  }
  expect(await (await start({}, scratchFolder(), "--check")).exited).toBe(0);
});

test.each([false, true])(
  "a burst with duplicates settles each payment once, and reports it once (kill -9: %s)",
  { timeout: 280_000 },
  async (kill) => {
    const result = await burst({ payers: 120, kill });
    expect(result).toMatchObject({
      transfers: 120,
      successes: 120,
      successesOnChain: 120,
      duplicates: 12,
      killed: kill,
    });
    expect(result.transactions).toBeLessThan(60);
  },
);
