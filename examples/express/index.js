// A seller, a facilitator and a buyer in one file, on a local chain.
import { once } from "node:events";
import { readReceipt, wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { paywall } from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import { startEvmSandbox } from "@tollway/sandbox";
import { sqliteStore } from "@tollway/store/sqlite";
import express from "express";

const chain = await startEvmSandbox();
const store = sqliteStore("tollway.db");

const facilitator = createFacilitator({
  chains: [evmChain({ network: chain.network, rpcUrl: chain.rpcUrl, signers: [chain.facilitator] })],
  store,
});
const pay = paywall({ payTo: { [chain.network]: chain.seller.address }, facilitator, store });

const app = express();
app.get("/weather", pay("$0.01"), (req, res) => res.json({ forecast: "sunny", payer: req.payment.payer }));
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");

const paidFetch = wrapFetch(fetch, { wallets: [evmWallet(chain.buyer)], maxPerRequest: "$0.10" });
const response = await paidFetch(`http://127.0.0.1:${server.address().port}/weather`);

console.log(await response.json());
console.log(`Transaction: ${readReceipt(response).transaction}`);
console.log(`The seller holds ${await chain.balanceOf(chain.seller.address)} atomic units of USDC.`);

server.close();
await Promise.all([pay.close(), facilitator.close()]);
const [latest] = (await pay.payments.list({ limit: 1 })).payments;
console.log(`The ledger says: ${latest.route} is ${latest.state}.`);
await store.close();
await chain.stop();
