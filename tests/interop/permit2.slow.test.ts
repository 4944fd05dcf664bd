import { readReceipt } from "@tollway/client";
import { HTTPFacilitatorClient } from "@x402/core/server";
import { ExactEvmScheme as ExactBuyer } from "@x402/evm/exact/client";
import { ExactEvmScheme as ExactSeller } from "@x402/evm/exact/server";
import { UptoEvmScheme as UptoBuyer } from "@x402/evm/upto/client";
import { UptoEvmScheme as UptoSeller } from "@x402/evm/upto/server";
import { paymentMiddleware, setSettlementOverrides, x402ResourceServer } from "@x402/express";
import { declareEip2612GasSponsoringExtension } from "@x402/extensions";
import { wrapFetchWithPayment, x402Client } from "@x402/fetch";
import express from "express";
import { describe, expect, test } from "vitest";
import { listen } from "../support/http";
import { eightVendorMixes } from "../support/mixes";
import { officialEvm, officialFacilitator } from "../support/official";
import { NETWORK, tokenMarket } from "../support/token-market";
import { serveForTest, useEvm } from "../support/world";

const evm = useEvm();
const PRICE = 1000n;

const facilitatorOf = (vendor, market) =>
  vendor === "ours" ? serveForTest(market.facilitator) : officialFacilitator(officialEvm(evm));

async function officialSeller(market, facilitator, { scheme, asset, used }) {
  const server = new x402ResourceServer(new HTTPFacilitatorClient({ url: facilitator }))
    .register(NETWORK, new ExactSeller())
    .register(NETWORK, new UptoSeller());
  const price = {
    amount: `${PRICE}`,
    asset: asset.address,
    extra: { assetTransferMethod: "permit2", ...asset.eip712 },
  };
  const route = {
    accepts: { scheme, price, network: NETWORK, payTo: market.seller.address },
    extensions: asset.eip712 && declareEip2612GasSponsoringExtension(),
  };
  const app = express().get("/item", paymentMiddleware({ "GET /item": route }, server), (_req, res) => {
    if (scheme === "upto") setSettlementOverrides(res, { amount: `${used}` });
    res.send("content");
  });
  return `${(await listen(app)).url}/item`;
}

function officialBuyer({ buyer }) {
  const schemes = [ExactBuyer, UptoBuyer].map((Scheme) => ({
    network: NETWORK,
    client: new Scheme(buyer, { rpcUrl: evm.rpcUrl }),
  }));
  return wrapFetchWithPayment(fetch, x402Client.fromConfig({ schemes, spendControls: false }));
}

describe.each([
  { name: "exact over Permit2", scheme: "exact", token: "plain", used: PRICE },
  { name: "exact with gas sponsoring", scheme: "exact", token: "permit", used: PRICE },
  { name: "upto", scheme: "upto", token: "nonStandard", used: 300n },
  { name: "upto with gas sponsoring", scheme: "upto", token: "permit", used: 300n },
  { name: "upto with nothing used", scheme: "upto", token: "permit", used: 0n },
])("$name", ({ scheme, token, used }) => {
  test.each(eightVendorMixes)("buyer $buyer, seller $seller, facilitator $facilitator", async (mix) => {
    const asset = evm.tokens[token];
    const market = await tokenMarket(evm, asset, { funds: 5000n, gas: !asset.eip712 });
    if (!asset.eip712) await market.approve();
    const facilitator = await facilitatorOf(mix.facilitator, market);
    const handler = (req, res) => req.meter.add(used) && res.send("content");
    const url = await (mix.seller === "ours"
      ? market.sell({ price: market.price(PRICE), schemes: [scheme] }, handler, { facilitator })
      : officialSeller(market, facilitator, { scheme, asset, used }));

    const response = await (mix.buyer === "ours" ? market.client.fetch : officialBuyer(market))(url);

    expect(await response.text()).toBe("content");
    expect(readReceipt(response)).toMatchObject({
      success: true,
      ...(scheme === "upto" && { amount: `${used}` }),
    });
    expect([await market.held(), await market.earned()]).toEqual([5000n - used, used]);
  });
});

test.each(["ours", "official"])(
  "the official buyer pays for our stream, settled by the %s facilitator",
  async (vendor) => {
    const market = await tokenMarket(evm, evm.tokens.permit, { gas: false });
    async function handler(req, res) {
      for (const word of ["one ", "two"]) {
        req.meter.add(7n);
        res.write(word);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      res.end();
    }
    const url = await market.sell({ price: market.price(PRICE), schemes: ["upto"] }, handler, {
      facilitator: await facilitatorOf(vendor, market),
    });
    expect(await (await officialBuyer(market)(url)).text()).toBe("one two");
    await expect.poll(market.earned).toBe(14n);
  },
);

test("the official seller's 412 tells our buyer to approve", async () => {
  const asset = evm.tokens.plain;
  const market = await tokenMarket(evm, asset);
  const url = await officialSeller(market, await facilitatorOf("official", market), {
    scheme: "exact",
    asset,
  });
  await expect(market.clientFor(market.buyer).fetch(url)).rejects.toMatchObject({
    code: "ALLOWANCE_REQUIRED",
    approval: { amount: PRICE },
  });
});
