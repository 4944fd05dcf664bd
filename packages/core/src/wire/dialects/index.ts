import { isObject } from "../../data/json";
import { SerializationError } from "../../errors";
import type { DialectName } from "../model";
import type { Dialect } from "./dialect";
import { direct } from "./direct";
import { evvm } from "./evvm";
import { solvela } from "./solvela";
import { t402, t402V1 } from "./t402";
import { v1 } from "./v1";
import { v2 } from "./v2";
import { x402x } from "./x402x";

export const CHALLENGE_HEADER = "payment-required";

/** The first that recognises a message reads it. */
export const dialects: Readonly<Record<DialectName, Dialect>> = {
  v2,
  x402x,
  v1,
  t402,
  "t402-v1": t402V1,
  direct,
  solvela,
  evvm,
};

export const paymentHeaders: readonly string[] = [
  ...new Set(Object.values(dialects).map((dialect) => dialect.paymentHeader)),
];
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
