const PAYLOAD = "invalid_exact_svm_payload";

/** The official SDK's strings, wherever it has one. */
export const svmReasons = {
  undecodable: `${PAYLOAD}_transaction_could_not_be_decoded`,
  missingFeePayer: `${PAYLOAD}_missing_fee_payer`,
  foreignFeePayer: "invalid_exact_svm_fee_payer_not_managed_by_facilitator",
  feePayerMismatch: "invalid_exact_svm_fee_payer_mismatch",
  feePayerUsed: `${PAYLOAD}_transaction_fee_payer_transferring_funds`,
  feeTooHigh: `${PAYLOAD}_transaction_fee_too_high`,
  signature: `${PAYLOAD}_signature_invalid`,
  tooManyInstructions: `${PAYLOAD}_transaction_instructions_length`,
  unknownInstruction: `${PAYLOAD}_unknown_optional_instruction`,
  noTransfer: `${PAYLOAD}_no_transfer_instruction`,
  amount: `${PAYLOAD}_amount_mismatch`,
  mint: `${PAYLOAD}_mint_mismatch`,
  recipient: `${PAYLOAD}_recipient_mismatch`,
  memoCount: `${PAYLOAD}_memo_count`,
  memo: `${PAYLOAD}_memo_mismatch`,
  lookupTable: "invalid_exact_svm_lookup_table",
  noPayeeAccount: "invalid_exact_svm_recipient_account_missing",
  balance: "invalid_exact_svm_insufficient_balance",
  frozen: "invalid_exact_svm_account_frozen",
  transferFee: "invalid_exact_svm_transfer_fee",
  expired: "invalid_exact_svm_blockhash_expired",
  simulation: "invalid_exact_svm_transaction_simulation_failed",
  transactionFailed: "invalid_exact_svm_transaction_failed",
} as const;
