import { PERMIT2, sameAddress } from "./networks/address";
import type { Challenge } from "./wire/model";

const traits = {
  PAYMENT_REQUIRED: { status: 402, retryable: true },
  PAYMENT_EXPIRED: { status: 402, retryable: true },
  INSUFFICIENT_FUNDS: { status: 400, retryable: false },
  ALLOWANCE_REQUIRED: { status: 412, retryable: false },
  PAYMENT_VERIFICATION_FAILED: { status: 403, retryable: true },
  TRANSACTION_BROADCAST_FAILED: { status: 500, retryable: true },
  INVALID_PAYMENT_REQUEST: { status: 400, retryable: false },
  INVALID_PAYMENT_AUTHORIZATION: { status: 400, retryable: false },
  CONFIGURATION_ERROR: { status: 500, retryable: false },
  NETWORK_ERROR: { status: 503, retryable: true },
  BLOCKCHAIN_ERROR: { status: 502, retryable: true },
  SERIALIZATION_ERROR: { status: 400, retryable: false },
  PAYMENT_IN_PROGRESS: { status: 409, retryable: true },
  FUNDS_RESERVED: { status: 409, retryable: true },
  IDENTIFIER_CONFLICT: { status: 409, retryable: false },
  PAYMENT_NOT_FOUND: { status: 404, retryable: false },
  UNAUTHORIZED: { status: 401, retryable: false },
  FORBIDDEN: { status: 403, retryable: false },
  KEY_NOT_FOUND: { status: 404, retryable: false },
  RATE_LIMIT_EXCEEDED: { status: 429, retryable: true },
  SPEND_CAP_EXCEEDED: { status: 429, retryable: true },
  PAYMENT_DENIED: { status: 403, retryable: false },
  SETTLEMENT_PENDING: { status: 503, retryable: true },
  FACILITATOR_UNAVAILABLE: { status: 503, retryable: true },
  STORE_UNAVAILABLE: { status: 503, retryable: true },
  SPENDING_LIMIT_EXCEEDED: { status: 402, retryable: false },
  PAYMENT_NOT_ALLOWED: { status: 403, retryable: false },
  NO_PAYABLE_OFFER: { status: 402, retryable: false },
  INVALID_REQUEST: { status: 400, retryable: false },
  BODY_TOO_LARGE: { status: 413, retryable: false },
  INTERNAL_ERROR: { status: 500, retryable: false },
} as const;

export type ErrorCode = keyof typeof traits;

export interface ErrorOptions {
  /** What to do about it. */
  hint?: string;
  /** Facts for programs. They may be sent to the other party, so they hold no secrets. */
  details?: Record<string, unknown>;
  cause?: unknown;
}

/**
 * The base of every error that Tollway throws.
 *
 * @example
 * if (error instanceof X402Error && error.retryable) tryAgainLater();
 */
export class X402Error extends Error {
  override name = "X402Error";
  readonly code: ErrorCode;
  /** The HTTP status that goes with the code. */
  readonly status: number;
  readonly retryable: boolean;
  /** Whether the payment that this is about may have gone through. If so, resend it and do not sign another. */
  readonly mayHavePaid: boolean;
  /** The message without the hint. */
  readonly shortMessage: string;
  readonly hint: string | undefined;
  readonly details: Record<string, unknown>;

  constructor(code: ErrorCode, message: string, { hint, details = {}, cause }: ErrorOptions = {}) {
    super(hint ? `${message} ${hint}` : message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.status = traits[code].status;
    this.retryable = traits[code].retryable;
    this.mayHavePaid = code === "SETTLEMENT_PENDING" || code === "PAYMENT_IN_PROGRESS";
    this.shortMessage = message;
    this.hint = hint;
    this.details = details;
  }

  /** The form that goes on the wire. The hint and the cause are for the local developer and stay out. */
  toJSON(): { code: ErrorCode; message: string; retryable: boolean; details: Record<string, unknown> } {
    return { code: this.code, message: this.shortMessage, retryable: this.retryable, details: this.details };
  }
}

export class PaymentRequiredError extends X402Error {
  override name = "PaymentRequiredError";
  readonly challenge: Challenge | undefined;

