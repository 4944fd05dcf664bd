import { base58 } from "@scure/base";
import { VersionedTransaction } from "@solana/web3.js";
import type { JsonObject, Offer, SettleContext, Settlement } from "@tollway/core";
import { type Holds, refusal } from "@tollway/core/internal/chains";
import { parse, toBase64 } from "@tollway/core/internal/data";
import { reasons } from "@tollway/core/internal/wire";
import { type Fate, readStatus, type Sent, sentSchema } from "../chain/follow";
import { svmReasons } from "../reasons";
import { checkPayment, type Sponsor } from "./check";
import { simulate } from "./simulate";

export interface Settler extends Sponsor {
  holds: Holds;
  awaitFate(sent: Sent): Promise<Fate>;
}

export async function settleExact(
  settler: Settler,
  payload: JsonObject,
  offer: Offer,
  context: SettleContext,
): Promise<Settlement> {
  const payment = checkPayment(settler, payload, offer);
  if (payment.status === "refused") return payment;
  const { payer } = payment;
  if (context.previous) return conclude(settler, parse(sentSchema, context.previous.data), payer);

  const askedAt = performance.now();
  const simulated = await simulate(settler, payment);
  const isExpired = simulated.status === "refused" && simulated.reason === svmReasons.expired;
  if (simulated.status === "refused" && !isExpired) return simulated;
  const transaction = VersionedTransaction.deserialize(payment.bytes);
  transaction.sign([payment.feePayer]);
  const signature = base58.encode(transaction.signatures[0] ?? new Uint8Array());
  // Signing gives the same signature each time, so the chain shows a payment that the journal has forgotten.
  if ((await readStatus(settler.rpc, signature, isExpired)).value[0]) {
    return refusal(reasons.duplicate, "The transaction is on chain already.", payer);
  }
  if (simulated.status === "refused") return simulated;

  const { slot, balance } = simulated;
  const source = simulated.source.toBase58();
  const release = settler.holds.take(source, offer.amount, { balance, askedAt });
  if (!release) return settler.holds.freed(source).then(() => settleExact(settler, payload, offer, context));
  try {
    const sent = {
      signature,
      raw: toBase64(transaction.serialize()),
      blockhash: transaction.message.recentBlockhash,
      slot,
    };
    await context.journal({ transaction: signature, payer, data: sent });
    return await conclude(settler, sent, payer);
  } finally {
    release();
  }
}

async function conclude({ awaitFate }: Settler, sent: Sent, payer: string): Promise<Settlement> {
  const transaction = sent.signature;
  const fate = await awaitFate(sent);
  if (fate === "expired")
    return refusal(svmReasons.expired, "Its blockhash expired before it landed.", payer);
  if (fate === "failed")
    return { ...refusal(svmReasons.transactionFailed, "The transaction failed.", payer), transaction };
  return { status: fate === "confirmed" ? "settled" : "pending", payer, transaction };
}
