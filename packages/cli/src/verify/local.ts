import { type Chain, memoryStore, type Network, type Offer, type VerifyResponse } from "@tollway/core";
import { checkAddress, isEvmAddress } from "@tollway/core/internal/networks";
import { createFacilitator } from "@tollway/facilitator";
import type { Order } from "./order";

const NOBODY = "0x000000000000000000000000000000000000dEaD";

/** A facilitator that stands in for the offer's own. It has that one's address and no key, so it cannot settle. */
export async function askNode(network: Network, rpcUrl: string, order: Order): Promise<VerifyResponse> {
  const chain = await (network.family === "evm" ? watchEvm : watchSolana)(network, rpcUrl, order.offer);
  // Only settling needs a store that lasts.
  const store = { ...memoryStore(), durable: true };
  const facilitator = createFacilitator({ chains: [chain], store, discovery: false });
  try {
    return await facilitator.verify(order.paymentPayload, order.paymentRequirements);
  } finally {
    await facilitator.close();
  }
}

async function watchEvm({ id: network }: Network, rpcUrl: string, { extra }: Offer): Promise<Chain> {
  const [{ evmChain }, { toAccount }] = await Promise.all([
    import("@tollway/evm/facilitator"),
    import("viem/accounts"),
  ]);
  const addresses = (...values: unknown[]): `0x${string}`[] =>
    values
      .map(String)
      .filter(isEvmAddress)
      .filter((address) => BigInt(address) !== 0n);
  const [address = NOBODY] = addresses(extra.facilitatorAddress, extra.spender, extra.originExecutor);
  const refuse = (): Promise<never> => Promise.reject(new Error("tollway verify signs nothing."));
  const signer = toAccount({ address, signMessage: refuse, signTransaction: refuse, signTypedData: refuse });
  const evvmCores = addresses(extra.coreContractAddress);
  const schemes = ["exact", "upto", "exact-legacy", "exact-direct"] as const;
  return evmChain({
    network,
    rpcUrl,
    signers: [signer],
    evvmCores,
    schemes: evvmCores.length > 0 ? [...schemes, "evvm"] : schemes,
  });
}

async function watchSolana(network: Network, rpcUrl: string, { extra }: Offer): Promise<Chain> {
  const [{ svmChain }, { PublicKey }] = await Promise.all([
    import("@tollway/svm/facilitator"),
    import("@solana/web3.js"),
  ]);
  const publicKey =
    extra.feePayer === undefined
      ? PublicKey.default
      : new PublicKey(checkAddress("The offer's extra.feePayer", extra.feePayer, network));
  const signers = [{ publicKey, secretKey: new Uint8Array(64) }];
  const chain = svmChain({ network: network.id, rpcUrl, signers, direct: true });
  // A node on another cluster would give a verdict about other accounts.
  await chain.findProblems?.(undefined);
  return chain;
}
