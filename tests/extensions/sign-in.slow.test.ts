import { readFileSync } from "node:fs";
import { createKeyPairSignerFromBytes } from "@solana/kit";
import { readQuote, wrapFetch } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { createKeystore } from "@tollway/keystore";
import { signInWithX } from "@tollway/sign-in";
import { x402ResourceServer } from "@x402/core/server";
import { paymentMiddleware } from "@x402/express";
import * as siwx from "@x402/extensions/sign-in-with-x";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import express from "express";
import solc from "solc";
import { createWalletClient, encodeFunctionData, http, publicActions, serializeErc6492Signature } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { adapters } from "../support/adapters";
import { listen, proxy, raw } from "../support/http";
import { officialEvm, officialSvm } from "../support/official";
import { custom, faulty } from "../support/shop";
import { CENT, evmMarket, serveForTest, svmMarket, useEvm, useSvm } from "../support/world";

const NAME = "sign-in-with-x";
const MINUTE = 60_000;
const evm = useEvm();
const svm = useSvm();

const chains = {
  EVM: { open: () => evmMarket(evm), official: officialEvm(evm), signer: (buyer) => buyer },
  Solana: {
    open: () => svmMarket(svm),
    official: officialSvm(svm),
    signer: (buyer) => createKeyPairSignerFromBytes(buyer.secretKey),
  },
};

const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64");
const decode = (header) => JSON.parse(Buffer.from(header, "base64").toString());
const stranger = () => privateKeyToAccount(generatePrivateKey());
const signingFetch = (...wallets) => wrapFetch(fetch, { wallets, extensions: [signInWithX()] });
const declared = async (url, init) => (await readQuote(await fetch(url, init))).extensions[NAME];
const statusWith = async (url, proof, init) =>
  (await fetch(url, { ...init, headers: { [NAME]: proof } })).status;

async function proofFor(wallet, url, init) {
  const entry = await declared(url, init);
  return (await signInWithX().buyer.prove({ url, entry, wallets: [wallet] }))[NAME];
}

/** Signs whatever `changes` make of the declaration, with the official package's message. */
async function officialProof(account, url, changes = {}) {
  const { info, supportedChains } = await declared(url);
  const fields = { ...info, ...supportedChains[0], address: account.address, ...changes };
  const signature = await account.signMessage({ message: siwx.createSIWxMessage(fields, fields.address) });
  return encode({ ...fields, signature });
}

const handler = ({ payment, body }) => ({ body: `${payment ? "paid" : "signed in"}${body || ""}` });

async function shop({ payTo, facilitator }, { signIn, adapter = "Express 5", ...options } = {}) {
  const { url } = await adapters[adapter](
    { payTo, facilitator, extensions: [signInWithX(signIn)], ...options },
    [
      { path: "/item", price: "$0.01", handler },
      { path: "/other", price: "$0.01", handler },
      { method: "post", path: "/ask", price: "$0.01", handler },
    ],
  );
  return { url, item: `${url}/item` };
}

/** A shop whose `/item` the market's buyer has paid for. */
async function bought(options, open = chains.EVM.open) {
  const market = await open();
  const urls = await shop(market, options);
  const get = signingFetch(market.wallet);
  expect(await (await get(urls.item)).text()).toBe("paid");
  return { ...market, ...urls, get };
}

/** Stops the clock for this test. The result sets it to so many milliseconds later. */
function stopClock() {
  const start = Date.now();
  vi.useFakeTimers({ toFake: ["Date"], now: start });
  onTestFinished(() => vi.useRealTimers());
  return (ms) => vi.setSystemTime(start + ms);
}

