import { createClient, PaymentPendingError } from "@tollway/client";
import { paywall } from "@tollway/express";
import { HTTPFacilitatorClient } from "@x402/core/server";
import express from "express";
import { expect, test } from "vitest";
import { listen, proxy } from "../support/http";
import { eightMixes } from "../support/mixes";
import { officialEvm, officialFacilitator, officialPaywall } from "../support/official";
import { CENT, evmMarket, useEvm } from "../support/world";

const evm = useEvm();
const family = officialEvm(evm);
const sell = (gate) => listen(express().get("/item", gate, (_req, res) => res.send("content")));

eightMixes(() => evmMarket(evm), family);

test("each SDK's facilitator object fits the other's seller", async () => {
  const market = await evmMarket(evm);
  const theirs = new HTTPFacilitatorClient({ url: await officialFacilitator(family) });
  for (const gate of [
    officialPaywall(family, market, market.facilitator),
    paywall({ payTo: market.payTo, facilitator: theirs })("$0.01"),
  ]) {
    expect((await market.client.fetch(`${(await sell(gate)).url}/item`)).status).toBe(200);
  }
  expect(await market.earned()).toBe(2n * CENT);
});

test("when the official seller's answer is lost, our buyer does not pay again", async () => {
  const market = await evmMarket(evm);
  const seller = await sell(officialPaywall(family, market, await officialFacilitator(family)));
  let paid = 0;
  const { url } = await proxy(
    seller.url,
    ({ headers }) => headers["payment-signature"] && paid++ === 0 && "lose answer",
  );
  await expect(market.client.fetch(`${url}/item`)).rejects.toThrow(PaymentPendingError);
  expect(await market.earned()).toBe(CENT);
});

test("when the official seller loses its facilitator's answer, our buyer counts the payment as spent", async () => {
  const market = await evmMarket(evm);
  const lossy = await proxy(
    await officialFacilitator(family),
    ({ url }) => url === "/settle" && "lose answer",
  );
  const { url } = await sell(officialPaywall(family, market, lossy.url));
  const client = createClient({ wallets: [market.wallet], budget: { amount: "$1" } });
  await expect(client.fetch(`${url}/item`)).rejects.toThrow(PaymentPendingError);
  expect(await client.spending.budgets()).toMatchObject([{ spent: "0.01" }]);
  expect(await market.earned()).toBe(CENT);
});

test("when the official facilitator's answer is lost, our seller never asks for a second payment", async () => {
  const market = await evmMarket(evm);
  let settles = 0;
  const lossy = await proxy(
    await officialFacilitator(family),
    ({ url }) => url === "/settle" && settles++ === 0 && "lose answer",
  );
  const url = `${(await sell(paywall({ payTo: market.payTo, facilitator: lossy.url })("$0.01"))).url}/item`;
  const headers = await market.sign(url);
  for (const _ of [1, 2])
    expect((await (await fetch(url, { headers })).json()).error.code).toBe("SETTLEMENT_PENDING");
  expect(await market.earned()).toBe(CENT);
});
