import { decodeHeader, encodeHeader } from "./base64";
import type { Resource } from "./challenge";
import { type DialectName, dialects, findDialect } from "./dialects/index";
import { InvalidPaymentAuthorizationError } from "./errors";
import type { JsonObject } from "./json";
import { limits } from "./limits";
import type { Offer } from "./offer";
import { explain } from "./schema";

/** What a buyer sends. The wire calls it `PaymentPayload`. */
export interface Payment {
  dialect: DialectName;
  scheme: string;
  /** The CAIP-2 id. Empty if the buyer left it out, which only the direct dialect allows. */
  network: string;
  /** The buyer's copy of the offer, which proves nothing. A v1 payment has none. */
  accepted?: Offer;
  /** The scheme's own data, such as a signed authorization. */
  payload: JsonObject;
  resource?: Resource;
  extensions: JsonObject;
}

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
