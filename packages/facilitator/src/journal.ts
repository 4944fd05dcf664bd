import type { Store } from "@tollway/core";
import { loadRecord, objectSchema, type StoredRecord } from "@tollway/core/internal";
import * as z from "zod/mini";

const broadcastSchema = z.object({ transaction: z.string(), payer: z.string(), data: objectSchema });

const common = {
  version: z.literal(1),
  /** A digest of the payload and the offer. The identity alone is public and proves nothing. */
  terms: z.string(),
  /** A digest of the caller's `Idempotency-Key`. */
  caller: z.optional(z.string()),
};

const entrySchema = z.discriminatedUnion("status", [
  z.object({ ...common, status: z.literal("pending"), broadcast: broadcastSchema }),
  z.object({ ...common, status: z.literal("settled"), transaction: z.string(), payer: z.string() }),
  z.object({
    ...common,
    status: z.literal("refused"),
    reason: z.string(),
    message: z.string(),
    payer: z.optional(z.string()),
    transaction: z.optional(z.string()),
  }),
]);

/** What this facilitator has done about one payment. */
export type JournalEntry = z.output<typeof entrySchema>;

export function journalKey(paymentId: string): string {
  return `settlement:{${paymentId}}`;
}

export function openJournal(store: Store, paymentId: string): Promise<StoredRecord<JournalEntry>> {
  return loadRecord(store, journalKey(paymentId), entrySchema);
}
