import * as z from "zod/mini";
import type { JsonObject } from "../data/json";
import { nameSchema, objectSchema, optional } from "../data/schema";
import type { Receipt } from "./receipt";

export interface VerifyResponse {
  isValid: boolean;
  payer?: string;
  invalidReason?: string;
  invalidMessage?: string;
  extra?: JsonObject;
}

export interface SupportedKind {
  /** 0 for a facilitator that speaks only t402. */
  x402Version: number;
  t402Version?: number;
  scheme: string;
  network: string;
  extra?: JsonObject;
}

export interface SupportedResponse {
  kinds: SupportedKind[];
  extensions?: string[];
  signers?: Record<string, string[]>;
}

/**
 * The facilitator's three routes as methods, taking and returning the wire's JSON in v2 or v1.
 * The official SDK's `FacilitatorClient` has the same shape, so each can stand in for the other.
 */
export interface Facilitator {
  /**
   * A metered payment that is verified under an `idempotencyKey` can be settled only under that key.
   * `withFunds` asks for `extra.available`, all that the payer could pay now. A facilitator may ignore it.
   */
  verify(
    paymentPayload: object,
    paymentRequirements: object,
    options?: { idempotencyKey?: string; withFunds?: boolean },
  ): Promise<VerifyResponse>;
  /** A success is reported once, and again only to the same `idempotencyKey`. */
  settle(
    paymentPayload: object,
    paymentRequirements: object,
    options?: { idempotencyKey?: string },
  ): Promise<Receipt>;
  getSupported(): Promise<SupportedResponse>;
}

/** Not `z.catch`, which puts all of zod's helpers into a browser's bundle. */
function ifReadable<Value>(
  schema: z.ZodMiniType<Value>,
): z.ZodMiniOptional<z.ZodMiniType<Value | undefined>> {
  return z.optional(
    z.pipe(
      z.unknown(),
      z.transform((value) => schema.safeParse(value).data),
    ),
  );
}

export const verifyResponseSchema: z.ZodMiniType<VerifyResponse> = z.looseObject({
  isValid: z.boolean(),
  payer: optional(z.string().check(z.maxLength(256))),
  invalidReason: optional(z.string()),
  invalidMessage: optional(z.string()),
  extra: ifReadable(objectSchema),
});

const kindSchema = z.looseObject({
  x402Version: z._default(z.number(), 0),
  t402Version: optional(z.number()),
  scheme: nameSchema,
  network: nameSchema,
  extra: optional(objectSchema),
});

export const supportedResponseSchema: z.ZodMiniType<SupportedResponse> = z.looseObject({
  // A kind that cannot be read must not hide the others.
  kinds: z.pipe(
    z.array(z.unknown()),
    z.transform((kinds) => kinds.flatMap((kind) => kindSchema.safeParse(kind).data ?? [])),
  ),
  extensions: ifReadable(z.array(z.string())),
  signers: ifReadable(z.record(z.string(), z.array(z.string()))),
});

export type VerifyOptions = NonNullable<Parameters<Facilitator["verify"]>[2]>;
