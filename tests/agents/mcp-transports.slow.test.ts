import { decodePayment, formatPayment, parseChallenge } from "@tollway/core";
import { paywall, readReceipt } from "@tollway/mcp";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { deferred } from "../support/http";
import { CENT, closeAfterTest, evmMarket, useEvm } from "../support/world";
import { inMemory, legacySse, serveTools, stateless, stdio, withSessions } from "./mcp-links";

const evm = useEvm();

const CONFIG = { inputSchema: { city: z.string() }, outputSchema: { degrees: z.number() } };
const OSLO = { name: "weather", arguments: { city: "Oslo" } };
const JSON_ANSWERS = { enableJsonResponse: true };

/** A shop whose first paid call waits at `stage` until `proceed` is called. */
async function openShop(link, { stage, settle, words = "Sunny" } = {}) {
  const market = await evmMarket(evm);
  const [reached, going, ended] = [deferred(), deferred(), deferred()];
  let signal;
  async function pause(at) {
    if (at !== stage) return;
    reached.resolve(signal);
    await going.promise;
  }
  const facilitator = {
    ...market.facilitator,
    settle: (...args) => pause("settlement").then(() => market.facilitator.settle(...args)),
  };
  const hooks = { onAfterVerify: () => pause("verification") };
  const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator, hooks }));
  const tool = vi.fn(async () => {
    await pause("the tool");
    return { content: [{ type: "text", text: words }], structuredContent: { degrees: 9 } };
  });
  const connect = await serveTools(link, (server) => {
    const handler = pay({ name: "weather", config: CONFIG, price: "$0.01", settle }, tool);
    server.registerTool("weather", CONFIG, (args, extra) => {
      if (!extra._meta?.["x402/payment"]) return handler(args, extra);
      signal = extra.signal;
      return handler(args, extra).finally(ended.resolve);
    });
  });

  const client = await connect();
  const challenge = parseChallenge(JSON.parse((await client.callTool(OSLO)).content[0].text));
  const { headers } = await market.client.createPayment({ ...challenge, url: "https://mcp.invalid" });
  const call = {
    ...OSLO,
    _meta: { "x402/payment": formatPayment(decodePayment(headers["payment-signature"])) },
  };
  const ledger = async () => (await pay.payments.list()).payments;
  const books = async () => [await market.earned(), (await ledger()).map(({ state }) => state)];

  /** The buyer has the result and a receipt, and has paid once. */
  async function expectServed(result, runs) {
    expect(result.content[0].text === words).toBe(true);
    expect([await books(), tool.mock.calls.length]).toEqual([[CENT, ["paid"]], runs]);
    const [{ transaction }] = await ledger();
    expect(readReceipt(result)).toMatchObject({ success: true, payer: market.payer, transaction });
  }
  const resend = async () => (await connect()).callTool(call);
  return {
    client,
    call,
    books,
    resend,
    expectServed,
    reached: reached.promise,
    proceed: going.resolve,
    ended: ended.promise,
  };
}

/** The answer leaves the server whole, and the connection breaks before the client has it. */
async function loseAnswer({ client, call }) {
  client.transport.onmessage = () => void client.close();
  await expect(client.callTool(call)).rejects.toThrow(/closed/i);
}

/** Resolves once the server has finished with a call that the buyer gave up at the shop's stage. */
async function giveUp(shop, act, isHeard) {
  const cancelling = new AbortController();
  const calling = shop.client.callTool(shop.call, undefined, { signal: cancelling.signal });
  const rejected = expect(calling).rejects.toThrow(/abort|closed/i);
  const signal = await shop.reached;
  if (act === "cancels") cancelling.abort();
  else await shop.client.close();
  await rejected;
  if (isHeard) await expect.poll(() => signal.aborted).toBe(true);
  shop.proceed();
  await shop.ended;
}

const BOTH = ["leaves", "cancels"];

// With what the SDK's server hears of on each.
describe.each([
  ["in memory", inMemory, BOTH],
  ["stdio", stdio, BOTH],
  ["legacy SSE", legacySse, BOTH],
  ["stateless HTTP, with SSE answers", stateless({}), ["leaves"]],
  ["stateless HTTP, with JSON answers", stateless(JSON_ANSWERS), ["leaves"]],
  ["HTTP with sessions and SSE answers", withSessions({}), ["cancels"]],
  ["HTTP with sessions and JSON answers", withSessions(JSON_ANSWERS), ["cancels"]],
])("%s", (_name, link, heard) => {
  test("a buyer that stays is served and charged", async () => {
    const shop = await openShop(link);
    await shop.expectServed(await shop.client.callTool(shop.call), 1);
  });

  test("a lost answer is recovered on a new connection", async () => {
    const shop = await openShop(link);
    await loseAnswer(shop);
    await shop.expectServed(await shop.resend(), 1);
  });

  const stages = ["verification", "the tool", "settlement"];
  test.each(BOTH.flatMap((act) => stages.map((stage) => [act, stage])))(
    "a buyer that %s during %s pays once, and can have its result",
    async (act, stage) => {
      const shop = await openShop(link, { stage });
      const isHeard = heard.includes(act);
      await giveUp(shop, act, isHeard);
      if (!isHeard) expect(await shop.books()).toEqual([CENT, ["paid"]]);
      else expect(await shop.books()).toEqual(stage === "settlement" ? [CENT, ["undelivered"]] : [0n, []]);
      await shop.expectServed(await shop.resend(), isHeard && stage === "the tool" ? 2 : 1);
    },
  );
});

test("a server with sessions that cancels on a closed connection does not charge a buyer that left", async () => {
  const shop = await openShop(withSessions({}, { cancelsOnClose: true }), { stage: "the tool" });
  await giveUp(shop, "leaves", true);
  expect(await shop.books()).toEqual([0n, []]);
});

test("a lost result that was too large to store is made again", async () => {
  const shop = await openShop(stdio, { words: "x".repeat(2 ** 20) });
  await loseAnswer(shop);
  await shop.expectServed(await shop.resend(), 2);
});

test.each(["settlement", "the tool"])(
  'with settle: "before", a buyer that cancels during %s can have its result',
  async (stage) => {
    const shop = await openShop(inMemory, { stage, settle: "before" });
    await giveUp(shop, "cancels", true);
    expect(await shop.books()).toEqual([CENT, ["undelivered"]]);
    await shop.expectServed(await shop.resend(), 1);
  },
);
