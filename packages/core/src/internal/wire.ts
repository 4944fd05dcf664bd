export {
  CHALLENGE_HEADER,
  dialects,
  paymentHeaders,
  receiptHeaders,
  recogniseDialect,
} from "../wire/dialects/index";
export { envelopeMessage } from "../wire/dialects/solvela";
export { X402X_NETWORKS } from "../wire/dialects/x402x";
export type { VerifyOptions } from "../wire/facilitator";
export { NO_KEY } from "../wire/no-key";
export { sameKind } from "../wire/offer";
export {
  DEFERRED,
  NOT_CHARGED,
  OUTDATED,
  PREFER_FUNDS,
  REQUEST_NUMBER_HEADER,
  reasons,
  refusalCode,
  saysAlreadyUsed,
} from "../wire/reasons";
