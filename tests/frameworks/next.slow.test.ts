import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { readReceipt } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { raw } from "../support/http";
import { avoidMidnight } from "../support/shop";
import { tokenMarket } from "../support/token-market";
import { CENT, shopper, useEvm, withoutIdentifier } from "../support/world";

// These build real apps on what `pnpm build` made.

const BUILD_MS = 300_000;
const node = (args, options) => promisify(execFile)(process.execPath, args, options);
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const cwd = path("../../packages/next/test-app/");
const next = createRequire(cwd).resolve("next/dist/bin/next");

const evm = useEvm();
avoidMidnight();
let origin;
let shop;
let seller;
let example;
/** Runs once, just before the next settlement. */
let beforeSettle;
const stops = [];

beforeAll(async () => {
  example = node([path("../../examples/next/index.js")]).catch((error) => ({ stdout: String(error) }));
  seller = await evm.createWallet();
  const facilitator = createFacilitator({
    chains: [evmChain({ network: evm.network, rpcUrl: evm.rpcUrl, signers: [evm.facilitator] })],
  });
  async function settle(...args) {
    const step = beforeSettle;
    beforeSettle = undefined;
    await step?.();
    return facilitator.settle(...args);
  }
  const service = await serve({ ...facilitator, settle }, { port: 0 });
  stops.push(service.close, facilitator.close);

  const env = {
    ...process.env,
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    PAY_TO: seller.address,
    FACILITATOR_URL: service.url,
    PAYWALL_SECRET: "s".repeat(32),
  };
  await node([next, "build"], { cwd, env }).catch((error) => {
    throw new Error(error.stdout + error.stderr);
  });
  // Under any other name for loopback, Next takes middleware's rewrites to be external.
  const args = ["--dns-result-order=ipv4first", next, "start", "--hostname", "localhost", "--port", "0"];
  const app = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "ignore"] });
  const closed = once(app, "close");
  stops.unshift(() => app.kill("SIGKILL") && closed);
  for await (const line of createInterface(app.stdout)) {
    [origin] = line.match(/http:\/\/localhost:\d+/) ?? [];
    if (origin) break;
  }
  shop = `${origin}/shop`;
}, BUILD_MS);

afterAll(async () => {
  for (const stop of stops) await stop();
  await example;
}, BUILD_MS);

async function newBuyer() {
  const account = await evm.createWallet({ usdc: "$1" });
  const spent = async () => 100n * CENT - (await evm.balanceOf(account.address));
  const failSettlement = () => {
    beforeSettle = () => evm.callUsdcAsOwner("blacklist", account.address);
  };
  return { ...shopper(evmWallet(account)), payer: account.address, spent, failSettlement };
}

