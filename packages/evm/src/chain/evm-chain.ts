import { type Chain, ConfigurationError, getNetwork, type NetworkInput } from "@tollway/core";
import { assertKnownOptions, httpUrl, wholeNumber } from "@tollway/core/internal";
import type { LocalAccount } from "viem";
import { settleExact } from "../exact/settle";
import { chainIdOf } from "../exact/typed-data";
import { verifyExact } from "../exact/verify";
import { connect } from "./connection";

export interface EvmChainOptions {
  network: NetworkInput;
  rpcUrl: string;
  /** Accounts that pay for gas. They take turns. */
  signers: readonly LocalAccount[];
  /** The most gas that one payment may use. Default 500,000; USDC needs about 100,000. */
  maxGas?: number;
  /** How long `settle` waits for a receipt before it answers "pending". Default 20,000. */
  confirmTimeoutMs?: number;
}

/**
 * Verifies and settles payments on one EVM chain.
 *
 * @example
 * createFacilitator({ chains: [evmChain({ network: "base", rpcUrl, signers: [account] })] });
 */
export function evmChain(options: EvmChainOptions): Chain {
  assertKnownOptions("evmChain", options, ["network", "rpcUrl", "signers", "maxGas", "confirmTimeoutMs"]);
  const network = getNetwork(options.network);
  if (network.family !== "evm") throw new ConfigurationError(`${network.name} is not an EVM network.`);
  if (
    !options.signers?.length ||
    options.signers.some((signer) => typeof signer?.signTransaction !== "function")
  ) {
    throw new ConfigurationError("evmChain needs at least one viem local account in signers.", {
      hint: 'For a private key, pass privateKeyToAccount(key) from "viem/accounts".',
    });
  }
  const signers = [...new Map(options.signers.map((signer) => [signer.address, signer])).values()];
  const connection = connect({
    rpcUrl: httpUrl("rpcUrl", options.rpcUrl).href,
    chainId: chainIdOf(network.id),
    signers,
    maxGas: BigInt(wholeNumber("maxGas", options.maxGas ?? 500_000)),
    confirmTimeoutMs: wholeNumber("confirmTimeoutMs", options.confirmTimeoutMs ?? 20_000),
  });

  return {
    network: network.id,
    schemes: [{ scheme: "exact" }],
    signers: signers.map((signer) => signer.address),
    verify: (payload, offer) => verifyExact(connection, payload, offer),
    settle: (payload, offer, context) => settleExact(connection, payload, offer, context),
  };
}
