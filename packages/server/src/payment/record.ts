import { receiptSchema, type Store } from "@tollway/core";
import { loadRecord, objectSchema, type StoredRecord } from "@tollway/core/internal";
import * as z from "zod/mini";

const recordSchema = z.object({
  version: z.literal(1),
  /** "settling" is written before the facilitator is asked, so it also means that the outcome is unknown. */
  state: z.enum(["settling", "settled", "refused"]),
  payer: z.string(),
  /** The seller's offer, in v2's form. */
  offer: objectSchema,
  submission: z.object({ paymentPayload: objectSchema, paymentRequirements: objectSchema }),
  idempotencyKey: z.string(),
  /** The fingerprint of the request that the payment bought. */
  request: z.string(),
  /** A digest of the buyer's payment identifier, which unlike the payment is not public. */
  identifier: z.optional(z.string()),
  receipt: z.optional(receiptSchema),
  /** How many times the handler has been started. */
  starts: z.int(),
  /** How many answers from the handler this payment has bought. */
  runs: z.int(),
  delivered: z.boolean(),
});

/** A payment that has been, or is about to be, sent for settlement. Before that there is only a lease. */
export type PaymentRecord = z.output<typeof recordSchema>;

/** Braces keep a payment's keys on one node of a Redis cluster. */
export function paymentKey(id: string, part?: "lease" | "response"): string {
  return part ? `payment:{${id}}:${part}` : `payment:{${id}}`;
}

export function openRecord(store: Store, id: string): Promise<StoredRecord<PaymentRecord>> {
  return loadRecord(store, paymentKey(id), recordSchema);
}
