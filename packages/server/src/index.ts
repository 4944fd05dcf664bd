export type { LedgerEntry, PaymentState } from "./ledger/entry";
export type { Ledger, ListOptions } from "./ledger/ledger";
export type * from "./options";
export { paymentSteps } from "./steps/steps";
export type * from "./steps/types";
export { type PaidRequest, type Paywall, paywall } from "./web/paywall";
