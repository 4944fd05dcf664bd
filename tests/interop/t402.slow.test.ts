import { t402Client, t402HTTPClient } from "@t402/core/client";
import { t402Facilitator } from "@t402/core/facilitator";
import { HTTPFacilitatorClient, t402HTTPResourceServer, t402ResourceServer } from "@t402/core/server";
import {
  ExactLegacyEvmClientScheme,
  ExactLegacyEvmFacilitatorScheme,
  ExactLegacyEvmServerScheme,
  toFacilitatorEvmSigner,
} from "@t402/evm";
import { ExactEvmScheme as ExactBuyer } from "@t402/evm/exact/client";
import { ExactEvmScheme as ExactFacilitator } from "@t402/evm/exact/facilitator";
import { ExactEvmScheme as ExactSeller } from "@t402/evm/exact/server";
import { readReceipt } from "@tollway/client";
import express from "express";
import { createWalletClient, http, publicActions } from "viem";
import { describe, expect, test } from "vitest";
import { listen } from "../support/http";
import { eightVendorMixes } from "../support/mixes";
import { NETWORK, tokenMarket } from "../support/token-market";
import { serveForTest, useEvm } from "../support/world";

const evm = useEvm();
const schemes = ["exact", "exact-legacy"];

async function t402FacilitatorUrl() {
  const client = createWalletClient({
    account: evm.facilitator,
    chain: evm.chain,
    transport: http(),
    pollingInterval: 20,
  }).extend(publicActions);
  const signer = toFacilitatorEvmSigner({ ...client, address: evm.facilitator.address });
  const facilitator = new t402Facilitator()
    .register(NETWORK, new ExactFacilitator(signer))
    .register(NETWORK, new ExactLegacyEvmFacilitatorScheme(signer));
  const app = express().use(express.json());
  app.get("/supported", (_req, res) => res.json(facilitator.getSupported()));
  for (const step of ["verify", "settle"])
    app.post(`/${step}`, async ({ body }, res) =>
      res.json(await facilitator[step](body.paymentPayload, body.paymentRequirements)),
    );
  return (await listen(app)).url;
}

async function t402Seller(market, url, scheme, asset) {
  const core = new t402ResourceServer(new HTTPFacilitatorClient({ url }))
    .register(NETWORK, new ExactSeller())
    .register(NETWORK, new ExactLegacyEvmServerScheme());
  await core.initialize();
  const price = { amount: "100", asset: asset.address, extra: asset.eip712 };
  const server = new t402HTTPResourceServer(core, {
    "GET /item": { accepts: { scheme, price, network: NETWORK, payTo: market.seller.address } },
  });
  const app = express().get("/item", async (req, res) => {
    const adapter = {
      getHeader: (name) => req.get(name),
      getUrl: () => `http://${req.get("host")}/item`,
      getAcceptHeader: () => "",
      getUserAgent: () => "",
    };
    const result = await server.processHTTPRequest({ adapter, path: "/item", method: "GET" });
    if (result.type === "payment-error") return res.status(402).set(result.response.headers).json({});
    const settled = await server.processSettlement(result.paymentPayload, result.paymentRequirements);
    res
      .status(settled.success ? 200 : 402)
      .set(settled.headers ?? {})
      .send("content");
  });
  return `${(await listen(app)).url}/item`;
}

function t402Buyer({ buyer }) {
  const client = new t402HTTPClient(
    new t402Client()
      .register(NETWORK, new ExactBuyer(buyer))
      .register(NETWORK, new ExactLegacyEvmClientScheme(buyer)),
  );
  return async (url) => {
    const { headers } = await fetch(url);
    const payment = await client.createPaymentPayload(
      client.getPaymentRequiredResponse((name) => headers.get(name)),
    );
    const response = await fetch(url, { headers: client.encodePaymentSignatureHeader(payment) });
    // It throws on an answer that is not in its dialect.
    if (response.ok) client.getPaymentSettleResponse((name) => response.headers.get(name));
    else
      await client.createPaymentPayload(
        client.getPaymentRequiredResponse((name) => response.headers.get(name)),
      );
    return response;
  };
}

const usdc = () => ({ address: evm.usdc, decimals: 6, eip712: { name: "USDC", version: "2" } });

describe.each(schemes)("%s", (scheme) => {
  const mixes = eightVendorMixes.map((mix) =>
    Object.fromEntries(
      Object.entries(mix).map(([role, vendor]) => [role, vendor === "ours" ? vendor : "t402"]),
    ),
  );

  test.each(mixes)("buyer $buyer, seller $seller, facilitator $facilitator", async (mix) => {
    const asset = scheme === "exact" ? usdc() : evm.tokens.nonStandard;
    const market = await tokenMarket(evm, asset, { chain: { schemes }, wallet: { schemes } });
    if (scheme !== "exact") await market.approve(100n, evm.facilitator.address);
    const facilitator = await (mix.facilitator === "ours"
      ? serveForTest(market.facilitator)
      : t402FacilitatorUrl());
    const url = await (mix.seller === "ours"
      ? market.sell({ price: market.price(100n), schemes: [scheme] }, undefined, { facilitator })
      : t402Seller(market, facilitator, scheme, asset));

    const response = await (mix.buyer === "ours" ? market.client.fetch : t402Buyer(market))(url);

    expect([response.status, await response.text()]).toEqual([200, "content"]);
    expect(readReceipt(response)).toMatchObject({ success: true, network: NETWORK });
    expect([await market.held(), await market.earned()]).toEqual([900n, 100n]);
  });
});

test("a t402 buyer can read our refusal", async () => {
  const market = await tokenMarket(evm, usdc(), { funds: 1n });
  expect((await t402Buyer(market)(await market.sell("$0.01"))).status).toBe(402);
});
