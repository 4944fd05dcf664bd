import type { Store } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import type { AuditEntry } from "../types";

const text = z.optional(z.string());
const batchSchema = z.object({
  version: z.literal(1),
  entries: z.array(
    z.object({
      at: z.number(),
      action: z.string(),
      route: text,
      detail: text,
      status: z.optional(z.number()),
      amount: text,
      endUser: text,
    }),
  ),
});

const BATCHES_PER_PAGE = 50;

let sequence = 0;

export async function writeAudit(
  store: Store,
  id: string,
  entries: AuditEntry[],
  ttlMs: number,
): Promise<void> {
  const padded = (value: number): string => String(value).padStart(15, "0");
  const batch = `${padded(entries[0]?.at ?? 0)}-${padded(sequence++)}-${randomHex(4)}`;
  await store.set(`audit:${id}:${batch}`, JSON.stringify({ version: 1, entries }), {
    ttlMs,
    evictable: true,
  });
  await store.addToIndex(`audit:${id}`, batch, ttlMs);
}

export async function readAudit(
  store: Store,
  id: string,
  after: string | undefined,
): Promise<{ entries: AuditEntry[]; next?: string }> {
  const batches = await store.readIndex(`audit:${id}`, {
    before: after,
    limit: BATCHES_PER_PAGE,
    reverse: true,
  });
  const texts = await Promise.all(batches.map((batch) => store.get(`audit:${id}:${batch}`)));
  const entries = texts.flatMap((stored) =>
    stored === undefined ? [] : parseRecord(stored, batchSchema).entries.reverse(),
  );
  return {
    entries: entries.sort((a, b) => b.at - a.at),
    next: batches.length === BATCHES_PER_PAGE ? batches.at(-1) : undefined,
  };
}
