export type {
  AdminOptions,
  Caller,
  KeyRouteOptions,
  LedgerEntry,
  Meter,
  PaymentInfo,
  PaywallHooks,
  PaywallOptions,
  RouteOptions,
  RouteTable,
  TopUpOptions,
  TopUpResult,
} from "@tollway/server";
export { type Paywall, paywall } from "./paywall";
