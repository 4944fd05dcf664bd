import {
  ConfigurationError,
  getNetwork,
  InvalidPaymentRequestError,
  type NetworkInput,
  type Offer,
  type Wallet,
} from "@tollway/core";
import { assertKnownOptions, httpUrl, isRecord } from "@tollway/core/internal/config";
import { findNetwork, isEvmAddress } from "@tollway/core/internal/networks";
import { DIRECT } from "@tollway/core/internal/schemes";
import { directMethod } from "../direct/client";
import { type EvvmInstance, evvmMethod } from "../evvm/client";
import { eip3009Method } from "../exact/client";
import { chainIdOf } from "../hex";
import { legacyMethod } from "../legacy/client";
import { permit2Method } from "../permit2/client";
import { type EvmSchemeName, readSchemeNames } from "../scheme-names";
import type { Method, Session } from "./method";
import { type Node, nodeAt } from "./node";
import { type EvmSigner, openSession, withNode } from "./session";

export interface EvmWalletOptions {
  /** The networks to pay on. Default: a wallet client's chain, or else any EVM chain. */
  networks?: readonly NetworkInput[];
  /** The schemes to pay by. Default: `exact`, `upto` and `evvm`. `exact-direct` needs a wallet client with a local account. */
  schemes?: readonly EvmSchemeName[];
  /** The EVVMs to pay in. Default: none. */
  evvm?: readonly EvvmInstance[];
  /** One node, or one for each network. It lets the wallet check allowances and sign permits. Default: a wallet client's own. */
  rpcUrl?: string | { readonly [Network in NetworkInput]?: string };
}

/**
 * Pays on EVM chains. By default it only signs, so the buyer needs no gas, and for USDC no RPC URL.
 *
 * @example
 * wrapFetch(fetch, { wallets: [evmWallet(privateKeyToAccount(key), { networks: ["base"] })] });
 */
export function evmWallet(signer: EvmSigner, options: EvmWalletOptions = {}): Wallet {
  assertKnownOptions("evmWallet", options, ["networks", "schemes", "evvm", "rpcUrl"], {
    textLists: ["networks"],
    lists: ["evvm"],
  });
  if (typeof signer?.signTypedData !== "function") {
    throw new ConfigurationError("evmWallet needs a viem account or wallet client.", {
      hint: 'For a private key, pass privateKeyToAccount(key) from "viem/accounts".',
    });
  }
  const schemes: readonly string[] = readSchemeNames(options.schemes ?? ["exact", "upto", "evvm"]);
  // Any other wallet may send the transfer in a form that no seller takes, or not say that it has sent it.
  if (schemes.includes(DIRECT) && ("address" in signer || signer.account?.type !== "local")) {
    throw new ConfigurationError(
      "exact-direct sends a transaction, so it needs a wallet client with a local account.",
      {
        hint: "Pass createWalletClient({ account, chain, transport }).",
      },
    );
  }
  const ownChain = "chain" in signer && signer.chain ? [`eip155:${signer.chain.id}`] : undefined;
  const allowed = options.networks?.map((network) => getNetwork(network).id) ?? ownChain;
  const methods = [eip3009Method, permit2Method, legacyMethod, directMethod, evvmMethod(options.evvm ?? [])];
  const outstanding: Session["outstanding"] = new Map();
  const nodeFor = readNodes(options.rpcUrl);
  const isOwn = (network: string): boolean =>
    findNetwork(network)?.family === "evm" && (allowed?.includes(network) ?? true);
  const methodFor = (offer: Offer): Method | undefined =>
    isOwn(offer.network) &&
    schemes.includes(offer.scheme) &&
    isEvmAddress(offer.asset) &&
    isEvmAddress(offer.payTo)
      ? methods.find(({ canSign }) => canSign(offer))
      : undefined;

  return {
    supports: (offer) => methodFor(offer) !== undefined,

    async sign(offer, signOptions) {
      const method = methodFor(offer);
      if (!method) throw new InvalidPaymentRequestError("This wallet cannot sign for the offer.");
      const chainId = chainIdOf(offer.network);
      const session = await openSession(signer, chainId, outstanding);
      // A transfer goes through the wallet client, so that is the node whose chain matters.
      const node = method === directMethod ? undefined : nodeFor(offer.network);
      return method.sign(
        offer,
        method.usesNode ? await withNode(session, chainId, node) : session,
        signOptions,
      );
    },

    async signMessage(network, write) {
      if (!isOwn(network) || !("signMessage" in signer)) return undefined;
      const { address, signMessage } = await openSession(signer, chainIdOf(network), outstanding);
      return { address, signature: await signMessage(write(address)) };
    },
  };
}

function readNodes(rpcUrl: EvmWalletOptions["rpcUrl"]): (network: string) => Node | undefined {
  const connect = (url: string | undefined): Node | undefined =>
    url === undefined ? undefined : nodeAt(httpUrl("rpcUrl", url));
  if (!isRecord(rpcUrl)) {
    const node = connect((rpcUrl as string | undefined) ?? undefined);
    return () => node;
  }
  const nodes = new Map(
    Object.entries(rpcUrl).map(([network, url]) => [getNetwork(network).id, connect(url)]),
  );
  return (network) => nodes.get(network);
}
