/** The official SDK's strings, so that sellers and buyers built on it understand ours. */
export const evmReasons = {
  transferMethod: "unsupported_asset_transfer_method",
  missingDomain: "invalid_exact_evm_missing_eip712_domain",
  signature: "invalid_exact_evm_signature",
  recipient: "invalid_exact_evm_recipient_mismatch",
  amount: "invalid_exact_evm_payload_authorization_value_mismatch",
  notYetValid: "invalid_exact_evm_payload_authorization_valid_after",
  expired: "invalid_exact_evm_payload_authorization_valid_before",
  notAContract: "asset_not_deployed_contract",
  notEip3009: "invalid_exact_evm_eip3009_not_supported",
  nonceUsed: "invalid_exact_evm_nonce_already_used",
  balance: "invalid_exact_evm_insufficient_balance",
  tokenName: "invalid_exact_evm_token_name_mismatch",
  tokenVersion: "invalid_exact_evm_token_version_mismatch",
  simulation: "invalid_exact_evm_transaction_simulation_failed",
  transactionFailed: "invalid_exact_evm_transaction_failed",
  noTransfer: "invalid_exact_evm_transfer_event_mismatch",
} as const;
