import { SerializationError } from "../errors";
import { isObject } from "../json";
import type { Dialect } from "./dialect";
import { direct } from "./direct";
import { v1 } from "./v1";
import { v2 } from "./v2";

export type DialectName = "v2" | "v1" | "direct";

export const CHALLENGE_HEADER = "payment-required";

/** In order of preference. */
export const dialects: Readonly<Record<DialectName, Dialect>> = { v2, v1, direct };

export const paymentHeaders: readonly string[] = Object.values(dialects).map(
  (dialect) => dialect.paymentHeader,
);
export const receiptHeaders: readonly string[] = [
  ...new Set(Object.values(dialects).map((dialect) => dialect.receiptHeader)),
];

export function recogniseDialect(message: unknown): Dialect | undefined {
  return isObject(message)
    ? Object.values(dialects).find((dialect) => dialect.recognises(message))
    : undefined;
}

export function findDialect(message: unknown): Dialect {
  const dialect = recogniseDialect(message);
  if (!dialect) throw new SerializationError('Its field "x402Version" is neither 1 nor 2.');
  return dialect;
}