describe("route handlers", () => {
  test("get a NextRequest with its payment, and their params", async () => {
    const { client, payer, spent } = await newBuyer();
    const earned = await evm.balanceOf(seller.address);
    const response = await client.fetch(`${shop}/api/items/7?q=x`);
    expect(await response.json()).toEqual({ id: "7", payer, via: "payment", q: "x" });
    expect([await spent(), await evm.balanceOf(seller.address)]).toEqual([CENT, earned + CENT]);
    const status = await fetch(`${shop}/api/payments/${readReceipt(response).extra.id}`);
    expect(await status.json()).toMatchObject({ state: "paid" });
  });

  test("are not charged for when they throw, refuse or call notFound()", async () => {
    const { sign, spent } = await newBuyer();
    const headers = await sign(`${shop}/api/items/7`);
    for (const [id, status] of Object.entries({ broken: 500, refused: 422, missing: 404 }))
      expect((await fetch(`${shop}/api/items/${id}`, { headers })).status).toBe(status);
    expect(await spent()).toBe(0n);
    expect((await fetch(`${shop}/api/items/7`, { headers })).status).toBe(200);
  });

  test("sell a redirect(), and keep its address back if settlement fails", async () => {
    const { client, sign, spent, failSettlement } = await newBuyer();
    const url = `${shop}/api/items/moved`;
    const sold = await client.fetch(url, { redirect: "manual" });
    expect([sold.status, sold.headers.get("location")]).toEqual([307, "/download;v=1?token=GOODS"]);
    failSettlement();
    const unsold = await fetch(url, { headers: await sign(url), redirect: "manual" });
    expect([unsold.status, unsold.headers.get("location"), await spent()]).toEqual([402, null, CENT]);
  });

  test("give the receipt with a notFound() that follows the charge", async () => {
    const { sign, spent } = await newBuyer();
    const [url, method] = [`${shop}/api/items/missing`, "DELETE"];
    const response = await fetch(url, { method, headers: await sign(url, { method }) });
    expect([response.status, readReceipt(response).success, await spent()]).toEqual([404, true, CENT]);
  });

  test("send what they set through cookies() only once it is paid for", async () => {
    const { sign, failSettlement } = await newBuyer();
    const [url, method] = [`${shop}/api/login`, "POST"];
    const headers = await sign(url, { method });
    for (const _attempt of ["first", "recovered"]) {
      const sold = await fetch(url, { method, headers });
      expect(sold.headers.getSetCookie()).toEqual([expect.stringMatching(/^pass=GOODS; Path=\/; HttpOnly$/)]);
    }
    failSettlement();
    const unsold = await fetch(url, { method, headers: await sign(url, { method }) });
    expect(unsold.status).toBe(402);
    expect([...unsold.headers].join()).not.toContain("GOODS");
  });

  test.each(["POST", "PUT"])("can read a %s body that the price has read", async (method) => {
    const { client, spent } = await newBuyer();
    const response = await client.fetch(`${shop}/api/echo?q=x`, {
      method,
      body: "abc",
      headers: { cookie: "c=1" },
    });
    expect(await response.json()).toEqual({ text: "abc", q: "x", cookie: "1" });
    expect(await spent()).toBe(3n * CENT);
  });

  test.each(["cached", "edge", "later"])("/api/%s is sold each time", async (name) => {
    const { client, spent } = await newBuyer();
    const response = await client.fetch(`${shop}/api/${name}`);
    expect([await response.text(), response.headers.get("cache-control")]).toEqual([
      "GOODS",
      // On the Edge runtime, Next adds the handler's header to middleware's.
      name === "edge" ? "private, no-store, private" : "private, no-store",
    ]);
    expect((await fetch(`${shop}/api/${name}`)).status).toBe(402);
    await expect.poll(spent).toBe(CENT);
  });

  test("meter a stream", async () => {
    const market = await tokenMarket(evm, { address: evm.usdc }, { funds: 10n * CENT });
    await market.approve();
    expect(await (await market.client.fetch(`${shop}/api/words`)).text()).toBe("word word word ");
    await expect.poll(market.held).toBe(10n * CENT - 3000n);
  });

  test("sell credits, and check keys", async () => {
    const { client, spent } = await newBuyer();
    const { key } = await (await client.fetch(`${shop}/api/credits`, { method: "POST" })).json();
    expect(await spent()).toBe(5n * CENT);
    const headers = { "x-api-key": key };
    expect((await fetch(`${shop}/api/keyed`)).status).toBe(401);
    expect(await (await fetch(`${shop}/api/keyed`, { headers })).text()).toContain("holds only credits");
    expect(await (await fetch(`${shop}/api/keyed`, { method: "PUT" })).json()).toEqual({ via: "keyless" });
    expect((await fetch(`${shop}/api/keys`, { headers })).status).toBe(403);
  });
});

