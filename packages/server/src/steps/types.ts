import type { JsonObject, PaymentRequirements, Resource } from "@tollway/core";
import type { PaywallBase } from "../gate";
import type { PaymentInfo } from "../ledger/entry";
import type { Meter, PaywallOptions, Prices, RouteOptions, SchemeName } from "../options";

/** What hooks get as `request`, since the steps never see the real one. */
export interface StepsRequest {
  requirements: Requirements;
}

export type PaymentStepsOptions = Pick<
  PaywallOptions<StepsRequest>,
  | "payTo"
  | "facilitator"
  | "store"
  | "hooks"
  | "leaseMs"
  | "recoveryMs"
  | "ledgerDays"
  | "maxUnpaidRuns"
  | "requireIdentifier"
>;

export interface RequirementsOptions
  extends Pick<
    RouteOptions<StepsRequest>,
    | "description"
    | "mimeType"
    | "networks"
    | "payTo"
    | "maxTimeoutSeconds"
    | "evvm"
    | "inputSchema"
    | "outputSchema"
  > {
  /** A function is called once, now. */
  price: Prices | (() => Prices | Promise<Prices>);
  /** The whole URL of what is sold. Default `"http://localhost/"`. */
  resource?: string;
  /** The HTTP method, for discovery and the ledger. Default `"GET"`. */
  method?: string;
  /** Default `["exact"]`. With `"upto"`, the price is a maximum, and you report to the verified payment's meter. */
  schemes?: readonly Exclude<SchemeName, "exact-direct">[];
  /** Up to 256 bytes that an `exact` payment on Solana must carry on chain. */
  memo?: string;
}

/** What one thing costs. It serves any number of requests, but only the steps that made it. */
export interface Requirements {
  readonly resource: Resource;
  readonly accepts: readonly PaymentRequirements[];
}

/** The value of the request's `PAYMENT-SIGNATURE` or `X-PAYMENT` header. */
export type PaymentHeader = string | readonly string[] | null | undefined;

/** Answer with `status`, `headers` and `response` as JSON, and deliver nothing. */
export interface StepFailure {
  success: false;
  status: number;
  errorStage: "parse" | "verify" | "settle";
  headers: Record<string, string>;
  response: JsonObject;
  /** The reason, for your log. */
  error: string;
}

/** A payment that could be read. Nothing in it has been checked. */
export interface ParsedPayment {
  success: true;
  data: { scheme: string; network: string };
}

/** A valid payment, held for this request. Settle it or cancel it. */
export interface VerifiedPayment {
  success: true;
  data: { payer: string };
  payment: PaymentInfo;
  /** For `upto`, what it has counted by `settle` is the charge. */
  meter: Meter;
}

/** Deliver, with these headers. */
export interface SettledPayment {
  success: true;
  status: 200;
  headers: Record<string, string>;
  /** `txHash` is empty if a metered payment came to nothing. */
  data: { payer: string; txHash: string };
  payment: PaymentInfo;
}

export interface PaymentSteps extends PaywallBase {
  /** Rejects if the options are wrong, or if the facilitator has never been reached. */
  createRequirements(options: RequirementsOptions): Promise<Requirements>;
  /** The challenge. Send `body` as JSON. */
  get402Response(
    requirements: Requirements,
    error?: string,
  ): { status: 402; headers: Record<string, string>; body: JsonObject };
  parse(header: PaymentHeader, requirements: Requirements): ParsedPayment | StepFailure;
  /** Checks the payment, and keeps other requests from using it for `maxTimeoutSeconds` at most. An earlier step's failure passes through. */
  verify(parsed: ParsedPayment | StepFailure): Promise<VerifiedPayment | StepFailure>;
  /** Charges. It succeeds once for each payment. An earlier step's failure passes through. */
  settle(verified: VerifiedPayment | StepFailure): Promise<SettledPayment | StepFailure>;
  /** Gives a payment up without charging, and resolves to headers for your error response. After `settle` it does nothing. */
  cancel(verified: VerifiedPayment): Promise<{ headers: Record<string, string> }>;
  /** `parse`, `verify` and `settle` in one call. */
  process(header: PaymentHeader, requirements: Requirements): Promise<SettledPayment | StepFailure>;
}
