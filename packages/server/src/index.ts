export type { LedgerEntry, PaymentState } from "./ledger/entry";
export type { Ledger, ListOptions } from "./ledger/ledger";
export type * from "./options";
export { type PaidRequest, type Paywall, paywall } from "./web/paywall";
