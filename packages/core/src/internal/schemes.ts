export {
  bindingMemo,
  checkBinding,
  DIRECT,
  directReasons,
  evmDirectPayloadSchema,
  paymentIdOf,
  solanaDirectPayloadSchema,
} from "../schemes/direct";
export { authorizationSchema, type Eip3009Payload, eip3009PayloadSchema } from "../schemes/eip3009";
export { addressSchema, signatureSchema } from "../schemes/evm-fields";
export { EVVM, type EvvmPayload, evvmPayloadSchema } from "../schemes/evvm";
export { identifyPayment, isPaymentId, type PaymentIdentity, retentionMs } from "../schemes/identity";
export {
  type Permit2Payload,
  permit2PayloadSchema,
  SPONSORING_EXTENSION,
  usesPermit2,
} from "../schemes/permit2";
export {
  type SolanaTransaction,
  solanaPayloadSchema,
  splitSolanaTransaction,
} from "../schemes/solana-transaction";
export { isMetered, isPrepaid, keptByStore, LEGACY, SELF_PAID, spenderOf } from "../schemes/traits";
