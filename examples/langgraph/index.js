// A checkpointed graph that buys a forecast on a local chain. The wallet stays out of the state.
import { once } from "node:events";
import { END, MemorySaver, START, StateGraph } from "@langchain/langgraph";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { paywall } from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import { checkPaymentCompleted, createPaymentNodes, PaymentState } from "@tollway/langgraph";
import { startEvmSandbox } from "@tollway/sandbox";
import express from "express";

const chain = await startEvmSandbox();
const facilitator = createFacilitator({
  chains: [evmChain({ network: chain.network, rpcUrl: chain.rpcUrl, signers: [chain.facilitator] })],
});
const pay = paywall({ payTo: { [chain.network]: chain.seller.address }, facilitator });
const server = express()
  .get("/weather", pay("$0.01"), (_req, res) => res.json({ forecast: "sunny" }))
  .listen(0, "127.0.0.1");
await once(server, "listening");

const { fetchWithPaymentNode } = createPaymentNodes({
  wallets: [evmWallet(chain.buyer)],
  maxPerRequest: "$0.05",
  allowLocal: true, // only because this seller is on loopback
});

const graph = new StateGraph({ channels: { ...PaymentState, advice: null } })
  .addNode("buy", fetchWithPaymentNode)
  .addNode("advise", (state) => ({ advice: `It will be ${JSON.parse(state.api_response).forecast}.` }))
  .addEdge(START, "buy")
  .addConditionalEdges("buy", checkPaymentCompleted, { completed: "advise", failed: END })
  .compile({ checkpointer: new MemorySaver() });

const api_url = `http://127.0.0.1:${server.address().port}/weather`;
const config = { configurable: { thread_id: "trip" } };
console.log((await graph.invoke({ api_url }, config)).advice);
console.log((await graph.invoke({ api_url, max_payment_amount: "0.001" }, config)).payment_error);
console.log(`The seller holds ${await chain.balanceOf(chain.seller.address)} atomic units of USDC.`);

server.close();
await Promise.all([pay.close(), facilitator.close()]);
await chain.stop();
