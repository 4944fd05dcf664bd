import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Fetch, readQuote, readReceipt, wrapFetch } from "@tollway/client";
import {
  BlockchainError,
  decodePayment,
  formatAmount,
  getNetwork,
  resolvePrice,
  type Wallet,
} from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { paywall } from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { type Sandbox, startSandbox } from "@tollway/sandbox";
import { sqliteStore } from "@tollway/store/sqlite";
import { svmWallet } from "@tollway/svm/client";
import { svmChain } from "@tollway/svm/facilitator";
import express from "express";

type Print = (line: string) => void;

interface DemoChain {
  network: string;
  buyer: string;
  seller: string;
  wallet: Wallet;
  balanceOf(address: string): Promise<bigint>;
}

const PRICE = "$0.01";

export async function demo(print: Print): Promise<void> {
  // An exit, unlike death by signal, lets the sandbox stop its chain.
  process.once("SIGINT", () => process.exit(130)).once("SIGTERM", () => process.exit(143));
  const cleanups: (() => unknown)[] = [];
  try {
    const sandbox = await startSandbox();
    cleanups.push(sandbox.stop);
    const url = await startSeller(sandbox, cleanups, print);
    const { evm, svm } = sandbox;
    await buy(
      url,
      { ...evm, buyer: evm.buyer.address, seller: evm.seller.address, wallet: evmWallet(evm.buyer) },
      print,
    );
    const [buyer, seller] = [svm.buyer.publicKey.toBase58(), svm.seller.publicKey.toBase58()];
    await buy(url, { ...svm, buyer, seller, wallet: svmWallet(svm.buyer, { rpcUrl: svm.rpcUrl }) }, print);
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}

async function startSeller(
  { evm, svm }: Sandbox,
  cleanups: (() => unknown)[],
  print: Print,
): Promise<string> {
  const chains = [
    evmChain({ network: evm.network, rpcUrl: evm.rpcUrl, signers: [evm.facilitator] }),
    svmChain({ network: svm.network, rpcUrl: svm.rpcUrl, signers: [svm.facilitator] }),
  ];
  const folder = mkdtempSync(join(tmpdir(), "tollway-demo-"));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  const store = sqliteStore(join(folder, "tollway.db"));
  const service = createFacilitator({ chains, store });
  const facilitator = await serve(service, { port: 0 });
  cleanups.push(store.close, service.close, facilitator.close);

  const pay = paywall({
    payTo: { [evm.network]: evm.seller.address, [svm.network]: svm.seller.publicKey.toBase58() },
    facilitator: facilitator.url,
    store,
  });
  cleanups.push(pay.close);
  const app = express();
  app.get(
    "/weather",
    pay(PRICE),
    (req, res) => void res.json({ forecast: "sunny", paidBy: req.payment.payer }),
  );
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanups.push(() => server.close().closeAllConnections());

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/weather`;
  print(`EVM chain    ${evm.rpcUrl}  (anvil, with Circle's USDC contract)`);
  print(`Solana       ${svm.rpcUrl}  (litesvm, with the real token programs)`);
  print(`Facilitator  ${facilitator.url}`);
  print(`API          ${url}  (Express, ${PRICE} a call)`);
  return url;
}

async function buy(url: string, chain: DemoChain, print: Print): Promise<void> {
  const { amount: price, asset } = resolvePrice(PRICE, chain.network);
  const usdc = (amount: bigint): string => `${formatAmount(amount, asset.decimals)} ${asset.symbol}`;
  async function showBalances(label: string): Promise<[bigint, bigint]> {
    const balances = await Promise.all([chain.balanceOf(chain.buyer), chain.balanceOf(chain.seller)]);
    print(`  ${label.padEnd(16)} buyer ${usdc(balances[0])}, seller ${usdc(balances[1])}`);
    return balances;
  }

  const narrated: Fetch = async (target, init) => {
    const header = new Headers(init.headers).get("payment-signature");
    if (header)
      print(`  2. Signature     ${abbreviate(decodePayment(header).payload)}, sent in PAYMENT-SIGNATURE`);
    const response = await fetch(target, init);
    const offers = (await readQuote(response))?.offers.map(
      (offer) => `${usdc(offer.amount)} on ${getNetwork(offer.network).name}`,
    );
    if (offers) print(`  1. 402           Payment Required: ${offers.join(" or ")}`);
    return response;
  };

  print(`\nPaying on ${chain.network}`);
  const before = await showBalances("Balances before");
  const response = await wrapFetch(narrated, { wallets: [chain.wallet], maxPerRequest: "$0.10" })(url);
  print(`  3. Settlement    transaction ${readReceipt(response)?.transaction}`);
  print(`  4. Content       ${response.status} ${await response.text()}`);
  const after = await showBalances("Balances after");
  if (!response.ok || before[0] - after[0] !== price || after[1] - before[1] !== price) {
    throw new BlockchainError("The chain does not show exactly one payment.");
  }
}

function abbreviate(payload: Record<string, unknown>): string {
  const { signature, transaction } = payload;
  return signature
    ? `EIP-3009 authorization ${String(signature).slice(0, 18)}…`
    : `transaction …${String(transaction).slice(-18)}`;
}
