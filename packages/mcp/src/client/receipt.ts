import type { SignedPayment } from "@tollway/client";
import { decodeReceipt, type JsonObject, type Receipt } from "@tollway/core";
import { encodeHeader } from "@tollway/core/internal/data";
import { RECEIPT_KEY } from "../wire";

const payments = new WeakMap<object, SignedPayment>();

/**
 * Reads the seller's receipt, if a tool's result has one.
 *
 * @example
 * readReceipt(await paid.callTool({ name: "weather" }))?.transaction; // "0x…"
 */
export function readReceipt(result: { _meta?: JsonObject }): Receipt | undefined {
  const receipt = result._meta?.[RECEIPT_KEY];
  return receipt ? decodeReceipt(encodeHeader(receipt)) : undefined;
}

/**
 * The payment that the client sent for a result. If the tool failed after the charge, send it again.
 *
 * @example
 * if (result.isError && readReceipt(result)?.success) result = await paid.send(readPayment(result), params);
 */
export function readPayment(result: object): SignedPayment | undefined {
  return payments.get(result);
}

export function notePayment(result: object, payment: SignedPayment): void {
  payments.set(result, payment);
}
