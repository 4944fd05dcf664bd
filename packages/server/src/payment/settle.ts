import type { Offer, Receipt } from "@tollway/core";
import { isMetered } from "@tollway/core/internal/schemes";
import { sleep } from "@tollway/core/internal/time";
import { dialects, reasons, saysAlreadyUsed } from "@tollway/core/internal/wire";
import type { Account } from "../ledger/account";
import { toPaymentInfo } from "../ledger/entry";
import type { PaymentRecord } from "../ledger/record";

const RETRY_PAUSES_MS = [200, 800];
// After this long the buyer is told "pending", and its next request carries on.
const RETRY_WINDOW_MS = 10_000;

/**
 * Asks the facilitator, and records the outcome. It never rejects.
 * What `onSettled` returns is saved along with a success.
 */
export async function settleAccount<Req>(
  account: Account<Req>,
  request?: Req,
  onSettled?: () => Partial<PaymentRecord>,
): Promise<void> {
  const { hooks, run } = account.seller;
  const offer = dialects.v2.parseOffer(account.record.offer);
  const receipt =
    offer.amount === 0n
      ? toReceipt({ success: true, transaction: "", network: offer.network }, offer, account.record.payer)
      : await askFacilitator(account, offer);
  if (receipt.errorReason === reasons.pending) return account.note({ receipt });

  const outcome = receipt.success
    ? { ...onSettled?.(), state: "settled" as const }
    : { state: "refused" as const };
  await account.note({ ...outcome, receipt, submission: undefined });
  const context = { request, offer, payment: toPaymentInfo(account.id, account.record), receipt };
  await run.notify(receipt.success ? hooks.onAfterSettle : hooks.onSettleFailure, context);
}

/** The receipt as it stands, with the id that the status route takes. */
export function receiptFor<Req>({ id, record }: Account<Req>): Receipt {
  return { ...(record.receipt ?? pendingReceipt(record)), extra: { id } };
}

function pendingReceipt({ offer, payer }: PaymentRecord, transaction = ""): Receipt {
  return { success: false, errorReason: reasons.pending, transaction, network: String(offer.network), payer };
}

async function askFacilitator<Req>(
  { seller: { gateway, run }, record, existed }: Account<Req>,
  offer: Offer,
): Promise<Receipt> {
  const { submission, idempotencyKey } = record;
  const retryUntil = Date.now() + RETRY_WINDOW_MS;
  let askedBefore = existed;
  let transaction = record.receipt?.transaction;

  for (const pause of [0, ...RETRY_PAUSES_MS]) {
    if (!submission || Date.now() > retryUntil) break;
    if (pause) await sleep(pause * (0.75 + Math.random() / 2));
    const reply = await gateway.settle(offer, submission, idempotencyKey).catch(run.report);
    if (reply && isConclusive(reply, askedBefore)) return toReceipt(reply, offer, record.payer);
    if (reply?.errorReason === reasons.pending) transaction = reply.transaction || transaction;
    askedBefore = true;
  }
  return pendingReceipt(record, transaction);
}

/**
 * After a call with no clear answer, a refusal may only mean that the earlier call went through.
 * It counts only if the facilitator says that it covers every call under our key.
 */
function isConclusive({ success, errorReason = "", extra }: Receipt, askedBefore: boolean): boolean {
  if (success === true) return true;
  if (errorReason === reasons.pending || errorReason === "unexpected_settle_error") return false;
  // A duplicate was reported to someone else. A nonce spent since we verified it may have paid us, with nobody told.
  if (saysAlreadyUsed(errorReason)) return errorReason === reasons.duplicate && !askedBefore;
  return !askedBefore || extra?.final === true;
}

/** Only known fields of bounded size, since the receipt must fit in a header. */
function toReceipt(reply: Receipt, { network, scheme, amount }: Offer, payer: string): Receipt {
  const facts = { transaction: reply.transaction ?? "", network, payer };
  if (reply.success === true)
    return { success: true, ...facts, ...(isMetered(scheme) ? { amount: amount.toString() } : {}) };
  const errorReason = reply.errorReason?.slice(0, 120) || "settlement_failed";
  return { success: false, errorReason, errorMessage: reply.errorMessage?.slice(0, 200), ...facts };
}
