import { ConfigurationError, getNetwork, type Network, type NetworkInput } from "@tollway/core";
import { httpUrl } from "@tollway/core/internal/config";
import * as z from "zod/mini";
import { createRpc, type Rpc, type RpcOptions } from "./rpc";

export type Commitment = "confirmed" | "finalized";

/** One RPC node, and the network that it is meant to be on. */
export interface Cluster {
  network: Network;
  rpc: Rpc;
  /** How far a transaction must get to count as paid. */
  commitment: Commitment;
  /** Rejects if the node is on another public cluster. */
  assertNetwork(): Promise<void>;
}

const PUBLIC_RPC_URLS: Readonly<Record<string, string>> = {
  solana: "https://api.mainnet-beta.solana.com",
  "solana-devnet": "https://api.devnet.solana.com",
  "solana-testnet": "https://api.testnet.solana.com",
};

/** Solana's public node for a network. It is rate-limited, so use your own in production. */
export function defaultRpcUrl(network: NetworkInput): string {
  const url = PUBLIC_RPC_URLS[getNetwork(network).name];
  if (!url)
    throw new ConfigurationError(`${getNetwork(network).name} has no default RPC URL.`, {
      hint: "Pass rpcUrl.",
    });
  return url;
}

export function connect(
  input: NetworkInput,
  rpcUrl: string | undefined,
  commitment: Commitment = "confirmed",
  rpcOptions?: RpcOptions,
): Cluster {
  const network = getNetwork(input);
  if (network.family !== "svm") throw new ConfigurationError(`${network.name} is not a Solana network.`);
  if (commitment !== "confirmed" && commitment !== "finalized")
    throw new ConfigurationError('commitment must be "confirmed" or "finalized".');
  const rpc = createRpc(httpUrl("rpcUrl", rpcUrl ?? defaultRpcUrl(input)), rpcOptions);
  let isConfirmed = false;

  return {
    network,
    rpc,
    commitment,
    // A local validator has a genesis of its own, and may stand in for any cluster.
    async assertNetwork() {
      if (isConfirmed) return;
      const id = `solana:${(await rpc("getGenesisHash", [], z.string())).slice(0, 32)}`;
      const actual = Object.keys(PUBLIC_RPC_URLS).find((name) => getNetwork(name).id === id);
      isConfirmed = !actual || id === network.id;
      if (isConfirmed) return;
      throw new ConfigurationError(`The RPC node is on ${actual}, not ${network.name}.`, {
        hint: "Correct rpcUrl or network.",
      });
    },
  };
}
