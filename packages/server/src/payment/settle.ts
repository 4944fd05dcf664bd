import { type Receipt, X402Error } from "@tollway/core";
import { reasons, saysAlreadyUsed, sleep } from "@tollway/core/internal";
import { refusalReply } from "../challenge";
import { errorReply, type Reply, receiptHeader } from "../reply";
import { type Claim, noteProgress, type Purchase } from "./claim";
import { denyFor } from "./verify";

const RETRY_PAUSES_MS = [200, 800];
// After this long the buyer is told "pending", and its next request carries on.
const RETRY_WINDOW_MS = 10_000;

/** The last point at which nothing is charged. The record is written first, so a crash leaves a trace. */
export async function beginSettlement<Req>(
  claim: Claim<Req>,
  { record, offer, info }: Purchase,
): Promise<void> {
  const { seller, incoming } = claim.visit;
  denyFor(
    await seller.run.guard(seller.hooks.onBeforeSettle, { request: incoming.native, offer, payment: info }),
  );
  if (incoming.hasGone()) throw buyerGone();
  await claim.save(record);
}

export function buyerGone(): X402Error {
  return new X402Error("INVALID_REQUEST", "The buyer hung up.");
}

/** Resolves to nothing once the payment is settled, and otherwise to the answer for the buyer. */
export async function settle<Req>(
  claim: Claim<Req>,
  purchase: Purchase,
  runs = purchase.record.runs,
): Promise<Reply | undefined> {
  const { visit } = claim;
  const { hooks, run } = visit.seller;
  const receipt = await askFacilitator(claim, purchase);
  const context = { request: visit.incoming.native, offer: purchase.offer, payment: purchase.info, receipt };

  if (receipt.success) {
    purchase.info.transaction = receipt.transaction;
    await noteProgress(claim, purchase, { state: "settled", receipt, runs });
    await run.notify(hooks.onAfterSettle, context);
    return undefined;
  }
  if (receipt.errorReason === reasons.pending) {
    await noteProgress(claim, purchase, { receipt });
    return pendingReply(claim, purchase);
  }
  await noteProgress(claim, purchase, { state: "refused", receipt });
  await run.notify(hooks.onSettleFailure, context);
  return failedSettlementReply(claim, receipt);
}

export async function failedSettlementReply<Req>(
  { visit, terms, payment }: Claim<Req>,
  receipt: Receipt,
): Promise<Reply> {
  const { errorReason: reason = "", errorMessage: message } = receipt;
  const headers = receiptHeader(receipt, payment.dialect);
  return refusalReply(visit, await terms(), payment, { reason, message, headers, isOnRecord: true });
}

export function pendingReply<Req>({ payment }: Claim<Req>, purchase: Purchase): Reply {
  const error = new X402Error(
    "SETTLEMENT_PENDING",
    "The outcome of this payment is not known yet. Send the same payment again.",
  );
  return errorReply(
    error,
    receiptHeader(pendingReceipt(purchase, purchase.record.receipt?.transaction), payment.dialect),
  );
}

function pendingReceipt({ offer, record }: Purchase, transaction = ""): Receipt {
  return {
    success: false,
    errorReason: reasons.pending,
    transaction,
    network: offer.network,
    payer: record.payer,
  };
}

async function askFacilitator<Req>(claim: Claim<Req>, purchase: Purchase): Promise<Receipt> {
  const { gateway, run } = claim.visit.seller;
  const { submission, idempotencyKey } = purchase.record;
  const retryUntil = Date.now() + RETRY_WINDOW_MS;
  let askedBefore = claim.found !== undefined;
  let transaction = purchase.record.receipt?.transaction;

  for (const pause of [0, ...RETRY_PAUSES_MS]) {
    if (Date.now() > retryUntil) break;
    if (pause) await sleep(pause);
    const reply = await gateway.settle(purchase.offer, submission, idempotencyKey).catch(run.report);
    if (reply && isConclusive(reply, askedBefore)) return toReceipt(reply, purchase);
    if (reply?.errorReason === reasons.pending) transaction = reply.transaction || transaction;
    askedBefore = true;
  }
  return pendingReceipt(purchase, transaction);
}

/**
 * After a call with no clear answer, a refusal may only mean that the earlier call went through.
 * It counts only if the facilitator says that it covers every call under our key.
 */
function isConclusive({ success, errorReason = "", extra }: Receipt, askedBefore: boolean): boolean {
  if (success === true) return true;
  if (errorReason === reasons.pending || errorReason === "unexpected_settle_error") return false;
  return !askedBefore || (extra?.final === true && !saysAlreadyUsed(errorReason));
}

/** Only known fields of bounded size, since the receipt must fit in a header. */
function toReceipt(reply: Receipt, { offer, record }: Purchase): Receipt {
  const facts = { transaction: reply.transaction ?? "", network: offer.network, payer: record.payer };
  if (reply.success === true) return { success: true, ...facts };
  const errorReason = reply.errorReason?.slice(0, 120) || "settlement_failed";
  return { success: false, errorReason, errorMessage: reply.errorMessage?.slice(0, 200), ...facts };
}
