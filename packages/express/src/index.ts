export type {
  LedgerEntry,
  PaymentInfo,
  PaywallHooks,
  PaywallOptions,
  RouteOptions,
  RouteTable,
} from "@tollway/server";
export { paymentMiddleware, type V1RouteConfig } from "./payment-middleware";
export { type Middleware, type Paywall, paywall } from "./paywall";
