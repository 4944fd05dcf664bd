import { receiptSchema } from "@tollway/core";
import { objectSchema } from "@tollway/core/internal/data";
import * as z from "zod/mini";

/** Version 1, which older instances read too. `states.ts` turns its state and flags into one named state. */
export const recordSchema = z.object({
  version: z.literal(1),
  /** "settling" is written before the facilitator is asked, so it also means that the outcome is unknown. */
  state: z.enum(["settling", "settled", "refused"]),
  /** Milliseconds. */
  createdAt: z.number(),
  /** When the chain stops taking the payment, in milliseconds. */
  expiresAt: z.number(),
  /** The method and path. */
  route: z.string(),
  payer: z.string(),
  /** The seller's offer, in v2's form. For a metered payment, its amount is what was used. */
  offer: objectSchema,
  /** What the facilitator is sent. Dropped once the outcome is known. */
  submission: z.optional(z.object({ paymentPayload: objectSchema, paymentRequirements: objectSchema })),
  idempotencyKey: z.string(),
  /** The fingerprint of the request that the payment bought. */
  request: z.string(),
  /** A digest of the buyer's payment identifier, which unlike the payment is not public. */
  identifier: z.optional(z.string()),
  /** What the request cost, and a digest of all that its price could depend on, if that was known. */
  price: z.optional(z.object({ amount: z.string(), scope: z.optional(z.string()) })),
  /** It is counted against its payer's funds. */
  reserved: z.optional(z.boolean()),
  receipt: z.optional(receiptSchema),
  /** How many times the handler has been started. */
  starts: z.int(),
  /** How many of its answers have been seen to leave. */
  runs: z.int(),
  /** Why the last answer was not stored before it left. A stream is stored afterwards, if it ends within the limit. */
  unstored: z.optional(z.enum(["stream", "secret", "store failed"])),
  delivered: z.boolean(),
  /** A metered stream is running, or its instance has died. */
  streaming: z.optional(z.boolean()),
  /** A metered stream broke off. What was sent is what is paid for, so it counts as delivered. */
  partial: z.optional(z.boolean()),
  /** The answer was let out before settlement. */
  onCredit: z.optional(z.boolean()),
  /** The time for recovery is over, and the seller may have refunded it. */
  closed: z.optional(z.boolean()),
  /** The state that `onUnresolved` was last told of. */
  reported: z.optional(z.string()),
});

/** Only `transition` changes one. A draft is never stored: until it may be charged, a payment has only a lease. */
export type PaymentRecord = Readonly<z.output<typeof recordSchema> & { draft?: "new" | "verified" }>;

export const ALL_PAYMENTS = "payments";
export const UNRESOLVED_PAYMENTS = "payments:unresolved";
export const DUE_PAYMENTS = "payments:due";

/** Braces keep a payment's keys on one node of a Redis cluster. */
export function paymentKey(id: string, part?: "lease" | "response"): string {
  return part ? `payment:{${id}}:${part}` : `payment:{${id}}`;
}
