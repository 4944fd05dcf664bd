import { ConfigurationError, memoryStore, X402Error } from "@tollway/core";
import { showDollars } from "@tollway/core/internal/money";
import { svmWallet } from "@tollway/svm/client";
import { createCaller } from "./caller";
import { clientsFor } from "./clients";
import { checkedAddresses, type Guard } from "./guard";
import { NODE_RESPONSE_BYTES, nodesOver, type PayerOf, type PaymentNode, type PaymentNodes } from "./nodes";
import type { RequestOptions } from "./options";
import { isUnset, readCap, readUrl } from "./request";

const payerInState: PayerOf = (state) => {
  const signer = state.wallet_keypair;
  if (typeof signer?.publicKey?.toBase58 !== "function") {
    throw new ConfigurationError("wallet_keypair is missing, or is not a Solana Keypair.", {
      hint: "A Keypair does not survive a checkpoint: use createPaymentNodes there.",
    });
  }
  const node = isUnset(state.rpc_url) ? undefined : readUrl("rpc_url", state.rpc_url);
  const cap = readCap(state.max_payment_amount);
  return {
    name: signer.publicKey.toBase58(),
    async clients(guard) {
      if (node && !guard.allowLocal) await assertPublicNode(guard, node);
      const wallets = [svmWallet(signer, { rpcUrl: node?.href })];
      return clientsFor({ wallets, maxPerRequest: cap && showDollars(cap) });
    },
  };
};

/** The wallet dials its node by itself. TLS is what stops a second DNS answer from leading it elsewhere. */
async function assertPublicNode(guard: Guard, node: URL): Promise<void> {
  await checkedAddresses(guard, node.hostname);
  if (node.protocol === "https:") return;
  throw new X402Error("FORBIDDEN", 'rpc_url must start with "https://" unless allow_local is set.');
}

export function keypairNodes(options: Pick<RequestOptions, "resolve" | "connect"> = {}): PaymentNodes {
  const limits = { maxResponseBytes: NODE_RESPONSE_BYTES, mayTruncate: false };
  return nodesOver(createCaller({ ...options, ...limits, store: memoryStore() }), "state", payerInState);
}

const shared = keypairNodes();

/**
 * Fetches `api_url`, and pays with the state's `wallet_keypair` if asked to.
 *
 * @example
 * graph.addNode("fetch_api", fetchWithPaymentNode);
 */
export const fetchWithPaymentNode: PaymentNode = shared.fetchWithPaymentNode;

/**
 * Pays for `api_url` with the state's `wallet_keypair`, once an earlier node has set `payment_required`.
 *
 * @example
 * graph.addNode("make_payment", paymentNode);
 */
export const paymentNode: PaymentNode = shared.paymentNode;
