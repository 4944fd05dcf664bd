import { decodePayment, encodePayment } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { paywall as expressPaywall } from "@tollway/express";
import { x402Facilitator } from "@x402/core/facilitator";
import { HTTPFacilitatorClient } from "@x402/core/server";
import { paymentMiddleware, x402ResourceServer } from "@x402/express";
import {
  declareDiscoveryExtension,
  extractDiscoveryInfo,
  validateDiscoveryExtension,
  withBazaar,
} from "@x402/extensions/bazaar";
import express from "express";
import { describe, expect, test } from "vitest";
import { described, NETWORK } from "../support/bazaar";
import { listen } from "../support/http";
import { officialEvm, officialFetch } from "../support/official";
import {
  CENT,
  closeAfterTest,
  evmFacilitator,
  evmMarket,
  serveForTest,
  shopper,
  useEvm,
} from "../support/world";

const evm = useEvm();

describe("on a chain", () => {
  const family = officialEvm(evm);
  const POST = { method: "POST" };

  function ourShop({ payTo, facilitator }, route) {
    const pay = closeAfterTest(expressPaywall({ payTo, facilitator }));
    const app = express().post("/items/:id", pay({ price: "$0.01", ...described, ...route }), (req, res) => {
      req.meter.add("$0.002");
      res.json({});
    });
    return listen(app);
  }

  test("the official seller, paid by both buyers, is listed for the official discovery client", async () => {
    const market = await evmMarket(evm);
    const remote = new HTTPFacilitatorClient({ url: await serveForTest(market.facilitator) });
    const accepts = { scheme: "exact", price: "$0.01", network: NETWORK, payTo: market.seller.address };
    const inputSchema = { properties: { units: { type: "string", pattern: "^[CF]$" } }, required: ["units"] };
    const declared = { input: { units: "C" }, inputSchema, output: { example: { degrees: 20 } } };
    const routes = {
      "GET /weather/:city": {
        accepts,
        description: "Weather",
        extensions: declareDiscoveryExtension(declared),
      },
      "POST /report": { accepts, extensions: declareDiscoveryExtension({ ...declared, bodyType: "json" }) },
    };
    const server = new x402ResourceServer(remote).register(NETWORK, family.sellerScheme());
    const { url } = await listen(
      express().use(paymentMiddleware(routes, server), (_req, res) => res.json({})),
    );

    expect((await market.client.fetch(`${url}/weather/oslo?units=C`)).status).toBe(200);
    expect((await (await officialFetch(family, market))(`${url}/report`, POST)).status).toBe(200);
    expect(await market.earned()).toBe(2n * CENT);

    const { bazaar } = withBazaar(remote).extensions;
    const { items, pagination } = await bazaar.listResources({
      type: "http",
      payTo: accepts.payTo,
      limit: 5,
    });
    expect(pagination).toEqual({ limit: 5, offset: 0, total: 2 });
    expect(items.map(({ resource }) => resource).sort()).toEqual([`${url}/report`, `${url}/weather/:city`]);
    for (const item of items) {
      expect(item).toMatchObject({ x402Version: 2, accepts: [{ amount: "10000", network: NETWORK }] });
      expect(new Date(item.lastUpdated).toISOString()).toBe(item.lastUpdated);
      expect(validateDiscoveryExtension(item.extensions.bazaar)).toEqual({ valid: true });
    }
  });

  test("the official facilitator extracts our seller's entry", async () => {
    const market = await evmMarket(evm);
    const found = [];
    const official = new x402Facilitator().onAfterSettle(async ({ paymentPayload, requirements }) => {
      found.push(extractDiscoveryInfo(paymentPayload, requirements));
    });
    family.register(official);
    const facilitator = {
      verify: (...args) => official.verify(...args),
      settle: (payment, offer) => official.settle(payment, offer),
      getSupported: async () => official.getSupported(),
    };
    const { url } = await ourShop({ ...market, facilitator }, { description: "Analyze" });
    expect((await (await officialFetch(family, market))(`${url}/items/7?key=1`, POST)).status).toBe(200);
    expect(await market.earned()).toBe(CENT);
    expect(found).toMatchObject([
      {
        resourceUrl: `${url}/items/:id`,
        method: "POST",
        description: "Analyze",
        discoveryInfo: { input: { body: { text: "hi" }, pathParams: { id: "7" } } },
      },
    ]);
  });

  test("our seller forwards its own entry, whatever the buyer echoes", async () => {
    const market = await evmMarket(evm);
    const bazaar = { info: { input: { type: "http", method: "GET" } }, schema: {}, routeTemplate: "/forged" };
    const hidden = await ourShop(market, { inputSchema: { discoverable: false } });
    const { url } = await ourShop(market, { price: () => "$0.01" });
    for (const target of [`${hidden.url}/items/7`, `${url}/items/7`]) {
      const payment = decodePayment((await market.sign(target, POST))["payment-signature"]);
      const headers = { "payment-signature": encodePayment({ ...payment, extensions: { bazaar } }) };
      expect((await fetch(target, { ...POST, headers })).status).toBe(200);
    }
    expect((await market.facilitator.query("/discovery/resources")).items).toMatchObject([
      { resource: `${url}/items/:id`, extensions: { bazaar: { info: { input: { method: "POST" } } } } },
    ]);
  });

  test("a metered payment lists its maximum", async () => {
    const market = await evmMarket(evm);
    const { url } = await ourShop(market, { schemes: ["upto"] });
    const { client } = shopper(evmWallet(market.buyer, { rpcUrl: evm.rpcUrl }));
    expect((await client.fetch(`${url}/items/7`, POST)).status).toBe(200);
    expect(await market.earned()).toBe(2000n);
    expect((await market.facilitator.query("/discovery/resources")).items).toMatchObject([
      { accepts: [{ scheme: "upto", amount: "10000" }] },
    ]);
  });

  test("a facilitator can do without", async () => {
    const url = await serveForTest(evmFacilitator(evm, {}, { discovery: false }));
    expect((await fetch(`${url}/discovery/resources`)).status).toBe(404);
  });
});
