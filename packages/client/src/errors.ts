import {
  AllowanceRequiredError,
  InsufficientFundsError,
  PaymentExpiredError,
  PaymentVerificationError,
  type Receipt,
  X402Error,
} from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { reasons, refusalCode } from "@tollway/core/internal/wire";
import type { SignedPayment } from "./sign";

/**
 * A payment was sent and the call ended without its content. The money may have moved.
 * The same client sends that payment again with the next identical request. Elsewhere, send it yourself.
 *
 * @example
 * if (error instanceof PaymentPendingError) response = await client.send(error.payment, url, init);
 */
export class PaymentPendingError extends X402Error {
  override name = "PaymentPendingError";
  /** Calling again from another client or process would sign a second payment. */
  override readonly retryable = false;
  /** Send this again to carry on. It is not enumerable, so that logs do not pick it up. */
  declare readonly payment: SignedPayment;
  /** The last receipt that the seller sent, which may name the transaction. */
  readonly receipt: Receipt | undefined;

  constructor(
    problem: string,
    options: { payment: SignedPayment; receipt?: Receipt; reason?: string; cause?: unknown },
  ) {
    super("SETTLEMENT_PENDING", `${problem} The money may have moved.`, {
      hint: "To carry on without paying twice, send error.payment again with client.send.",
      details: options.reason === undefined ? undefined : { reason: options.reason },
      cause: options.cause,
    });
    Object.defineProperty(this, "payment", { value: options.payment });
    this.receipt = options.receipt;
  }
}

/** A direct transfer has moved its money, so even an abort must hand back the proof. */
export function cutShort(payment: SignedPayment, cause: unknown): PaymentPendingError {
  return new PaymentPendingError("The transfer was sent, and the call was cut short.", { payment, cause });
}

/** The seller's definite refusal, as the error class that says what can be done about it. */
export function refusalError(reason: string, { amount, network, asset, spender }: SignedPayment): X402Error {
  const message = `The seller refused the payment: ${quote(reason)}.`;
  const details = { reason };
  if (refusalCode(reason) === "ALLOWANCE_REQUIRED" && spender)
    return new AllowanceRequiredError({ network, asset, spender, amount: BigInt(amount) }, { details });
  if (reason === reasons.fundsReserved) {
    return new X402Error("FUNDS_RESERVED", "The wallet's funds stayed reserved for its other requests.", {
      details,
      hint: "Wait for those, or raise the wallet's balance or its allowance to Permit2.",
    });
  }
  switch (refusalCode(reason)) {
    case "INSUFFICIENT_FUNDS":
      return new InsufficientFundsError(message, {
        details,
        requiredAmount: BigInt(amount),
        hint: "Add funds to the wallet.",
      });
    case "PAYMENT_EXPIRED":
      return new PaymentExpiredError(message, {
        details,
        hint: "Check this machine's clock, then call again.",
      });
    default:
      return new PaymentVerificationError(message, { details });
  }
}
