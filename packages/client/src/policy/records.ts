import { formatAmount, type Store, X402Error } from "@tollway/core";
import { wholeNumber } from "@tollway/core/internal/config";
import { uintSchema } from "@tollway/core/internal/data";
import { dollarsOf } from "@tollway/core/internal/money";
import { idOfMember, parseRecord, timedMember } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import { assertOptions } from "../check";
import type { Spend, SpendPage } from "../options";
import { shareSchema } from "./reserve";

const recordSchema = z.object({
  version: z.literal(1),
  id: z.string(),
  state: z.enum(["unknown", "paid", "refused"]),
  createdAt: z.number(),
  url: z.string(),
  scheme: z.string(),
  network: z.string(),
  asset: z.string(),
  payTo: z.string(),
  /** What was signed for. */
  amount: uintSchema,
  /** What a metered payment came to. */
  charged: z.optional(uintSchema),
  transaction: z.optional(z.string()),
  reason: z.optional(z.string()),
  /** What it holds of the budgets, and the name under which it took that. Missing once all of it is given back. */
  held: z.optional(z.object({ reference: z.string(), shares: z.array(shareSchema) })),
});

export type SpendRecord = z.output<typeof recordSchema>;

export interface Records {
  add(record: SpendRecord): Promise<void>;
  save(record: SpendRecord): Promise<void>;
  remove(record: SpendRecord): Promise<void>;
  get(id: string): Promise<SpendRecord | undefined>;
  list(options?: { limit?: number; cursor?: string }): Promise<SpendPage>;
}

const HOUR_MS = 3_600_000;
const DURABLE_MS = 90 * 24 * HOUR_MS;

export function openRecords(store: Store, name: string): Records {
  const index = `spends:${name}`;
  const keyOf = (id: string): string => `spend:${name}:${id}`;
  const ttlMs = store.durable ? DURABLE_MS : 24 * HOUR_MS;
  // Losing a record frees no budget, so a full memory store may drop the oldest.
  const save: Records["save"] = (record) =>
    store.set(keyOf(record.id), JSON.stringify(record), { ttlMs, evictable: !store.durable });
  async function get(id: string): Promise<SpendRecord | undefined> {
    const text = await store.get(keyOf(id));
    return text === undefined ? undefined : parseRecord(text, recordSchema);
  }

  return {
    get,
    save,
    add: async (record) =>
      void (await Promise.all([
        save(record),
        store.addToIndex(index, timedMember(record.createdAt, record.id), ttlMs),
      ])),
    remove: async ({ id, createdAt }) =>
      void (await Promise.all([
        store.delete(keyOf(id)),
        store.removeFromIndex(index, timedMember(createdAt, id)),
      ])),
    async list(options = {}) {
      assertOptions("list", options, ["limit", "cursor"]);
      const { cursor: before } = options;
      const limit = wholeNumber("limit", options.limit ?? 100, 1, 1000);
      if (before !== undefined && !/^\d{15}:\w{32}$/.test(before))
        throw new X402Error("INVALID_REQUEST", "That is not a cursor from this list.");
      const members = await store.readIndex(index, { before, limit: limit + 1, reverse: true });
      const page = members.slice(0, limit);
      const found = await Promise.all(page.map((member) => get(idOfMember(member))));
      return {
        payments: found.flatMap((record) => (record ? [toSpend(record)] : [])),
        cursor: members.length > limit ? page.at(-1) : undefined,
      };
    },
  };
}

function toSpend({ version: _version, held: _held, charged, createdAt, ...facts }: SpendRecord): Spend {
  const amount = charged ?? facts.amount;
  const worth = dollarsOf({ ...facts, amount: BigInt(amount) });
  return {
    ...facts,
    amount,
    dollars: worth && formatAmount(worth.units, worth.decimals),
    createdAt: new Date(createdAt),
  };
}
