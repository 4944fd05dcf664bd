import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { Readable } from "node:stream";
import { base58 } from "@scure/base";
import { Keypair } from "@solana/web3.js";
import { readQuote } from "@tollway/client";
import { decryptResource, encodeReceipt, encryptResource, formatChallenge, getNetwork } from "@tollway/core";
import { encodeHeader } from "@tollway/core/internal/data";
import { timedMember } from "@tollway/core/internal/store";
import { paywall } from "@tollway/server";
import { redisStore } from "@tollway/store/redis";
import { sqliteStore } from "@tollway/store/sqlite";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { listenWeb } from "../../../tests/support/adapters";
import { deferred, listen, proxy, raw } from "../../../tests/support/http";
import { hasRedis, startRedis } from "../../../tests/support/redis.mjs";
import { scratchFolder } from "../../../tests/support/scratch";
import {
  CENT,
  closeAfterTest,
  evmMarket,
  serveForTest,
  svmFacilitator,
  svmMarket,
  useEvm,
  useSvm,
} from "../../../tests/support/world";
import { buildChains } from "./facilitator/chains";
import { readSettings } from "./facilitator/settings";
import { main } from "./main";
import { readWallets } from "./pay/wallets";
import { assertInSandbox, newSandboxSecret } from "./sandbox/marked-keys";

const [evm, svm] = [useEvm(), useSvm()];
const home = process.cwd();
const NASTY = "a\u001b[2J\u009b\u202e\r\nb";
const CONTROLS = /[^\P{Cc}\n]|\p{Bidi_Control}/u;
const CHAINS = ["evm", "svm"];

