import type { Keypair } from "@solana/web3.js";
import { type Chain, type ChainHost, ConfigurationError, type NetworkInput } from "@tollway/core";
import { createHolds, refusal } from "@tollway/core/internal/chains";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { DIRECT } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import { nodeTransport } from "@tollway/core/internal-node";
import * as z from "zod/mini";
import { type Cluster, type Commitment, connect } from "./chain/cluster";
import { atSlot } from "./chain/rpc";
import { createWatcher } from "./chain/watcher";
import { judgeTransfer } from "./direct/verify";
import { settleExact } from "./exact/settle";
import { verifyExact } from "./exact/verify";

export interface SvmChainOptions {
  network: NetworkInput;
  /** Default: Solana's public node. */
  rpcUrl?: string;
  /** Keypairs that pay the fees of `exact` payments. Sellers are told of the first. */
  signers?: readonly Pick<Keypair, "publicKey" | "secretKey">[];
  /** Whether to verify direct transfers, which needs no signer. Default false. */
  direct?: boolean;
  /** The most that one payment's fee may be, signatures and priority together. Default 100,000. */
  maxFeeLamports?: number;
  /** How far a transaction must get to count as paid. Default `"confirmed"`. */
  commitment?: Commitment;
  /** How long `settle` waits before it answers "pending". Default 20,000. */
  confirmTimeoutMs?: number;
  /** How many JSON-RPC calls may share an HTTP request. Default 50. */
  rpcBatchSize?: number;
}

// A fee may not take an account below this.
const RENT_EXEMPT_LAMPORTS = 890_880n;

/**
 * Verifies and settles payments on one Solana network.
 *
 * @example
 * createFacilitator({ chains: [svmChain({ network: "solana", rpcUrl, signers: [keypair] })] });
 */
export function svmChain(options: SvmChainOptions): Chain {
  assertKnownOptions(
    "svmChain",
    options,
    [
      "network",
      "rpcUrl",
      "signers",
      "direct",
      "maxFeeLamports",
      "commitment",
      "confirmTimeoutMs",
      "rpcBatchSize",
    ],
    { booleans: ["direct"], lists: ["signers"] },
  );
  const [signers, direct] = [options.signers ?? [], options.direct ?? false];
  if ((signers.length === 0 && !direct) || signers.some((signer) => signer?.secretKey?.length !== 64)) {
    throw new ConfigurationError("svmChain needs Keypairs in signers, or direct: true.", {
      hint: "For a secret key, pass Keypair.fromSecretKey(bytes).",
    });
  }
  let host: ChainHost | undefined;
  const cluster: Cluster = connect(options.network, options.rpcUrl, options.commitment, {
    batchSize: wholeNumber("rpcBatchSize", options.rpcBatchSize ?? 50, 1, 100),
    transport: nodeTransport(),
    onCall: (method, ms, ok) => host?.onRpc({ network: cluster.network.id, method, ms, ok }),
  });
  const sponsor = {
    ...cluster,
    feePayers: new Map(signers.map((signer) => [signer.publicKey.toBase58(), signer])),
    maxFeeLamports: BigInt(wholeNumber("maxFeeLamports", options.maxFeeLamports ?? 100_000)),
    holds: createHolds(),
    awaitFate: createWatcher(cluster, wholeNumber("confirmTimeoutMs", options.confirmTimeoutMs ?? 20_000)),
  };
  const addresses = [...sponsor.feePayers.keys()];

  return {
    network: cluster.network.id,
    signers: addresses,
    schemes: [
      ...addresses.slice(0, 1).map((feePayer) => ({ scheme: "exact", extra: { feePayer } })),
      ...(direct ? [{ scheme: DIRECT, extra: { checksMemo: true } }] : []),
    ],
    attach(given) {
      host = given;
    },
    findProblems: () => cluster.assertNetwork().then(() => []),
    readFunds: () =>
      Promise.all(
        addresses.map(async (address) => {
          const { value } = await cluster.rpc(
            "getBalance",
            [address, { commitment: "confirmed" }],
            atSlot(z.number()),
          );
          const balance = BigInt(value);
          return {
            address,
            balance,
            decimals: 9,
            canPay: balance >= RENT_EXEMPT_LAMPORTS + sponsor.maxFeeLamports,
          };
        }),
      ),
    async verify(payload, offer, context) {
      if (offer.scheme !== DIRECT) return verifyExact(sponsor, payload, offer, context);
      const result = await judgeTransfer(cluster, payload, offer);
      if (result.status === "pending") return refusal(reasons.pending, "The transaction is not visible yet.");
      return result.status === "refused" ? result : { status: "valid", payer: result.payer };
    },
    settle: (payload, offer, context) =>
      offer.scheme === DIRECT
        ? judgeTransfer(cluster, payload, offer)
        : settleExact(sponsor, payload, offer, context),
  };
}
