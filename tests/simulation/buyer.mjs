import { setTimeout as sleep } from "node:timers/promises";
import { Keypair } from "@solana/web3.js";
import { createClient } from "@tollway/client";
import { decodePayment } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { svmWallet } from "@tollway/svm/client";
import { privateKeyToAccount } from "viem/accounts";
import { joinSimulation } from "./events.mjs";

const { config, log } = joinSimulation();
const wallets = [
  evmWallet(privateKeyToAccount(config.evm.key)),
  svmWallet(Keypair.fromSecretKey(Uint8Array.from(config.svm.key)), { rpcUrl: config.svm.rpcUrl }),
];
const GIVE_UP_MS = 120_000;

// A buyer that is to survive a crash writes each payment down before it sends it.
const history = log.read();
const finished = new Set(
  history.filter(({ type }) => type === "received" || type === "gave up").map(({ call }) => call),
);
const lastSigned = new Map(
  history.filter(({ type }) => type === "signed").map(({ call, header }) => [call, header]),
);

async function buy(call) {
  const url = `${config.sellerUrl}/${call % 10 < 8 ? "after" : "before"}/${call}`;
  let header = lastSigned.get(call);
  const client = createClient({
    wallets: [wallets[call % 2]],
    retry: { delayMs: 50 },
    fetch(target, init) {
      const sent = init.headers.get("payment-signature");
      if (sent && sent !== header) log.add("signed", { call, header: sent });
      header = sent ?? header;
      return fetch(target, init);
    },
  });
  const resume = () => ({
    ...decodePayment(header),
    amount: "10000",
    origin: config.sellerUrl,
    headers: { "payment-signature": header },
  });

  let last;
  for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; await sleep(100)) {
    try {
      const response = await (header ? client.send(resume(), url) : client.fetch(url));
      last = await response.text();
      if (response.ok) return log.add("received", { call, content: last });
    } catch (error) {
      last = error.message;
      // Only the client's word that nothing was paid allows a new signature.
      if (error.mayHavePaid === false && error.details.reason) header = undefined;
    }
  }
  log.add("gave up", { call, last });
}

const calls = Array.from({ length: config.calls }, (_, call) => call)
  .filter((call) => !finished.has(call))
  .values();
process.send("ready");
await Promise.all(
  Array.from({ length: config.concurrency }, async () => {
    for (const call of calls) await buy(call);
  }),
);
process.send("done");