describe("pages", () => {
  test.each(["/paid/static", "/paid/live", "/paid/old", "/fr/paid/old"])(
    "%s is sold, and closed to shared caches",
    async (page) => {
      const { client, spent } = await newBuyer();
      const response = await client.fetch(shop + page);
      expect(await response.text()).toContain("GOODS");
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "cache-control": "private, no-store",
        "cdn-cache-control": "no-store",
      });
      expect([...response.headers.keys()].filter((name) => name.includes("x-tollway"))).toEqual([]);
      expect([readReceipt(response).success, await spent()]).toEqual([true, CENT]);
      expect((await fetch(shop + page)).status).toBe(402);
    },
  );

  test("learn who paid, and a payment can fetch its page only once more", async () => {
    const { sign, payer, spent } = await newBuyer();
    const url = `${shop}/paid/live`;
    const headers = await sign(url);
    for (const _attempt of ["first", "recovered"]) {
      const response = await fetch(url, { headers });
      const { transaction } = readReceipt(response);
      expect(await response.text()).toContain(`GOODS /paid/live payment ${payer} 10000 ${transaction}`);
    }
    expect([(await fetch(url, { headers })).status, await spent()]).toEqual([402, CENT]);

    const bare = await sign(url, {}, withoutIdentifier);
    expect((await fetch(url, { headers: bare })).status).toBe(200);
    expect((await fetch(url, { headers: bare })).status).toBe(402);
  });

  test("are not rendered if settlement fails", async () => {
    const { sign, failSettlement } = await newBuyer();
    failSettlement();
    const response = await fetch(`${shop}/paid/static`, { headers: await sign(`${shop}/paid/static`) });
    expect(response.status).toBe(402);
    expect(await response.text()).not.toContain("GOODS");
  });

  test("cannot be had for nothing under another name, method or header", async () => {
    const data = `/_next/data/${readFileSync(`${cwd}.next/BUILD_ID`, "utf8")}`;
    const spellings = (page) => [
      ...["", "/", ".rsc", ".prefetch.rsc", ".html", "?_rsc=1", ";a", "%2f", "%20", "/.", "/x/.."].map(
        (end) => `/paid/${page}${end}`,
      ),
      `/paid/${page}.segments/_full.segment.rsc`,
      ...[
        "/%70aid/",
        "/PAID/",
        "//paid/",
        "/paid%2f",
        "/paid\\",
        "/paid/sample/../",
        "/paid/sample/%2e%2e/",
      ].map((start) => start + page),
      ...["/en", "/fr", "/FR", "/%66r", "/fr/en"].map((locale) => `${locale}/paid/${page}`),
      ...["", "/en", "/fr", "/FR"].map((locale) => `${data}${locale}/paid/${page}.json`),
      `/fr${data}/paid/${page}.json`,
    ];
    const targets = ["static", "old"].flatMap(spellings).flatMap((target) => [`/shop${target}`, target]);
    const variants = [
      ["GET", {}],
      ["POST", { "content-length": "0" }],
      ["GET", { rsc: "1" }],
      ["GET", { rsc: "1", "next-router-prefetch": "1", "next-router-segment-prefetch": "/_full" }],
      ["GET", { "x-middleware-subrequest": "proxy:proxy:proxy:proxy:proxy", "x-nextjs-data": "1" }],
    ];
    const leaks = [];
    for (const [method, headers] of variants) {
      const answers = await Promise.all(targets.map((target) => raw(origin, method, target, headers)));
      leaks.push(
        ...targets
          .filter((_, at) => answers[at].text.includes("GOODS"))
          .map((target) => [method, target, headers]),
      );
    }
    expect(leaks).toEqual([]);
    for (const target of [`${data}/en/paid/old.json`, `${data}/fr/paid/old.json`, "/paid/static.rsc"])
      expect([target, (await fetch(shop + target)).status]).toEqual([target, 402]);
  });

  test("a prefetch spends neither a payment nor a free quota", async () => {
    const { sign, spent } = await newBuyer();
    const paid = await sign(`${shop}/paid/static`);
    for (const prefetch of [
      { rsc: "1", "next-router-prefetch": "1", "next-url": "/" },
      { "x-middleware-prefetch": "1" },
      { "sec-purpose": "prefetch;prerender" },
      { purpose: "prefetch" },
    ]) {
      for (const [page, payment] of [
        ["static", paid],
        ["quota", {}],
      ]) {
        const response = await fetch(`${shop}/paid/${page}`, { headers: { ...payment, ...prefetch } });
        expect([response.status, response.headers.has("payment-required")]).toEqual([402, false]);
      }
    }
    expect(await spent()).toBe(0n);
    expect(await (await fetch(`${shop}/paid/quota`)).text()).toContain("GOODS /paid/quota free");
    expect((await fetch(`${shop}/paid/quota`)).status).toBe(402);
  });

  test.each(["/paid/sample", "/open", "/side-door"])("%s believes no caller about who paid", async (page) => {
    const claim = btoa(
      JSON.stringify({ path: page, caller: { via: "payment" }, expiresAt: Date.now() + 60_000 }),
    );
    for (const ticket of ["unsigned", `${claim}.${"A".repeat(43)}=`]) {
      const response = await fetch(shop + page, { headers: { "x-tollway-visitor": ticket } });
      expect(await response.text()).toContain("Nobody");
    }
  });

  test("the app's own middleware runs first, and its rewrites are priced", async () => {
    const { client, sign, spent } = await newBuyer();
    const headers = await sign(`${shop}/paid/live`);
    expect((await fetch(`${shop}/paid/live?banned`, { headers })).status).toBe(403);
    expect([(await fetch(`${shop}/alias`)).status, await spent()]).toEqual([402, 0n]);
    const response = await client.fetch(`${shop}/alias`);
    expect(await response.text()).toMatch(/GOODS \/paid\/live payment .* aliased/);
    expect([response.headers.getSetCookie(), await spent()]).toEqual([["seen=1; Path=/"], CENT]);
  });

  test("a route that is priced twice fails, and asks for no second payment", async () => {
    const { sign } = await newBuyer();
    const response = await fetch(`${shop}/api/twice`, { headers: await sign(`${shop}/api/twice`) });
    expect([response.status, response.headers.has("payment-required")]).toEqual([500, false]);
  });
});

test("the example builds, and sells a page and a route", { timeout: BUILD_MS }, async () => {
  expect((await example).stdout).toMatch(
    /article answers 402.*the checkout, as text\/html.*Unlocked by 0x\w{40}.*unlocked: true.*The seller holds 60000 atomic units/s,
  );
});
