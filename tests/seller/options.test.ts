import { Keypair } from "@solana/web3.js";
import { generateKeyPair, memoryStore } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createTokenDetector } from "@tollway/evm/tokens";
import { paymentMiddleware } from "@tollway/express";
import { createFacilitator, createHandler } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { createKeystore } from "@tollway/keystore";
import * as forMcp from "@tollway/mcp";
import { paymentSteps, paywall } from "@tollway/server";
import { signInWithX } from "@tollway/sign-in";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { svmWallet } from "@tollway/svm/client";
import { svmChain } from "@tollway/svm/facilitator";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { describe, expect, test, vi } from "vitest";

const NODE = "http://127.0.0.1:1";
const SECRET = "5ec12e7";
const network = "base-sepolia";
const address = `0x${"1".repeat(40)}`;
const supported = { kinds: [{ x402Version: 2, scheme: "exact", network }] };
const good = { payTo: { [network]: address }, facilitator: { url: NODE, supported } };
const account = privateKeyToAccount(generatePrivateKey());
const keypair = Keypair.generate();
const handler = () => new Response();
const keystore = createKeystore({ env: {} });
const pay = paywall({ ...good, keystore });
const chainOptions = { network, rpcUrl: NODE, signers: [account] };
const facilitator = { verify() {}, settle() {}, getSupported() {} };
const redis = { eval() {}, on() {}, off() {} };

// What is wrong for each kind of option. A Promise is wrong for all.
const WRONG = {
  boolean: ["false", "true", 1],
  function: [SECRET, true, {}],
  number: ["5", Number.NaN, {}],
  text: [5, {}, () => SECRET],
  list: ["admin", {}, new Set(["admin"]), [undefined], [Promise.resolve(SECRET)]],
  object: [SECRET, 5, new Map([["a", SECRET]]), () => SECRET],
  made: [SECRET, {}, () => SECRET],
  other: [5n, new Map()],
};
const SELLING = {
  object: "payTo hooks",
  made: "store",
  number: "leaseMs recoveryMs ledgerDays maxUnpaidRuns",
  boolean: "requireIdentifier",
};
const OFFER = {
  text: "description resource",
  list: "networks schemes",
  object: "payTo",
  number: "maxTimeoutSeconds",
  other: "memo",
};
const HOOKS =
  "onBeforeVerify onAfterVerify onVerifyFailure onBeforeSettle onAfterSettle onSettleFailure onError";
const SERVING = { function: "authenticate metrics", number: "maxRequests" };
const v1 = (route) => paymentMiddleware(address, { "/a": route }, good.facilitator);