beforeEach(() => {
  process.chdir(scratchFolder());
  for (const name of Object.keys(process.env)) if (/^(TOLLWAY_|REDIS_URL$)/.test(name)) vi.stubEnv(name, "");
  vi.stubEnv("TOLLWAY_BUYER_STATE_DIR", "state");
  vi.stubEnv("TOLLWAY_RPC_URL_BASE_SEPOLIA", evm.rpcUrl);
  vi.stubEnv("TOLLWAY_RPC_URL_SOLANA_DEVNET", svm.rpcUrl);
  vi.stubEnv("TOLLWAY_NETWORKS", "base-sepolia,solana-devnet");
});
afterEach(() => {
  process.chdir(home);
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function tollway(...args: string[]) {
  const [out, err] = [[], []];
  const into = (chunks) => (data, done) => {
    chunks.push(Buffer.from(data));
    done?.();
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation(into(out)),
    vi.spyOn(process.stderr, "write").mockImplementation(into(err)),
    vi.spyOn(console, "log").mockImplementation(into(out)),
    vi.spyOn(console, "error").mockImplementation(into(err)),
  ];
  try {
    const code = await main(args);
    const bytes = Buffer.concat(out);
    return { code, bytes, out: bytes.toString(), err: Buffer.concat(err).toString() };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

const json = async (...args: string[]) => JSON.parse((await tollway(...args, "--json")).out);
const failure = (code: number, message: RegExp) => ({ code, err: expect.stringMatching(message) });
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");

/** A seller, and a buyer whose key is in `.env`. */
async function shop({
  chain = "evm",
  price = "$0.01",
  handler = () => new Response("sunny"),
  funds,
  ...options
} = {}) {
  const market = await (chain === "evm" ? evmMarket(evm, funds) : svmMarket(svm, { usdc: "$10", gas: true }));
  const pay = closeAfterTest(paywall({ payTo: market.payTo, facilitator: market.facilitator, ...options }));
  const { url } = await listenWeb(pay(price, handler));
  const key = market.buyer.privateKey ?? base58.encode(market.buyer.secretKey);
  writeFileSync(".env", `TOLLWAY_BUYER_${chain === "evm" ? "EVM" : "SOLANA"}_KEY=${key}\n`);
  return { ...market, url, key };
}

test.each(["sandbox", "inspect", "pay", "decode", "verify", "balance", "payments", "keygen"])(
  "%s has help with its exit codes, and refuses an unknown option",
  async (name) => {
    expect((await tollway("help", name)).out).toMatch(
      new RegExp(`^Usage: tollway ${name}.*--json.*Exit codes`, "s"),
    );
    expect(await tollway(name, "--nope")).toMatchObject(failure(2, /--nope is unknown/));
  },
);

describe("pay", () => {
  test.each(CHAINS)("pays once on %s, and passes every byte both ways", async (chain) => {
    const bytes = Buffer.from(Array.from({ length: 70_000 }, (_, at) => at % 256));
    const handler = async (request) =>
      new Response(await request.arrayBuffer(), {
        headers: { seen: `${request.method} ${request.headers.get("x-a")} ${request.headers.get("x-b")}` },
      });
    const { url, earned } = await shop({ chain, handler });
    writeFileSync("body", bytes);
    writeFileSync("headers", utf16("# mine\r\nX-B: two \r\n"));
    const result = await tollway(
      "pay",
      url,
      "-X",
      "put",
      "-H",
      "X-A: one",
      "-H",
      "@headers",
      "-d",
      "@body",
      "-i",
    );
    expect(result).toMatchObject(failure(0, /^Paid 0.01 USDC on .*\nTransaction +\w{64}/));
    expect(result.out).toMatch(/^HTTP\/1.1 200 OK\r\n.*seen: PUT one two\r\n/s);
    expect(result.bytes.subarray(result.bytes.indexOf("\r\n\r\n") + 4).equals(bytes)).toBe(true);
    expect([await earned(), readdirSync("state")]).toEqual([CENT, []]);
  });

  test("stays under its cap, and touches the output only once there is a response", async () => {
    const { url, earned } = await shop({ price: "$1.01" });
    writeFileSync("old", "what was here before");
    expect(await tollway("pay", url, "-o", "old")).toMatchObject(
      failure(3, /limit is \$1\. Nothing was paid.*--max/),
    );
    expect((await tollway("pay", url, "-o", "new", "--max", "$0.5")).code).toBe(3);
    for (const max of ["10000", "bash.10", "", "1,50"])
      expect(await tollway("pay", url, "--max", max)).toMatchObject(failure(1, /--max is/));
    expect(await tollway("pay", url, "--max", "2.00", "-o", "no/folder")).toMatchObject(
      failure(1, /cannot be written/),
    );
    expect([await earned(), readFileSync("old", "utf8"), existsSync("new")]).toEqual([
      0n,
      "what was here before",
      false,
    ]);

    const { code, err } = await tollway("pay", url, "--max", "2.00", "-o", "old", "--json");
    expect(JSON.parse(err)).toMatchObject({
      status: 200,
      charge: "paid",
      payment: { amount: "1010000", tokens: "1.01" },
    });
    expect([code, await earned(), readFileSync("old", "utf8")]).toEqual([0, 1_010_000n, "sunny"]);
  });

  test("tells a refusal from an HTTP error and from a server that is down, and saves none", async () => {
    const poor = await shop({ funds: "$0.001" });
    const refused = await tollway("pay", poor.url, "--json");
    expect([refused.code, JSON.parse(refused.err).error.code]).toEqual([3, "INSUFFICIENT_FUNDS"]);
    const { url, earned } = await shop({ handler: () => new Response("no such city", { status: 404 }) });
    expect(await tollway("pay", url)).toMatchObject({
      ...failure(5, /404.*charged nothing/s),
      out: "no such city",
    });
    const gone = await listen(() => {});
    await gone.close();
    expect(await tollway("pay", `${gone.url}/?key=secret`)).toMatchObject(
      failure(1, /^[^?]*ECONNREFUSED[^?]*$/),
    );
    expect([await earned(), readdirSync("state")]).toEqual([0n, []]);
  });

  test("pays for what a metered route used, in a token that it was told of", async () => {
    const asset = evm.tokens.permit;
    const handler = (request) => {
      request.meter.add(7n);
      return new Response("ok");
    };
    const { url, payer, seller } = await shop({
      price: { price: { amount: "100", asset }, schemes: ["upto"] },
      handler,
    });
    await evm.mint(asset.address, payer, 1000n);
    expect(await tollway("pay", url)).toMatchObject(failure(3, /not a known stablecoin.*--token/));
    const allow = ["--network", "base-sepolia", "--token", asset.address, "--max-units"];
    expect((await tollway("pay", url, ...allow, "99")).code).toBe(3);
    expect(await tollway("pay", url, ...allow, "100")).toMatchObject(failure(0, /Paid 7 atomic units/));
    expect(await evm.balanceOf(seller.address, asset.address)).toBe(7n);
  });

  test.each([
    ["evm", "exact"],
    ["svm", "exact"],
    ["svm", "exact-direct"],
  ])(
    "after a lost answer on %s by %s it pays no more, and --resend gets the content",
    async (chain, scheme) => {
      const direct = scheme === "exact" ? {} : { facilitator: svmFacilitator(svm, { direct: true }) };
      const seller = await shop({ chain, price: { price: "$0.01", schemes: [scheme] }, ...direct });
      let isLosing = true;
      const { url } = await proxy(
        seller.url,
        ({ headers }) => isLosing && headers["payment-signature"] && "lose answer",
      );
      const command = ["pay", url, "-d", '{"city":"Oslo"}', "-H", "Cookie: secret-cookie"];
      expect(await tollway(...command, "--attempts", "1")).toMatchObject(
        failure(4, /may have moved.*--resend/),
      );
      const file = `state/${readdirSync("state")}`;
      expect(statSync(file).mode & 0o777).toBe(0o600);
      expect(readFileSync(file, "utf8")).not.toMatch(new RegExp(`secret-cookie|${seller.key}`));

      isLosing = false;
      expect(await tollway(...command)).toMatchObject(failure(4, /still open/));
      expect(await tollway("pay", url, "--resend")).toMatchObject(failure(1, /no saved payment/));
      writeFileSync(".env", "");
      expect(await tollway(...command, "--resend")).toMatchObject({ code: 0, out: "sunny" });
      expect([await seller.earned(), readdirSync("state")]).toEqual([CENT, []]);
    },
  );

  test.each([500, 524, 408, 302])(
    "a gateway's %i after a settlement is an unknown outcome",
    async (status) => {
      const seller = await shop();
      let isFailing = true;
      const { url } = await proxy(seller.url, async ({ headers, res }) => {
        if (!isFailing || !headers["payment-signature"]) return;
        await raw(seller.url, "GET", "/", { ...headers, connection: "close" });
        res.writeHead(status).end("gateway");
      });
      expect(await tollway("pay", url, "--attempts", "2")).toMatchObject(
        failure(4, /may have moved.*--resend/),
      );
      isFailing = false;
      expect(await tollway("pay", url)).toMatchObject(failure(4, /still open/));
      expect(await tollway("pay", url, "--resend")).toMatchObject({ code: 0, out: "sunny" });
      expect([await seller.earned(), readdirSync("state")]).toEqual([CENT, []]);
    },
  );

  test("holds a stablecoin to both --max and --max-units", async () => {
    const { url, earned } = await shop();
    const pay = async (units: string, max: string) =>
      (
        await tollway(
          "pay",
          url,
          "--network",
          "base-sepolia",
          "--token",
          evm.usdc,
          "--max-units",
          units,
          "--max",
          max,
        )
      ).code;
    expect([await pay("50000", "0.001"), await pay("9999", "0.05"), await earned()]).toEqual([3, 3, 0n]);
    expect([await pay("50000", "0.01"), await pay("10000", "0.05"), await earned()]).toEqual([
      0,
      0,
      2n * CENT,
    ]);
  });

  test("a crashed run's payment blocks a rerun though its process id is in use, and --resend takes it", async () => {
    const seller = await shop();
    let isLosing = true;
    const { url } = await proxy(
      seller.url,
      ({ headers }) => isLosing && headers["payment-signature"] && "lose answer",
    );
    await tollway("pay", url, "--attempts", "1");
    isLosing = false;
    const kept = `state/${readdirSync("state")}`;
    const file = kept.replace(".json", `.sending-${process.ppid}.json`);
    renameSync(kept, file);
    // Long ago, and a moment ago.
    for (const time of [new Date(0), new Date()]) {
      utimesSync(file, time, time);
      expect(await tollway("pay", url)).toMatchObject(failure(4, /still open/));
    }
    utimesSync(file, new Date(), new Date());
    expect(await tollway("pay", url, "--resend")).toMatchObject({ code: 0, out: "sunny" });
    expect([await seller.earned(), readdirSync("state")]).toEqual([CENT, []]);
  });

  test("a run that is still at work blocks nobody", async () => {
    const [arrived, finish] = [deferred(), deferred()];
    let calls = 0;
    const handler = async () => {
      if (calls++ > 0) finish.resolve();
      arrived.resolve();
      await finish.promise;
      return new Response("sunny");
    };
    const { url, earned } = await shop({ handler });
    vi.spyOn(process.stderr, "write").mockReturnValue(true);
    const first = main(["pay", url, "-o", "first"]);
    await arrived.promise;
    const second = await main(["pay", url, "-o", "second"]).finally(finish.resolve);
    expect([await first, second, await earned(), readdirSync("state")]).toEqual([0, 0, 2n * CENT, []]);
  });

  test("keeps the payment when the body breaks off", async () => {
    const seller = await shop();
    const { url } = await proxy(seller.url, ({ headers, res }) => {
      if (headers["payment-signature"]) res.write("half", () => res.destroy());
    });
    expect(await tollway("pay", url, "--attempts", "1")).toMatchObject(failure(4, /--resend/));
    expect(readdirSync("state")).toHaveLength(1);
  });

  test("warns of a body that Windows saved, and refuses an empty file of headers", async () => {
    await shop();
    const { url } = await listen((req, res) => res.end(req.headers["content-type"]));
    writeFileSync("body.json", utf16("{}"));
    writeFileSync("empty", "");
    expect(await tollway("pay", url, "-d", "@body.json")).toMatchObject({
      ...failure(0, /not UTF-8/),
      out: "application/json; charset=utf-16le",
    });
    expect(await tollway("pay", url, "-H", "@empty")).toMatchObject(failure(1, /empty holds no header/));
  });

  test("escapes the body for a terminal", async () => {
    const { url } = await shop({ handler: () => new Response(NASTY) });
    const { isTTY } = process.stdout;
    onTestFinished(() => void Object.assign(process.stdout, { isTTY }));
    process.stdout.isTTY = true;
    expect((await tollway("pay", url)).out).toBe("a\\u001b[2J\\u009b\\u202e\nb");
  });

  test("reads keys as people save them, and never shows one", async () => {
    const { url, key, earned } = await shop();
    writeFileSync("my key", utf16(`# the buyer\r\n "${key}" \r\n`));
    writeFileSync(".env", utf16("export TOLLWAY_BUYER_EVM_KEY = 'my key' \r\n"));
    expect((await tollway("pay", url)).code).toBe(0);
    writeFileSync(".env", "");
    expect((await tollway("pay", url, "--key-file", "my key")).code).toBe(0);

    writeFileSync("short", key.slice(0, -1));
    const errors = [
      await tollway("pay", url),
      await tollway("pay", url, "--key-file", key),
      await tollway("pay", url, "--key-file", "short"),
      await tollway("pay", url, key),
    ];
    writeFileSync(".env", `TOLLWAY_BUYER_KEY=${key}`);
    errors.push(await tollway("pay", url));
    expect(errors).toMatchObject([
      failure(1, /TOLLWAY_BUYER_EVM_KEY or TOLLWAY_BUYER_SOLANA_KEY must be set/),
      failure(1, /never goes on the command line/),
      failure(1, /"short", is not an EVM private key.*64 hex/),
      failure(2, /one argument/),
      failure(1, /TOLLWAY_BUYER_KEY in .env is not a setting/),
    ]);
    expect(errors.map(({ err }) => err).join()).not.toContain(key.slice(2, 20));
    expect(await earned()).toBe(2n * CENT);
  });
});

// These only build wallets and chains. Nothing here connects.
describe.each([
  ["EVM", "base-sepolia", "base", newSandboxSecret().toString("hex")],
  ["SOLANA", "solana-devnet", "solana", base58.encode(Keypair.fromSeed(newSandboxSecret()).secretKey)],
])("a sandbox's %s key", (family, own, mainnet, key) => {
  const LOCAL = "http://127.0.0.1:1";
  const node = (network: string) => ({
    [`TOLLWAY_RPC_URL_${network.replace("-", "_").toUpperCase()}`]: LOCAL,
  });
  function wallets(network: string, variables: object, url = LOCAL) {
    const entries = Object.entries({ [`TOLLWAY_BUYER_${family}_KEY`]: key, ...variables });
    return readWallets(
      { network: [network] },
      new Map(entries.map(([where, value]) => [where, { where, value }])),
      url,
    );
  }
  const chains = (network: string, variables: object) =>
    buildChains(
      readSettings({}, { TOLLWAY_NETWORKS: network, [`TOLLWAY_${family}_KEYS`]: key, ...variables }),
      () => {},
    );

  test.each([wallets, chains])(
    "works only on its own network, with a node on this machine (%#)",
    async (build) => {
      expect(await build(own, node(own))).toHaveLength(1);
      await expect(build(mainnet, node(mainnet))).rejects.toThrow(/sandbox key.*not a sandbox network/);
      await expect(build(own, {})).rejects.toThrow(/sandbox key.*node is not on this machine/);
    },
  );

  test("is kept from a seller or a fallback node elsewhere", async () => {
    await expect(wallets(own, node(own), "http://127.0.0.1.shop.invalid")).rejects.toThrow(
      /sandbox key.*not this machine/,
    );
    expect(() => assertInSandbox({ where: "It" }, getNetwork(own), [LOCAL, "http://node.invalid"])).toThrow(
      /not on this machine/,
    );
  });
});

describe("inspect and decode", () => {
  const offer = {
    scheme: "exact",
    network: "solana:EtWTRABZaYq6iMfeYKouRu166VU2xqa1",
    amount: 250_000n,
    asset: "4zMMC9srt5Ri5X14GAgXhaHii3GnPAEERYPJgZJDncDU",
    payTo: Keypair.generate().publicKey.toBase58(),
    maxTimeoutSeconds: 60,
    extra: { paymentId: NASTY, expiresAt: 4_000_000_000 },
  };

  test.each(["v2", "v1", "t402", "t402-v1", "direct", "solvela", "evvm"])(
    "explain %s, and its text stays text",
    async (dialect) => {
      const resource = { url: "/a", description: NASTY };
      const wire = formatChallenge({ dialect, resource, error: NASTY, offers: [offer], extensions: {} });
      const inHeader = ["v2", "t402", "evvm"].includes(dialect);
      const { url } = await listen((_req, res) =>
        res
          .writeHead(402, inHeader ? { "payment-required": encodeHeader(wire) } : {})
          .end(inHeader ? "" : JSON.stringify(wire)),
      );
      for (const args of [
        ["inspect", url],
        ["decode", encodeHeader(wire)],
        ["decode", JSON.stringify(wire)],
      ]) {
        const { code, out } = await tollway(...args);
        expect([code, out]).toEqual([0, expect.stringMatching(/0\.25 USDC\n.*solana-devnet/)]);
        expect(out + (await tollway(...args, "--json")).out).not.toMatch(CONTROLS);
      }
      expect(await json("inspect", url)).toMatchObject({
        dialect,
        offers: [{ amount: "250000", tokens: "0.25" }],
      });
    },
  );

  test("inspect never pays, and says when there is no price", async () => {
    const { url, earned, sign } = await shop();
    const [header] = Object.entries(await sign(url));
    expect((await tollway("inspect", url)).code).toBe(0);
    expect((await tollway("inspect", url, "-H", header.join(": "))).code).toBe(2);
    expect((await tollway("pay", url, "-H", header.join(": "))).code).toBe(2);
    expect(await earned()).toBe(0n);
    const other = await listen((req, res) => res.writeHead(Number(req.url.slice(1))).end("hello"));
    expect(await tollway("inspect", `${other.url}/200`)).toMatchObject({
      code: 3,
      out: expect.stringContaining("no payment"),
    });
    expect(await tollway("inspect", `${other.url}/402`)).toMatchObject({
      code: 3,
      out: expect.stringContaining("not in any dialect"),
    });
  });

  test("decode reads payments and receipts from an argument, a file or stdin, and names what is wrong", async () => {
    const { url, sign, payer } = await shop();
    const value = (await sign(url))["payment-signature"];
    expect((await tollway("decode", `PAYMENT-SIGNATURE: ${value}`)).out).toMatch(
      new RegExp(`payment.*${payer} \\(not verified.*Expires`, "s"),
    );
    writeFileSync("saved", utf16(`"${value.replace(/.{76}/g, "$&\r\n")}"\r\n`));
    expect(await json("decode", "saved")).toMatchObject({ kind: "payment", dialect: "v2" });
    writeFileSync("pasted", `\`\`\`json\n${atob(value)}\n\`\`\`\n`);
    expect(await json("decode", "pasted")).toMatchObject({ kind: "payment" });
    const receipt = encodeReceipt({ success: true, transaction: "0xab", network: "base" });
    const dump = `HTTP/1.1 200 OK\r\nX-Payment-Response: ${receipt}\r\nvary: *\r\n\r\nbody`;
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(dump)]));
    expect(await json("decode")).toMatchObject({ kind: "receipt", message: { transaction: "0xab" } });

    expect(await tollway("decode", value.slice(0, 100))).toMatchObject(failure(1, /copied whole/));
    expect(await tollway("decode", '{\n"a": 1,\n}')).toMatchObject(failure(1, /not JSON at line 3/));
    expect(await tollway("decode", '{"x402Version":2,"payload":{}}')).toMatchObject({
      code: 3,
      out: expect.stringMatching(/Problem.*accepted/),
    });
  });
});

describe.each(CHAINS)("on %s", (chain) => {
  const sandbox = chain === "evm" ? evm : svm;

  test("verify judges by a facilitator or a node, and leaves the payment good", async () => {
    const { url, sign, payer, facilitator, earned } = await shop({ chain });
    const challenge = await fetch(url);
    const [{ source: offer }] = (await readQuote(challenge)).offers;
    const headers = await sign(url);
    const v1 = await challenge.text();
    for (const by of [
      ["--facilitator", await serveForTest(facilitator)],
      ["--rpc-url", sandbox.rpcUrl],
    ]) {
      const verify = (requirements: string) => [
        "verify",
        headers["payment-signature"],
        "--requirements",
        requirements,
        ...by,
      ];
      for (const requirements of [challenge.headers.get("payment-required"), JSON.stringify(offer), v1])
        expect(await json(...verify(requirements))).toMatchObject({ isValid: true, payer });
      const dearer = await tollway(...verify(JSON.stringify({ ...offer, amount: "20000" })));
      expect(dearer).toMatchObject({ code: 3, out: expect.stringMatching(/^Not valid.\nReason +invalid_/) });
      expect(await tollway(...verify(JSON.stringify({ ...offer, amount: 1 })))).toMatchObject(
        failure(1, /--requirements.*"amount"/),
      );
    }
    const broken = await listen((_req, res) => res.writeHead(503).end('{"isValid":false}'));
    const check = ["verify", headers["payment-signature"], "--requirements", v1];
    expect(await tollway(...check, "--facilitator", broken.url)).toMatchObject(failure(1, /status 503/));
    expect(await earned()).toBe(0n);
    expect([(await fetch(url, { headers })).status, await earned()]).toEqual([200, CENT]);
    expect((await tollway(...check, "--rpc-url", sandbox.rpcUrl)).code).toBe(3);
  });

  test("balance reads any token exactly, and refuses a node on another network", async () => {
    const { payer } = await shop({ chain });
    const amount = 2n ** 63n + 1n;
    const token =
      chain === "evm" ? evm.tokens.plain.address : await svm.createMint({ decimals: 4, token2022: true });
    await (chain === "evm" ? evm.mint(token, payer, amount) : svm.mintTo(token, payer, amount));
    const command = ["balance", payer, "--rpc-url", sandbox.rpcUrl];
    expect(await tollway(...command)).toMatchObject({
      err: "",
      out: expect.stringMatching(/a testnet\)\n {2}10 USDC\n {2}(0 of the native coin|10 SOL)\n$/),
    });
    expect(
      (
        await json(
          ...command,
          "--network",
          getNetwork(sandbox.network).id,
          "--token",
          token,
          "--token",
          "usdc",
        )
      ).balances,
    ).toMatchObject([
      { asset: token, amount: String(amount), known: false, decimals: expect.any(Number) },
      { symbol: "USDC", amount: "10000000", tokens: "10" },
    ]);
    expect(await tollway(...command, "--token", payer)).toMatchObject(failure(1, /is not a token/));
    expect(await tollway(...command, "--network", chain === "evm" ? "base" : "solana")).toMatchObject(
      failure(1, /node is on/),
    );
  });
});

