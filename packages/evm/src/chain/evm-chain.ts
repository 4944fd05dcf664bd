import {
  type Chain,
  type ChainHost,
  ConfigurationError,
  getNetwork,
  memoryStore,
  type NetworkInput,
} from "@tollway/core";
import { createHolds, refusal } from "@tollway/core/internal/chains";
import { assertKnownOptions, httpUrl, wholeNumber } from "@tollway/core/internal/config";
import { checkAddress } from "@tollway/core/internal/networks";
import { SPONSORING_EXTENSION } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import type { LocalAccount } from "viem";
import { chainIdOf, lower } from "../hex";
import { createEstimator } from "../payment/estimate";
import { createRehearser } from "../payment/rehearse";
import type { EvmScheme } from "../payment/scheme";
import { type EvmSchemeName, readSchemeNames } from "../scheme-names";
import { createDispatcher } from "../transactions/dispatcher";
import { createWatcher } from "../transactions/watcher";
import { connect, type EvmSettings } from "./connection";
import { findProblems, readFunds } from "./preflight";
import { connectNodes } from "./rpc";
import { evmSchemes } from "./schemes";

export interface EvmChainOptions {
  network: NetworkInput;
  /** With several, each is tried when those before it fail. Base, Monad and SKALE default to their public nodes. */
  rpcUrl?: string | readonly string[];
  /** Accounts that pay for gas. They take turns. Instances that share a store may share them. */
  signers: readonly LocalAccount[];
  /** The most gas that one payment may use. Default 500,000; USDC needs about 100,000. */
  maxGas?: number;
  /** The most wei to pay for a unit of gas. Default: ten times each transaction's first offer. */
  maxFeePerGas?: bigint;
  /** How many payments may share a transaction. 1 turns batching off. Default 50. */
  maxBatchSize?: number;
  /** How many blocks, its own included, make a transaction count. Default 1. */
  confirmations?: number;
  /** How long `settle` waits for that before it answers "pending". Default 20,000. */
  confirmTimeoutMs?: number;
  /** How long blocks may pass a transaction by before it is replaced at a higher fee. Default 15,000. */
  stuckAfterMs?: number;
  /** How many JSON-RPC calls may share an HTTP request. Default 50. */
  rpcBatchSize?: number;
  /** The factories through which an ERC-6492 wallet may be deployed, at the facilitator's cost. Default: none. */
  walletFactories?: readonly string[];
  /** The schemes to settle. Default: `exact` and `upto`, and `evvm` if there are `evvmCores`. */
  schemes?: readonly EvmSchemeName[];
  /** The EVVM core contracts to settle in. Default: none. */
  evvmCores?: readonly string[];
}

const OPTIONS: (keyof EvmChainOptions)[] = [
  "network",
  "rpcUrl",
  "signers",
  "maxGas",
  "maxFeePerGas",
  "maxBatchSize",
  "confirmations",
  "confirmTimeoutMs",
  "stuckAfterMs",
  "rpcBatchSize",
  "walletFactories",
  "schemes",
  "evvmCores",
];

const PUBLIC_RPC_URLS: Readonly<Record<string, string>> = {
  base: "https://mainnet.base.org",
  "base-sepolia": "https://sepolia.base.org",
  monad: "https://rpc.monad.xyz",
  "monad-testnet": "https://testnet-rpc.monad.xyz",
  "skale-base": "https://skale-base.skalenodes.com/v1/base",
  "skale-base-sepolia": "https://base-sepolia-testnet.skalenodes.com/v1/base-testnet",
};

/**
 * Verifies and settles payments on one EVM chain.
 *
 * @example
 * createFacilitator({ chains: [evmChain({ network: "base", rpcUrl, signers: [account] })] });
 */
