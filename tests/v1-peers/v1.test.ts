import { readReceipt } from "@tollway/client";
import { paywall } from "@tollway/express";
import express from "express";
import { createWalletClient, http } from "viem";
import { expect, test, vi } from "vitest";
import { paymentMiddleware } from "x402-express";
import { decodeXPaymentResponse, wrapFetchWithPayment } from "x402-fetch";
import { listen } from "../support/http";
import { CENT, evmMarket, serveForTest, useEvm } from "../support/world";

const evm = useEvm();

async function sell(gate) {
  const handler = vi.fn((_req, res) => res.send("content"));
  return { handler, url: `${(await listen(express().get("/item", gate, handler))).url}/item` };
}

test("x402-fetch pays our seller, which also offers a network that it does not know", async () => {
  const market = await evmMarket(evm);
  const kinds = [
    ...(await market.facilitator.getSupported()).kinds,
    { x402Version: 2, scheme: "exact", network: "eip155:143" },
  ];
  const facilitator = { url: await serveForTest(market.facilitator), supported: { kinds } };
  const { url, handler } = await sell(
    paywall({ payTo: { monad: market.seller.address, ...market.payTo }, facilitator })("$0.01"),
  );

  const response = await wrapFetchWithPayment(
    fetch,
    createWalletClient({ account: market.buyer, chain: evm.chain, transport: http() }),
  )(url);

  expect(await response.text()).toBe("content");
  expect(decodeXPaymentResponse(response.headers.get("x-payment-response"))).toMatchObject({
    success: true,
    network: "base-sepolia",
  });
  expect(handler).toHaveBeenCalledOnce();
  expect([await market.held(), await market.earned()]).toEqual([999n * CENT, CENT]);
});

test("our buyer pays x402-express, which settles through our facilitator", async () => {
  const market = await evmMarket(evm);
  const routes = { "GET /item": { price: "$0.01", network: "base-sepolia" } };
  const { url, handler } = await sell(
    paymentMiddleware(market.seller.address, routes, { url: await serveForTest(market.facilitator) }),
  );

  const response = await market.client.fetch(url);

  expect(await response.text()).toBe("content");
  expect(readReceipt(response)).toMatchObject({ success: true, network: market.network });
  expect(handler).toHaveBeenCalledOnce();
  expect([await market.held(), await market.earned()]).toEqual([999n * CENT, CENT]);
});