// Each reader: its name, how to call it, options that work, and its options by kind.
const readers = [
  [
    "paywall",
    paywall,
    good,
    SELLING,
    {
      made: "keystore checkout",
      text: "publicUrl errorFormat maxOwed encryptionPublicKey",
      list: "extensions trustedProxies",
      function: "peerAddress",
      number: "maxBodyBytes",
      other: "facilitator",
    },
  ],
  ["a paywall's hooks", (hooks) => paywall({ ...good, hooks }), {}, { function: `${HOOKS} onUnresolved` }],
  [
    "a remote facilitator",
    (remote) => paywall({ ...good, facilitator: remote }),
    good.facilitator,
    { function: "createAuthHeaders", number: "timeoutMs", object: "headers supported" },
  ],
  [
    "a route",
    (route) => pay(route, handler),
    { price: "$1" },
    OFFER,
    {
      text: "mimeType settle free",
      boolean: "allowUnboundTransfers",
      list: "scopes coveredBy extensions",
      object: "inputSchema outputSchema",
      other: "price",
    },
  ],
  ["pay.key", (options) => pay.key(options, handler), {}, { boolean: "optional", list: "scopes" }],
  [
    "pay.topUp",
    pay.topUp,
    {},
    OFFER,
    { text: "min max amount", function: "reply", boolean: "allowUnboundTransfers" },
  ],
  ["pay.admin", pay.admin, {}, { text: "path" }],
  ["payments.list", pay.payments.list, {}, { boolean: "unresolved", number: "limit" }],
  ["paymentSteps", paymentSteps, good, SELLING],
  [
    "createRequirements",
    paymentSteps(good).createRequirements,
    { price: "$1" },
    OFFER,
    { text: "method mimeType" },
  ],
  ["a route of paymentMiddleware", v1, { price: "$1", network }, { text: "network", object: "config" }],
  [
    "its config",
    (config) => v1({ price: "$1", network, config }),
    {},
    { boolean: "discoverable", text: "description", object: "inputSchema" },
  ],
  ["MCP's paywall", forMcp.paywall, good, SELLING],
  [
    "a tool",
    (options) => forMcp.paywall(good)(options, handler),
    { price: "$1" },
    { ...OFFER, text: "description name settle", object: "config payTo" },
  ],
  [
    "createKeystore",
    createKeystore,
    { env: {} },
    {
      made: "store",
      object: "tiers env",
      text: "defaultTier onStoreDown",
      list: "freeQuota keylessLimits payerLimits readKeyFrom",
      boolean: "routerLayout",
      number: "cacheSize ipv6Subnet historyDays",
      function: "onError",
    },
  ],
  [
    "keystore.create",
    keystore.create,
    { owner: "a" },
    { boolean: "plan", list: "limits", object: "caps", text: "owner team key" },
  ],
  ["keystore.list", keystore.list, {}, { text: "after", number: "limit" }],
  ["signInWithX", signInWithX, {}, { number: "accessSeconds", text: "statement", function: "verifyMessage" }],
  ["memoryStore", memoryStore, {}, { number: "maxBytes" }],
  ["sqliteStore", (options) => sqliteStore(":memory:", options), {}, { text: "prefix", number: "timeoutMs" }],
  ["redisStore", (options) => redisStore(redis, options), {}, { text: "prefix", number: "timeoutMs" }],
  [
    "createFacilitator",
    createFacilitator,
    { chains: [evmChain(chainOptions)] },
    {
      list: "chains extensions payees assets",
      made: "store",
      object: "hooks",
      boolean: "discovery",
      number: "leaseMs",
      text: "minAmount",
    },
  ],
  [
    "a facilitator's hooks",
    (hooks) => createFacilitator({ chains: [evmChain(chainOptions)], hooks }),
    {},
    { function: `${HOOKS} onRpc` },
  ],
  ["createHandler", (options) => createHandler(facilitator, options), {}, SERVING],
  [
    "evmChain",
    evmChain,
    chainOptions,
    {
      list: "signers walletFactories evvmCores schemes",
      number: "maxGas maxFeePerGas maxBatchSize confirmations confirmTimeoutMs stuckAfterMs rpcBatchSize",
      text: "rpcUrl",
    },
  ],
  [
    "createTokenDetector",
    createTokenDetector,
    { network, rpcUrl: NODE },
    { number: "maxCached rpcBatchSize", text: "rpcUrl" },
  ],
  [
    "evmWallet",
    (options) => evmWallet(account, options),
    {},
    { list: "networks schemes evvm", other: "rpcUrl" },
  ],
  [
    "svmChain",
    svmChain,
    { network: "solana-devnet", rpcUrl: NODE, signers: [keypair] },
    {
      list: "signers",
      boolean: "direct",
      text: "commitment rpcUrl",
      number: "maxFeeLamports confirmTimeoutMs rpcBatchSize",
    },
  ],
  [
    "svmWallet",
    (options) => svmWallet(keypair, options),
    { rpcUrl: NODE },
    { boolean: "direct createPayeeAccount", list: "networks", other: "rpcUrl" },
  ],
];

const PROTECTIVE = ["encryptionPublicKey"];

/** The error's message if it is a ConfigurationError, or else what happened. */
async function outcomeOf(read, options) {
  try {
    await (await read(options))?.close?.();
    return "accepted";
  } catch (error) {
    return error.name === "ConfigurationError" ? `refused: ${error.message}` : `crashed: ${error}`;
  }
}

