import { once } from "node:events";
import { createFacilitator } from "@tollway/facilitator";
import { startSvmSandbox } from "@tollway/sandbox";
import { svmChain } from "@tollway/svm/facilitator";
import { createApp } from "./app.js";

/** Runs the service on a local Solana chain, with a facilitator in this process. */
export async function start({ store, port }) {
  const chain = await startSvmSandbox();
  const { network, rpcUrl } = chain;
  const facilitator = createFacilitator({
    chains: [svmChain({ network, rpcUrl, signers: [chain.facilitator], direct: true })],
    store,
  });
  const service = createApp({ network, payTo: chain.seller.publicKey.toBase58(), facilitator, store });
  const server = service.app.listen(port, "127.0.0.1");
  await once(server, "listening");

  async function stop() {
    await once(server.close(), "close");
    await service.close();
    await facilitator.close();
    await chain.stop();
  }
  return { url: `http://127.0.0.1:${server.address().port}`, chain, stop };
}
