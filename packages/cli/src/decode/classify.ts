import {
  type Challenge,
  type DialectName,
  type JsonObject,
  type Offer,
  type Payment,
  parseChallenge,
  parsePayment,
  type Receipt,
  receiptSchema,
  X402Error,
} from "@tollway/core";
import { isObject, parse } from "@tollway/core/internal/data";
import { networkId } from "@tollway/core/internal/networks";
import { dialects } from "@tollway/core/internal/wire";

export type Message =
  | { kind: "challenge"; dialect: DialectName; challenge: Challenge }
  | { kind: "payment"; dialect: DialectName; payment: Payment }
  | { kind: "offer"; dialect: DialectName; offer: Offer }
  | { kind: "receipt"; dialect?: undefined; receipt: Receipt }
  | { kind: "unknown"; dialect?: undefined; problem: string };

/** Goes by shape before it parses, so that a broken message is told what it lacks as what it meant to be. */
export function classify(json: unknown): Message {
  if (!isObject(json)) return { kind: "unknown", problem: "It is not a JSON object." };
  try {
    return read(json);
  } catch (error) {
    if (error instanceof X402Error) return { kind: "unknown", problem: error.shortMessage };
    throw error;
  }
}

function read(json: JsonObject): Message {
  const has = (...fields: string[]): boolean => fields.some((field) => field in json);
  if (has("payload", "accepted", "signature")) {
    const payment = parsePayment(json);
    return { kind: "payment", dialect: payment.dialect, payment };
  }
  if (has("success")) {
    const receipt = parse(receiptSchema, json);
    return { kind: "receipt", receipt: { ...receipt, network: networkId(receipt.network) } };
  }
  if (has("scheme")) {
    const dialect = has("pay_to") ? "solvela" : has("maxAmountRequired") ? "v1" : "v2";
    return { kind: "offer", dialect, offer: dialects[dialect].parseOffer(json) };
  }
  if (!has("accepts", "offers", "payment_id", "error"))
    return { kind: "unknown", problem: "It is not a challenge, an offer, a payment or a receipt." };
  const challenge = parseChallenge(json);
  return { kind: "challenge", dialect: challenge.dialect, challenge };
}
