import type { Settlement, Store } from "@tollway/core";
import { digest, objectSchema } from "@tollway/core/internal/data";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { loadRecord, type StoredRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import type { Order } from "./order";

const broadcastSchema = z.object({ transaction: z.string(), payer: z.string(), data: objectSchema });

const common = {
  version: z.literal(1),
  network: z.string(),
  /** A digest of the payload and the offer. The identity alone is public and proves nothing. */
  terms: z.string(),
  /** A digest of the caller's `Idempotency-Key`. */
  caller: z.optional(z.string()),
};

const entrySchema = z.discriminatedUnion("status", [
  z.object({
    ...common,
    status: z.literal("pending"),
    broadcast: broadcastSchema,
    /** The request, so that the payment can be finished without its caller. */
    request: z.object({ paymentPayload: objectSchema, paymentRequirements: objectSchema }),
    createdAt: z.number(),
    /** A later call has picked the transaction up, and may have sent it. */
    isResumed: z.optional(z.boolean()),
  }),
  z.object({
    ...common,
    status: z.literal("settled"),
    transaction: z.string(),
    payer: z.string(),
    /** False while no caller has been told. */
    reported: z.boolean(),
  }),
  z.object({
    ...common,
    status: z.literal("refused"),
    reason: z.string(),
    message: z.string(),
    /** No call under the caller's key has paid, or will. */
    isFinal: z.boolean(),
    payer: z.optional(z.string()),
    transaction: z.optional(z.string()),
  }),
]);

/** What this facilitator has done about one payment. */
export type JournalEntry = z.output<typeof entrySchema>;

export type Outcome = Settlement & { isFinal?: boolean };

/** Whose entry it is. */
export type Stamp = Pick<JournalEntry, "version" | "network" | "terms" | "caller">;

export const DUE_SETTLEMENTS = "settlements:due";
export const JOURNAL_RETENTION_MS = 7 * 24 * 3_600_000;

export function journalKey(paymentId: string, part?: "lease" | "verified" | "holder"): string {
  return part ? `settlement:{${paymentId}}:${part}` : `settlement:{${paymentId}}`;
}

export function openJournal(store: Store, paymentId: string): Promise<StoredRecord<JournalEntry>> {
  return loadRecord(store, journalKey(paymentId), entrySchema);
}

export function paymentDigest({ payment, offer }: Order): string {
  return digest([payment.payload, offer.amount, canonicalAddress(offer.payTo)]);
}
