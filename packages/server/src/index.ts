export type { LedgerEntry, PaymentInfo } from "./ledger/entry";
export type { Ledger, ListOptions } from "./ledger/ledger";
export type {
  AdminOptions,
  Allowance,
  AuthHeaders,
  BodyReader,
  Caller,
  CheckoutPage,
  EvvmOptions,
  FacilitatorInput,
  KeyRouteOptions,
  Meter,
  PayTo,
  PaywallHookContext,
  PaywallHooks,
  PaywallOptions,
  Prices,
  RemoteFacilitatorOptions,
  RouteInput,
  RouteOptions,
  RouteTable,
  SchemeName,
  SettlementHookContext,
  TopUpOptions,
  TopUpResult,
} from "./options";
export type { PaymentState } from "./payment/states";
export { paymentSteps } from "./steps/steps";
export type {
  ParsedPayment,
  PaymentHeader,
  PaymentSteps,
  PaymentStepsOptions,
  Requirements,
  RequirementsOptions,
  SettledPayment,
  StepFailure,
  StepsRequest,
  VerifiedPayment,
} from "./steps/types";
export { type PaidRequest, type Paywall, paywall } from "./web/paywall";
