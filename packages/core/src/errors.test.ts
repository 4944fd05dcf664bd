import { expect, test } from "vitest";
import * as core from "./index";

test.each([
  ["PaymentRequiredError", "PAYMENT_REQUIRED", 402, true],
  ["PaymentExpiredError", "PAYMENT_EXPIRED", 402, true],
  ["InsufficientFundsError", "INSUFFICIENT_FUNDS", 400, false],
  ["PaymentVerificationError", "PAYMENT_VERIFICATION_FAILED", 403, true],
  ["TransactionBroadcastError", "TRANSACTION_BROADCAST_FAILED", 500, true],
  ["InvalidPaymentRequestError", "INVALID_PAYMENT_REQUEST", 400, false],
  ["InvalidPaymentAuthorizationError", "INVALID_PAYMENT_AUTHORIZATION", 400, false],
  ["ConfigurationError", "CONFIGURATION_ERROR", 500, false],
  ["NetworkError", "NETWORK_ERROR", 503, true],
  ["BlockchainError", "BLOCKCHAIN_ERROR", 502, true],
  ["SerializationError", "SERIALIZATION_ERROR", 400, false],
])("%s", (name, code, status, retryable) => {
  const cause = new Error("secret");
  const error = new (Reflect.get(core, name))("It broke.", { hint: "Mend it.", cause, details: { a: 1 } });
  expect(error).toBeInstanceOf(core.X402Error);
  expect(error).toMatchObject({
    name,
    code,
    status,
    retryable,
    cause,
    hint: "Mend it.",
    message: "It broke. Mend it.",
  });
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    code,
    message: "It broke.",
    retryable,
    details: { a: 1 },
  });
});
