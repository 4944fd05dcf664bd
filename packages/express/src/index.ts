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
export { paymentMiddleware, type V1RouteConfig } from "./payment-middleware";
export { type Middleware, type Paywall, paywall } from "./paywall";