describe.each(readers.map(([name, read, usual, ...kinds]) => [name, read, usual, kinds]))(
  "%s",
  (_name, read, usual, kinds) => {
    const options = kinds
      .flatMap(Object.entries)
      .flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind]));

    test("refuses each unusable value by the option's name, and does not show it", async () => {
      expect(await outcomeOf(read, usual)).toBe("accepted");
      for (const whole of [Promise.resolve(usual), new Map(Object.entries(usual))])
        expect.soft(await outcomeOf(read, whole), String(whole)).toMatch(/^refused/);
      for (const [name, kind] of options)
        for (const [at, value] of [Promise.resolve(SECRET), ...WRONG[kind]].entries()) {
          const outcome = await outcomeOf(read, { ...usual, [name]: value });
          expect
            .soft(outcome, `${name}, value ${at}`)
            .toMatch(new RegExp(`^refused: .*${name.replace("rpcUrl", "rpc ?url")}`, "is"));
          if (typeof value !== "function") expect.soft(outcome).not.toContain(SECRET);
        }
    });

    test("takes undefined for the default, except as an encryption key", async () => {
      for (const [name] of options.filter(([name]) => !(name in usual))) {
        const expected = PROTECTIVE.includes(name) ? `^refused: .*${name} is undefined` : "^accepted";
        expect
          .soft(await outcomeOf(read, { ...usual, [name]: undefined }), name)
          .toMatch(new RegExp(expected));
        expect.soft(await outcomeOf(read, { ...usual, [name]: null }), name).not.toMatch(/^crashed/);
      }
    });
  },
);

test("encryption keys that were not awaited stop the start-up", async () => {
  const pair = generateKeyPair();
  const keys = { encryptionPublicKey: pair.publicKey, encryptionPrivateKey: pair.privateKey };
  expect(() => paywall({ ...good, ...keys })).toThrow(/encryptionPublicKey is undefined.*await/);
  await pair;
});

test.each([[Promise.resolve({ "/a": "$1" })], [new Map([["/a", "$1"]])]])(
  "%s is not taken for an empty table",
  (table) => {
    expect(() => pay.routes(table, handler)).toThrow(/needs a table/);
    expect(() => paymentMiddleware(address, table, good.facilitator)).toThrow(/object of routes/);
  },
);

test("paymentMiddleware refuses a term that it would drop, and lets the original's page options pass", () => {
  expect(() => v1({ price: "$1", network, schemes: ["upto"] })).toThrow(/no option "schemes"/);
  expect(() => v1({ price: "$1", network, config: { settle: "before" } })).toThrow(/no option "settle"/);
  expect(v1({ price: "$1", network, config: { customPaywallHtml: "<p>" } })).toBeTypeOf("function");
});

test("a facilitator or an extension with a part missing is refused", () => {
  expect(() => paywall({ ...good, facilitator: { verify() {} } })).toThrow(
    /facilitator has no method settle/,
  );
  expect(() => createHandler(Promise.resolve(facilitator))).toThrow(/facilitator is a Promise/);
  const extensions = [{ name: "club", seller: { admit: true } }];
  expect(() => paywall({ ...good, extensions })).toThrow(/admit must be a function/);
});

test.each([
  [{ authenticate: SECRET }, /authenticate must be a function/],
  [{ public: "true" }, /public must be true or false/],
])("serve refuses %o before it listens", async (options, message) => {
  expect(await outcomeOf((given) => serve(facilitator, given), { port: 0, ...options })).toMatch(message);
});

test.each([
  [new Headers({ authorization: "a" }), { authorization: "a" }],
  [{ authorization: "a", "x-api-key": undefined }, { authorization: "a" }],
])("a facilitator's headers are sent as they were meant (%#)", async (headers, sent) => {
  const fetch = vi.spyOn(globalThis, "fetch").mockResolvedValue(Response.json(supported));
  await paywall({ ...good, facilitator: { url: NODE, headers } }).ready();
  const [, init] = fetch.mock.calls[0];
  fetch.mockRestore();
  expect(Object.fromEntries(init.headers)).toEqual({ "content-type": "application/json", ...sent });
});

test("MCP's pay takes no options beside the price", () => {
  const payTool = forMcp.paywall(good);
  expect(() => payTool("$0.10", handler, { schemes: ["upto"] })).toThrow(/Put options beside the price/);
  expect(() => payTool("$0.10", { schemes: ["upto"] }, handler)).toThrow(/Put options beside the price/);
});