describe.each(Object.entries(chains))("on %s", (_name, { open, official, signer }) => {
  test("a wallet pays once and then signs in, and another wallet pays for itself", async () => {
    const s = await bought({}, open);
    for (let visit = 0; visit < 2; visit++) {
      const response = await s.get(s.item);
      expect(await response.text()).toBe("signed in");
      expect(response.headers.get("cache-control")).toMatch(/private|no-store/);
    }
    expect(await s.earned()).toBe(CENT);
    expect(await (await signingFetch((await open()).wallet)(s.item)).text()).toBe("paid");
    expect(await s.earned()).toBe(2n * CENT);
  });

  test("another wallet's signature in the payer's name fails, and leaves the nonce unspent", async () => {
    const [s, other] = [await bought({}, open), await open()];
    const entry = await declared(s.item);
    const by = async (wallet) =>
      (await signInWithX().buyer.prove({ url: s.item, entry, wallets: [wallet] }))[NAME];
    const posing = {
      signMessage: async (network, write) => ({
        ...(await other.wallet.signMessage(network, () => write(s.payer))),
        address: s.payer,
      }),
    };
    expect(await statusWith(s.item, await by(posing))).toBe(402);
    expect(await statusWith(s.item, await by(other.wallet))).toBe(402);
    expect(await statusWith(s.item, await by(s.wallet))).toBe(200);
  });

  describe.each([{}, { statement: "Sign in to read it again." }])(
    "with the official packages, %j",
    (options) => {
      test("their client signs in to our seller", async () => {
        const market = await open();
        const { item } = await shop(market, { signIn: options });
        const client = new x402Client()
          .register(market.network, await official.buyerScheme(market.buyer))
          .registerExtension(siwx.createSIWxClientExtension({ signers: [await signer(market.buyer)] }));
        const get = wrapFetchWithPayment(fetch, client);
        expect(await (await get(`${item}?page=1`)).text()).toBe("paid");
        expect(await (await get(`${item}?page=1`)).text()).toBe("signed in");
        expect(await market.earned()).toBe(CENT);
      });

      test("our client signs in to their seller", async () => {
        const { network, payTo, facilitator, wallet, earned } = await open();
        const app = express();
        const { url } = await listen(app);
        const events = [];
        const extension = siwx.createSIWxResourceServerExtension({
          origin: url,
          storage: new siwx.InMemorySIWxStorage(),
          onEvent: ({ type }) => events.push(type),
        });
        const server = new x402ResourceServer(facilitator)
          .register(network, official.sellerScheme())
          .registerExtension(extension);
        const accepts = { scheme: "exact", price: "$0.01", network, payTo: Object.values(payTo)[0] };
        const extensions = siwx.declareSIWxExtension(
          options.statement ? { ...options, expirationSeconds: 300 } : {},
        );
        app.use(paymentMiddleware({ "GET /item": { accepts, extensions } }, server));
        app.get("/item", (_req, res) => res.send("item"));

        const get = signingFetch(wallet);
        for (let visit = 0; visit < 2; visit++)
          expect(await (await get(`${url}/item?page=1`)).text()).toBe("item");
        expect(events).toEqual(["payment_recorded", "access_granted"]);
        expect(await earned()).toBe(CENT);
      });
    },
  );
});

