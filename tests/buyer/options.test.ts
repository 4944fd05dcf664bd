import { createClient, readQuote, wrapFetch } from "@tollway/client";
import { ConfigurationError, memoryStore } from "@tollway/core";
import { createPaymentNodes, createPaymentTool } from "@tollway/langgraph";
import { wrapClient } from "@tollway/mcp";
import { expect, test, vi } from "vitest";
import { USDC } from "../release/market.mjs";
import { challenge, SHOP, scripted } from "./scripted";

const wallets = [{ supports: () => true, sign: vi.fn() }];
const later = (value) => Promise.resolve(value);
const asset = { network: "base-sepolia", address: USDC, maxPerRequest: 5n };

const FACTORIES = {
  createClient,
  wrapFetch: (...args) => wrapFetch(vi.fn(), ...args),
  wrapClient: (...args) => wrapClient({ callTool: vi.fn() }, ...args),
  createPaymentNodes,
  createPaymentTool,
};

test.each([
  [{ allow: later({ hosts: [] }) }, /allow is a Promise/],
  [{ allow: new Set(["example.com"]) }, /allow needs an object/],
  [{ allow: { hosts: [undefined] } }, /is not a host/],
  [{ retry: later({}) }, /retry is a Promise/],
  [{ cacheQuotes: later(false) }, /cacheQuotes is a Promise/],
  [{ maxPerRequest: later("$1") }, /maxPerRequest is a Promise/],
  [{ maxPerRequest: null }, /maxPerRequest/],
  [{ budget: null }, /budget/],
  [{ budget: later({ amount: "$1" }) }, /budget is a Promise/],
  [{ budget: { amount: undefined } }, /amount/],
  [{ budget: { amount: "$1", host: null } }, /is not a host/],
  [{ budget: { amount: "$1", eachHost: "false" } }, /eachHost must be true or false/],
  [{ trustRefusals: "false" }, /trustRefusals must be true or false/],
  [{ assets: asset }, /assets must be a list/],
  [{ assets: [null] }, /An asset needs an object/],
  [{ assets: [{ ...asset, address: "USDC" }] }, /address/],
  [{ assets: [{ ...asset, budget: 1n }] }, /no option "budget"/],
  [{ assets: [asset, { ...asset, maxPerRequest: 9n }] }, /two caps/],
  [{ store: later(memoryStore()) }, /store is a Promise/],
  [{ store: { count: vi.fn() } }, /store must be a Store/],
  [{ store: null, approve: vi.fn() }, /store/],
  [{ wallets: [later(wallets[0])] }, /wallet is a Promise/],
  [{ wallets: [{ supports: () => true }] }, /wallets must list/],
  [{ extensions: [{ name: "terms", buyer: { answer: {} } }] }, /answer must be a function/],
  [{ fetch: "fetch" }, /fetch/],
])("every buyer refuses %o at start-up", (options, message) => {
  for (const [name, create] of Object.entries(FACTORIES)) {
    expect(() => create({ wallets, ...options }), name).toThrow(ConfigurationError);
    expect(() => create({ wallets, ...options }), name).toThrow(message);
  }
});

test.each(Object.entries(FACTORIES))(
  "%s takes one object, in which anything optional may be undefined",
  (_name, create) => {
    expect(() => create(later({ wallets }))).toThrow(/Promise/);
    expect(() => create({ wallets }, { maxPerRequest: "$0.01" })).toThrow(ConfigurationError);
    const unset = { maxPerRequest: undefined, budget: undefined, store: undefined, fetch: undefined };
    expect(create({ wallets, ...unset, retry: { attempts: undefined } }, undefined)).toBeDefined();
  },
);

test("wrapFetch keeps a limit that its options inherit", async () => {
  const options = Object.assign(Object.create({ maxPerRequest: "$0.001" }), { wallets });
  await expect(wrapFetch(async () => challenge(), options)(SHOP)).rejects.toThrow(/the limit is \$0.001/);
});

test("a call with an argument that cannot be used signs nothing", async () => {
  const { client, sign } = scripted();
  const quote = { ...(await readQuote(challenge())), url: SHOP };
  for (const [call, message] of [
    [() => client.fetch(SHOP, { maxPerRequest: "$0.001" }), /cannot be set for one request/],
    [() => client.fetch(SHOP, later({})), /is a Promise/],
    [() => client.createPayment(later(quote)), /quote is a Promise/],
    [() => client.createPayment(undefined), /no url/],
    [() => client.createPayment(quote, { maxPerRequest: "$0.001" }), /no option/],
    [() => client.createPayment(quote, { allowTransfer: "false" }), /true or false/],
    [() => client.createPayment(quote, { signal: new AbortController() }), /AbortSignal/],
    [() => client.send(later({}), SHOP), /payment is a Promise/],
    [() => client.send(undefined, SHOP), /needs a payment/],
  ])
    await expect(call()).rejects.toMatchObject({
      code: "CONFIGURATION_ERROR",
      message: expect.stringMatching(message),
    });
  expect(sign).not.toHaveBeenCalled();
});
