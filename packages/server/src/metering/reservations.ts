import { type Store, X402Error } from "@tollway/core";
import { digest, uintSchema } from "@tollway/core/internal/data";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { loadRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import { updateRecord } from "../ledger/update";
import type { PaymentRecord } from "../payment/record";
import { outcomeOf } from "../payment/states";
import { lastSettleTime } from "./deadline";

// Each authorisation passes its verification alone, so without this one balance could back any number of streams.

const reservationsSchema = z.object({
  version: z.literal(1),
  open: z.record(z.string(), z.object({ amount: uintSchema, until: z.number() })),
  /** A running total. It shows what was settled while a balance was on its way here. */
  charged: z.string().check(z.regex(/^\d+$/)),
});

type Reservations = z.output<typeof reservationsSchema>;

const MAX_OPEN = 256;
// Outlasts any call to a facilitator.
const KEEP_MS = 600_000;

function keyOf(payer: string, { network, asset }: { network?: unknown; asset?: unknown }): string {
  return `reserved:{${digest([network, canonicalAddress(String(asset)), canonicalAddress(payer)])}}`;
}

export async function chargedSoFar(
  store: Store,
  payer: string,
  token: { network: string; asset: string },
): Promise<bigint> {
  return BigInt((await loadRecord(store, keyOf(payer, token), reservationsSchema)).value?.charged ?? 0);
}

/** `available` is what the payer had at some time after `chargedSoFar` gave `chargedBefore`. */
export async function reserveFunds(
  store: Store,
  id: string,
  record: PaymentRecord,
  { available, chargedBefore }: { available: bigint; chargedBefore: bigint },
): Promise<void> {
  const amount = BigInt(String(record.offer.amount));
  const isReserved = await update(store, record, ({ open: { [id]: _own, ...others }, charged }) => {
    const chargedSince = BigInt(charged) < chargedBefore ? BigInt(charged) : BigInt(charged) - chargedBefore;
    const needed = Object.values(others).reduce(
      (sum, other) => sum + BigInt(other.amount),
      amount + chargedSince,
    );
    if (needed > available || Object.keys(others).length >= MAX_OPEN) return undefined;
    return {
      open: { ...others, [id]: { amount: amount.toString(), until: lastSettleTime(record) } },
      charged,
    };
  });
  if (!isReserved)
    throw new X402Error(
      "FUNDS_RESERVED",
      "The payer's funds are reserved for requests in progress. Send this payment again shortly.",
    );
}

export async function releaseFunds(store: Store, id: string, record: PaymentRecord): Promise<void> {
  const paid = outcomeOf(record) === "settled" ? BigInt(String(record.offer.amount)) : 0n;
  await update(
    store,
    record,
    ({ open: { [id]: own, ...open }, charged }) =>
      own && { open, charged: (BigInt(charged) + paid).toString() },
  );
}

function update(
  store: Store,
  { payer, offer }: PaymentRecord,
  change: (now: Omit<Reservations, "version">) => Omit<Reservations, "version"> | undefined,
): Promise<boolean> {
  return updateRecord(store, keyOf(payer, offer), reservationsSchema, (stored) => {
    const live = Object.entries(stored?.open ?? {}).filter(([, { until }]) => until > Date.now());
    const next = change({ open: Object.fromEntries(live), charged: stored?.charged ?? "0" });
    if (!next) return undefined;
    const ttlMs = KEEP_MS + Math.max(0, ...Object.values(next.open).map(({ until }) => until - Date.now()));
    return { value: { version: 1 as const, ...next }, ttlMs };
  });
}