export function evmChain(options: EvmChainOptions): Chain {
  assertKnownOptions("evmChain", options, OPTIONS, {
    lists: ["signers"],
    textLists: ["walletFactories", "evvmCores"],
  });
  const settings = readSettings(options);
  const { network, chainId, signers } = settings;
  // For a chain that is used without a facilitator.
  let host: ChainHost = { store: memoryStore(), report() {}, onRpc() {} };
  const nodes = connectNodes({
    urls: readUrls(options),
    chainId,
    batchSize: wholeNumber("rpcBatchSize", options.rpcBatchSize ?? 50, 1, 1000),
    onCall: (method, ms, ok) => host.onRpc({ network, method, ms, ok }),
  });
  const connection = connect(settings, nodes, () => host);
  const watcher = createWatcher(connection);
  const settler = {
    ...connection,
    watcher,
    holds: createHolds(),
    estimate: createEstimator(connection, createRehearser(connection, watcher)),
    dispatch: createDispatcher(connection, watcher),
  };

  const all = evmSchemes(settler);
  const served = new Map<string, EvmScheme>(settings.schemes.map((name) => [name, all[name]]));
  const unserved = refusal(reasons.unsupportedScheme, "This chain does not settle that scheme.");

  return {
    network,
    schemes: [...served].map(([scheme, { extra }]) => ({ scheme, ...(extra && { extra }) })),
    extensions: served.has("exact") || served.has("upto") ? [SPONSORING_EXTENSION] : [],
    signers: signers.map((signer) => signer.address),
    verify: async (payload, offer, context) =>
      served.get(offer.scheme)?.verify(payload, offer, context) ?? unserved,
    settle: async (payload, offer, context) =>
      served.get(offer.scheme)?.settle(payload, offer, context) ?? unserved,
    attach(given) {
      host = given;
    },
    findProblems: (assets) => findProblems(connection, assets),
    readFunds: () => readFunds(connection),
    close: watcher.close,
  };
}

function readUrls({ network, rpcUrl }: EvmChainOptions): URL[] {
  const { name } = getNetwork(network);
  const urls = [rpcUrl ?? PUBLIC_RPC_URLS[name] ?? []].flat();
  if (urls.length === 0) throw new ConfigurationError(`${name} has no RPC URL.`, { hint: "Pass rpcUrl." });
  return urls.map((url) => httpUrl(`An RPC URL of ${name}`, url));
}

function readSettings(options: EvmChainOptions): EvmSettings {
  const network = getNetwork(options.network);
  const { signers, maxFeePerGas } = options;
  const [walletFactories, evvmCores] = [options.walletFactories ?? [], options.evvmCores ?? []];
  if (network.family !== "evm") throw new ConfigurationError(`${network.name} is not an EVM network.`);
  if (!signers?.length || signers.some((signer) => typeof signer?.signTransaction !== "function")) {
    throw new ConfigurationError("evmChain needs at least one viem local account in signers.", {
      hint: 'For a private key, pass privateKeyToAccount(key) from "viem/accounts".',
    });
  }
  if (maxFeePerGas !== undefined && !(typeof maxFeePerGas === "bigint" && maxFeePerGas > 0n)) {
    throw new ConfigurationError("maxFeePerGas must be a positive bigint of wei.", {
      hint: 'Write it like parseGwei("2").',
    });
  }
  const schemes = readSchemeNames(
    options.schemes ?? (evvmCores.length > 0 ? ["exact", "upto", "evvm"] : ["exact", "upto"]),
  );
  if (schemes.includes("evvm") !== evvmCores.length > 0)
    throw new ConfigurationError('The "evvm" scheme and evvmCores need each other.', {
      hint: "Give both, or neither.",
    });
  return {
    schemes,
    evvmCores: evvmCores.map((core) => lower(checkAddress("An EVVM core", core, network))),
    network: network.id,
    chainId: chainIdOf(network.id),
    signers: [...new Map(signers.map((signer) => [signer.address, signer])).values()],
    walletFactories: walletFactories.map((factory) =>
      lower(checkAddress("A wallet factory", factory, network)),
    ),
    maxFeePerGas,
    maxGas: BigInt(wholeNumber("maxGas", options.maxGas ?? 500_000)),
    maxBatchSize: wholeNumber("maxBatchSize", options.maxBatchSize ?? 50, 1, 200),
    confirmations: BigInt(wholeNumber("confirmations", options.confirmations ?? 1, 1, 10_000)),
    confirmTimeoutMs: wholeNumber("confirmTimeoutMs", options.confirmTimeoutMs ?? 20_000),
    stuckAfterMs: wholeNumber("stuckAfterMs", options.stuckAfterMs ?? 15_000, 50),
  };
}
