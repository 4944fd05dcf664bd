// An agent makes fifty one-cent calls at once on a ten-cent budget, on a local chain.
import { once } from "node:events";
import { wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { paywall } from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import { startEvmSandbox } from "@tollway/sandbox";
import express from "express";

const chain = await startEvmSandbox();
const { network, rpcUrl } = chain;
const facilitator = createFacilitator({
  chains: [evmChain({ network, rpcUrl, signers: [chain.facilitator] })],
});
const pay = paywall({ payTo: { [network]: chain.seller.address }, facilitator });
const server = express()
  .get("/fact", pay("$0.01"), (_req, res) => res.send("Tolls are older than roads."))
  .listen(0, "127.0.0.1");
await once(server, "listening");

const paidFetch = wrapFetch(fetch, {
  wallets: [evmWallet(chain.buyer)],
  budget: { amount: "$0.10" },
  allow: { hosts: ["127.0.0.1"], networks: [network] },
});
const url = `http://127.0.0.1:${server.address().port}/fact`;
const calls = await Promise.allSettled(Array.from({ length: 50 }, () => paidFetch(url)));

const { payments } = await paidFetch.spending.list();
const refused = calls.filter(({ reason }) => reason?.code === "SPENDING_LIMIT_EXCEEDED");
console.log(`${payments.length} calls were paid for, and ${refused.length} were over budget.`);
console.log(`$${(await paidFetch.spending.budgets())[0].remaining} is left.`);
console.log(`The seller holds ${await chain.balanceOf(chain.seller.address)} atomic units of USDC.`);

server.close();
await pay.close();
await facilitator.close();
await chain.stop();
