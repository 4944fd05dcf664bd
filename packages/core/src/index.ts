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
} from "./chains/chain";
export type { SignOptions, Wallet } from "./chains/wallet";
export type { HookResult } from "./config/hooks";
export type { JsonObject } from "./data/json";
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
export { decryptResource, encryptResource, generateKeyPair } from "./extensions/encryption/rsa";
export type {
  BuyerExtension,
  Extension,
  ExtensionChallenge,
  ExtensionRequest,
  FacilitatorExtension,
  SellerExtension,
} from "./extensions/extension";
export { formatAmount, type Money, parseMoney, toAtomic } from "./money/money";
export { type CustomAsset, type Price, type ResolvedPrice, resolvePrice } from "./money/price";
export { type Asset, assets, findAsset } from "./networks/assets";
export { getNetwork, type Network, type NetworkInput, type NetworkName, networks } from "./networks/networks";
export { type MemoryStoreOptions, memoryStore } from "./store/memory";
export type { Counter, CounterResult, IndexRange, Store, WriteOptions } from "./store/store";
export { decodeChallenge, encodeChallenge, formatChallenge, parseChallenge } from "./wire/challenge";
export type { DirectAuthorization, DirectRequest } from "./wire/dialects/direct";
export {
  type PaymentPayloadV1,
  type PaymentRequiredV1,
  type PaymentRequirementsV1,
  paymentPayloadV1Schema,
  paymentRequiredV1Schema,
  paymentRequirementsV1Schema,
} from "./wire/dialects/v1";
export {
  type PaymentPayload,
  type PaymentRequired,
  type PaymentRequirements,
  paymentPayloadSchema,
  paymentRequiredSchema,
  paymentRequirementsSchema,
} from "./wire/dialects/v2";
export {
  type Facilitator,
  type SupportedKind,
  type SupportedResponse,
  supportedResponseSchema,
  type VerifyResponse,
  verifyResponseSchema,
} from "./wire/facilitator";
export type { Challenge, DialectName, Offer, Payment, Resource } from "./wire/model";
export { decodePayment, encodePayment, formatPayment, parsePayment } from "./wire/payment";
export { decodeReceipt, encodeReceipt, type Receipt, receiptSchema } from "./wire/receipt";
