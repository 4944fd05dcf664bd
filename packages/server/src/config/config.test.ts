import { expect, test } from "vitest";
import { paywall } from "../index";

const address = "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913";
const good = { payTo: { base: address }, facilitator: "http://127.0.0.1:1" };
const handler = () => new Response();

test.each([
  [{ payTo: address }, /Write payTo: \{/],
  [{ payTo: {} }, /payTo must name a network/],
  [{ payTo: { bas: address } }, /"bas" is not a known network. Use a short name/],
  [{ payTo: { base: undefined } }, /payTo\["base"\] is not an address on base/],
  [{ payTo: { base: address.replace("fCD", "fcD") } }, /checksum is wrong/],
  [{ payTo: { base: `0x${"0".repeat(40)}` } }, /zero address/],
  [{ payTo: { solana: address } }, /32 bytes in base58/],
  [{ payTo: { base: address, "eip155:8453": address } }, /names base twice/],
  [{ facilitator: undefined }, /no facilitator/],
  [{ facilitator: "localhost:4022" }, /not an HTTP URL/],
  [{ facilitator: { url: good.facilitator, timeoutMs: 0 } }, /timeoutMs must be a whole number/],
  [{ publicUrl: "https://a.test/?x" }, /only an origin and a path/],
  [{ trustedProxies: ["proxy"] }, /not an address or a range/],
  [{ hooks: { onSettle() {} } }, /no option "onSettle". It takes: onBeforeVerify/],
  [{ payto: {} }, /no option "payto"/],
])("%j fails at start-up", (change, message) => {
  expect(() => paywall({ ...good, ...change })).toThrow(message);
});

test.each([
  { payTo: { base: `0x${"5ec12e7".padEnd(64, "0")}` } },
  { facilitator: "https://user:5ec12e7@a.test" },
  { facilitator: { url: good.facilitator, headers: { authorization: "5ec12e7\nx" } } },
])("a misplaced secret stays out of the error", (change) => {
  expect(() => paywall({ ...good, ...change })).toThrow(
    expect.objectContaining({ code: "CONFIGURATION_ERROR", stack: expect.not.stringContaining("5ec12e7") }),
  );
});

test.each([
  ["$0.0000001", /finer than/],
  ["-1.00", /negative/],
  ["1,50", /ambiguous/],
  [0.01, /not text/],
  ["$0", /zero/],
  ["1.00 USDT", /No token "USDT" is known on base/],
  [undefined, /no price/],
  [{ price: "$1", networks: ["polygon"] }, /Add "polygon" to payTo/],
  [{ price: "$1", settle: "later" }, /settle must be/],
  [{ price: "$1", descripton: "" }, /no option "descripton"/],
  [{ price: "$1", description: "é".repeat(3000) }, /header, and the limit is 8192. Shorten the description/],
  [{ price: () => "$1", description: "é".repeat(3000) }, /Shorten the description/],
  [
    { price: { amount: "1", asset: "USDC" }, payTo: { base: address, polygon: address } },
    /ambiguous on a route with several networks/,
  ],
  [{ price: "$1", schemes: ["upto"], settle: "before" }, /settled after its response/],
  [{ price: "$1", schemes: ["upto"], maxTimeoutSeconds: 20 }, /maxTimeoutSeconds of 30 or more/],
  [{ price: "$1", schemes: ["evvm"] }, /EVVM needs its scheme, its core contract/],
  [{ price: "$1", schemes: ["exact-legacy"] }, /Legacy transfers on base cannot use the memory store/],
  [{ price: { amount: 1n, asset: { address: `0x${"0".repeat(40)}`, decimals: 18 } } }, /only EVVM moves/],
  [
    { price: { amount: 1n, asset: { address, decimals: 6, transferMethod: "permit" } } },
    /transferMethod must be/,
  ],
  [{ price: "$1", extensions: [() => {}] }, /Call the function that makes one/],
  [{ price: "$1", extensions: [{ name: "a" }, { name: "a" }] }, /lists "a" twice/],
])("bad route %# fails at start-up, by name", (route, message) => {
  const build = () => paywall(good).routes({ "GET /report": route }, handler);
  expect(build).toThrow(message);
  expect(build).toThrow(/^Route "GET \/report":/);
});

test.each([
  "weather",
  "GTE /a",
  "GET /a/*/b",
  "GET /a*",
  "GET /:id.json",
  "GET /:id?",
  "GET /(a|b)",
  "GET /a/../b",
])("the key %j fails at start-up", (key) =>
  expect(() => paywall(good).routes({ [key]: "$1" }, handler)).toThrow(key),
);

test("two keys for one pattern fail at start-up", () => {
  expect(() => paywall(good).routes({ "GET /a/:x": "$1", "get /a/[y]/": "$2" }, handler)).toThrow(
    /are the same/,
  );
});
