import { readReceipt } from "@tollway/client";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { describe, expect, test } from "vitest";
import { deferred, proxy } from "../support/http";
import { tokenMarket } from "../support/token-market";
import { CENT, evmMarket, serveForTest, useEvm } from "../support/world";
import { startWorker } from "./start";

const evm = useEvm();
const json = async (url, init) => (await fetch(url, init)).json();
const times = (count, task) => Promise.all(Array.from({ length: count }, task));

/** A seller in workerd, with our facilitator behind a proxy that can hold its calls up. */
async function shop(market, { fault, flags, worker = "seller" } = {}) {
  const facilitator = await proxy(await serveForTest(market.facilitator), fault);
  return startWorker(worker, { payTo: market.payTo, facilitator: facilitator.url }, flags);
}

async function startBuyer(seller, options) {
  const privateKey = generatePrivateKey();
  const { address } = privateKeyToAccount(privateKey);
  await evm.callUsdcAsOwner("mint", address, 100n * CENT);
  return { address, ...(await startWorker("buyer", { privateKey, seller: seller.url, options })) };
}

/** Holds the first call to a route of the facilitator until it is let go. */
function holdFirst(route) {
  const [reached, released] = [deferred(), deferred()];
  let isFirst = true;
  function fault({ url }) {
    if (url !== route || !isFirst) return undefined;
    isFirst = false;
    reached.resolve();
    return released.promise;
  }
  return { fault, reached: reached.promise, release: released.resolve };
}

test("one worker pays another, in turn and in parallel, with no Node API", async () => {
  const market = await evmMarket(evm);
  const seller = await shop(market);
  const buyer = await startBuyer(seller);
  expect(await json(`${seller.url}/runtime`)).toEqual({
    agent: "Cloudflare-Workers",
    node: ["undefined", "undefined"],
  });

  // The seller is cold, so these all need the facilitator's first answer.
  const bought = await times(8, () => json(`${buyer.url}/weather`));
  bought.push(await json(`${buyer.url}/weather`));
  for (const result of bought) {
    expect(result).toMatchObject({
      status: 200,
      text: JSON.stringify({ payer: buyer.address }),
      receipt: { success: true },
    });
  }
  expect(await json(`${buyer.url}/echo`, { method: "POST", body: "abc" })).toMatchObject({ text: "abc" });
  expect(await json(`${buyer.url}/broken`)).toMatchObject({ status: 500 });

  expect(await market.earned()).toBe(12n * CENT);
  expect(await evm.balanceOf(buyer.address)).toBe(88n * CENT);
  expect(await json(`${seller.url}/errors`)).toEqual([]);
  expect(seller.log() + buyer.log()).toBe("");
});

test("a buyer's budget holds across parallel requests", async () => {
  const market = await evmMarket(evm);
  const buyer = await startBuyer(await shop(market), { budget: { amount: "$0.03", per: "total" } });
  const results = await times(8, () => json(`${buyer.url}/weather`));
  expect(results.filter(({ status }) => status === 200)).toHaveLength(3);
  expect(await market.earned()).toBe(3n * CENT);
});

test("one payment sent in parallel is charged once, and a failed handler frees its payment", async () => {
  const market = await evmMarket(evm);
  const { url } = await shop(market);
  const headers = await market.sign(`${url}/weather`);
  expect((await fetch(`${url}/broken`, { headers })).status).toBe(500);
  const statuses = await times(6, async () => (await fetch(`${url}/weather`, { headers })).status);
  expect(statuses).toContain(200);
  expect(statuses.filter((status) => status !== 200 && status !== 409)).toEqual([]);
  expect(await market.earned()).toBe(CENT);
});

test("a first call to the facilitator that is never answered holds no other request up", async () => {
  const market = await evmMarket(evm);
  const { fault, reached } = holdFirst("/supported");
  const { url } = await shop(market, { fault });
  const leave = new AbortController();
  const first = fetch(`${url}/weather`, { signal: leave.signal }).catch(() => "left");
  await reached;
  leave.abort();
  expect(await first).toBe("left");
  expect(await times(3, async () => (await fetch(`${url}/weather`)).status)).toEqual([402, 402, 402]);
});

test.each(["seller", "plain-seller"])("%s: background settlement outlives the response", async (worker) => {
  const market = await evmMarket(evm);
  const { fault, release } = holdFirst("/settle");
  const { url } = await shop(market, { fault, worker });
  const headers = await market.sign(`${url}/later`);
  expect(await (await fetch(`${url}/later`, { headers })).text()).toBe("now");
  release();
  // The claim is given up, and the outcome is on record.
  await expect.poll(async () => readReceipt(await fetch(`${url}/later`, { headers }))?.success).toBe(true);
  expect(await market.earned()).toBe(CENT);
});

describe.each([[[]], [["enable_request_signal"]]])("with the flags %j", (flags) => {
  test("a buyer that hangs up during settlement can come back for its response", async () => {
    const market = await evmMarket(evm);
    const { fault, reached, release } = holdFirst("/settle");
    const { url } = await shop(market, { fault, flags });
    const headers = await market.sign(`${url}/weather`);
    const leave = new AbortController();
    const first = fetch(`${url}/weather`, { headers, signal: leave.signal }).catch(() => "left");
    await reached;
    leave.abort();
    expect(await first).toBe("left");
    release();
    await expect.poll(async () => (await fetch(`${url}/weather`, { headers })).status).toBe(200);
    expect(await market.earned()).toBe(CENT);
  });

  test("a metered stream is settled when it ends, and when its reader leaves", async () => {
    const market = await tokenMarket(evm, { address: evm.usdc }, { funds: 100n * CENT });
    await market.approve();
    const { url } = await shop(market, { flags });
    const stateOf = async (response) =>
      (await json(`${url}/payments/${readReceipt(response).extra.id}`)).state;

    const whole = await market.client.fetch(`${url}/words/5`);
    expect(await whole.text()).toBe("word ".repeat(5));
    await expect.poll(() => stateOf(whole)).toBe("paid");
    expect(await market.earned()).toBe(500n);

    const part = await market.client.fetch(`${url}/words/1000`);
    const reader = part.body.getReader();
    await reader.read();
    await reader.cancel();
    await expect.poll(() => stateOf(part)).toBe("paid");
    expect(await market.earned()).toBeGreaterThan(500n);
    expect(await market.earned()).toBeLessThan(10n * CENT);
  });
});
