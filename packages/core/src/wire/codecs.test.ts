import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  decodeChallenge,
  decodePayment,
  decodeReceipt,
  encodeChallenge,
  encodePayment,
  encodeReceipt,
  formatChallenge,
  formatPayment,
  networks,
  parseChallenge,
  parsePayment,
  X402Error,
} from "../index";
import { identifyPayment } from "../schemes/identity";

const text = fc.string({ unit: "binary", maxLength: 30 });
const name = fc.string({ unit: "binary", minLength: 1, maxLength: 30 });
const json = fc.dictionary(
  fc.stringMatching(/^[a-z]{1,8}$/),
  fc.oneof(text, fc.integer(), fc.array(text, { maxLength: 2 })),
  { maxKeys: 3 },
);
const offer = fc.record({
  scheme: name,
  network: fc.constantFrom(...networks.map(({ id }) => id)),
  amount: fc.bigInt({ min: 0n, max: 2n ** 256n - 1n }),
  asset: name,
  payTo: name,
  maxTimeoutSeconds: fc.integer({ min: 1 }),
  extra: json,
});
const resource = fc.record({ url: name, description: name, mimeType: name });
const dialect = fc.constantFrom("v1", "v2");
const header = (value) => Buffer.from(JSON.stringify(value)).toString("base64");

const wireOffer = {
  scheme: "exact",
  network: "eip155:8453",
  amount: "1",
  asset: "A",
  payTo: "B",
  maxTimeoutSeconds: 60,
};

describe("round trips", () => {
  test("a challenge, in both dialects and both base64 alphabets", () => {
    const challenge = fc.record({
      dialect,
      resource,
      offers: fc.array(offer, { minLength: 1, maxLength: 3 }),
      error: name,
    });
    fc.assert(
      fc.property(challenge, (fields) => {
        const encoded = encodeChallenge({ ...fields, extensions: {} });
        const bytes = Buffer.from(encoded, "base64");
        expect(encoded).toBe(bytes.toString("base64"));
        const isOnBsc = fields.offers.some(({ network }) => ["eip155:56", "eip155:97"].includes(network));
        const expected = fields.dialect === "v1" && isOnBsc ? { ...fields, dialect: "x402x" } : fields;
        expect(decodeChallenge(encoded)).toMatchObject(expected);
        expect(decodeChallenge(bytes.toString("base64url"))).toMatchObject(expected);
      }),
      { numRuns: 300 },
    );
  });

  test("a payment", () => {
    fc.assert(
      fc.property(dialect, offer, json, json, (dialect, accepted, payload, extensions) => {
        const common = { dialect, scheme: accepted.scheme, network: accepted.network, payload };
        const decoded = decodePayment(encodePayment({ ...common, accepted, extensions }));
        expect(decoded).toMatchObject(dialect === "v2" ? { ...common, accepted, extensions } : common);
      }),
      { numRuns: 300 },
    );
  });

  test("a receipt", () => {
    const receipt = fc.record({
      success: fc.boolean(),
      transaction: text,
      network: offer.map((o) => o.network),
      errorReason: text,
    });
    fc.assert(
      fc.property(
        receipt,
        dialect,
        (fields, dialect) => void expect(decodeReceipt(encodeReceipt(fields, dialect))).toEqual(fields),
      ),
    );
  });
});

