import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { evmWallet } from "@tollway/evm/client";
import { startEvmSandbox } from "@tollway/sandbox";
import { createPublicClient, erc20Abi, http } from "viem";
import { freePort } from "../support/redis.mjs";
import { startService } from "../support/service.mjs";

const RPC_DELAY_MS = 50;
const PATIENCE_MS = 240_000;

async function slowLink(target, onRequest) {
  const server = createServer(async (req, res) => {
    try {
      const body = Buffer.concat(await req.toArray());
      await sleep(RPC_DELAY_MS);
      const answer = await fetch(target, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body,
      });
      onRequest(`${body}`);
      res.end(await answer.text());
    } catch {
      res.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function signPayments(evm, payers) {
  const offer = {
    scheme: "exact",
    network: "eip155:84532",
    amount: "10000",
    asset: evm.usdc,
    payTo: evm.seller.address,
    maxTimeoutSeconds: 900,
    extra: { name: "USDC", version: "2" },
  };
  const bodies = [];
  for (let n = 0; n < payers; n++) {
    const payload = await evmWallet(await evm.createWallet({ usdc: "$1" })).sign(
      { ...offer, amount: 10_000n },
      {},
    );
    bodies.push(
      JSON.stringify({
        paymentPayload: { x402Version: 2, accepted: offer, payload },
        paymentRequirements: offer,
      }),
    );
  }
  return bodies;
}

/** As a seller does: the same key until the answer is definite. */
async function settle(url, body, key) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(1000)) {
    const request = fetch(`${url}/settle`, { method: "POST", headers: { "idempotency-key": key }, body });
    const receipt = await request.then((response) => response.json()).catch(() => ({}));
    if ("success" in receipt && receipt.errorReason !== "settlement_pending") return receipt;
  }
  return { errorReason: "no answer" };
}

/**
 * Sends every payer's payment at once to `tollway facilitator`, on one key and SQLite, with 1 s blocks and a slow node.
 * A tenth are sent twice, by different callers. `kill` ends it with SIGKILL at its second broadcast, and restarts it.
 */
export async function burst({ payers, kill = false }) {
  const evm = await startEvmSandbox();
  const folder = mkdtempSync(join(tmpdir(), "tollway-burst-"));
  let service;
  let restarted;
  let [requests, broadcasts] = [0, 0];
  const link = await slowLink(evm.rpcUrl, (body) => {
    requests++;
    if (kill && body.includes("eth_sendRawTransaction") && ++broadcasts === 2)
      restarted = service.stop().then(start);
  });
  const env = {
    TOLLWAY_NETWORKS: "base-sepolia",
    TOLLWAY_RPC_URL: link.url,
    TOLLWAY_EVM_KEYS: evm.facilitator.privateKey,
    PORT: `${await freePort()}`,
  };
  async function start() {
    service = await startService(folder, env);
    if (!service.url) throw new Error(service.output);
  }

  try {
    const bodies = await signPayments(evm, payers);
    await evm.setMining(1);
    await start();
    const startedAt = Date.now();
    const sends = bodies.flatMap((body, n) => (n % 10 === 0 ? [body, body] : [body]));
    const receipts = await Promise.all(sends.map((body, n) => settle(service.url, body, `caller ${n}`)));
    const seconds = (Date.now() - startedAt) / 1000;
    await restarted;
    return {
      ...(await readChain(evm, receipts)),
      killed: restarted !== undefined,
      rpcRequests: requests,
      seconds,
    };
  } finally {
    await service?.stop();
    link.close();
    await evm.stop();
    rmSync(folder, { recursive: true });
  }
}

async function readChain(evm, receipts) {
  const client = createPublicClient({ transport: http(evm.rpcUrl) });
  const transfers = await client.getContractEvents({
    address: evm.usdc,
    abi: erc20Abi,
    eventName: "Transfer",
    args: { to: evm.seller.address },
    fromBlock: 0n,
  });
  const paidIn = new Map(transfers.map(({ args, transactionHash }) => [args.from, transactionHash]));
  const successes = receipts.filter(({ success }) => success);

  // Every transaction of the key counts, whether or not it paid.
  let [gas, transactions] = [0n, 0];
  for (
    let blockNumber = await client.getBlockNumber();
    transactions < (await client.getTransactionCount(evm.facilitator));
    blockNumber--
  ) {
    const block = await client.getBlock({ blockNumber });
    gas += block.gasUsed;
    transactions += block.transactions.length;
  }
  return {
    transfers: transfers.length,
    successes: successes.length,
    successesOnChain: new Set(
      successes
        .filter(({ payer, transaction }) => paidIn.get(payer) === transaction)
        .map(({ payer }) => payer),
    ).size,
    duplicates: receipts.filter(({ errorReason }) => errorReason === "duplicate_settlement").length,
    transactions,
    gasPerPayment: Number(gas / BigInt(transfers.length || 1)),
  };
}
