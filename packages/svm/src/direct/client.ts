import { base58 } from "@scure/base";
import {
  InsufficientFundsError,
  type JsonObject,
  type Offer,
  PaymentExpiredError,
  TransactionBroadcastError,
} from "@tollway/core";
import { quote, randomHex, toBase64 } from "@tollway/core/internal/data";
import { bindingMemo } from "@tollway/core/internal/schemes";
import { abortable, nowSeconds } from "@tollway/core/internal/time";
import * as z from "zod/mini";
import type { Cluster } from "../chain/cluster";
import { follow, type Sent } from "../chain/follow";
import { RpcRejection } from "../chain/rpc";
import { buildTransfer } from "../chain/transfer";
import { type SvmSigner, signWith } from "../signer";

export interface DirectOptions {
  createPayeeAccount: boolean;
  signal?: AbortSignal;
}

// Time to confirm the transfer and present it.
const MIN_SECONDS_LEFT = 5;
// Longer than a blockhash lives.
const FOLLOW_MS = 120_000;
// About 1,000 lamports in all.
const MICRO_LAMPORTS = 10_000;

/** Sends the transfer and returns its proof. It throws only when it is certain that nothing has moved. */
export async function payDirect(
  cluster: Cluster,
  offer: Offer,
  signer: SvmSigner,
  { createPayeeAccount, signal }: DirectOptions,
): Promise<JsonObject> {
  const sent = await abortable(signTransfer(cluster, offer, signer, createPayeeAccount), signal);
  // Checked last, since a person may have taken minutes to approve.
  if (typeof offer.extra.expiresAt === "number" && offer.extra.expiresAt < nowSeconds() + MIN_SECONDS_LEFT) {
    throw new PaymentExpiredError("The payment request has expired, so nothing was sent.", {
      hint: "Ask for a new one.",
    });
  }
  await broadcast(cluster, sent);

  const following = follow(cluster, sent, AbortSignal.timeout(FOLLOW_MS));
  const fate = await abortable(following, signal).catch(() => "unknown");
  if (fate === "failed" || fate === "expired") {
    throw new TransactionBroadcastError(`The transfer ${fate}, and no tokens moved.`, {
      details: { transaction: sent.signature },
    });
  }
  return {
    txHash: sent.signature,
    from: signer.publicKey.toBase58(),
    to: offer.payTo,
    amount: offer.amount.toString(),
  };
}

async function signTransfer(
  cluster: Cluster,
  offer: Offer,
  signer: SvmSigner,
  createPayeeAccount: boolean,
): Promise<Sent> {
  const { publicKey: payer } = signer;
  const memo = typeof offer.extra.paymentId === "string" ? bindingMemo(offer.extra.paymentId) : randomHex(16);
  const built = await buildTransfer(cluster, offer, {
    payer,
    feePayer: payer,
    memo,
    microLamports: MICRO_LAMPORTS,
    createPayeeAccount,
  });
  const signed = await signWith(signer, built.transaction);
  const signature = base58.encode(signed.signatures[0] ?? new Uint8Array());
  return {
    signature,
    raw: toBase64(signed.serialize()),
    blockhash: signed.message.recentBlockhash,
    slot: built.slot,
  };
}

/** Only a failed preflight shows that the node kept the transaction to itself. */
async function broadcast({ rpc }: Cluster, { raw }: Sent): Promise<void> {
  try {
    await rpc("sendTransaction", [raw, { encoding: "base64", preflightCommitment: "confirmed" }], z.string());
  } catch (error) {
    const failure = error instanceof RpcRejection ? JSON.stringify(error.transactionError) : undefined;
    if (!failure || failure.includes("AlreadyProcessed")) return;
    if (/AccountNotFound|InsufficientFundsFor/.test(failure)) {
      throw new InsufficientFundsError("The wallet has too little SOL for the fee.", {
        hint: "Add SOL to the wallet.",
      });
    }
    throw new TransactionBroadcastError(`The transfer would fail: ${quote(failure)}.`, { cause: error });
  }
}
