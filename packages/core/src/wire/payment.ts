import { decodeHeader, encodeHeader } from "../data/base64";
import type { JsonObject } from "../data/json";
import { limits } from "../data/limits";
import { explain } from "../data/schema";
import { InvalidPaymentAuthorizationError } from "../errors";
import { dialects, findDialect } from "./dialects/index";
import type { Payment } from "./model";

export const UNREADABLE_PAYMENT = "The payment cannot be read.";

/** Reads a payment's JSON, in any dialect. */
export function parsePayment(json: unknown): Payment {
  return explain(InvalidPaymentAuthorizationError, UNREADABLE_PAYMENT, () =>
    findDialect(json).parsePayment(json),
  );
}

/** Writes a payment's JSON in its dialect. */
export function formatPayment(payment: Payment): JsonObject {
  return dialects[payment.dialect].formatPayment(payment);
}

/** Reads a `PAYMENT-SIGNATURE`, `X-PAYMENT` or `X-Payment-Authorization` header. */
export function decodePayment(header: string): Payment {
  return parsePayment(
    explain(InvalidPaymentAuthorizationError, UNREADABLE_PAYMENT, () =>
      decodeHeader(header, limits.paymentHeader),
    ),
  );
}

export function encodePayment(payment: Payment): string {
  return encodeHeader(formatPayment(payment));
}
