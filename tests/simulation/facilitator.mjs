import { Keypair } from "@solana/web3.js";
import { evmChain } from "@tollway/evm/facilitator";
import { createFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { redisStore } from "@tollway/store/redis";
import { svmChain } from "@tollway/svm/facilitator";
import { privateKeyToAccount } from "viem/accounts";
import { joinSimulation } from "./events.mjs";

const { evm, svm, redisUrl, port } = joinSimulation().config;
const confirmTimeoutMs = 2000;
const chains = [
  evmChain({
    network: "base-sepolia",
    rpcUrl: evm.rpcUrl,
    signers: [privateKeyToAccount(evm.key)],
    confirmTimeoutMs,
  }),
  svmChain({
    network: "solana-devnet",
    rpcUrl: svm.rpcUrl,
    signers: [Keypair.fromSecretKey(Uint8Array.from(svm.key))],
    confirmTimeoutMs,
  }),
];

await serve(createFacilitator({ chains, store: redisStore(redisUrl, { timeoutMs: 1000 }), leaseMs: 3000 }), {
  port,
});
process.send("ready");
