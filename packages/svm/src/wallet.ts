import { base58 } from "@scure/base";
import { ConfigurationError, getNetwork, type NetworkInput, networks, type Wallet } from "@tollway/core";
import { assertKnownOptions, isRecord } from "@tollway/core/internal/config";
import { DIRECT, SELF_PAID } from "@tollway/core/internal/schemes";
import { toPublicKey } from "./chain/accounts";
import { connect } from "./chain/cluster";
import { unpayable } from "./chain/transfer";
import { payDirect } from "./direct/client";
import { canSignExact, signExact } from "./exact/client";
import { assertSigner, type SvmSigner, signText } from "./signer";

export interface SvmWalletOptions {
  /** One node, or a node for each network to pay on. Default: Solana's public nodes. */
  rpcUrl?: string | { readonly [Network in NetworkInput]?: string };
  /** The networks to pay on. Default: whichever the nodes are on. */
  networks?: readonly NetworkInput[];
  /** Whether to pay sellers that make the buyer pay the fee in SOL, as a direct transfer does. Default true. */
  direct?: boolean;
  /** Whether a direct transfer may pay the rent, about 0.002 SOL, of a payee's missing token account. Default false. */
  createPayeeAccount?: boolean;
}

const MAX_U64 = 2n ** 64n - 1n;

/**
 * Pays on Solana.
 *
 * @example
 * wrapFetch(fetch, { wallets: [svmWallet(keypair, { rpcUrl })] });
 */
export function svmWallet(signer: SvmSigner, options: SvmWalletOptions = {}): Wallet {
  assertKnownOptions("svmWallet", options, ["rpcUrl", "networks", "direct", "createPayeeAccount"], {
    booleans: ["direct", "createPayeeAccount"],
    textLists: ["networks"],
  });
  assertSigner(signer);
  const { rpcUrl, direct = true, createPayeeAccount = false } = options;
  const allowed = options.networks?.map((network) => getNetwork(network).id);
  const nodes: [string, string | undefined][] = isRecord(rpcUrl)
    ? Object.entries(rpcUrl)
    : (allowed ?? networks.filter(({ family }) => family === "svm").map(({ id }) => id)).map((id) => [
        id,
        rpcUrl as string | undefined,
      ]);
  const clusters = nodes
    .map(([network, url]) => connect(network, url))
    .filter(({ network }) => allowed?.includes(network.id) ?? true);

  return {
    supports(offer) {
      const isReadable = toPublicKey(offer.asset) && toPublicKey(offer.payTo) && offer.amount <= MAX_U64;
      if (!isReadable || !clusters.some(({ network }) => network.id === offer.network)) return false;
      return offer.scheme === DIRECT || offer.scheme === SELF_PAID
        ? direct
        : canSignExact(offer, signer.publicKey);
    },

    async signMessage(network, write) {
      if (!clusters.some((cluster) => cluster.network.id === network)) return undefined;
      const address = signer.publicKey.toBase58();
      const signature = await signText(signer, write(address));
      return signature && { address, signature: base58.encode(signature) };
    },

    async sign(offer, { signal }) {
      const cluster = clusters.find(({ network }) => network.id === offer.network);
      if (!cluster) throw unpayable("The wallet has no node on the offer's network.");
      await cluster.assertNetwork().catch((error: unknown) => {
        throw error instanceof ConfigurationError ? unpayable(error.shortMessage) : error;
      });
      return offer.scheme === DIRECT
        ? payDirect(cluster, offer, signer, { createPayeeAccount, signal })
        : signExact(cluster, offer, signer);
    },
  };
}
