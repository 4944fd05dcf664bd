import { getNetwork } from "@tollway/core";
import { startSeller } from "./challenge.mjs";
import { alternate } from "./load.mjs";
import { start } from "./process.mjs";
import { BATCHING, startFacilitator } from "./verify.mjs";

const BUYERS = 500;
const CALLS_EACH = 3;

/** Each vendor's own buyer, seller and facilitator. Only what was served, and that the chain shows, counts. */
export async function paid(chain, report) {
  const keys = [];
  while (keys.length < BUYERS) keys.push((await chain.createWallet({ usdc: "$10" })).privateKey);

  async function side(vendor, batch) {
    const [signer, payee] = [await chain.createWallet({ gas: true }), await chain.createWallet()];
    const facilitator = await startFacilitator(vendor, "evm", chain, { signer, batch });
    const seller = await startSeller(chain, facilitator, { vendor, framework: "hono", payTo: payee.address });
    const buyers = await start("buyers-process.mjs", {
      vendor,
      network: getNetwork(chain.network).id,
      keys,
      url: `${seller.url}/api/item-0`,
    });
    return async () => {
      const [before, time] = [await chain.balanceOf(payee.address), performance.now()];
      const served = await buyers.ask("buy", CALLS_EACH);
      const seconds = (performance.now() - time) / 1000;
      const charged = Number(((await chain.balanceOf(payee.address)) - before) / 10_000n);
      if (charged < served || charged > BUYERS * CALLS_EACH)
        throw new Error(`${vendor} served ${served} requests and was paid for ${charged}.`);
      return { rate: served / seconds, failed: BUYERS * CALLS_EACH - served };
    };
  }

  const sides = {
    ours: await side("ours"),
    official: await side("official"),
    batching: await side("official", true),
  };
  await chain.setMining(1);
  const { ours, official, batching } = await alternate(sides, { rounds: 3, warmUps: 2 });
  await chain.setMining("instant");
  report.more(
    `Paid requests a second (${ours.failed} and ${official.failed} failed)`,
    "",
    ours.rate,
    official.rate,
    "official",
    3,
  );
  report.more(`The same (${batching.failed} failed)`, "", ours.rate, batching.rate, BATCHING);
}
