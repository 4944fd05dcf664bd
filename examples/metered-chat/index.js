// A buyer with no gas reads one answer to its end and walks away from another, on a local chain.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { readReceipt, wrapFetch } from "@tollway/client";
import { formatAmount } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { paywall } from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import { startEvmSandbox } from "@tollway/sandbox";
import { createApp } from "./app.js";

const chain = await startEvmSandbox();
const { network, rpcUrl } = chain;
const facilitator = createFacilitator({
  chains: [evmChain({ network, rpcUrl, signers: [chain.facilitator] })],
});
const pay = paywall({ payTo: { [network]: chain.seller.address }, facilitator });
const server = createApp(pay).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

// With a node to ask, the wallet signs a permit, and needs no approval.
const paidFetch = wrapFetch(fetch, { wallets: [evmWallet(chain.buyer, { rpcUrl })] });

async function chat(maxTokens) {
  const response = await paidFetch(`${origin}/chat?prompt=What+is+a+toll`);
  let text = "";
  const count = () => text.split(" ").length - 1;
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (count() >= maxTokens) break;
  }
  console.log(text);
  return { tokens: Math.min(count(), maxTokens), paid: await chargeFor(readReceipt(response).extra.id) };
}

/** A stream's receipt leaves before its amount is known, so the buyer asks afterwards. */
async function chargeFor(id) {
  for (;;) {
    const { state, amount = 0 } = await (await fetch(`${origin}/payments/${id}`)).json();
    if (state !== "owed") return `$${formatAmount(BigInt(amount), 6)}`;
    await sleep(50);
  }
}

const whole = await chat(Number.POSITIVE_INFINITY);
console.log(`Read ${whole.tokens} tokens, and paid ${whole.paid} of at most $0.01.`);
const part = await chat(3);
console.log(`Left after ${part.tokens} tokens, and paid ${part.paid} of at most $0.01.`);
console.log(`The seller holds ${await chain.balanceOf(chain.seller.address)} atomic units of USDC.`);

server.close();
await pay.close();
await facilitator.close();
await chain.stop();
