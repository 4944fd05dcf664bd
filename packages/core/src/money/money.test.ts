import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  assets,
  findAsset,
  formatAmount,
  getNetwork,
  networks,
  parseMoney,
  resolvePrice,
  toAtomic,
} from "../index";
import { checkAddress } from "../networks/check-address";

describe("prices", () => {
  test.each([
    ["$0.01", 10_000n],
    ["0.01", 10_000n],
    ["$1,000", 1_000_000_000n],
    ["1,000.50", 1_000_500_000n],
    ["$1", 1_000_000n],
    [" $ .5 ", 500_000n],
    ["0.10 USDC", 100_000n],
    ["2 usdc", 2_000_000n],
    ["3 USD", 3_000_000n],
    ["$0.000001", 1n],
    ["$0.0100000000", 10_000n],
    ["$1.005", 1_005_000n],
    ["$9007199254740993.000001", 9_007_199_254_740_993_000_001n],
  ])("%j is %s atomic units of USDC", (text, amount) => {
    expect(resolvePrice(text, "base")).toMatchObject({ amount, asset: { symbol: "USDC" } });
  });

  test.each(
    [
      ["0,01", /ambiguous/],
      ["$1,00", /ambiguous/],
      ["$0,100", /ambiguous/],
      ["1.000,50", /ambiguous/],
      ["1,000", /ambiguous/],
      ["1,000 USDC", /ambiguous/],
      ["10000", /ambiguous/],
      ["$1 USDT", /ambiguous/],
      ["-$1", /negative/],
      ["$-0.01", /negative/],
      ["$0.0000001", /finer than the token's 6 decimals/],
      ["1e-2", /cannot be read/],
      ["", /cannot be read/],
      ["€1", /cannot be read/],
      ["$1.", /cannot be read/],
      ["0x10", /cannot be read/],
      [0.01, /not text/],
      ["1 DOGE", /No token "DOGE" is known on base/],
      [`$${"9".repeat(80)}`, /too large/],
      ["1".repeat(1e6), /longer than 160/],
      [{ amount: "0.5", asset: "USDC" }, /atomic units/],
      [{ amount: -1n, asset: "USDC" }, /atomic units/],
      [{ amount: 5, asset: "USDC" }, /atomic units/],
    ].map(([price, message]) => [String(price.amount ?? price).slice(0, 20), price, message]),
  )("%j is refused", (_label, price, message) => {
    expect(() => resolvePrice(price, "base")).toThrow(message);
  });

  test("a symbol, an address or a description picks the token", () => {
    const usdt = findAsset("celo", "USDT");
    expect(resolvePrice("0.10 USDT", "celo")).toEqual({ amount: 100_000n, asset: usdt });
    expect(resolvePrice({ amount: "7", asset: usdt.address.toLowerCase() }, "celo")).toEqual({
      amount: 7n,
      asset: usdt,
    });
    expect(resolvePrice("$0.01", "megaeth").amount).toBe(10n ** 16n);
    const asset = { address: `0x${"1".repeat(40)}`, decimals: 18, eip712: { name: "Own", version: "1" } };
    expect(resolvePrice({ amount: 5n, asset }, "eip155:999")).toMatchObject({ amount: 5n, asset });
    expect(() => resolvePrice({ amount: 5n, asset: { ...asset, eip712: undefined } }, "base")).toThrow(
      /EIP-712/,
    );
  });

  const amounts = fc.bigInt({ min: 0n, max: 2n ** 256n - 1n });
  const decimals = fc.integer({ min: 0, max: 36 });

  test("formatting then parsing gives the same atomic units, with or without commas", () => {
    fc.assert(
      fc.property(amounts, decimals, (units, places) => {
        const [whole, fraction = "0"] = formatAmount(units, places).split(".");
        expect(toAtomic(parseMoney(`${whole}.${fraction}`), places)).toBe(units);
        expect(toAtomic(parseMoney(`$${BigInt(whole).toLocaleString("en-US")}.${fraction}`), places)).toBe(
          units,
        );
      }),
      { numRuns: 1000 },
    );
  });

  test("a digit past the token's decimals is never rounded", () => {
    fc.assert(
      fc.property(amounts, decimals, fc.bigInt({ min: 1n, max: 9n }), (units, places, digit) => {
        expect(() => toAtomic(parseMoney(formatAmount(units * 10n + digit, places + 1)), places)).toThrow(
          /finer/,
        );
      }),
    );
  });
});

describe("networks", () => {
  test("short names and CAIP-2 ids work alike", () => {
    for (const network of networks)
      expect([getNetwork(network.name), getNetwork(network.id)]).toEqual([network, network]);
    expect(getNetwork("base-sepolia")).toEqual({
      id: "eip155:84532",
      name: "base-sepolia",
      family: "evm",
      testnet: true,
    });
    expect(getNetwork("solana-mainnet").name).toBe("solana");
    expect(getNetwork("eip155:999")).toMatchObject({ family: "evm", testnet: false });
  });

  test.each(["bas", "eip155:0x1", "eip155:*", "constructor", "__proto__", ""])(
    "%j is not a network",
    (name) => {
      expect(() => getNetwork(name)).toThrow(/not a known network/);
    },
  );

  test("every address in the asset table has a valid checksum", () => {
    for (const { address, network } of assets)
      expect(checkAddress("asset", address, getNetwork(network))).toBe(address);
    expect(findAsset("monad").eip712.name).toBe("USDC");
  });
});