describe("the seller", () => {
  test.each(["Express 5", "Hono", "Fastify"])(
    "%s opens only the URL and body that were paid for",
    async (adapter) => {
      const s = await bought({ adapter });
      const text = async (path, body) => (await s.get(s.url + path, body && { method: "POST", body })).text();
      expect(await text("/item")).toBe("signed in");
      expect([await text("/other"), await text("/item?page=2")]).toEqual(["paid", "paid"]);
      expect([await text("/ask", ":a"), await text("/ask", ":a"), await text("/ask", ":b")]).toEqual([
        "paid:a",
        "signed in:a",
        "paid:b",
      ]);
      expect(await s.earned()).toBe(5n * CENT);
    },
  );

  test("a proof opens only the request that it was issued for, though the others are paid for too", async () => {
    const s = await bought();
    const ask = (body) => ({ method: "POST", body });
    for (const path of ["/other", "/item?page=2"]) await s.get(s.url + path);
    for (const body of ["a", "b"]) await s.get(`${s.url}/ask`, ask(body));
    const [forItem, forA] = [
      await proofFor(s.wallet, s.item),
      await proofFor(s.wallet, `${s.url}/ask`, ask("a")),
    ];
    expect(await statusWith(`${s.url}/other`, forItem)).toBe(402);
    expect(await statusWith(`${s.item}?page=2`, forItem)).toBe(402);
    expect(await statusWith(`${s.url}/ask`, forA, ask("b"))).toBe(402);
    expect([await statusWith(s.item, forItem), await statusWith(`${s.url}/ask`, forA, ask("a"))]).toEqual([
      200, 200,
    ]);
  });

  test("it can be set on one route, whose handler learns the wallet", async () => {
    const { payTo, facilitator, wallet, payer } = await evmMarket(evm);
    const { url } = await custom((app, pay, answer) => {
      app.get("/plain", pay("$0.01"), answer);
      app.get("/x/*rest", pay({ price: "$0.01", extensions: [signInWithX()] }), (req, res) =>
        res.json(req.caller),
      );
    })({ payTo, facilitator });
    const get = signingFetch(wallet);
    await get(`${url}/x/a|b[é]`);
    expect(await (await get(`${url}/x/a|b[é]`)).json()).toMatchObject({
      via: "extension",
      extension: NAME,
      wallet: payer,
    });
    expect((await declared(`${url}/x/a|b[é]`)).info.uri).toBe(`${url}/x/a%7Cb%5B%C3%A9%5D`);
    expect(await declared(`${url}/plain`)).toBeUndefined();
    expect(await declared(`${url}/x/${"long".repeat(200)}`)).toBeUndefined();
  });

  test("access ends accessSeconds after the payment, and signing in does not extend it", async () => {
    const at = stopClock();
    const s = await bought({ signIn: { accessSeconds: 3600 } });
    at(60 * MINUTE - 1);
    expect(await statusWith(s.item, await proofFor(s.wallet, s.item))).toBe(200);
    at(60 * MINUTE);
    expect(await statusWith(s.item, await proofFor(s.wallet, s.item))).toBe(402);
  });

  test("a proof lasts five minutes, and stays spent for all of them", async () => {
    const s = await bought();
    const at = stopClock();
    const [used, late, stale] = await Promise.all([1, 2, 3].map(() => proofFor(s.wallet, s.item)));
    expect(await statusWith(s.item, used)).toBe(200);
    at(-2 * MINUTE);
    expect(await statusWith(s.item, late)).toBe(402);
    at(5 * MINUTE - 1);
    expect([await statusWith(s.item, used), await statusWith(s.item, late)]).toEqual([402, 200]);
    at(5 * MINUTE);
    expect(await statusWith(s.item, stale)).toBe(402);
  });

  test("two instances that share a store honour each other's challenges, once", async () => {
    const market = await evmMarket(evm);
    const options = { store: memoryStore(), publicUrl: "https://shop.test" };
    const [a, b] = [await shop(market, options), await shop(market, options)];
    await fetch(a.item, { headers: await market.sign(a.item) });
    const elsewhere = await officialProof(market.buyer, a.item);
    expect(decode(elsewhere)).toMatchObject({ domain: "shop.test", uri: "https://shop.test/item" });
    expect([await statusWith(b.item, elsewhere), await statusWith(a.item, elsewhere)]).toEqual([200, 402]);

    const raced = await officialProof(market.buyer, a.item);
    const statuses = await Promise.all([a, b, a, b, a, b].map(({ item }) => statusWith(item, raced)));
    expect(statuses.sort()).toEqual([200, 402, 402, 402, 402, 402]);
    expect(await market.earned()).toBe(CENT);
  });

  test("without publicUrl, a sign-in under another Host opens nothing that was bought under this one", async () => {
    const s = await bought();
    const { text } = await raw(s.url, "GET", "/item");
    const entry = decode(/payment-required: (\S+)/i.exec(text)[1]).extensions[NAME];
    const proof = await signInWithX().buyer.prove({
      url: "http://shop.test/item",
      entry,
      wallets: [s.wallet],
    });
    expect((await raw(s.url, "GET", "/item", proof)).status).toBe(402);
    expect(await statusWith(s.item, proof[NAME])).toBe(402);
    expect((await raw(s.url, "GET", "/item", { host: "shop.test:99999", ...proof })).status).toBe(402);
  });

  test("a message that it did not issue gets the ordinary 402, although the payer signed it", async () => {
    const s = await bought({ signIn: { statement: "Agreed." } });
    const iso = (ms) => new Date(Date.now() + ms).toISOString();
    for (const changes of [
      { domain: "other.test" },
      { uri: `${s.url}/other` },
      { nonce: "0".repeat(32) },
      { issuedAt: iso(-MINUTE) },
      { expirationTime: iso(60 * MINUTE) },
      { expirationTime: undefined },
      { notBefore: iso(MINUTE) },
      { statement: "Not agreed." },
      { resources: [s.item] },
      { chainId: "eip155:8453" },
      { type: "ed25519" },
    ])
      expect(
        await statusWith(s.item, await officialProof(s.buyer, s.item, changes)),
        JSON.stringify(changes),
      ).toBe(402);
    expect(await statusWith(s.item, await officialProof(s.buyer, s.item))).toBe(200);
  });

  test.each(Object.keys(chains))("a malformed %s proof gets the ordinary 402", async (chain) => {
    const s = await bought({}, chains[chain].open);
    const good = decode(await proofFor(s.wallet, s.item));
    const spoiled = Object.entries(good).flatMap(([field, value]) =>
      [undefined, null, 1, {}, "", `${value}\n`, `${value}\nURI: x`, "1".repeat(3000)].map((bad) => ({
        ...good,
        [field]: bad,
      })),
    );
    const signatures = [
      "0x",
      `0x${"00".repeat(65)}`,
      `0x${"ff".repeat(64)}1b`,
      "1".repeat(64),
      "z".repeat(88),
    ];
    const all = [null, [], "text", ...spoiled, ...signatures.map((signature) => ({ ...good, signature }))];
    for (const header of ["%%%", "AAAA", "A".repeat(13_000), ...all.map(encode)])
      expect(await statusWith(s.item, header)).toBe(402);
    expect(await statusWith(s.item, encode(good))).toBe(200);
  });

  test("a challenge is small, leaves the query out, and stores nothing but the day's key", async () => {
    stopClock();
    const written = new Set();
    const store = faulty((method, [key]) => void (/^(get|readIndex)$/.test(method) || written.add(key)));
    const { item } = await shop(await evmMarket(evm), { store });
    const entries = await Promise.all([1, 2, 3].map((page) => declared(`${item}?token=secret${page}`)));
    await statusWith(item, await officialProof(stranger(), item));
    expect([...written]).toEqual([expect.stringMatching(/^sign-in:key:\d+$/)]);
    expect(new Set(entries.map(({ info }) => info.nonce)).size).toBe(3);
    expect(entries[0].info).toMatchObject({ uri: item, nonce: expect.stringMatching(/^[\da-f]{32}$/) });
    expect(JSON.stringify(entries[0])).not.toContain("secret");
    expect(JSON.stringify(entries[0]).length).toBeLessThan(1000);
  });

  test("the facilitator hears nothing of it", async () => {
    const market = await evmMarket(evm);
    const bodies = [];
    const { url } = await proxy(await serveForTest(market.facilitator), ({ body }) => void bodies.push(body));
    const { item } = await shop({ ...market, facilitator: url });
    expect(await (await signingFetch(market.wallet)(item)).text()).toBe("paid");
    expect(bodies.join()).toContain("paymentPayload");
    expect(bodies.join()).not.toContain(NAME);
  });

  test.each(["sign-in:paid:", "sign-in:nonce:"])(
    "a store that fails on %s denies with 503",
    async (prefix) => {
      let isDown = false;
      const s = await bought({ store: faulty((_method, [key]) => isDown && String(key).startsWith(prefix)) });
      isDown = true;
      expect((await s.get(s.item)).status).toBe(503);
      isDown = false;
      expect(await (await s.get(s.item)).text()).toBe("signed in");
      expect(await s.earned()).toBe(CENT);
    },
  );

  test("a body too large to compare is paid for each time", async () => {
    const market = await evmMarket(evm);
    const { url } = await shop(market, { maxBodyBytes: 1024 });
    const init = { method: "POST", body: "x".repeat(2000) };
    expect(await declared(`${url}/ask`, init)).toBeUndefined();
    for (let visit = 0; visit < 2; visit++) await signingFetch(market.wallet)(`${url}/ask`, init);
    expect(await market.earned()).toBe(2n * CENT);
  });

  test("a metered route and a top-up are paid for each time", async () => {
    const { payTo, facilitator, wallet, earned } = await evmMarket(evm);
    const store = memoryStore();
    const { url } = await custom((app, pay, answer) => {
      app.get("/metered", pay({ price: "$0.01", schemes: ["exact", "upto"] }), answer);
      app.post("/credits", pay.topUp());
    })({ payTo, facilitator, store, keystore: createKeystore({ store }), extensions: [signInWithX()] });
    const get = signingFetch(wallet);
    expect(await declared(`${url}/metered`)).toBeUndefined();
    for (let visit = 0; visit < 2; visit++) {
      expect(await (await get(`${url}/metered`)).json()).toEqual({ via: "payment" });
      expect((await get(`${url}/credits?amount=1`, { method: "POST" })).ok).toBe(true);
    }
    expect(await earned()).toBe(202n * CENT);
  });

  test("a contract wallet signs in only through verifyMessage, deployed or not", async () => {
    const content = readFileSync(new URL("../support/Wallets.sol", import.meta.url), "utf8");
    const settings = {
      evmVersion: "prague",
      outputSelection: { "*": { Factory: ["abi", "evm.bytecode.object"] } },
    };
    const input = JSON.stringify({ language: "Solidity", sources: { wallets: { content } }, settings });
    const { abi, evm: output } = JSON.parse(solc.compile(input)).contracts.wallets.Factory;
    const account = await evm.createWallet({ gas: true });
    const node = createWalletClient({
      account,
      chain: evm.chain,
      transport: http(),
      pollingInterval: 20,
    }).extend(publicActions);
    const mined = async (sending) => node.waitForTransactionReceipt({ hash: await sending });
    const factory = await mined(node.deployContract({ abi, bytecode: `0x${output.bytecode.object}` }));
    const call = { abi, address: factory.contractAddress, functionName: "deploy", args: [account.address] };
    const { result: address } = await node.simulateContract(call);
    const signedBy = (owner, wrap = (signature) => signature) => ({
      signMessage: async (_network, write) => ({
        address,
        signature: wrap(`0x01${(await owner.signMessage({ message: write(address) })).slice(2)}`),
      }),
    });
    const undeployed = (signature) =>
      serializeErc6492Signature({ address: call.address, data: encodeFunctionData(call), signature });

    const verifyMessage = vi.fn(node.verifyMessage);
    const s = sellerAlone({ verifyMessage });
    expect(await s.admits(signedBy(account, undeployed))).toBe(false);
    expect(verifyMessage).not.toHaveBeenCalled();
    await s.paid(address);
    expect(await s.admits(signedBy(account, undeployed))).toBe(true);
    await mined(node.writeContract(call));
    expect([await s.admits(signedBy(account)), await s.admits(signedBy(stranger()))]).toEqual([true, false]);
    expect(verifyMessage).toHaveBeenLastCalledWith(expect.objectContaining({ address }), "eip155:84532");

    for (const options of [{}, { verifyMessage: () => Promise.reject(new Error("down")) }]) {
      const other = sellerAlone(options);
      await other.paid(address);
      expect(await other.admits(signedBy(account))).toBe(false);
    }
  });

  test("a payment opens nothing on another network", async () => {
    const account = stranger();
    const s = sellerAlone({}, ["eip155:84532", "eip155:8453"]);
    await s.paid(account.address.toLowerCase());
    expect(await s.admits(evmWallet(account, { networks: ["base"] }))).toBe(false);
    expect(await s.admits(evmWallet(account, { networks: ["base-sepolia"] }))).toBe(true);
    // The seller has gone live, and kept its store.
    s.request.networks = ["eip155:8453"];
    expect(await s.admits(evmWallet(account, { networks: ["base-sepolia"] }))).toBe(false);
  });

  test("hearing of a payment again changes nothing, and a new payment starts a new day", async () => {
    const at = stopClock();
    const [account, s, first] = [stranger(), sellerAlone(), new Date()];
    const admitsAt = (hours) => at(hours * 60 * MINUTE) && s.admits(evmWallet(account));
    await s.paid(account.address, first);
    expect(await admitsAt(23)).toBe(true);
    await s.paid(account.address, first);
    expect(await admitsAt(24)).toBe(false);
    await s.paid(account.address, first);
    expect(await admitsAt(24)).toBe(false);

    const second = new Date();
    expect(await admitsAt(30)).toBe(false);
    await Promise.all([s.paid(account.address, second), s.paid(account.address, new Date())]);
    await s.paid(account.address, second);
    expect([await admitsAt(53), await admitsAt(54)]).toEqual([true, false]);
  });

  test.each([
    [{ accessSecond: 1 }, /no option "accessSecond"/],
    [{ accessSeconds: 0 }, /accessSeconds/],
    [{ accessSeconds: "60" }, /accessSeconds/],
    [{ statement: "two\nlines" }, /statement/],
    [{ statement: "x".repeat(201) }, /statement/],
    [{ verifyMessage: {} }, /verifyMessage/],
  ])("bad options are refused: %#", (options, message) => {
    expect(() => signInWithX(options)).toThrow(message);
  });
});

