import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { wrapFetch } from "@tollway/client";
import { ConfigurationError, X402Error } from "@tollway/core";
import { createTokenDetector } from "@tollway/evm/tokens";
import {
  concat,
  createTestClient,
  domainSeparator,
  encodeAbiParameters,
  encodeFunctionData,
  getAddress,
  http,
  keccak256,
  pad,
  parseAbiParameters,
  publicActions,
  toFunctionSelector,
  toHex,
  walletActions,
  zeroHash,
} from "viem";
import { describe, expect, test } from "vitest";
import { compile } from "../../scripts/compile-contracts.mjs";
import { deferred, proxy } from "../support/http";
import { custom } from "../support/shop";
import { tokenMarket } from "../support/token-market";
import { evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const chainId = 84532;
const NETWORK = "eip155:84532";
const PERMIT_DOMAIN = { name: "Permit Token", version: "1" };

const contracts = compile({
  "Tokens.sol": {
    content: readFileSync(new URL("../../packages/sandbox/contracts/Tokens.sol", import.meta.url), "utf8"),
  },
  "Odd.sol": {
    content: `
      import "Tokens.sol";

      // Gives the answers that a test has stored, to any call.
      contract Scripted {
        mapping(bytes4 => bytes) answers;
        function script(bytes4[] calldata selectors, bytes[] calldata values) external {
          for (uint256 i; i < selectors.length; i++) answers[selectors[i]] = values[i];
        }
        fallback(bytes calldata) external returns (bytes memory) {
          require(answers[msg.sig].length > 0);
          return answers[msg.sig];
        }
      }
      contract SilentFallback is PlainToken { fallback() external payable {} }
      contract ZeroFallback is PlainToken {
        fallback(bytes calldata) external returns (bytes memory) { return new bytes(320); }
      }
      contract HaltingFallback is PermitToken { fallback() external { assembly { invalid() } } }

      interface Beacon { function implementation() external view returns (address); }
      abstract contract Forwarder {
        function target() internal view virtual returns (address);
        function load(uint256 slot) internal view returns (address value) { assembly { value := sload(slot) } }
        fallback(bytes calldata input) external returns (bytes memory) {
          (bool ok, bytes memory output) = target().delegatecall(input);
          require(ok);
          return output;
        }
      }
      contract BeaconProxy is Forwarder {
        function target() internal view override returns (address) {
          return Beacon(load(uint256(keccak256("eip1967.proxy.beacon")) - 1)).implementation();
        }
      }
      contract Erc1822Proxy is Forwarder {
        function target() internal view override returns (address) {
          return load(uint256(keccak256("PROXIABLE")));
        }
      }`,
  },
});

const slotOf = (label, offset = 0n) => toHex(BigInt(keccak256(toHex(label))) - offset, { size: 32 });
const ERC1967 = slotOf("eip1967.proxy.implementation", 1n);
const BEACON = slotOf("eip1967.proxy.beacon", 1n);
const ERC1822 = slotOf("PROXIABLE");
const PERMIT = "permit(address,address,uint256,uint256,uint8,bytes32,bytes32)";
const EIP3009 =
  "transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,uint8,bytes32,bytes32)";

const node = () =>
  createTestClient({ mode: "anvil", chain: evm.chain, transport: http(), pollingInterval: 20 })
    .extend(publicActions)
    .extend(walletActions);
const detector = (options) => createTokenDetector({ network: evm.network, rpcUrl: evm.rpcUrl, ...options });
const detect = async (address) => detector().detect(await address);
const abi = (types, ...values) => encodeAbiParameters(parseAbiParameters(types), values);

let placed = 0;
const newAddress = () => getAddress(keccak256(toHex(++placed)).slice(0, 42));

async function place(code, slots = {}, address = newAddress()) {
  await node().setCode({ address, bytecode: contracts[code]?.code ?? code });
  for (const [index, value] of Object.entries(slots)) {
    await node().setStorageAt({ address, index, value: pad(await value) });
  }
  return address;
}

const clone = async (target) =>
  place(concat(["0x363d3d373d3d3d363d73", await target, "0x5af43d82803e903d91602b57fd5bf3"]));

/** A contract with these functions in its code. Those given a value answer with it. */
async function scripted(functions, address) {
  const present = Object.entries(functions).filter(([, value]) => value !== undefined);
  const selectors = present.map(([signature]) => toFunctionSelector(signature));
  const to = await place(concat([contracts.Scripted.code, "0xfe", ...selectors]), {}, address);
  const args = [selectors, present.map(([, value]) => value)];
  const data = encodeFunctionData({ abi: contracts.Scripted.abi, functionName: "script", args });
  const hash = await node().sendTransaction({ account: evm.facilitator, to, data });
  await node().waitForTransactionReceipt({ hash });
  return to;
}

/** A permit token named "Odd", version "1", but for `change`. */
function oddToken(change) {
  const address = newAddress();
  const usual = { name: "Odd", version: "1", chainId, verifyingContract: address };
  const separator = (fields) => domainSeparator({ domain: { ...usual, ...fields } });
  const declare = ({ bits = "0x0f", extensions = [], ...fields } = {}) =>
    abi(
      "bytes1, string, string, uint256, address, bytes32, uint256[]",
      bits,
      ...Object.values({ ...usual, ...fields }),
      zeroHash,
      extensions,
    );
  const functions = {
    "decimals()": abi("uint8", 6),
    "allowance(address,address)": zeroHash,
    "transferFrom(address,address,uint256)": "0x",
    "name()": abi("string", "Odd"),
    "nonces(address)": zeroHash,
    [PERMIT]: "0x",
    "DOMAIN_SEPARATOR()": separator(),
  };
  return scripted({ ...functions, ...change({ separator, declare }) }, address);
}

/** Options for a detector whose calls pass `fault` one by one. */
async function through(fault) {
  const { url } = await proxy(evm.rpcUrl, ({ body, res }) => {
    const call = JSON.parse(body);
    return fault(call, (reply) => void res.writeHead(200).end(JSON.stringify({ id: call.id, ...reply })));
  });
  return { rpcUrl: `${url}/?key=secret`, rpcBatchSize: 1 };
}

describe("methods", () => {
  test("finds the best for each of the sandbox's tokens", async () => {
    const { permit, plain, nonStandard } = evm.tokens;
    const implementation = expect.stringMatching(/^0x\w{40}$/);
    const permit2 = { method: "permit2", methods: ["permit2"] };
    const addresses = [evm.usdc.toLowerCase(), permit.address, plain.address, nonStandard.address];
    expect(await Promise.all(addresses.map(detect))).toStrictEqual([
      {
        address: evm.usdc,
        decimals: 6,
        symbol: "USDC",
        method: "eip3009",
        methods: ["eip3009", "permit", "permit2"],
        eip712: { name: "USDC", version: "2" },
        implementation,
      },
      {
        address: permit.address,
        decimals: 6,
        symbol: "PERMIT",
        method: "permit",
        methods: ["permit", "permit2"],
        eip712: PERMIT_DOMAIN,
        implementation,
      },
      { address: plain.address, decimals: 18, symbol: "PLAIN", ...permit2 },
      { address: nonStandard.address, decimals: 6, symbol: "ODD", ...permit2 },
    ]);
  });

  test.each([
    ["SilentFallback", "permit2"],
    ["ZeroFallback", "permit2"],
    ["HaltingFallback", "permit"],
  ])("is not misled by a %s", async (name, method) => {
    expect((await detect(place(name))).method).toBe(method);
  });

  test.each([
    [
      "a DAI-style permit",
      { [PERMIT]: undefined, "permit(address,address,uint256,uint256,bool,uint8,bytes32,bytes32)": "0x" },
    ],
    ["a permit of another type", { "PERMIT_TYPEHASH()": keccak256("0x01") }],
    ["selectors with no state behind them", { [EIP3009]: "0x", "nonces(address)": undefined }],
  ])("leaves only Permit2 for %s", async (_, functions) => {
    expect((await detect(oddToken(() => functions))).methods).toEqual(["permit2"]);
  });

  test("finds EIP-3009 without permit", async () => {
    const functions = {
      [PERMIT]: undefined,
      [EIP3009]: "0x",
      "authorizationState(address,bytes32)": zeroHash,
    };
    expect((await detect(oddToken(() => functions))).methods).toEqual(["eip3009", "permit2"]);
  });
});

describe("proxies", () => {
  const beaconOf = (logic) => scripted({ "implementation()": pad(logic) });

  test.each([
    ["ERC-1967", (logic) => place("Erc1967Proxy", { [ERC1967]: logic })],
    ["a beacon", (logic) => place("BeaconProxy", { [BEACON]: beaconOf(logic) })],
    ["EIP-1822", (logic) => place("Erc1822Proxy", { [ERC1822]: logic })],
    ["a clone", clone],
    [
      "a clone of a short address",
      async (logic) =>
        place(concat(["0x363d3d373d3d3d363d6f", `0x${logic.slice(10)}`, "0x5af43d82803e903d91602757fd5bf3"])),
    ],
    [
      "three kinds, nested",
      (logic) => place("Erc1822Proxy", { [ERC1822]: clone(place("Erc1967Proxy")), [ERC1967]: logic }),
    ],
    [
      "a slot left over",
      (logic) => place("Erc1822Proxy", { [ERC1822]: logic, [ERC1967]: place("PlainToken") }),
    ],
  ])("sees through %s", async (_, wrap) => {
    const logic = await place("PermitToken", {}, getAddress(pad(newAddress().slice(0, 34), { size: 20 })));
    expect(await detect(wrap(logic))).toMatchObject({
      method: "permit",
      eip712: PERMIT_DOMAIN,
      implementation: logic,
    });
  });

  test("follows five hops and no more", async () => {
    let address = await place("PermitToken");
    for (let hop = 0; hop < 5; hop++) address = await clone(address);
    expect((await detect(address)).method).toBe("permit");
    const tooDeep = await detect(clone(address));
    expect([tooDeep.method, tooDeep.implementation]).toEqual(["permit2", undefined]);
  });

  test("refuses a proxy of itself", async () => {
    const address = newAddress();
    await expect(detect(place("Erc1967Proxy", { [ERC1967]: address }, address))).rejects.toThrow(
      /no decimals/,
    );
  });
});

describe("domains", () => {
  const SEPARATOR = "DOMAIN_SEPARATOR()";
  const version = (text) => ({ "version()": abi("string", text) });
  const long = "x".repeat(129);

  test.each([
    ["guesses version 1", "1", () => ({})],
    ["guesses version 2", "2", ({ separator }) => ({ [SEPARATOR]: separator({ version: "2" }) })],
    [
      "reads version()",
      "7",
      ({ separator }) => ({ ...version("7"), [SEPARATOR]: separator({ version: "7" }) }),
    ],
    ["believes the separator over version()", "1", () => version("3")],
    ["takes version() with no separator", "7", () => ({ ...version("7"), [SEPARATOR]: undefined })],
    [
      "prefers eip712Domain()",
      "9",
      ({ declare }) => ({
        ...version("7"),
        "eip712Domain()": declare({ version: "9" }),
        [SEPARATOR]: undefined,
      }),
    ],
  ])("%s", async (_, expected, change) => {
    expect((await detect(oddToken(change))).eip712).toEqual({ name: "Odd", version: expected });
  });

  const onlyDeclared =
    (fields) =>
    ({ declare }) => ({ ...version("1"), "eip712Domain()": declare(fields), [SEPARATOR]: undefined });

  test.each([
    ["is salted", ({ separator }) => ({ [SEPARATOR]: separator({ chainId: undefined, salt: pad("0x89") }) })],
    ["has no version", ({ separator }) => ({ [SEPARATOR]: separator({ version: undefined }) })],
    ["is another chain's", ({ separator }) => ({ [SEPARATOR]: separator({ chainId: 1 }) })],
    ["could only be guessed", () => ({ [SEPARATOR]: undefined })],
    [
      "the separator contradicts",
      ({ declare }) => ({ "eip712Domain()": declare(), [SEPARATOR]: pad("0x01") }),
    ],
    ["is declared with a salt", onlyDeclared({ bits: "0x1f" })],
    ["is declared with extensions", onlyDeclared({ extensions: [1n] })],
    ["is declared for another chain", onlyDeclared({ chainId: 1 })],
    ["is declared for another contract", onlyDeclared({ verifyingContract: newAddress() })],
    [
      "is too long",
      ({ separator }) => ({ "name()": abi("string", long), [SEPARATOR]: separator({ name: long }) }),
    ],
  ])("does not use one that %s", async (_, change) => {
    const { methods, eip712 } = await detect(oddToken(change));
    expect([methods, eip712]).toEqual([["permit2"], undefined]);
  });
});

describe("bad input", () => {
  test.each([
    [pad(toHex("MKR"), { dir: "right" }), "MKR"],
    [abi("string", "USD₮0"), "USD₮0"],
    [abi("string", "x".repeat(33)), undefined],
    [abi("string", "x".repeat(5000)), undefined],
    [abi("string", "US\nDC"), undefined],
    ["0x1234", undefined],
  ])("keeps a symbol only if it is short and printable (%#)", async (answer, symbol) => {
    expect((await detect(oddToken(() => ({ "symbol()": answer })))).symbol).toBe(symbol);
  });

  test.each([
    [/is not an address/, () => "0x1234"],
    [/has no code/, () => evm.buyer.address],
    [/has no decimals/, () => evm.permit2],
    [/more than 36 decimals/, () => oddToken(() => ({ "decimals()": abi("uint256", 2n ** 255n) }))],
    [/not an ERC-20/, () => scripted({ "decimals()": abi("uint8", 8) })],
  ])("says when an address %s", async (message, address) => {
    const error = await detect(address()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toMatch(message);
  });

  test("refuses bad options", async () => {
    expect(() => detector({ network: "solana" })).toThrow(/not an EVM network/);
    expect(() => detector({ rpcUrl: undefined })).toThrow(/no RPC URL/);
    expect(() => detector({ rpcUrl: "secret" })).toThrow(/not an HTTP URL/);
    expect(() => detector({ maxCached: 0 })).toThrow(/maxCached/);
    expect(() => detector({ rpc: evm.rpcUrl })).toThrow(/no option "rpc"/);
    await expect(detector({ network: "base" }).detect(evm.usdc)).rejects.toThrow(/on chain 84532, not 8453/);
  });
});

describe("a failing node", () => {
  test.each([
    ["a lost request", () => "lose request"],
    ["an error", (reply) => reply({ error: { code: -32005, message: "key=secret is over its limit" } })],
    ["an empty result", (reply) => reply({ result: null })],
  ])("%s, on any one call, is thrown and not cached", async (_, fail) => {
    const beacon = await scripted({ "implementation()": pad((await detect(evm.usdc)).implementation) });
    const beaconed = await place("BeaconProxy", { [BEACON]: beacon });
    for (const address of [evm.usdc, beaconed]) {
      const calls = new Set();
      let broken;
      const tokens = detector(
        await through(({ method, params }, reply) => {
          const call = JSON.stringify([method, params]);
          if (method !== "eth_chainId") calls.add(call);
          if (call === broken) return fail(reply);
        }),
      );
      const token = await tokens.detect(address);
      tokens.clear();
      expect(calls.size).toBeGreaterThan(10);
      for (broken of [...calls]) {
        const error = await tokens.detect(address).catch((thrown) => thrown);
        expect(error, broken).toBeInstanceOf(X402Error);
        expect(error.retryable).toBe(true);
        expect(inspect(error)).not.toMatch(/secret|127\.0\.0\.1/);
      }
      broken = undefined;
      expect(await tokens.detect(address)).toEqual(token);
    }
  });

  test("gives way to the next URL", async () => {
    const { rpcUrl } = await through(() => "lose request");
    expect((await detector({ rpcUrl: [rpcUrl, evm.rpcUrl] }).detect(evm.usdc)).method).toBe("eip3009");
  });
});

describe("the cache", () => {
  test("shares one look-up, however the address is written, until it is cleared", async () => {
    let lookups = 0;
    const tokens = detector(
      await through(({ params }) => {
        if (params[0]?.data === toFunctionSelector("decimals()")) lookups++;
      }),
    );
    const [token] = await Promise.all([tokens.detect(evm.usdc), tokens.detect(evm.usdc.toLowerCase())]);
    await tokens.detect(evm.usdc);
    expect([lookups, tokens.stats()]).toEqual([1, { size: 1, keys: [evm.usdc], hits: 2, misses: 1 }]);
    expect([token, token.methods, token.eip712].every(Object.isFrozen)).toBe(true);

    await tokens.detect(evm.tokens.plain.address);
    tokens.clear(evm.usdc.toLowerCase());
    expect(tokens.stats().keys).toEqual([evm.tokens.plain.address]);
    tokens.clear();
    expect(tokens.stats().size).toBe(0);
  });

  test("drops the least recently used token, and none for a failure", async () => {
    const tokens = detector({ maxCached: 2 });
    const { permit, plain } = evm.tokens;
    for (const address of [evm.usdc, permit.address, evm.usdc, plain.address]) await tokens.detect(address);
    await expect(tokens.detect(evm.permit2)).rejects.toThrow();
    expect(tokens.stats().keys).toEqual([evm.usdc, plain.address]);
  });

  test("does not keep a look-up that was cleared while it ran", async () => {
    const gate = deferred();
    const tokens = detector(await through(() => gate.promise));
    const running = tokens.detect(evm.usdc);
    tokens.clear(evm.usdc);
    gate.resolve();
    await running;
    expect(tokens.stats().size).toBe(0);
  });

  test("warms up what it can", async () => {
    const tokens = detector();
    expect(await tokens.warmUp(["nonsense", evm.usdc, evm.permit2])).toMatchObject({
      detected: [{ address: evm.usdc }],
      failed: ["nonsense", evm.permit2].map((address) => ({
        address,
        error: expect.any(ConfigurationError),
      })),
    });
    expect(tokens.stats().keys).toEqual([evm.usdc]);
    await expect(tokens.warmUp(evm.usdc)).rejects.toThrow(/list of addresses/);
  });
});

describe("prices", () => {
  const sell = (price, { payTo, facilitator }) =>
    custom((app, pay) => app.get("/", pay({ price }), (_, res) => res.end("paid")))({ payTo, facilitator });

  test("describe the token as a route needs it", async () => {
    const { permit, plain } = evm.tokens;
    const eip712 = { name: "USDC", version: "2" };
    for (const [asset, given, amount] of [
      [{ address: evm.usdc, decimals: 6, transferMethod: "eip3009", eip712 }, "2", 2_000_000n],
      [permit, 7n, 7n],
      [plain, "1.000000000000000001", 10n ** 18n + 1n],
    ]) {
      expect(await detector().price(asset.address, given)()).toStrictEqual({ [NETWORK]: { amount, asset } });
    }
  });

  test("are checked as early as they can be", async () => {
    const tokens = detector();
    for (const amount of [
      "$1",
      "1 USDC",
      "1,000",
      "1e3",
      "-1",
      "0.0",
      "",
      0.5,
      0n,
      -1n,
      2n ** 256n,
      undefined,
    ]) {
      expect(() => tokens.price(evm.usdc, amount), String(amount)).toThrow(ConfigurationError);
    }
    expect(() => tokens.price("USDC", "1")).toThrow(/not an address/);
    await expect(tokens.price(evm.usdc, "0.0000001")()).rejects.toThrow(/finer than the token's 6 decimals/);
  });

  test("sell a route, and never give it away while the node is down", async () => {
    let isDown = true;
    const tokens = detector(await through(() => (isDown ? "lose request" : undefined)));
    const market = await evmMarket(evm);
    const { url } = await sell(tokens.price(evm.usdc, "0.5"), market);
    expect((await fetch(url)).status).toBe(503);
    isDown = false;
    const response = await wrapFetch(fetch, { wallets: [market.wallet] })(url);
    expect([await response.text(), await market.earned()]).toEqual(["paid", 500_000n]);
  });

  test.each([
    ["permit", false, 500_000n],
    ["plain", true, 5n * 10n ** 17n],
    ["nonStandard", true, 500_000n],
  ])("sell a route for the %s token", async (name, needsApproval, amount) => {
    const market = await tokenMarket(evm, evm.tokens[name], { funds: amount, gas: needsApproval });
    if (needsApproval) await market.approve();
    const url = await market.sell({ price: detector().price(evm.tokens[name].address, "0.5") });
    expect([(await market.client.fetch(url)).status, await market.earned()]).toEqual([200, amount]);
  });
});
