// A buyer asks five questions: three are free, and the fourth makes it buy credits.
import { wrapFetch } from "@tollway/client";
import { memoryStore } from "@tollway/core";
import { svmWallet } from "@tollway/svm/client";
import { start } from "./start.js";

const { url, chain, stop } = await start({ store: memoryStore(), port: 0 });
const paidFetch = wrapFetch(fetch, {
  wallets: [svmWallet(chain.buyer, { rpcUrl: chain.rpcUrl })],
  credits: [{ topUpUrl: `${url}/api/payment`, amount: "$0.10", onKey: () => console.log("Bought credits.") }],
});

for (const message of [
  "How do I set up Redis?",
  "What happens to a payment on a redirect?",
  "How do computed prices work?",
  "What is a payment id?",
  "When is the buyer charged?",
]) {
  const response = await paidFetch(`${url}/api/chat`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ message }),
  });
  const { sources } = await response.json();
  const balance = response.headers.get("credits-balance");
  console.log(`${message} See ${sources[0].url} (${balance ? `$${balance} left` : "free"})`);
}

console.log(`The seller holds ${await chain.balanceOf(chain.seller.publicKey)} atomic units of USDC.`);
await stop();
