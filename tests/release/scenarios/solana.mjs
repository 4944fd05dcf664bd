// A Solana transaction that is in the journal, and that the node dropped.
import { Connection, Keypair } from "@solana/web3.js";
import { LEASE_MS } from "../market.mjs";
import { pendingId } from "./journal.mjs";

const feePayer = Keypair.fromSeed(new Uint8Array(32).fill(1));

/** A new local chain, whose slots are so slow that none passes during a test. */
export async function openChain(world, options) {
  const svm = await world.tollway.startSvmSandbox({ slotMs: 600_000 });
  world.atEnd(() => svm.stop());
  const { network, rpcUrl } = svm;
  function openFacilitator() {
    const chain = world.tollway.svmChain({ network, rpcUrl, signers: [feePayer], ...options });
    return world.own(
      world.tollway.createFacilitator({ chains: [chain], store: world.store, leaseMs: LEASE_MS }),
    );
  }
  return { svm, openFacilitator };
}

export async function record(world) {
  const { svm, openFacilitator } = await openChain(world, { confirmTimeoutMs: 100 });
  const accepted = {
    scheme: "exact",
    network: world.tollway.getNetwork(svm.network).id,
    amount: "10000",
    asset: svm.usdc,
    payTo: svm.seller.publicKey.toBase58(),
    maxTimeoutSeconds: 60,
    extra: { feePayer: feePayer.publicKey.toBase58() },
  };
  await new Connection(svm.rpcUrl).requestAirdrop(feePayer.publicKey, 1e9);
  const wallet = world.tollway.svmWallet(svm.buyer, { rpcUrl: svm.rpcUrl });
  const payload = await wallet.sign({ ...accepted, amount: 10_000n }, {});
  const request = [{ x402Version: 2, accepted, payload }, accepted];
  svm.dropNextTransactions(1000);
  const receipt = await openFacilitator().settle(...request, { idempotencyKey: "dropped" });
  return { request, receipt, id: await pendingId(world) };
}
