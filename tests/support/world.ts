import { createClient, readQuote } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { startEvmSandbox, startSvmSandbox } from "@tollway/sandbox";
import { svmWallet } from "@tollway/svm/client";
import { svmChain } from "@tollway/svm/facilitator";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { closeAfterTest } from "./close";

export { closeAfterTest };

export const CENT = 10_000n;

/** One chain for the calling file. Its fields are there once the tests start. */
export function useEvm() {
  const evm = {};
  beforeAll(async () => void Object.assign(evm, await startEvmSandbox()));
  afterAll(() => evm.stop());
  return evm;
}

export function useSvm() {
  const svm = {};
  beforeAll(async () => void Object.assign(svm, await startSvmSandbox()));
  afterAll(() => svm.stop());
  return svm;
}

export function svmFacilitator(svm, chainOptions = {}, options = {}) {
  const chain = svmChain({
    network: svm.network,
    rpcUrl: svm.rpcUrl,
    signers: [svm.facilitator],
    ...chainOptions,
  });
  return closeAfterTest(createFacilitator({ chains: [chain], ...options }));
}

export async function svmMarket(svm, funds = { usdc: "$10" }) {
  const [buyer, seller] = await Promise.all([svm.createWallet(funds), svm.createWallet({ usdc: "$0" })]);
  return {
    ...shopper(svmWallet(buyer, { rpcUrl: svm.rpcUrl })),
    buyer,
    seller,
    payer: buyer.publicKey.toBase58(),
    network: "solana:EtWTRABZaYq6iMfeYKouRu166VU2xqa1",
    payTo: { [svm.network]: seller.publicKey.toBase58() },
    facilitator: svmFacilitator(svm),
    held: () => svm.balanceOf(buyer.publicKey),
    earned: () => svm.balanceOf(seller.publicKey),
    spoil: () => svm.freeze(buyer.publicKey),
  };
}

export function evmFacilitator(evm, chainOptions = {}, options = {}) {
  const chain = evmChain({
    network: evm.network,
    rpcUrl: evm.rpcUrl,
    signers: [evm.facilitator],
    ...chainOptions,
  });
  return closeAfterTest(createFacilitator({ chains: [chain], ...options }));
}

export async function serveForTest(facilitator) {
  const server = await serve(facilitator, { port: 0 });
  onTestFinished(server.close);
  return server.url;
}

/** A new buyer and seller, so that each test reads balances of its own. */
export async function evmMarket(evm, funds = "$10") {
  const [buyer, seller] = await Promise.all([evm.createWallet({ usdc: funds }), evm.createWallet()]);
  const wallet = evmWallet(buyer);
  return {
    ...shopper(wallet),
    buyer,
    seller,
    payer: buyer.address,
    network: "eip155:84532",
    payTo: { [evm.network]: seller.address },
    facilitator: evmFacilitator(evm),
    held: () => evm.balanceOf(buyer.address),
    earned: () => evm.balanceOf(seller.address),
    /** Makes a payment that has been verified fail at settlement. */
    spoil: () => evm.callUsdcAsOwner("blacklist", buyer.address),
  };
}

export function shopper(wallet) {
  const client = createClient({ wallets: [wallet], retry: { delayMs: 10 } });
  return {
    wallet,
    client,
    /** The headers of a payment for this request, not yet sent. */
    async sign(url, init, edit = (quote) => quote) {
      const quote = await readQuote(await fetch(url, init));
      return (await client.createPayment(edit(quote))).headers;
    },
  };
}

/** Like a buyer that does not know the payment-identifier extension. */
export const withoutIdentifier = (quote) => ({ ...quote, extensions: {} });