/** The seller's hooks with no paywall, for payments that the sandbox cannot make. */
function sellerAlone(options, networks = ["eip155:84532"]) {
  const { seller, buyer } = signInWithX(options);
  const url = "https://shop.test/item";
  const request = { method: "GET", url, networks, store: memoryStore(), purchaseId: async () => "item" };
  return {
    request,
    paid: (payer, createdAt = new Date()) =>
      seller.onPaid(request, { id: "1", payer, network: networks[0], createdAt }),
    async admits(wallet) {
      const entry = await seller.declare(request, { offers: networks.map((network) => ({ network })) });
      const headers = await buyer.prove({ url, entry, wallets: [wallet] });
      return (await seller.admit({ ...request, header: (name) => headers[name] })) !== undefined;
    },
  };
}

describe("the buyer", () => {
  const url = "https://shop.test/item?page=1";
  const iso = (minutes) => new Date(Date.now() + minutes * MINUTE).toISOString();
  const supportedChains = [{ chainId: "eip155:8453", type: "eip191" }];
  const prove = (changes, { wallet = evmWallet(stranger()), ...entry } = {}) => {
    const info = {
      domain: "shop.test",
      uri: url,
      version: "1",
      nonce: "a".repeat(32),
      issuedAt: iso(0),
      ...changes,
    };
    return signInWithX().buyer.prove({ url, entry: { info, supportedChains, ...entry }, wallets: [wallet] });
  };

  test("signs every optional field as the official package reads it, under a checksummed address", async () => {
    const account = stranger();
    const wallet = evmWallet({ ...account, address: account.address.toLowerCase() });
    const fields = {
      statement: "Hi.",
      expirationTime: iso(5),
      notBefore: iso(0),
      requestId: "r1",
      resources: [url],
    };
    const unknownFirst = [
      null,
      { chainId: "cosmos:hub", type: "adr36" },
      { chainId: "x" },
      ...supportedChains,
    ];
    const proof = siwx.parseSIWxHeader(
      (await prove(fields, { wallet, supportedChains: unknownFirst }))[NAME],
    );
    expect(await siwx.verifySIWxSignature(proof)).toEqual({ isValid: true, payer: account.address });
  });

  test.each([
    ["another domain", { domain: "bank.test" }],
    ["another port", { domain: "shop.test:8443" }],
    ["another site's uri", { uri: "https://bank.test/item" }],
    ["a uri that only starts alike", { uri: "https://shop.test.bank.test/item" }],
    ["a uri with a user", { uri: "https://bank.test@shop.test/item" }],
    ["another scheme", { uri: "http://shop.test/item" }],
    ["another path", { uri: "https://shop.test/admin" }],
    ["another query", { uri: "https://shop.test/item?page=2" }],
    ["another site's resource", { resources: ["https://bank.test/"] }],
    ["a grant of capabilities", { resources: ["urn:recap:e30"] }],
    ["a line break", { statement: "Hi\nURI: https://bank.test/" }],
    ["a Unicode line break", { statement: "Hi\u2028URI: https://bank.test/" }],
    ["a line break in the nonce", { nonce: "aaaaaaaa\n" }],
    ["a line break in the request id", { requestId: "a\nResources:" }],
    ["a huge statement", { statement: "x".repeat(600) }],
    ["another version", { version: "2" }],
    ["a time that is not one", { issuedAt: "today" }],
    ["an old message", { issuedAt: iso(-60) }],
    ["a message for later", { issuedAt: iso(60) }],
    ["a late start", { notBefore: iso(60) }],
    ["a long life", { expirationTime: iso(60) }],
  ])("does not sign %s", async (_what, changes) => {
    expect(await prove({})).toBeDefined();
    expect(await prove(changes)).toBeUndefined();
  });

  test("just pays where the declaration is malformed, or the wallet will not sign in", async () => {
    const market = await evmMarket(evm);
    const entries = [
      {},
      { info: null, supportedChains: 1 },
      { info: { domain: [] }, supportedChains: [null] },
    ];
    for (const entry of entries) {
      const { item } = await shop(market, { extensions: [{ name: NAME, seller: { declare: () => entry } }] });
      expect(await (await signingFetch(market.wallet)(item)).text()).toBe("paid");
    }
    const { item } = await shop(market);
    for (const signMessage of [undefined, () => Promise.reject(new Error("declined"))])
      expect(await (await signingFetch({ ...market.wallet, signMessage })(item)).text()).toBe("paid");
    expect(await market.earned()).toBe(5n * CENT);
  });

  test("with several wallets, the one that pays is the one that signs in", async () => {
    const [onEvm, onSvm] = [await evmMarket(evm), await svmMarket(svm)];
    const { item } = await shop({
      payTo: { ...onEvm.payTo, ...onSvm.payTo },
      facilitator: [onEvm.facilitator, onSvm.facilitator],
    });
    const get = signingFetch(evmWallet(stranger(), { networks: ["base"] }), onSvm.wallet, onEvm.wallet);
    expect([await (await get(item)).text(), await (await get(item)).text()]).toEqual(["paid", "signed in"]);
    expect([await onEvm.earned(), await onSvm.earned()]).toEqual([0n, CENT]);
  });
});

