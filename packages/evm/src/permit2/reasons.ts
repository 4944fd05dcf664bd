import { reasons } from "@tollway/core/internal/wire";

/** The official SDK's strings. */
export const permit2Reasons = {
  spender: "invalid_permit2_spender",
  recipient: "invalid_permit2_recipient_mismatch",
  token: "permit2_token_mismatch",
  amount: "permit2_amount_mismatch",
  overMaximum: "invalid_upto_evm_payload_settlement_exceeds_amount",
  facilitator: "upto_facilitator_mismatch",
  signature: "invalid_permit2_signature",
  expired: "permit2_deadline_expired",
  notYetValid: "permit2_not_yet_valid",
  nonceUsed: "permit2_invalid_nonce",
  balance: "permit2_insufficient_balance",
  allowance: reasons.permit2Allowance,
  noProxy: "permit2_proxy_not_deployed",
  simulation: "permit2_simulation_failed",
  permitFormat: "invalid_eip2612_extension_format",
  permitOwner: "eip2612_from_mismatch",
  permitToken: "eip2612_asset_mismatch",
  permitSpender: "eip2612_spender_not_permit2",
  permitAmount: "permit2_2612_amount_mismatch",
  permitExpired: "eip2612_deadline_expired",
} as const;
