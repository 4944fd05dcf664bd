export {
  CHALLENGE_HEADER,
  dialects,
  paymentHeaders,
  receiptHeaders,
  recogniseDialect,
} from "../wire/dialects/index";
export { envelopeMessage } from "../wire/dialects/solvela";
export { X402X_NETWORKS } from "../wire/dialects/x402x";
export { NO_KEY } from "../wire/no-key";
export { sameKind } from "../wire/offer";
export {
  DEFERRED,
  NOT_CHARGED,
  OUTDATED,
  REQUEST_NUMBER_HEADER,
  reasons,
  refusalCode,
  saysAlreadyUsed,
} from "../wire/reasons";
