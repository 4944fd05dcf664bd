import { type Store, X402Error } from "@tollway/core";
import { digest, uintSchema } from "@tollway/core/internal/data";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { isMetered } from "@tollway/core/internal/schemes";
import { loadRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import type { PaymentRecord } from "../payment/record";
import { outcomeOf } from "../payment/states";
import { updateRecord } from "./update";

// Each authorisation passes its verification alone, so without this one balance could back any number of handlers.

const reservationsSchema = z.object({
  version: z.literal(1),
  open: z.record(z.string(), z.object({ amount: uintSchema, until: z.number() })),
  /** A running total. It shows what was settled while a balance was on its way here. */
  charged: z.string().check(z.regex(/^\d+$/)),
});

type Reservations = z.output<typeof reservationsSchema>;

export const MAX_OPEN = 256;
// Outlasts any call to a facilitator.
const KEEP_MS = 600_000;

/** One payer's balance of one token. */
export interface Funds {
  payer: string;
  offer: { network?: unknown; asset?: unknown };
}

export interface Reservation {
  id: string;
  amount: bigint;
  /** It lapses then, if nobody releases it. */
  until: number;
  /** What the payer had at some time after `readReserved` gave `chargedBefore`. */
  available: bigint;
  chargedBefore: bigint;
}

function keyOf({ payer, offer: { network, asset } }: Funds): string {
  return `reserved:{${digest([network, canonicalAddress(String(asset)), canonicalAddress(payer)])}}`;
}

export async function readReserved(
  store: Store,
  funds: Funds,
): Promise<{ charged: bigint; openIds: string[] }> {
  const { charged = 0, open = {} } = (await loadRecord(store, keyOf(funds), reservationsSchema)).value ?? {};
  return { charged: BigInt(charged), openIds: Object.keys(open) };
}

/** False if the payer's other open payments leave too little. */
export function reserveFunds(
  store: Store,
  funds: Funds,
  { id, amount, until, available, chargedBefore }: Reservation,
): Promise<boolean> {
  return update(store, funds, ({ open: { [id]: _own, ...others }, charged }) => {
    const chargedSince = BigInt(charged) < chargedBefore ? BigInt(charged) : BigInt(charged) - chargedBefore;
    const needed = Object.values(others).reduce(
      (sum, other) => sum + BigInt(other.amount),
      amount + chargedSince,
    );
    if (needed > available || Object.keys(others).length >= MAX_OPEN) return undefined;
    return { open: { ...others, [id]: { amount: amount.toString(), until } }, charged };
  });
}

export function fundsReserved(): X402Error {
  return new X402Error(
    "FUNDS_RESERVED",
    "The payer's funds are reserved for requests in progress. Send this payment again shortly.",
  );
}

/** For a payment that has ended, or was never sent for settlement. It may be repeated. */
export async function releaseFunds(store: Store, id: string, record: PaymentRecord): Promise<void> {
  // Older records do not say, and all metered payments reserve.
  if (!record.reserved && !isMetered(String(record.offer.scheme))) return;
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
  funds: Funds,
  change: (now: Omit<Reservations, "version">) => Omit<Reservations, "version"> | undefined,
): Promise<boolean> {
  return updateRecord(store, keyOf(funds), reservationsSchema, (stored) => {
    const live = Object.entries(stored?.open ?? {}).filter(([, { until }]) => until > Date.now());
    const next = change({ open: Object.fromEntries(live), charged: stored?.charged ?? "0" });
    if (!next) return undefined;
    const ttlMs = KEEP_MS + Math.max(0, ...Object.values(next.open).map(({ until }) => until - Date.now()));
    return { value: { version: 1 as const, ...next }, ttlMs };
  });
}
