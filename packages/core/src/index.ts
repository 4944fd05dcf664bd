export { type Asset, assets, findAsset } from "./assets";
export type {
  Broadcast,
  Chain,
  ChainHost,
  Refusal,
  RpcEvent,
  SettleContext,
  Settlement,
  SignerFunds,
  Verification,
  VerifyContext,
} from "./chain";
export {
  type Challenge,
  decodeChallenge,
  encodeChallenge,
  formatChallenge,
  parseChallenge,
  type Resource,
} from "./challenge";
export type {
  DirectAuthorization,
  DirectRequest,
} from "./dialects/direct";
export type { DialectName } from "./dialects/index";
export {
  type PaymentPayloadV1,
  type PaymentRequiredV1,
  type PaymentRequirementsV1,
  paymentPayloadV1Schema,
  paymentRequiredV1Schema,
  paymentRequirementsV1Schema,
} from "./dialects/v1";
export {
  type PaymentPayload,
  type PaymentRequired,
  type PaymentRequirements,
  paymentPayloadSchema,
  paymentRequiredSchema,
  paymentRequirementsSchema,
} from "./dialects/v2";
export { decryptResource, encryptResource, generateKeyPair } from "./encryption/rsa";
export {
  AllowanceRequiredError,
  type Approval,
  BlockchainError,
  ConfigurationError,
  type ErrorCode,
  type ErrorOptions,
  InsufficientFundsError,
  InvalidPaymentAuthorizationError,
  InvalidPaymentRequestError,
  NetworkError,
  PaymentExpiredError,
  PaymentRequiredError,
  PaymentVerificationError,
  SerializationError,
  TransactionBroadcastError,
  X402Error,
} from "./errors";
export type {
  BuyerExtension,
  Extension,
  ExtensionChallenge,
  ExtensionRequest,
  FacilitatorExtension,
  SellerExtension,
} from "./extension";
export {
  type Facilitator,
  type SupportedKind,
  type SupportedResponse,
  supportedResponseSchema,
  type VerifyResponse,
  verifyResponseSchema,
} from "./facilitator";
export type { HookResult } from "./hooks";
export type { JsonObject } from "./json";
export { formatAmount, type Money, parseMoney, toAtomic } from "./money";
export { getNetwork, type Network, type NetworkInput, type NetworkName, networks } from "./networks";
export type { Offer } from "./offer";
export { decodePayment, encodePayment, formatPayment, type Payment, parsePayment } from "./payment";
export { type CustomAsset, type Price, type ResolvedPrice, resolvePrice } from "./price";
export { decodeReceipt, encodeReceipt, type Receipt, receiptSchema } from "./receipt";
export { type MemoryStoreOptions, memoryStore } from "./store/memory";
export type { Counter, CounterResult, IndexRange, Store, WriteOptions } from "./store/store";
export type { SignOptions, Wallet } from "./wallet";
