// An article that people pay for in the browser, on local chains. Stop it with Ctrl-C.
import { once } from "node:events";
import { checkout } from "@tollway/checkout";
import { evmChain } from "@tollway/evm/facilitator";
import { paywall } from "@tollway/express";
import { createFacilitator } from "@tollway/facilitator";
import { startSandbox } from "@tollway/sandbox";
import { svmChain } from "@tollway/svm/facilitator";
import express from "express";

const { evm, svm, stop } = await startSandbox();
const facilitator = createFacilitator({
  chains: [
    evmChain({ network: evm.network, rpcUrl: evm.rpcUrl, signers: [evm.facilitator] }),
    svmChain({ network: svm.network, rpcUrl: svm.rpcUrl, signers: [svm.facilitator] }),
  ],
});
const pay = paywall({
  payTo: { [evm.network]: evm.seller.address, [svm.network]: svm.seller.publicKey.toBase58() },
  facilitator,
  checkout: checkout({ name: "The Daily Toll", rpcUrl: svm.rpcUrl }),
  hooks: {
    async onAfterSettle() {
      console.log(
        `The seller holds ${await evm.balanceOf(evm.seller.address)} atomic units on Base Sepolia.`,
      );
    },
  },
});

const app = express();
app.get("/article", pay({ price: "$0.25", description: "Why the bridge hums at night" }), (_req, res) => {
  res.send("<h1>Why the bridge hums at night</h1><p>It is the wind in the railings.</p>");
});
const server = app.listen(Number(process.env.PORT ?? 4021), "127.0.0.1");
await once(server, "listening");

console.log(`Import this throwaway key into a browser wallet: ${evm.buyer.privateKey}`);
console.log(`Then open http://127.0.0.1:${server.address().port}/article`);

await once(process, "SIGINT");
server.close().closeAllConnections();
await Promise.all([pay.close(), facilitator.close()]);
await stop();
