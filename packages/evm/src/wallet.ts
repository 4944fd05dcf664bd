import { ConfigurationError, getNetwork, type NetworkInput, type Wallet } from "@tollway/core";
import { assertKnownOptions, findNetwork } from "@tollway/core/internal";
import type { LocalAccount, WalletClient } from "viem";
import { canSignExact, signExact, type TypedDataSigner } from "./exact/client";
import { chainIdOf } from "./exact/typed-data";

/** A viem local account, or a viem wallet client. */
export type EvmSigner =
  | Pick<LocalAccount, "address" | "signTypedData">
  | Pick<
      WalletClient,
      "account" | "chain" | "signTypedData" | "requestAddresses" | "getChainId" | "switchChain"
    >;

export interface EvmWalletOptions {
  /** The networks to pay on. Default: a wallet client's chain, or else any EVM chain. */
  networks?: readonly NetworkInput[];
}

/**
 * Pays on EVM chains. It only signs, so the buyer needs no gas and no RPC URL.
 *
 * @example
 * wrapFetch(fetch, { wallets: [evmWallet(privateKeyToAccount(key), { networks: ["base"] })] });
 */
export function evmWallet(signer: EvmSigner, options: EvmWalletOptions = {}): Wallet {
  assertKnownOptions("evmWallet", options, ["networks"]);
  if (typeof signer?.signTypedData !== "function") {
    throw new ConfigurationError("evmWallet needs a viem account or wallet client.", {
      hint: 'For a private key, pass privateKeyToAccount(key) from "viem/accounts".',
    });
  }
  const ownChain = "chain" in signer && signer.chain ? [`eip155:${signer.chain.id}`] : undefined;
  const allowed = options.networks?.map((network) => getNetwork(network).id) ?? ownChain;

  return {
    supports: (offer) =>
      findNetwork(offer.network)?.family === "evm" &&
      (allowed?.includes(offer.network) ?? true) &&
      canSignExact(offer),
    async signMessage(network, write) {
      if (findNetwork(network)?.family !== "evm" || allowed?.includes(network) === false) return undefined;
      const account = signer as LocalAccount;
      return {
        address: account.address,
        signature: await account.signMessage({ message: write(account.address) }),
      };
    },
    sign: async (offer) => signExact(offer, await connect(signer, chainIdOf(offer.network))),
  };
}

async function connect(signer: EvmSigner, chainId: number): Promise<TypedDataSigner> {
  if ("address" in signer)
    return { address: signer.address, sign: (typedData) => signer.signTypedData(typedData) };
  const account = signer.account ?? (await signer.requestAddresses())[0];
  if (!account)
    throw new ConfigurationError("The wallet has no account.", { hint: "Connect one, then try again." });
  // Browser wallets refuse to sign for any chain but the active one.
  const isRemote = typeof account === "string" || account.type === "json-rpc";
  if (isRemote && (await signer.getChainId()) !== chainId) await signer.switchChain({ id: chainId });
  return {
    address: typeof account === "string" ? account : account.address,
    sign: (typedData) => signer.signTypedData({ ...typedData, account }),
  };
}
