import { getNetwork } from "@tollway/core";
import { evmWallet } from "@tollway/evm/client";
import { svmWallet } from "@tollway/svm/client";
import { alternate, load, request } from "./load.mjs";
import { listen, start } from "./process.mjs";

const PAYMENTS = 1000;
const PAYERS = 50;
export const BATCHING = "official, with viem's batching on";
const VALID = /"isValid":true/;

export function startFacilitator(
  vendor,
  family,
  chain,
  { rpcUrl = chain.rpcUrl, signer = chain.facilitator, batch = false } = {},
) {
  const key = family === "evm" ? signer.privateKey : [...signer.secretKey];
  return start("facilitator-process.mjs", {
    vendor,
    family,
    network: getNetwork(chain.network).id,
    rpcUrl,
    key,
    batch,
  });
}

/** Each is new, so that nothing can be answered from a cache. */
async function sign(family, chain, count) {
  const isEvm = family === "evm";
  // Payers are new each round, and those of payments that are verified together all differ.
  const wallets = [];
  while (wallets.length < PAYERS) {
    const buyer = await chain.createWallet({ usdc: "$1" });
    wallets.push(isEvm ? evmWallet(buyer) : svmWallet(buyer, { rpcUrl: chain.rpcUrl }));
  }
  const accepted = {
    scheme: "exact",
    network: getNetwork(chain.network).id,
    amount: "10000",
    asset: String(chain.usdc),
    payTo: chain.seller.address ?? String(chain.seller.publicKey),
    maxTimeoutSeconds: 600,
    extra: isEvm ? { name: "USDC", version: "2" } : { feePayer: String(chain.facilitator.publicKey) },
  };
  const requests = [];
  while (requests.length < count) {
    const payloads = await Promise.all(
      wallets.map((wallet) => wallet.sign({ ...accepted, amount: 10_000n }, {})),
    );
    for (const payload of payloads) {
      const paymentPayload = {
        x402Version: 2,
        resource: { url: "https://shop.test/item" },
        accepted,
        payload,
      };
      requests.push(
        request("/verify", {
          body: JSON.stringify({ x402Version: 2, paymentPayload, paymentRequirements: accepted }),
        }),
      );
    }
  }
  return requests;
}

/** One at a time, so that requests cannot share a batch. */
async function rpcRequestsPerVerify(chain) {
  let count = 0;
  const rpcUrl = await listen(async (req, res) => {
    count++;
    const init = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: Buffer.concat(await req.toArray()),
    };
    res.end(await (await fetch(chain.rpcUrl, init)).text());
  });
  const server = await startFacilitator("ours", "evm", chain, { rpcUrl });
  const [first, ...requests] = await sign("evm", chain, PAYERS);
  await load(server, 1, () => first, VALID);
  count = 0;
  for (const each of requests) await load(server, 1, () => each, VALID);
  return count / requests.length;
}

export async function verify(family, chain, report) {
  const [ours, official] = [
    await startFacilitator("ours", family, chain),
    await startFacilitator("official", family, chain),
  ];
  const batching = family === "evm" && (await startFacilitator("official", family, chain, { batch: true }));
  // All sides get the round's payments, and each sees them once.
  let requests;
  const run = (server) => load(server, PAYMENTS, (at) => requests[at], VALID);
  const medians = await alternate(
    {
      async ours() {
        requests = await sign(family, chain, PAYMENTS);
        return run(ours);
      },
      official: () => run(official),
      ...(batching && { batching: () => run(batching) }),
    },
    { rounds: 5, warmUps: 3 },
  );
  const name = family === "evm" ? "EVM" : "Solana";
  report.less(
    `CPU per /verify, ${name}`,
    "µs",
    medians.ours.micros,
    medians.official.micros,
    "official",
    family === "evm" ? 6 : 4,
  );
  if (!batching) return;
  report.less("The same", "µs", medians.ours.micros, medians.batching.micros, BATCHING);
  report.atMost("RPC requests per /verify, EVM", "", await rpcRequestsPerVerify(chain), 1);
}