describe("beside the rest of the paywall", () => {
  async function app(add) {
    const market = await evmMarket(evm);
    const { payTo, facilitator } = market;
    const { url } = await custom(add)({ payTo, facilitator, extensions: [signInWithX()] });
    const paidFetch = signingFetch(market.wallet);
    const call = async (headers) => {
      const response = await paidFetch(`${url}/item`, { headers });
      return response.ok ? (await response.json()).via : response.status;
    };
    return { ...market, call };
  }

  test("a quote holds through a sign-in that fails", async () => {
    let cents = 0;
    const { call, earned } = await app((app, pay, answer) =>
      app.get("/item", pay({ price: () => `$0.0${++cents}` }), answer),
    );
    expect([await call(), await earned()]).toEqual(["payment", CENT]);
  });

  test("a sign-in passes an inner paywall that the payment passed", async () => {
    const { call } = await app((app, pay, answer) =>
      app.use(pay.routes({ "/*": "$0.01" })).get("/item", pay("$0.01"), answer),
    );
    expect([await call(), await call()]).toEqual(["payment", "extension"]);
  });

  test("a cheap route does not open a dear one at the same URL", async () => {
    const { call, earned } = await app((app, pay, answer) => {
      const [cheap, dear] = [pay("$0.01"), pay("$0.05")];
      app.get("/item", (req, res, next) => (req.get("tier") ? dear : cheap)(req, res, next), answer);
    });
    expect([await call(), await call({ tier: "pro" }), await earned()]).toEqual([
      "payment",
      "payment",
      6n * CENT,
    ]);
  });

  test("a payment whose handler failed, and which may be refunded, opens nothing", async () => {
    let runs = 0;
    const { call } = await app((app, pay, answer) =>
      app.get("/item", pay({ price: "$0.01", settle: "before" }), (req, res) =>
        runs++ ? answer(req, res) : res.sendStatus(500),
      ),
    );
    expect([await call(), await call()]).toEqual([500, "payment"]);
  });
});
