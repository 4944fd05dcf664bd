import { privateKeyToAccount } from "viem/accounts";
import { listen, ready, settings } from "./process.mjs";

const { vendor, family, network, rpcUrl, key, batch } = settings();

async function ours() {
  const { createFacilitator } = await import("@tollway/facilitator");
  const { serve } = await import("@tollway/facilitator/node");
  const chain =
    family === "evm"
      ? (await import("@tollway/evm/facilitator")).evmChain({
          network,
          rpcUrl,
          signers: [privateKeyToAccount(key)],
        })
      : (await import("@tollway/svm/facilitator")).svmChain({
          network,
          rpcUrl,
          signers: [(await import("@solana/web3.js")).Keypair.fromSecretKey(Uint8Array.from(key))],
        });
  return (await serve(createFacilitator({ chains: [chain] }), { port: 0 })).url;
}

async function registerEvm(facilitator) {
  const { createWalletClient, http, nonceManager, publicActions } = await import("viem");
  const { baseSepolia } = await import("viem/chains");
  const account = privateKeyToAccount(key, { nonceManager });
  const client = createWalletClient({
    account,
    chain: baseSepolia,
    transport: http(rpcUrl, { batch }),
    pollingInterval: 250,
  }).extend(publicActions);
  const signer = (await import("@x402/evm")).toFacilitatorEvmSigner({ ...client, address: account.address });
  (await import("@x402/evm/exact/facilitator")).registerExactEvmScheme(facilitator, {
    signer,
    networks: network,
  });
}

async function registerSvm(facilitator) {
  const keyPair = await (await import("@solana/kit")).createKeyPairSignerFromBytes(Uint8Array.from(key));
  const signer = (await import("@x402/svm")).toFacilitatorSvmSigner(keyPair, { defaultRpcUrl: rpcUrl });
  (await import("@x402/svm/exact/facilitator")).registerExactSvmScheme(facilitator, {
    signer,
    networks: network,
  });
}

/** The official package has no server, so it gets the lightest one there is. */
async function official() {
  const facilitator = new (await import("@x402/core/facilitator")).x402Facilitator();
  await (family === "evm" ? registerEvm : registerSvm)(facilitator);
  return listen(async (req, res) => {
    const { paymentPayload, paymentRequirements } = JSON.parse(
      Buffer.concat(await req.toArray()).toString() || "{}",
    );
    const reply =
      req.url === "/supported"
        ? facilitator.getSupported()
        : await facilitator[req.url.slice(1)](paymentPayload, paymentRequirements);
    res.setHeader("content-type", "application/json").end(JSON.stringify(reply));
  });
}

ready({ url: await (vendor === "ours" ? ours() : official()) });
