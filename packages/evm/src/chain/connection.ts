import type { ChainHost } from "@tollway/core";
import type { Address, LocalAccount } from "viem";
import type { EvmSchemeName } from "../scheme-names";
import type { Nodes } from "./rpc";

export interface EvmSettings {
  network: string;
  chainId: number;
  signers: readonly LocalAccount[];
  schemes: readonly EvmSchemeName[];
  /** In lower case, as are `evvmCores`. */
  walletFactories: readonly string[];
  evvmCores: readonly string[];
  maxGas: bigint;
  maxFeePerGas: bigint | undefined;
  maxBatchSize: number;
  confirmations: bigint;
  confirmTimeoutMs: number;
  stuckAfterMs: number;
}

/** What everything on one chain shares. */
export interface Connection extends EvmSettings, Nodes {
  host(): ChainHost;
  hasCode(address: Address): Promise<boolean>;
  /** Remembers a yes, so it is for tokens and not for wallets. */
  isContract(address: Address): Promise<boolean>;
}

const MAX_KNOWN_CONTRACTS = 1000;

export function connect(settings: EvmSettings, nodes: Nodes, host: () => ChainHost): Connection {
  const contracts = new Set<Address>();
  const hasCode = async (address: Address): Promise<boolean> =>
    (await nodes.rpc({ method: "eth_getCode", params: [address, "latest"] })) !== "0x";

  return {
    ...settings,
    ...nodes,
    host,
    hasCode,
    async isContract(address) {
      if (contracts.has(address)) return true;
      if (!(await hasCode(address))) return false;
      if (contracts.size < MAX_KNOWN_CONTRACTS) contracts.add(address);
      return true;
    },
  };
}
