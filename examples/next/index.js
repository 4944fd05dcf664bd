// Builds the app, runs it on a local chain and buys from it. With --serve, it then stays up for a browser.
import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { get } from "node:http";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { startEvmSandbox } from "@tollway/sandbox";

const chain = await startEvmSandbox();
const facilitator = createFacilitator({
  chains: [evmChain({ network: chain.network, rpcUrl: chain.rpcUrl, signers: [chain.facilitator] })],
});
const service = await serve(facilitator, { port: 0 });

const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
const options = {
  cwd: new URL(".", import.meta.url),
  env: {
    ...process.env,
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    PAY_TO: chain.seller.address,
    FACILITATOR_URL: service.url,
    PAYWALL_SECRET: randomBytes(32).toString("hex"),
  },
};

let app;
try {
  await promisify(execFile)(process.execPath, [next, "build"], options);
  app = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", "0"], options);
  app.stderr.pipe(process.stderr);
  const url = await addressOf(app);

  const paidFetch = wrapFetch(fetch, { wallets: [evmWallet(chain.buyer)], maxPerRequest: "$0.10" });
  console.log(`Unpaid, the article answers ${(await fetch(`${url}/articles/tolls`)).status}.`);
  const browser = { headers: { accept: "text/html", "user-agent": "Mozilla/5.0" } };
  const [checkout] = await once(get(`${url}/articles/tolls`, browser), "response");
  console.log(`A browser gets the checkout, as ${checkout.resume().headers["content-type"]}.`);
  console.log((await (await paidFetch(`${url}/articles/tolls`)).text()).match(/Unlocked by \w+/)[0]);
  console.log(await (await paidFetch(`${url}/api/premium`)).json());
  console.log(`The seller holds ${await chain.balanceOf(chain.seller.address)} atomic units of USDC.`);

  if (process.argv.includes("--serve")) {
    console.log(`Open ${url}. The chain is at ${chain.rpcUrl}. Stop with Ctrl-C.`);
    await once(process, "SIGINT");
  }
} finally {
  app?.kill();
  await service.close();
  await facilitator.close();
  await chain.stop();
}

async function addressOf({ stdout }) {
  for await (const line of createInterface(stdout)) {
    const [address] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (address) return address;
  }
  throw new Error("next start ended early.");
}
