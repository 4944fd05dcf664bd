/** Reasons that are not tied to one scheme. On the wire they are an open set. */
export const reasons = {
  pending: "settlement_pending",
  duplicate: "duplicate_settlement",
  alreadyUsed: "payment_already_used",
  noMatchingOffer: "no_matching_offer",
  invalidPayload: "invalid_payload",
  invalidRequirements: "invalid_payment_requirements",
  invalidNetwork: "invalid_network",
  unsupportedScheme: "unsupported_scheme",
  encryptedResource: "invalid_encrypted_resource",
  payeeNotAllowed: "payee_not_allowed",
  assetNotAllowed: "asset_not_allowed",
  amountTooSmall: "amount_below_minimum",
  deniedByHook: "denied_by_hook",
  permit2Allowance: "permit2_allowance_required",
  fundsReserved: "funds_reserved",
  tooShortLived: "authorization_expired",
} as const;

/** Sorts a refusal from any vendor into the code that says what the buyer can do about it. */
export function refusalCode(
  reason: string,
): "INSUFFICIENT_FUNDS" | "ALLOWANCE_REQUIRED" | "PAYMENT_EXPIRED" | "PAYMENT_VERIFICATION_FAILED" {
  if (/insufficient_(funds|balance)$/.test(reason)) return "INSUFFICIENT_FUNDS";
  if (/(allowance_required|insufficient_allowance)$/.test(reason)) return "ALLOWANCE_REQUIRED";
  return /(valid_before|expired)$/.test(reason) ? "PAYMENT_EXPIRED" : "PAYMENT_VERIFICATION_FAILED";
}

/** Whether a refusal says that the payment was spent before, so that money may well have moved. */
export function saysAlreadyUsed(reason: string): boolean {
  return (
    reason === reasons.duplicate || reason.endsWith("already_used") || reason === "permit2_invalid_nonce"
  );
}

/** A seller's statement that a response to a paid request took no money, and that resending will not help. */
export const NOT_CHARGED = { header: "payment-outcome", value: "not-charged" } as const;

/** A seller's statement that this sending of a payment was put off untouched, and may be repeated. */
export const DEFERRED = { header: NOT_CHARGED.header, value: "deferred" } as const;

/** Rises with each request that carries a payment, so that a seller can tell a late copy from a resend. */
export const REQUEST_NUMBER_HEADER = "payment-request-id";

/** A seller's statement that it has seen this request's number, or a higher one. */
export const OUTDATED = { header: NOT_CHARGED.header, value: "outdated" } as const;

/** A seller's wish that `/verify` state the payer's funds. Servers ignore a preference that they do not know. */
export const PREFER_FUNDS = { header: "prefer", value: "available-funds" } as const;
