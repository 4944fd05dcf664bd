import { connect } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { gzipSync } from "node:zlib";
import { Keypair } from "@solana/web3.js";
import { encodeChallenge } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../../tests/support/http";
import { createPaymentNodes, createPaymentTool } from "./index";
import { keypairNodes } from "./keypair-nodes";

// No address named here is dialled: the connector notes it, and connects to the test's own server.

const PUBLIC = "93.184.215.14";
const wallets = [evmWallet(privateKeyToAccount(generatePrivateKey()))];
const FORBIDDEN = /^FORBIDDEN: The host .* is not on the public internet\./;

function redirectOrGreet(req, res) {
  const location = new URL(req.url, "http://shop.test").searchParams.get("to");
  if (location) res.writeHead(302, { location });
  res.end(`hello ${req.headers.host}`);
}

async function network(resolve = () => [PUBLIC], listener = redirectOrGreet) {
  const server = await listen(listener);
  const dialled = [];
  const injected = {
    resolve,
    connect({ address, port }) {
      dialled.push(`${address} ${port}`);
      return connect(server.port, "127.0.0.1");
    },
  };
  const node = (options) => createPaymentNodes({ wallets, ...injected, ...options }).fetchWithPaymentNode;
  async function get(api_url, options, state) {
    const { api_response, payment_error } = await node(options)({ api_url, ...state });
    return payment_error || api_response;
  }
  return { server, dialled, injected, node, get };
}

const V4 = `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 168.63.129.16 169.254.1.1 172.16.0.1
  172.31.255.255 192.0.0.8 192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255`.split(/\s+/);
const V6 =
  `:: ::1 0:0:0:0:0:0:0:1 fe80::1 FE80::1 fc00::1 fd12::1 fec0::1 ff02::1 100::1 2001:db8::1 2001::1 4000::1
  ::ffff:127.0.0.1 ::ffff:a00:1 ::ffff:0:a00:1 ::10.0.0.1 ::${PUBLIC} 64:ff9b::10.0.0.1 64:ff9b::7f00:1
  64:ff9b:1::1 2002:a00:1::1`.split(/\s+/);
const ODD =
  "2130706433 0x7f000001 0177.0.0.1 0x7f.1 127.1 0 127.0.0.1. %31%32%37.0.0.1 ①②⑦.0.0.1 127。0。0。1".split(
    " ",
  );

test.each([...V4, ...V6.map((address) => `[${address}]`), ...ODD])("the host %s is refused", async (host) => {
  const { get, dialled } = await network();
  expect([await get(`http://${host}/`), dialled]).toEqual([expect.stringMatching(FORBIDDEN), []]);
});

test.each([...V4, ...V6, "fe80::1%eth0"])(
  "a name with %s among its addresses is refused",
  async (address) => {
    const { get, dialled } = await network(() => [PUBLIC, address]);
    const error = await get("https://shop.test/");
    expect([error, dialled]).toEqual([expect.stringMatching(FORBIDDEN), []]);
    expect(error).not.toContain(address);
  },
);

test.each([PUBLIC, "172.32.0.1", "2606:2800:21f::1", `::ffff:${PUBLIC}`, `64:ff9b::${PUBLIC}`])(
  "%s is dialled, and the request keeps its name",
  async (address) => {
    const { get, dialled } = await network(() => [address]);
    expect([await get("http://shop.test:8080/"), dialled]).toEqual([
      "hello shop.test:8080",
      [`${address} 8080`],
    ]);
  },
);

test.each([[[]], [["localhost"]], [["0x7f.1"]], [undefined]])(
  "the answer %j is not dialled",
  async (answer) => {
    const { get, dialled } = await network(() => answer);
    expect(await get("http://shop.test/", { allowLocal: true })).toMatch(
      /^NETWORK_ERROR: .*cannot be resolved/,
    );
    expect(dialled).toEqual([]);
  },
);

test("the next address is tried when one takes no connection", async () => {
  const { get, dialled, injected } = await network(() => ["2606:2800:21f::1", PUBLIC]);
  const v4Only = (target) =>
    target.address === PUBLIC ? injected.connect(target) : Promise.reject(new Error("no route"));
  expect([await get("http://shop.test/", { connect: v4Only }), dialled]).toEqual([
    "hello shop.test",
    [`${PUBLIC} 80`],
  ]);
});

test.each(["http://10.0.0.1/", "http://[::ffff:a00:1]/", "//inner.test/", "http://0x7f.1/"])(
  "a second redirect, to %s, is refused",
  async (target) => {
    const { get, dialled } = await network((name) => [name === "inner.test" ? "192.168.0.9" : PUBLIC]);
    const via = (host, to) => `http://${host}/?to=${encodeURIComponent(to)}`;
    expect(await get(via("a.test", via("b.test", target)))).toMatch(FORBIDDEN);
    expect(dialled).toEqual([`${PUBLIC} 80`, `${PUBLIC} 80`]);
  },
);

