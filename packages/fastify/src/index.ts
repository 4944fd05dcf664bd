export type {
  LedgerEntry,
  PaymentInfo,
  PaywallHooks,
  PaywallOptions,
  RouteOptions,
  RouteTable,
} from "@tollway/server";
export { type Paywall, type PricedRouteOptions, paywall } from "./paywall";
