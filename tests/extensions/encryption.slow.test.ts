import { readQuote } from "@tollway/client";
import { decodePayment, encodePayment, generateKeyPair } from "@tollway/core";
import { paywall } from "@tollway/express";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { listen, proxy } from "../support/http";
import { officialEvm, officialFacilitator, officialFetch, officialSvm } from "../support/official";
import { CENT, evmMarket, serveForTest, svmMarket, useEvm, useSvm } from "../support/world";

const [evm, svm] = [useEvm(), useSvm()];
const [current, old] = await Promise.all([generateKeyPair(), generateKeyPair()]);
const keys = ({ publicKey, privateKey }) => ({
  encryptionPublicKey: publicKey,
  encryptionPrivateKey: privateKey,
});

describe.each([
  ["EVM", () => evmMarket(evm), officialEvm(evm)],
  ["Solana", () => svmMarket(svm), officialSvm(svm)],
])("on %s", (_chain, newMarket, family) => {
  async function shop(options = keys(current), given = undefined) {
    const market = given ?? (await newMarket());
    const handler = vi.fn((req, res) => res.json({ resource: req.payment.decryptedResource }));
    const pay = paywall({ payTo: market.payTo, facilitator: market.facilitator, ...options });
    return {
      ...market,
      handler,
      url: (await listen(express().use(pay({ price: "$0.01", description: "private notes" }), handler))).url,
    };
  }

  test("our client encrypts unasked, the handler sees the resource, and neither facilitator sees the URL", async () => {
    const market = await newMarket();
    for (const target of [await serveForTest(market.facilitator), await officialFacilitator(family)]) {
      let seen = "";
      const spy = await proxy(target, ({ body }) => {
        seen += body;
      });
      const s = await shop({ ...keys(current), facilitator: spy.url }, market);
      const resource = `/private/caf%C3%A9?q=${"x".repeat(500)}`;
      expect((await readQuote(await fetch(s.url))).extensions["encrypted-resource"].info.publicKey).toBe(
        current.publicKey,
      );
      const headers = await s.sign(s.url + resource);
      expect(atob(headers["payment-signature"])).not.toContain("private");
      expect(await (await fetch(s.url + resource, { headers })).json()).toEqual({ resource });

      // These buyers do not encrypt. They can still pay, and the URL still stays with the seller.
      expect(await (await (await officialFetch(family, market))(`${s.url}/private`)).json()).toEqual({});
      const v1 = await s.sign(`${s.url}/private`, {}, (quote) => ({
        ...quote,
        dialect: "v1",
        offers: quote.offers.map(({ source, ...offer }) => offer),
      }));
      expect((await fetch(`${s.url}/private`, { headers: v1 })).status).toBe(200);
      expect(seen).toContain("paymentPayload");
      expect(seen).not.toMatch(/private|127\.0\.0\.1|ciphertext/);
    }
    expect(await market.earned()).toBe(6n * CENT);
  });

  test("a ciphertext for another resource or another payment is refused", async () => {
    const s = await shop();
    const [first, second] = [await s.sign(`${s.url}/a`), await s.sign(`${s.url}/a`)];
    const withExtensions = (extensions) => ({
      "payment-signature": encodePayment({ ...decodePayment(second["payment-signature"]), extensions }),
    });
    const attempts = [
      ["/b", first],
      ["/a?more", first],
      ["/a", withExtensions(decodePayment(first["payment-signature"]).extensions)],
      ["/a", withExtensions({ "encrypted-resource": { info: { ciphertext: "AAAA" } } })],
    ];
    for (const [path, headers] of attempts)
      expect((await (await fetch(s.url + path, { headers })).json()).error).toBe(
        "invalid_encrypted_resource",
      );
    expect(s.handler).not.toHaveBeenCalled();
    expect(await s.earned()).toBe(0n);
  });

  test("an old private key stays valid while it is listed", async () => {
    const before = await shop(keys(old));
    const headers = await before.sign(`${before.url}/a`);
    expect((await fetch(`${(await shop(keys(current), before)).url}/a`, { headers })).status).toBe(402);
    const rotating = await shop(
      { ...keys(current), encryptionPrivateKey: [current.privateKey, old.privateKey] },
      before,
    );
    expect(await (await fetch(`${rotating.url}/a`, { headers })).json()).toEqual({ resource: "/a" });
  });
});

test("a file with both keys publishes only the public one", async () => {
  const { payTo, facilitator } = await evmMarket(evm);
  const both = current.privateKey + current.publicKey;
  const { url } = await listen(
    express().use(paywall({ payTo, facilitator, ...keys({ publicKey: both, privateKey: both }) })("$1")),
  );
  expect((await readQuote(await fetch(url))).extensions["encrypted-resource"].info.publicKey).toBe(
    current.publicKey,
  );
});

test.each([
  [{ encryptionPublicKey: current.publicKey }, /encryptionPrivateKey: The private key is missing/],
  [
    { encryptionPublicKey: current.publicKey, encryptionPrivateKey: old.privateKey },
    /No encryptionPrivateKey belongs/,
  ],
  [{ encryptionPublicKey: current.privateKey, encryptionPrivateKey: current.publicKey }, /not swapped/],
])("bad keys (%#) fail at start-up", (options, message) => {
  expect(() =>
    paywall({ payTo: { base: evm.seller.address }, facilitator: "http://127.0.0.1:1", ...options }),
  ).toThrow(message);
});