test("a name that turns private between the 402 and the payment gets no payment", async () => {
  const offer = {
    scheme: "exact",
    network: "eip155:84532",
    asset: "0x036CbD53842c5426634e7929541eC2318f3dCF7e",
    payTo: `0x${"11".repeat(20)}`,
    amount: 1n,
    maxTimeoutSeconds: 60,
    extra: { name: "USDC", version: "2" },
  };
  const challenge = encodeChallenge({
    dialect: "v2",
    resource: { url: "http://shop.test/" },
    offers: [offer],
    extensions: {},
  });
  const answers = [[PUBLIC]];
  const { get, dialled } = await network(
    () => answers.shift() ?? ["10.0.0.1"],
    (_req, res) => res.writeHead(402, { "payment-required": challenge, connection: "close" }).end(),
  );
  expect(await get("http://shop.test/")).toMatch(/^SETTLEMENT_PENDING: .*FORBIDDEN/);
  expect(dialled).toEqual([`${PUBLIC} 80`]);
});

test("TLS runs over the checked connection, under the URL's name", async () => {
  const names = [];
  const server = createTlsServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error("no certificate"));
    },
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const dialled = [];
  const { payment_error } = await createPaymentNodes({
    wallets,
    resolve: () => [PUBLIC],
    connect({ address, port }) {
      dialled.push(`${address} ${port}`);
      return connect(server.address().port, "127.0.0.1");
    },
  }).fetchWithPaymentNode({ api_url: "https://shop.test/" });
  expect([payment_error.split(":")[0], dialled, names]).toEqual([
    "NETWORK_ERROR",
    [`${PUBLIC} 443`],
    ["shop.test"],
  ]);
});

test.each([
  [undefined, true, false],
  [false, true, false],
  ["state", undefined, false],
  ["state", true, true],
  [true, undefined, true],
  [true, false, false],
])(
  "allowLocal %s with allow_local %s reaches a private address: %s",
  async (allowLocal, allow_local, reaches) => {
    const { get, dialled } = await network();
    expect(await get("http://10.0.0.1/", { allowLocal }, { allow_local })).toMatch(
      reaches ? /^hello/ : FORBIDDEN,
    );
    expect(dialled).toEqual(reaches ? ["10.0.0.1 80"] : []);
  },
);

test("a connection that one call was allowed is not open to the next", async () => {
  const node = (await network(() => ["10.0.0.1"])).node({ allowLocal: "state" });
  expect((await node({ api_url: "http://inner.test/", allow_local: true })).payment_completed).toBe(true);
  expect((await node({ api_url: "http://inner.test/" })).payment_error).toMatch(FORBIDDEN);
});

test("the nodes that take a Keypair guard api_url and rpc_url", async () => {
  const { injected, dialled, server } = await network((name) => [
    name === "localhost" ? "127.0.0.1" : PUBLIC,
  ]);
  const wallet_keypair = Keypair.generate();
  const run = (state) =>
    keypairNodes(injected).fetchWithPaymentNode({ wallet_keypair, api_url: "http://shop.test/", ...state });
  expect((await run({ api_url: server.url })).payment_error).toMatch(FORBIDDEN);
  for (const rpc_url of [server.url, `https://localhost:${server.port}`])
    expect((await run({ rpc_url })).payment_error).toMatch(FORBIDDEN);
  expect((await run({ rpc_url: "http://node.test" })).payment_error).toMatch(
    /^FORBIDDEN: rpc_url must start/,
  );
  expect(dialled).toEqual([]);
  expect((await run({ rpc_url: server.url, allow_local: true })).payment_completed).toBe(true);
});

test("a model cannot switch the guard off", async () => {
  const { injected, dialled } = await network();
  const [tool, url] = [createPaymentTool({ wallets, ...injected }), "http://10.0.0.1/"];
  expect(await tool.invoke({ url })).toBe('FORBIDDEN: The host "10.0.0.1" is not on the public internet.');
  for (const name of ["allow_local", "allowLocal"])
    await expect(tool.invoke({ url, [name]: true })).rejects.toThrow("did not match expected schema");
  expect(dialled).toEqual([]);
  expect(await createPaymentTool({ wallets, ...injected, allowLocal: true }).invoke({ url })).toContain(
    "hello",
  );
});

test("the size limit counts a body as it is after decompression", async () => {
  const zipped = gzipSync(Buffer.alloc(4 * 2 ** 20));
  const { get } = await network(undefined, (_req, res) =>
    res.writeHead(200, { "content-encoding": "gzip" }).end(zipped),
  );
  expect(await get("http://shop.test/")).toMatch(/^BODY_TOO_LARGE: /);
});

test("a resolver that never answers runs into the time limit", async () => {
  const { get } = await network(() => new Promise(() => {}));
  expect(await get("http://shop.test/", { timeoutMs: 50 })).toBe("NETWORK_ERROR: The call took over 50 ms.");
});
