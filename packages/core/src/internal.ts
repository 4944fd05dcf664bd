// Shared between Tollway's own packages. Not public API: any release may change it.
export { canonicalAddress, isEvmAddress, NATIVE_COIN, PERMIT2, sameAddress } from "./address";
export { assetAt } from "./assets";
export { decodeHeader, encodeHeader, fromBase64, toBase64 } from "./base64";
export { type BodyPrefix, bodyPrefix, concatBytes, discard, randomHex, readPrefix, toHex } from "./bytes";
export { refusal, standaloneHost } from "./chain";
export { checkAddress } from "./check-address";
export {
  CHALLENGE_HEADER,
  dialects,
  envelopeMessage,
  paymentHeaders,
  receiptHeaders,
  recogniseDialect,
  X402X_NETWORKS,
} from "./dialects/index";
export { digest } from "./digest";
export { dollarsOf, parseDollars, showDollars } from "./dollars";
export {
  boundResource,
  ENCRYPTION_EXTENSION,
  encryptionDeclaration,
  resourceOfUrl,
} from "./encryption/extension";
export { readPem, writePem } from "./encryption/pem";
export { decryptWith, encryptWith, importKey } from "./encryption/rsa";
export { extensionEntry, extensionInfo, readExtensions, withExtensionInfo } from "./extensions";
export { createHolds, type Holds } from "./holds";
export { type Guard, type HookRunner, hookNames, hookRunner, type Listener } from "./hooks";
export { identifyPayment, isPaymentId, type PaymentIdentity, retentionMs } from "./identity";
export { canonicalJson, isObject, parseJson, quote } from "./json";
export { type Endpoint, type RpcCall, rpcEndpoint } from "./json-rpc";
export { checksummed, keccakOfHex } from "./keccak";
export { limits } from "./limits";
export { addMoney, exceeds } from "./money";
export { findNetwork, networkId, networkName } from "./networks";
export { sameKind } from "./offer";
export { assertDurable, assertKnownOptions, httpUrl, wholeNumber } from "./options";
export { IDENTIFIER_EXTENSION, identifierDeclaration, readIdentifier } from "./payment-identifier";
export { jsonPoster, type Transport } from "./post-json";
export { DEFERRED, NOT_CHARGED, reasons, refusalCode, saysAlreadyUsed } from "./reasons";
export { remembering } from "./remembering";
export { explain, MAX_UINT256, objectSchema, optional, parse, uintSchema } from "./schema";
export {
  bindingMemo,
  checkBinding,
  DIRECT,
  directReasons,
  evmDirectPayloadSchema,
  paymentIdOf,
  solanaDirectPayloadSchema,
} from "./schemes/direct";
export { type Eip3009Payload, eip3009PayloadSchema } from "./schemes/eip3009";
export { EVVM, type EvvmPayload, evvmPayloadSchema } from "./schemes/evvm";
export { LEGACY, type LegacyPayload, legacyPayloadSchema } from "./schemes/legacy";
export {
  type Permit2Payload,
  permit2PayloadSchema,
  SPONSORING_EXTENSION,
  sponsoredPermitSchema,
  usesPermit2,
} from "./schemes/permit2";
export {
  type SolanaTransaction,
  solanaPayloadSchema,
  splitSolanaTransaction,
} from "./schemes/solana-transaction";
export { isMetered, isPrepaid, keptByStore, SELF_PAID, spenderOf } from "./schemes/traits";
export { allowedBefore, countFrom } from "./store/counters";
export { guardedStore } from "./store/guarded";
export { acquireLease, type Lease } from "./store/lease";
export { type RawRedis, rawRedis, rawRedisOf } from "./store/raw-redis";
export { loadRecord, parseRecord, paymentInProgress, type StoredRecord } from "./store/record";
export { FOREVER_MS } from "./store/store";
export { createWorkQueue, idOfMember, type NextStep, timedMember, type WorkQueue } from "./store/work-queue";
export { abortable, nowSeconds, repeat, sleep } from "./time";
