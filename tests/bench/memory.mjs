import { setTimeout as sleep } from "node:timers/promises";
import { wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { start } from "./process.mjs";
import { startFacilitator } from "./verify.mjs";

const GIGABYTE = 2 ** 30;
const ROUNDS = 10;
const PAYMENTS_EACH = 10_000;

async function payments(report) {
  const server = await start("payments-process.mjs", { vendor: "ours" }, ["--expose-gc"]);
  const heaps = [];
  while (heaps.length < ROUNDS) heaps.push(await server.ask("payAndAge", PAYMENTS_EACH));
  // The second reading is the first that holds a round's worth of live records and none of the start-up.
  report.atMost("Heap growth from 20,000 to 100,000 payments", "MB", (heaps.at(-1) - heaps[1]) / 1e6, 5);
}

async function stream(chain, facilitator, framework, report) {
  const payTo = { [chain.network]: chain.seller.address };
  const seller = await start(
    "stream-process.mjs",
    { framework, payTo, facilitator: facilitator.url, size: GIGABYTE },
    ["--expose-gc"],
  );
  const before = await seller.ask("held");
  const response = await wrapFetch(fetch, { wallets: [evmWallet(chain.buyer)] })(seller.url);
  let [received, pauseAt, most] = [0, 0, 0];
  for await (const chunk of response.body) {
    received += chunk.length;
    if (received < pauseAt) continue;
    pauseAt += GIGABYTE / 32;
    // Long enough for a seller with no backpressure to run far ahead.
    await sleep(250);
    most = Math.max(most, await seller.ask("held"));
  }
  if (!response.ok || received !== GIGABYTE) throw new Error(`${framework} sent ${received} bytes.`);
  report.atMost(`Memory held while streaming 1 GB, ${framework}`, "MB", (most - before) / 1e6, 10);
}

export async function memory(chain, report) {
  await payments(report);
  const facilitator = await startFacilitator("ours", "evm", chain);
  for (const framework of ["Express", "Hono"]) await stream(chain, facilitator, framework, report);
}
