import * as z from "zod/mini";

export const PAYMENT_KEY = "x402/payment";
export const RECEIPT_KEY = "x402/payment-response";

/** Tollway's own. On an error result it says what HTTP would have, since the transport has no word for "send it again". */
export const STATUS_KEY = "tollway/status";

export const statusSchema = z.object({
  code: z.int().check(z.gte(400), z.lte(599)),
  retryAfter: z.optional(z.int().check(z.gte(0))),
  outcome: z.optional(z.enum(["not-charged", "deferred"])),
});

export type Status = z.infer<typeof statusSchema>;
