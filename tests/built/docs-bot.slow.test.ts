import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { wrapFetch } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { beforeEach, expect, test } from "vitest";
import { createApp } from "../../examples/docs-bot/app.js";
import { listen } from "../support/http";
import { memo, send, transfer } from "../support/solana";
import { CENT, closeAfterTest, svmFacilitator, svmMarket, useSvm } from "../support/world";

const svm = useSvm();
const question = { message: "How do I set up Redis?" };
const posting = (body, headers) => ({
  method: "POST",
  headers: { "content-type": "application/json", ...headers },
  body: JSON.stringify(body),
});

// Daily limits start again at midnight UTC, which must not fall inside a test.
beforeEach(async () => {
  const leftMs = new Date().setUTCHours(24, 0, 0, 0) - Date.now();
  if (leftMs < 60_000) await sleep(leftMs + 100);
}, 70_000);

async function bot() {
  const market = await svmMarket(svm, { usdc: "$10", gas: true });
  const { app } = closeAfterTest(
    createApp({
      network: svm.network,
      payTo: market.payTo[svm.network],
      facilitator: svmFacilitator(svm, { direct: true }),
      store: memoryStore(),
    }),
  );
  const { url } = await listen(app);
  async function call(path, init) {
    const response = await fetch(url + path, init);
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  const ask = (headers) => call("/api/chat", posting(question, headers));
  return {
    ...market,
    url,
    call,
    ask,
    useFreeQuestions: () => Promise.all([ask(), ask(), ask()]),
    transfer: (amount, ...more) =>
      send(svm, [market.buyer], [transfer(svm.usdc, market.buyer, market.seller, { amount }), ...more]),
    inBody: (body, headers) => call("/api/payment", posting(body, headers)),
    inHeader: (proof) =>
      call("/api/payment", posting(undefined, { "x-payment-authorization": btoa(JSON.stringify(proof)) })),
  };
}

test("answers from the documentation, and names its sources", async () => {
  const b = await bot();
  const { body } = await b.ask();
  expect(body.sources[0]).toMatchObject({
    title: expect.stringContaining("Redis"),
    excerpt: expect.stringMatching(/redis/i),
  });
  const page = readFileSync(new URL(`../../${body.sources[0].url}`, import.meta.url), "utf8");
  expect(page).toContain(body.response);
  expect(body.response).toMatch(/redis/i);
  expect((await b.call("/api/chat", posting({ message: "xylophone" }))).body.sources).toEqual([]);
});

test("gives three questions a day, then 402", async () => {
  const b = await bot();
  for (const remaining of [3, 2, 1]) {
    expect((await b.call("/api/status")).body).toMatchObject({ remaining, rateLimit: { allowed: true } });
    const { status, headers } = await b.ask();
    expect([status, headers.get("x-ratelimit-remaining")]).toEqual([200, String(remaining - 1)]);
  }
  expect(await b.ask()).toMatchObject({
    status: 402,
    body: { asset_address: svm.usdc, resource: "/api/chat" },
  });
  expect(await b.call("/api/status")).toMatchObject({
    status: 402,
    body: { remaining: 0, resetAt: new Date().setUTCHours(24, 0, 0, 0), payment: { amount: 0.01 } },
  });
});

test("refuses a bad question or key without using up a free question", async () => {
  const b = await bot();
  for (const message of [undefined, " ", 7, "x".repeat(1001)])
    expect((await b.call("/api/chat", posting({ message }))).status).toBe(400);
  expect((await b.call("/api/chat", { ...posting(), body: "{" })).status).toBe(400);
  const headers = { "x-api-key": "tw_not_a_real_key" };
  expect([(await b.ask(headers)).status, (await b.call("/api/status", { headers })).status]).toEqual([
    401, 401,
  ]);
  expect((await b.call("/api/status")).body.remaining).toBe(3);
});

test("says where to pay", async () => {
  const b = await bot();
  expect((await b.call("/api/payment/info")).body).toMatchObject({
    asset_address: svm.usdc,
    payment_address: b.seller.publicKey.toBase58(),
    network: "solana-devnet",
    amount: 0.01,
  });
});

test("our client buys 1,000 questions for 1 USDC once the free ones are gone", async () => {
  const b = await bot();
  const keys = [];
  const paidFetch = wrapFetch(fetch, {
    wallets: [b.wallet],
    credits: [{ topUpUrl: `${b.url}/api/payment`, amount: "$1", onKey: (key) => keys.push(key) }],
  });
  for (const earned of [0n, 0n, 0n, 100n * CENT, 100n * CENT]) {
    expect((await paidFetch(`${b.url}/api/chat`, posting(question))).status).toBe(200);
    expect(await b.earned()).toBe(earned);
  }
  expect((await b.call("/api/status", { headers: { "x-api-key": keys[0] } })).body.remaining).toBe(998);
});

test.each([
  ["the body", (b, signature) => b.inBody({ signature, amount: 0.02, token: "USDC" })],
  [
    "the body, with the id of the chat's 402",
    (b, signature, { payment_id }) => b.inBody({ signature, amount: 0.02, payment_id }),
  ],
  [
    "the header",
    (b, signature) => b.inHeader({ payment_id: randomUUID(), actual_amount: "0.02", signature }),
  ],
])("credits a transfer submitted in %s, once", async (_name, submit) => {
  const b = await bot();
  await b.useFreeQuestions();
  const { body: challenge } = await b.ask();
  const signature = await b.transfer(2n * CENT);
  const { body } = await submit(b, signature, challenge);
  expect(body).toMatchObject({ success: true, signature, queriesGranted: 20, rateLimit: { remaining: 20 } });
  expect((await submit(b, signature, challenge)).status).toBe(403);

  const statuses = [];
  for (let n = 0; n < 21; n++) statuses.push((await b.ask({ "x-api-key": body.key })).status);
  expect(statuses).toEqual([...Array(20).fill(200), 402]);
  expect(await b.earned()).toBe(2n * CENT);
});

test("tops up a presented key", async () => {
  const b = await bot();
  const { key } = (await b.inBody({ signature: await b.transfer(CENT), amount: 0.01 })).body;
  const { body } = await b.inBody(
    { signature: await b.transfer(3n * CENT), amount: 0.03 },
    { "x-api-key": key },
  );
  expect(body).toMatchObject({ queriesGranted: 30, rateLimit: { remaining: 43 } });
  expect(body).not.toHaveProperty("key");
  expect(await b.earned()).toBe(4n * CENT);
});

test("keeps a transfer with a memo for the holder of its id", async () => {
  const b = await bot();
  const { payment_id } = (await b.call("/api/payment?amount=0.05", { method: "POST" })).body;
  const binding = memo(`x402:${createHash("sha256").update(payment_id).digest("hex")}`);
  const signature = await b.transfer(5n * CENT, binding);
  expect((await b.inBody({ signature, amount: 0.05 })).status).toBe(403);
  expect((await b.inHeader({ payment_id, actual_amount: "0.05", signature })).body.queriesGranted).toBe(50);
  expect(await b.earned()).toBe(5n * CENT);
});

test("credits nothing for a submission that is wrong, and takes the corrected one", async () => {
  const b = await bot();
  const signature = await b.transfer(CENT);
  expect((await b.inBody({ signature, amount: 1 })).status).toBe(403);
  for (const wrong of [
    { amount: undefined },
    { amount: 2 },
    { amount: 0.001 },
    { amount: "lots" },
    { token: "SOL" },
    { signature: 7 },
  ])
    expect((await b.inBody({ signature, amount: 0.01, ...wrong })).status).toBe(400);
  expect((await b.inHeader({ signature })).status).toBe(400);
  expect((await b.call("/api/payment", posting({}, { "x-payment-authorization": "?" }))).status).toBe(400);
  expect((await b.inBody({ signature, amount: 0.01 })).body.queriesGranted).toBe(10);
  expect(await b.earned()).toBe(CENT);
});
