import type { Offer, Receipt } from "@tollway/core";
import { isMetered } from "@tollway/core/internal/schemes";
import { sleep } from "@tollway/core/internal/time";
import { dialects, reasons, saysAlreadyUsed } from "@tollway/core/internal/wire";
import { refusalReply } from "../challenge/challenge";
import { toPaymentInfo } from "../ledger/entry";
import { releaseFunds } from "../ledger/reservations";
import {
  errorReply,
  type HeaderList,
  notChargedHeader,
  type Reply,
  receiptHeader,
  sendAgain,
} from "../reply";
import type { Attempt } from "./attempt";
import type { PaymentRecord } from "./record";
import { outcomeOf } from "./states";
import type { StoredPayment } from "./stored-payment";

const RETRY_PAUSES_MS = [200, 800];
// After this long the buyer is told "pending", and its next request carries on.
const RETRY_WINDOW_MS = 10_000;

/** Asks the facilitator, and records the outcome. It never rejects. */
export async function settlePayment<Req>(stored: StoredPayment<Req>, request?: Req): Promise<void> {
  const { hooks, run, store, track } = stored.seller;
  const offer = dialects.v2.parseOffer(stored.record.offer);
  const receipt =
    offer.amount === 0n
      ? toReceipt({ success: true, transaction: "", network: offer.network }, offer, stored.record.payer)
      : await askFacilitator(stored, offer);
  if (receipt.errorReason === reasons.pending) return stored.note({ type: "pending", receipt });

  await stored.note({ type: receipt.success ? "settled" : "refused", receipt });
  // Not when the response ends: the payer's balance shows the charge from now on.
  void track(releaseFunds(store, stored.id, stored.record).catch(run.report));
  const context = { request, offer, payment: toPaymentInfo(stored.id, stored.record), receipt };
  await run.notify(receipt.success ? hooks.onAfterSettle : hooks.onSettleFailure, context);
}

/** The receipt as it stands, with the id that the status route takes; or else word that nothing was charged. */
export function outcomeHeaders<Req>({ stored: { id, record }, payment }: Attempt<Req>): HeaderList {
  if (outcomeOf(record) === "unsent") return notChargedHeader;
  return receiptHeader({ ...(record.receipt ?? pendingReceipt(record)), extra: { id } }, payment.dialect);
}

/** The reply for a payment whose settlement has been tried. `undefined` if it is settled. */
export async function unsettledReply<Req>(attempt: Attempt<Req>): Promise<Reply | undefined> {
  const { record } = attempt.stored;
  if (outcomeOf(record) === "settled") return undefined;
  const headers = outcomeHeaders(attempt);
  if (outcomeOf(record) !== "refused")
    return errorReply(sendAgain("The outcome of this payment is not known yet."), headers);
  const { errorReason: reason = "", errorMessage: message } = record.receipt ?? {};
  return refusalReply(attempt, attempt.payment, { reason, message, headers, isOnRecord: true });
}

function pendingReceipt({ offer, payer }: PaymentRecord, transaction = ""): Receipt {
  return { success: false, errorReason: reasons.pending, transaction, network: String(offer.network), payer };
}

async function askFacilitator<Req>(
  { seller: { gateway, run }, record, isNew }: StoredPayment<Req>,
  offer: Offer,
): Promise<Receipt> {
  const { submission, idempotencyKey } = record;
  const retryUntil = Date.now() + RETRY_WINDOW_MS;
  let askedBefore = !isNew;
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