describe("what peers send", () => {
  test("nulls and unknown fields survive an echo", () => {
    const sent = { ...wireOffer, network: "base", extra: null, future: { a: 1 } };
    const challenge = parseChallenge({
      x402Version: 2,
      error: null,
      extensions: null,
      resource: { url: "u", tags: ["t"] },
      accepts: [sent],
    });
    expect(challenge.offers[0]).toMatchObject({ network: "eip155:8453", extra: {} });
    const echo = formatPayment({ ...challenge, accepted: challenge.offers[0], payload: {} });
    expect(echo).toEqual({
      x402Version: 2,
      resource: { url: "u", tags: ["t"] },
      accepted: sent,
      payload: {},
    });
  });

  test("an unreadable offer is left out, and the others stay", () => {
    const bad = [
      null,
      7,
      { ...wireOffer, amount: 1 },
      { ...wireOffer, amount: "-1" },
      { ...wireOffer, amount: "1e3" },
      { ...wireOffer, amount: `${2n ** 256n}` },
    ];
    expect(parseChallenge({ x402Version: 2, accepts: [...bad, wireOffer] }).offers).toHaveLength(1);
  });

  test("v1 uses short network names", () => {
    const challenge = parseChallenge({ x402Version: 2, resource: { url: "u" }, accepts: [wireOffer] });
    const { source, ...plain } = challenge.offers[0];
    expect(formatChallenge({ ...challenge, dialect: "v1", offers: [plain] }).accepts).toMatchObject([
      { network: "base", maxAmountRequired: "1", resource: "u", description: "", mimeType: "" },
    ]);
  });

  test("an error names the field", () => {
    expect(() => parsePayment({ x402Version: 2, accepted: { ...wireOffer, payTo: 1 }, payload: {} })).toThrow(
      /"accepted.payTo"/,
    );
    expect(() => parsePayment({ x402Version: 3 })).toThrow(/x402Version/);
  });

  test("input past a limit is refused before it is parsed", () => {
    expect(() => decodePayment("!".repeat(12 * 1024 + 1))).toThrow(/longer than 12288/);
    expect(() => decodeChallenge("!".repeat(1e7))).toThrow(/longer than 65536/);
    expect(() => decodeChallenge(btoa("[".repeat(33)))).toThrow(/more than 32 levels/);
    expect(() => parseChallenge({ x402Version: 2, accepts: Array(65).fill(wireOffer) })).toThrow(
      /more than 64 offers/,
    );
    expect(
      decodeChallenge(header({ x402Version: 2, error: `\\"${"[".repeat(99)}`, accepts: [] })).offers,
    ).toEqual([]);
    expect(() => decodeChallenge(Buffer.from([0x22, 0xff, 0x22]).toString("base64"))).toThrow(/not UTF-8/);
  });

  test("anything else ends in an X402Error", () => {
    const damaged = fc
      .tuple(fc.constantFrom("x402Version", "accepted", "payload", "accepts", "resource"), fc.jsonValue())
      .map(([field, value]) =>
        header({ x402Version: 2, accepted: wireOffer, payload: {}, accepts: [], [field]: value }),
      );
    fc.assert(
      fc.property(
        fc.oneof(text, fc.base64String(), fc.jsonValue().map(header), damaged),
        fc.constantFrom(decodePayment, decodeChallenge, decodeReceipt),
        (input, decode) => {
          try {
            return typeof decode(input) === "object";
          } catch (error) {
            return error instanceof X402Error;
          }
        },
      ),
      { numRuns: 3000 },
    );
  });
});

test("an EVM payment's identity is its network, asset, payer and nonce, in any case", () => {
  const [a, b] = ["ab", "cd"].map((byte) => `0x${byte.repeat(20)}`);
  const upper = (hex) => `0x${hex.slice(2).toUpperCase()}`;
  const nonce = `0x${"ef".repeat(32)}`;
  const id = ({ network = "eip155:1", asset = a, signature = "0x00", ...change } = {}) => {
    const authorization = { from: a, to: a, value: "1", validAfter: "0", validBefore: "1", nonce, ...change };
    return identifyPayment({ scheme: "exact", network, payload: { signature, authorization } }, asset).id;
  };
  expect(
    id({ asset: upper(a), from: upper(a), nonce: upper(nonce), signature: "0x11", value: "2", to: b }),
  ).toBe(id());
  const others = [
    id({ network: "eip155:2" }),
    id({ asset: b }),
    id({ from: b }),
    id({ nonce: `0x${"00".repeat(32)}` }),
  ];
  expect(new Set([id(), ...others]).size).toBe(5);
});
