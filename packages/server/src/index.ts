export type * from "./options";
export { type PaidRequest, type Paywall, paywall } from "./web/paywall";
