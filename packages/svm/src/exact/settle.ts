import { base58 } from "@scure/base";
import type { JsonObject, Offer, Refusal, SettleContext, Settlement } from "@tollway/core";
import { parse, reasons, refusal, toBase64 } from "@tollway/core/internal";
import { type Fate, readStatus, type Sent, sentSchema } from "../chain/follow";
import { svmReasons } from "../reasons";
import { type CheckedPayment, checkPayment, type Sponsor } from "./check";
import { simulate } from "./simulate";

export async function settleExact(
  sponsor: Sponsor & { awaitFate(sent: Sent): Promise<Fate> },
  payload: JsonObject,
  offer: Offer,
  { journal, previous }: SettleContext,
): Promise<Settlement> {
  const payment = checkPayment(sponsor, payload, offer);
  if (payment.status === "refused") return payment;
  const sent = previous ? parse(sentSchema, previous.data) : await cosign(sponsor, payment);
  if ("status" in sent) return sent;

  const { payer } = payment;
  const transaction = sent.signature;
  if (!previous) await journal({ transaction, payer, data: sent });
  const fate = await sponsor.awaitFate(sent);
  if (fate === "expired")
    return refusal(svmReasons.expired, "Its blockhash expired before it landed.", payer);
  if (fate === "failed")
    return { ...refusal(svmReasons.transactionFailed, "The transaction failed.", payer), transaction };
  return { status: fate === "confirmed" ? "settled" : "pending", payer, transaction };
}

async function cosign(sponsor: Sponsor, payment: CheckedPayment): Promise<Sent | Refusal> {
  const { transaction, feePayer, payer } = payment;
  const slot = await simulate(sponsor, payment);
  const isExpired = typeof slot !== "number" && slot.reason === svmReasons.expired;
  if (typeof slot !== "number" && !isExpired) return slot;

  transaction.sign([feePayer]);
  const signature = base58.encode(transaction.signatures[0] ?? new Uint8Array());
  // Signing gives the same signature each time, so the chain shows a payment that the journal has forgotten.
  if ((await readStatus(sponsor.rpc, signature, isExpired)).value[0]) {
    return refusal(reasons.duplicate, "The transaction is on chain already.", payer);
  }
  if (typeof slot !== "number") return slot;
  return {
    signature,
    raw: toBase64(transaction.serialize()),
    blockhash: transaction.message.recentBlockhash,
    slot,
  };
}