  constructor(message: string, options: ErrorOptions & { challenge?: Challenge } = {}) {
    super("PAYMENT_REQUIRED", message, options);
    this.challenge = options.challenge;
  }
}

export class PaymentExpiredError extends X402Error {
  override name = "PaymentExpiredError";

  constructor(message: string, options?: ErrorOptions) {
    super("PAYMENT_EXPIRED", message, options);
  }
}

export class InsufficientFundsError extends X402Error {
  override name = "InsufficientFundsError";
  /** In atomic units, where known. */
  readonly requiredAmount: bigint | undefined;
  readonly availableAmount: bigint | undefined;

  constructor(
    message: string,
    options: ErrorOptions & { requiredAmount?: bigint; availableAmount?: bigint } = {},
  ) {
    super("INSUFFICIENT_FUNDS", message, options);
    this.requiredAmount = options.requiredAmount;
    this.availableAmount = options.availableAmount;
  }
}

/** What a token's holder must let a spender move. */
export interface Approval {
  /** The CAIP-2 id. */
  network: string;
  asset: string;
  spender: string;
  /** In atomic units. */
  amount: bigint;
}

/**
 * The wallet must approve a spender on chain before it can pay.
 *
 * @example
 * if (error instanceof AllowanceRequiredError) await approve(walletClient, error.approval);
 */
export class AllowanceRequiredError extends X402Error {
  override name = "AllowanceRequiredError";
  readonly approval: Approval;

  constructor(approval: Approval, options: ErrorOptions = {}) {
    const { spender, amount, asset } = approval;
    super(
      "ALLOWANCE_REQUIRED",
      `The wallet has not let ${spender} move ${amount} atomic units of ${asset}.`,
      {
        hint: `To allow it, call approve(walletClient, error.approval) from "@tollway/evm/client". ${
          sameAddress(spender, PERMIT2)
            ? "If the token has EIP-2612, giving evmWallet an rpcUrl may spare you that."
            : "The seller chose that spender, who needs no signature to take what you approve."
        }`,
        ...options,
      },
    );
    this.approval = approval;
  }
}

export class PaymentVerificationError extends X402Error {
  override name = "PaymentVerificationError";

  constructor(message: string, options?: ErrorOptions) {
    super("PAYMENT_VERIFICATION_FAILED", message, options);
  }
}

export class TransactionBroadcastError extends X402Error {
  override name = "TransactionBroadcastError";

  constructor(message: string, options?: ErrorOptions) {
    super("TRANSACTION_BROADCAST_FAILED", message, options);
  }
}

/** A seller's challenge cannot be read. */
export class InvalidPaymentRequestError extends X402Error {
  override name = "InvalidPaymentRequestError";

  constructor(message: string, options?: ErrorOptions) {
    super("INVALID_PAYMENT_REQUEST", message, options);
  }
}

/** A buyer's payment cannot be read. */
export class InvalidPaymentAuthorizationError extends X402Error {
  override name = "InvalidPaymentAuthorizationError";

  constructor(message: string, options?: ErrorOptions) {
    super("INVALID_PAYMENT_AUTHORIZATION", message, options);
  }
}

export class ConfigurationError extends X402Error {
  override name = "ConfigurationError";

  constructor(message: string, options?: ErrorOptions) {
    super("CONFIGURATION_ERROR", message, options);
  }
}

export class NetworkError extends X402Error {
  override name = "NetworkError";

  constructor(message: string, options?: ErrorOptions) {
    super("NETWORK_ERROR", message, options);
  }
}

export class BlockchainError extends X402Error {
  override name = "BlockchainError";

  constructor(message: string, options?: ErrorOptions) {
    super("BLOCKCHAIN_ERROR", message, options);
  }
}

export class SerializationError extends X402Error {
  override name = "SerializationError";

  constructor(message: string, options?: ErrorOptions) {
    super("SERIALIZATION_ERROR", message, options);
  }
}
