import { createClient, readQuote } from "@tollway/client";
import { approve, evmWallet } from "@tollway/evm/client";
import { paywall } from "@tollway/express";
import express from "express";
import { createWalletClient, erc20Abi, http, publicActions } from "viem";
import { listen } from "./http";
import { closeAfterTest, evmFacilitator } from "./world";

export const NETWORK = "eip155:84532";

/** A new buyer who holds `funds` of a token, and a new seller. */
export async function tokenMarket(
  evm,
  asset,
  { funds = 1000n, gas = true, chain, wallet, client: clientOptions } = {},
) {
  const [buyer, seller] = await Promise.all([evm.createWallet({ gas }), evm.createWallet()]);
  await evm.mint(asset.address, buyer.address, funds);
  const walletClient = createWalletClient({
    account: buyer,
    chain: evm.chain,
    transport: http(),
    pollingInterval: 20,
  }).extend(publicActions);
  const clientFor = (signer, walletOptions, options) =>
    createClient({
      wallets: [evmWallet(signer, walletOptions)],
      assets: [{ network: NETWORK, address: asset.address, maxPerRequest: 10n ** 24n }],
      retry: { delayMs: 10 },
      ...options,
    });
  const client = clientFor(walletClient, wallet, clientOptions);
  const facilitator = evmFacilitator(evm, chain);
  const payTo = { [evm.network]: seller.address };
  return {
    buyer,
    seller,
    walletClient,
    client,
    clientFor,
    facilitator,
    payTo,
    price: (amount) => ({ amount, asset }),
    held: () => evm.balanceOf(buyer.address, asset.address),
    earned: () => evm.balanceOf(seller.address, asset.address),
    approve: (amount = 2n ** 256n - 1n, spender) =>
      approve(walletClient, { network: evm.network, asset: asset.address, amount, spender }),
    allowance: (spender = evm.permit2) =>
      walletClient.readContract({
        address: asset.address,
        abi: erc20Abi,
        functionName: "allowance",
        args: [buyer.address, spender],
      }),
    sign: async (url) =>
      (await client.createPayment(await readQuote(await fetch(url)), { allowTransfer: true })).headers,
    /** Resolves to the URL of an Express route. */
    async sell(route, handler = (_req, res) => res.send("content"), options = {}) {
      const pay = closeAfterTest(paywall({ payTo, facilitator, ...options }));
      return `${(await listen(express().get("/item", pay(route), handler))).url}/item`;
    },
  };
}

export const decode = (header) => JSON.parse(Buffer.from(header, "base64").toString());
export const encode = (json) => Buffer.from(JSON.stringify(json)).toString("base64");

/** The two arguments of verify and settle, from a payment's headers. */
export function orderOf(headers, change = {}) {
  const payment = decode(headers["payment-signature"]);
  return [payment, { ...payment.accepted, ...change }];
}
