export type { LedgerEntry, PaymentState } from "./ledger/entry";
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
  PaymentInfo,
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