describe("payments list", () => {
  const START = Date.parse("2025-03-01T00:00:00Z");
  const ROWS = 1100;

  /** One real payment, and copies of its record, a minute apart, to fill several pages. */
  async function fill(store) {
    const { url, payer } = await shop({ store });
    await tollway("pay", `${url}/a;=1+1`);
    const [member] = await store.readIndex("payments", { limit: 1 });
    const record = JSON.parse(await store.get(`payment:{${member.split(":")[1]}}`));
    const rows = Array.from({ length: ROWS }, async (_, at) => {
      const [id, createdAt] = [String(at).padStart(64, "0"), START + at * 60_000];
      const failed = at === 0 && {
        state: "refused",
        receipt: { success: false, errorReason: `=é"${NASTY}` },
      };
      await store.set(
        `payment:{${id}}`,
        JSON.stringify({ ...record, createdAt, delivered: true, route: `GET /${at}`, ...failed }),
        { ttlMs: 600_000 },
      );
      await store.addToIndex("payments", timedMember(createdAt, id), 600_000);
    });
    await Promise.all(rows);
    return payer;
  }

  test.each(hasRedis() ? ["SQLite", "Redis"] : ["SQLite"])(
    "pages, filters and exports from %s",
    async (kind) => {
      const redis = kind === "Redis" ? await startRedis() : undefined;
      onTestFinished(() => redis?.stop());
      const store = closeAfterTest(
        redis ? redisStore(redis.url, { prefix: "shop:" }) : sqliteStore("shop.db", { prefix: "shop:" }),
      );
      const payer = await fill(store);
      const where = redis ? ["--redis-url", redis.url] : ["--database", "shop.db"];
      const list = ["payments", "list", ...where, "--prefix", "shop:"];
      const routes = async (...filters: string[]) =>
        (await json(...list, ...filters)).payments.map(({ route }) => route);

      const all = await json(...list, "--payer", payer.toLowerCase());
      expect([all.total, new Set(all.payments.map(({ id }) => id)).size]).toEqual([ROWS + 1, ROWS + 1]);
      expect(await routes("--state", "failed,unknown")).toEqual(["GET /0"]);
      expect(await routes("--since", "2025-03-01T01:01:00+01:00", "--before", "2025-03-01T00:03Z")).toEqual([
        "GET /2",
        "GET /1",
      ]);
      expect(await routes("--route", "/109", "--limit", "2")).toEqual(["GET /1099", "GET /1098"]);
      expect(await routes("--since", "1h", "--network", "solana")).toEqual([]);
      expect((await tollway(...list, "--state", "failed")).out).not.toMatch(CONTROLS);
      expect((await tollway("payments", "list", ...where)).err).toMatch(/no payments at all.*--prefix/);

      expect((await tollway(...list, "-o", "all.csv")).code).toBe(0);
      const lines = readFileSync("all.csv", "utf8").split("\r\n");
      expect(lines).toHaveLength(ROWS + 3);
      expect(lines[0]).toMatch(/^\uFEFF"created_at","state","tokens"/);
      expect(lines[1]).toContain(`"0.01","USDC","10000","eip155:84532","'${evm.usdc}","exact","'${payer}"`);
      expect(lines[1]).toContain("/a;'=1+1");
      expect(lines.at(-2)).toContain(
        `"'=é""a\\u001b[2J\\u009b\\u202e\\u000d\\u000ab","false","false","'${"0".repeat(64)}"`,
      );
      expect(await tollway(...list, "-o", "all.csv")).toMatchObject(failure(1, /never overwritten/));
    },
  );

  test("creates and changes no file that is not a store", async () => {
    const { default: Database } = await import("libsql");
    const other = new Database("other.db");
    other.exec("CREATE TABLE mine (a)");
    other.close();
    writeFileSync("empty.db", "");
    writeFileSync("notes.txt", "Not a database.");
    const snapshot = () => readdirSync(".").map((name) => [name, readFileSync(name, "latin1")]);
    const before = snapshot();
    expect(await tollway("payments", "list")).toMatchObject(
      failure(1, /tollway.db" does not exist.*--database/),
    );
    for (const name of ["other.db", "empty.db", "notes.txt", "."])
      expect(await tollway("payments", "list", "--database", name)).toMatchObject(
        failure(1, /not a Tollway database/),
      );
    expect(snapshot()).toEqual(before);
  });

  test.each(["01/02/2025", "2025-02-30", "2025-03-01T09:00"])(
    "does not guess at the time %s",
    async (time) => {
      expect(await tollway("payments", "list", "--since", time)).toMatchObject(
        failure(1, /--since is not a time/),
      );
    },
  );
});

describe("keygen", () => {
  test("makes keys that work, in files that only their owner can read", async () => {
    const [one, two] = [
      await json("keygen", "evm", "-o", "evm"),
      await json("keygen", "solana", "-o", "id.json"),
      await json("keygen", "rsa", "-o", "rsa"),
    ];
    const read = (name: string) => readFileSync(name, "utf8").trim();
    expect(one).toEqual({ type: "evm", file: "evm", address: privateKeyToAddress(read("evm")) });
    expect(Keypair.fromSecretKey(Uint8Array.from(JSON.parse(read("id.json")))).publicKey.toBase58()).toBe(
      two.address,
    );
    expect(await decryptResource(await encryptResource("/a", read("rsa.pub")), read("rsa"))).toBe("/a");
    expect(readdirSync(".").map((name) => statSync(name).mode & 0o777)).toEqual(Array(4).fill(0o600));
    const { out, err } = await tollway("keygen", "evm");
    expect(err).toContain(privateKeyToAddress(out.trim()));
  });

  test("never overwrites, follows a link or leaves half a pair", async () => {
    const key = generatePrivateKey();
    writeFileSync("taken.pub", key);
    symlinkSync("elsewhere", "link");
    for (const [type, name] of [
      ["evm", "taken.pub"],
      ["rsa", "taken"],
      ["solana", "link"],
    ])
      expect(await tollway("keygen", type, "-o", name)).toMatchObject(failure(1, /never overwritten/));
    expect([readdirSync("."), readFileSync("taken.pub", "utf8")]).toEqual([["link", "taken.pub"], key]);
  });
});
