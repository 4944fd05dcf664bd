import {
  type Broadcast,
  type Receipt,
  type Refusal,
  type Settlement,
  type Verification,
  type VerifyResponse,
  X402Error,
} from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { isMetered } from "@tollway/core/internal/schemes";
import { dialects, reasons } from "@tollway/core/internal/wire";
import type { Order } from "./order";

export const duplicate: Refusal = refusal(reasons.duplicate, "This payment has been submitted before.");

export function denied(reason: string): Refusal {
  return refusal(reason, "The facilitator declined this payment.");
}

export function pending({ transaction, payer }: Broadcast): Settlement {
  return { status: "pending", transaction, payer };
}

export function toVerifyResponse(verification: Verification): VerifyResponse {
  const { payer } = verification;
  if (verification.status === "valid") {
    const { available } = verification;
    return {
      isValid: true,
      payer,
      ...(available === undefined ? {} : { extra: { available: available.toString() } }),
    };
  }
  return { isValid: false, invalidReason: verification.reason, invalidMessage: verification.message, payer };
}

export function toReceipt(settlement: Settlement, network: string): Receipt {
  const facts = { transaction: settlement.transaction ?? "", network, payer: settlement.payer || undefined };
  if (settlement.status === "refused") {
    return { success: false, errorReason: settlement.reason, errorMessage: settlement.message, ...facts };
  }
  return settlement.status === "settled"
    ? { success: true, ...facts }
    : { success: false, errorReason: reasons.pending, ...facts };
}

/** The receipt for an order, in its dialect. */
export function receiptOf(settlement: Settlement, { payment, offer }: Order): Receipt {
  const receipt = toReceipt(settlement, dialects[payment.dialect].formatNetwork(offer.network));
  return receipt.success && isMetered(offer.scheme)
    ? { ...receipt, amount: offer.amount.toString() }
    : receipt;
}

/** For one payment of many, whose fault must not fail the others. Sellers take this reason to mean "ask again". */
export function toErrorReceipt(error: unknown): Receipt {
  const errorMessage = error instanceof X402Error ? error.shortMessage : undefined;
  return {
    success: false,
    errorReason: "unexpected_settle_error",
    errorMessage,
    transaction: "",
    network: "",
  };
}
