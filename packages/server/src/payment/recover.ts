import { reasons } from "@tollway/core/internal";
import { refusalReply } from "../challenge";
import type { Reply } from "../reply";
import { type Claim, toPurchase } from "./claim";
import type { PaymentRecord } from "./record";
import { finisher, paidHeaders, reopenSale, type Sale } from "./sale";
import { failedSettlementReply, pendingReply, settle } from "./settle";
import { loadResponse } from "./stored-response";

// The first run, and one more for a delivery that broke off.
const MAX_RUNS = 2;
// A handler that fails after the charge may be tried again, but one payment must not buy endless work.
const MAX_STARTS = 5;

/** Answers a payment that has been presented before. */
export async function recover<Req>(claim: Claim<Req>, record: PaymentRecord): Promise<Reply | Sale> {
  const { visit, terms, identity } = claim;
  const alreadyUsed = async (): Promise<Reply> =>
    refusalReply(visit, await terms(), claim.payment, {
      reason: reasons.alreadyUsed,
      message: "This payment has been used.",
    });
  if (record.state === "refused" && record.receipt) return failedSettlementReply(claim, record.receipt);

  // Once broadcast, a payment is public, so presenting it proves nothing.
  const isSameCall = record.request === claim.fingerprint && record.identifier === claim.identifier;
  const purchase = toPurchase(claim, record);
  if (record.state === "settling") {
    const unsettled = isSameCall ? await settle(claim, purchase) : pendingReply(claim, purchase);
    if (unsettled) return unsettled;
  }
  if (!isSameCall || (record.delivered && !record.identifier)) return alreadyUsed();

  const stored = await loadResponse(visit.seller.store, identity.id);
  if (stored)
    return { ...stored, headers: paidHeaders(claim, purchase, stored), finish: finisher(claim, purchase) };
  const isSpent = record.delivered || record.runs >= MAX_RUNS || record.starts >= MAX_STARTS;
  return isSpent ? alreadyUsed() : reopenSale(claim, purchase);
}
