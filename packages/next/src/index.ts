export type {
  AdminOptions,
  Caller,
  KeyRouteOptions,
  LedgerEntry,
  Meter,
  PaymentInfo,
  PaywallHooks,
  RouteOptions,
  RouteTable,
  TopUpOptions,
  TopUpResult,
} from "@tollway/server";
export type { Visitor } from "./pages/ticket";
export { type PaidRequest, type Paywall, type PaywallOptions, paywall } from "./paywall";
