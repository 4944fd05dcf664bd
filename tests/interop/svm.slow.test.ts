import { readReceipt, wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { paywall } from "@tollway/express";
import { svmWallet } from "@tollway/svm/client";
import express from "express";
import { expect, test } from "vitest";
import { listen } from "../support/http";
import { eightMixes } from "../support/mixes";
import { officialFacilitator, officialSvm } from "../support/official";
import { CENT, evmMarket, svmFacilitator, svmMarket, useEvm, useSvm } from "../support/world";

const [evm, svm] = [useEvm(), useSvm()];
const family = officialSvm(svm);
const sell = async (gate) => (await listen(express().get("/", gate, (_req, res) => res.send("content")))).url;

eightMixes(() => svmMarket(svm), family);

test("the official v1 scheme pays our seller's v1 challenge", async () => {
  const market = await svmMarket(svm);
  const url = await sell(paywall({ payTo: market.payTo, facilitator: market.facilitator })("$0.01"));
  const [offer] = (await (await fetch(url)).json()).accepts;
  const payment = await (await family.v1BuyerScheme(market.buyer)).createPaymentPayload(1, offer);
  expect((await fetch(url, { headers: { "x-payment": btoa(JSON.stringify(payment)) } })).status).toBe(200);
  expect(await market.earned()).toBe(CENT);
});

test("a route's memo goes on chain through the official facilitator, and equal payments stay distinct", async () => {
  const market = await svmMarket(svm);
  const pay = paywall({ payTo: market.payTo, facilitator: await officialFacilitator(family) });
  const url = await sell(pay({ price: "$0.01", memo: (req) => `invoice ${req.query.n} ✓` }));
  const responses = await Promise.all([1, 2, 3].map(() => market.client.fetch(`${url}?n=7`)));
  const body = JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "getTransaction",
    params: [
      readReceipt(responses[0]).transaction,
      { encoding: "base64", commitment: "confirmed", maxSupportedTransactionVersion: 0 },
    ],
  });
  const { result } = await (await fetch(svm.rpcUrl, { method: "POST", body })).json();
  expect(Buffer.from(result.transaction[0], "base64").toString()).toContain("invoice 7 ✓");
  expect(await market.earned()).toBe(3n * CENT);
});

test("a payment holds when another instance was told of another fee payer", async () => {
  const market = await svmMarket(svm);
  const signers = [svm.facilitator, await svm.createWallet({ gas: true })];
  const instance = (order) =>
    sell(paywall({ payTo: market.payTo, facilitator: svmFacilitator(svm, { signers: order }) })("$0.01"));
  const headers = await market.sign(await instance(signers));
  expect((await fetch(await instance(signers.toReversed()), { headers })).status).toBe(200);
});

test("one route offers both chains, and the buyer picks one that it can pay", async () => {
  const [onEvm, onSvm] = [await evmMarket(evm), await svmMarket(svm)];
  const url = await sell(
    paywall({
      payTo: { ...onEvm.payTo, ...onSvm.payTo },
      facilitator: [onEvm.facilitator, onSvm.facilitator],
    })("$0.01"),
  );
  const emptyEvm = evmWallet(await evm.createWallet());
  const emptySvm = svmWallet(await svm.createWallet(), { rpcUrl: svm.rpcUrl });
  const networkPaidBy = async (...wallets) => readReceipt(await wrapFetch(fetch, { wallets })(url)).network;

  expect(await networkPaidBy(onSvm.wallet, onEvm.wallet)).toBe(onSvm.network);
  expect(await networkPaidBy(emptySvm, onEvm.wallet)).toBe(onEvm.network);
  expect(await networkPaidBy(emptyEvm, onSvm.wallet)).toBe(onSvm.network);
  const offline = svmWallet(onSvm.buyer, {
    rpcUrl: (await listen((_req, res) => res.writeHead(429).end())).url,
  });
  expect(await networkPaidBy(offline, onEvm.wallet)).toBe(onEvm.network);
  await expect(networkPaidBy(emptySvm)).rejects.toMatchObject({
    code: "INSUFFICIENT_FUNDS",
    requiredAmount: CENT,
    availableAmount: 0n,
  });
  expect([await onEvm.earned(), await onSvm.earned()]).toEqual([2n * CENT, 2n * CENT]);
});
