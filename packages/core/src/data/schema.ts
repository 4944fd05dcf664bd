import * as z from "zod/mini";
import { type ErrorOptions, SerializationError, X402Error } from "../errors";
import { quote } from "./json";

export const MAX_UINT256 = 2n ** 256n - 1n;

export const objectSchema = z.record(z.string(), z.unknown());

export const nameSchema = z.string().check(z.minLength(1), z.maxLength(256));

/** A whole number as decimal text, such as an amount in atomic units. */
export const uintSchema = z
  .string()
  .check(z.refine((text) => /^(0|[1-9]\d{0,77})$/.test(text) && BigInt(text) <= MAX_UINT256));

/** Peers send `null` for optional fields. */
export function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
): z.ZodMiniOptional<z.ZodMiniType<z.output<Schema> | undefined>> {
  return z.optional(
    z.pipe(
      z.nullable(schema),
      z.transform((value) => value ?? undefined),
    ),
  );
}

export function parse<Schema extends z.ZodMiniType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join(".");
  throw new SerializationError(
    field ? `Its field ${quote(field)} is missing or malformed.` : "It is malformed.",
  );
}

/** Runs `step`, and restates any Tollway error from it as `Failure` with `context` in front. */
export function explain<Result>(
  Failure: new (message: string, options?: ErrorOptions) => X402Error,
  context: string,
  step: () => Result,
): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof X402Error)) throw error;
    throw new Failure(`${context} ${error.shortMessage}`, { hint: error.hint, cause: error });
  }
}
