import { type Store, toAtomic } from "@tollway/core";
import { uintSchema } from "@tollway/core/internal/data";
import { dollarsOf } from "@tollway/core/internal/money";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { loadRecord } from "@tollway/core/internal/store";
import { dialects } from "@tollway/core/internal/wire";
import * as z from "zod/mini";
import type { PaymentRecord } from "../payment/record";
import type { Seller } from "../seller";
import { updateRecord } from "./update";

// By payment and not as a total, so that repeating a step after a crash changes nothing.
const debtsSchema = z.object({
  version: z.literal(1),
  payments: z.record(z.string(), z.object({ dollars: uintSchema, until: z.number() })),
});

type Debts = z.output<typeof debtsSchema>["payments"];

export const DEBT_DECIMALS = 18;

const MAX_DEBTS = 256;

/** Counts a payment against its payer's cap. False if it does not fit, or is in a token with no dollar value. */
export async function takeOnDebt<Req>(
  seller: Seller<Req>,
  id: string,
  record: PaymentRecord,
): Promise<boolean> {
  const { store, maxOwed, recoveryMs } = seller;
  const dollars = dollarsOwed(record);
  if (dollars === undefined) return false;
  return update(store, record.payer, ({ [id]: _own, ...others }) => {
    const owed = Object.values(others).reduce((sum, debt) => sum + BigInt(debt.dollars), dollars);
    if (owed > maxOwed || Object.keys(others).length >= MAX_DEBTS) return undefined;
    return { ...others, [id]: { dollars: dollars.toString(), until: Date.now() + recoveryMs } };
  }).catch(() => false);
}

/** Whether a payer has left so much unpaid that nothing more should leave before it is settled. */
export async function isOverCap(store: Store, payer: string, cap: bigint): Promise<boolean> {
  const { payments = {} } = (await loadRecord(store, keyOf(payer), debtsSchema)).value ?? {};
  const debts = Object.values(payments)
    .filter(({ until }) => until > Date.now())
    .map(({ dollars }) => BigInt(dollars));
  // A token with no dollar value is recorded as nothing, and one such debt is enough.
  if (debts.includes(0n) || debts.length >= MAX_DEBTS) return true;
  return debts.length > 0 && debts.reduce((sum, debt) => sum + debt) >= cap;
}

export async function clearDebt(store: Store, id: string, { payer }: PaymentRecord): Promise<void> {
  await update(store, payer, ({ [id]: own, ...others }) => own && others);
}

/** What was served and is not paid goes on counting against the cap. */
export async function keepDebt<Req>(seller: Seller<Req>, id: string, record: PaymentRecord): Promise<void> {
  if (record.offer.amount === "0") return;
  const debt = { dollars: String(dollarsOwed(record) ?? 0n), until: Date.now() + seller.ledgerMs };
  await update(seller.store, record.payer, (debts) => ({ ...debts, [id]: debt }));
}

function keyOf(payer: string): string {
  return `debts:{${canonicalAddress(payer)}}`;
}

function dollarsOwed({ offer }: PaymentRecord): bigint | undefined {
  const worth = dollarsOf(dialects.v2.parseOffer(offer));
  return worth && toAtomic(worth, DEBT_DECIMALS);
}

function update(store: Store, payer: string, change: (debts: Debts) => Debts | undefined): Promise<boolean> {
  return updateRecord(store, keyOf(payer), debtsSchema, (stored) => {
    const live = Object.entries(stored?.payments ?? {}).filter(([, { until }]) => until > Date.now());
    const payments = change(Object.fromEntries(live));
    if (!payments) return undefined;
    const ttlMs = Math.max(1000, ...Object.values(payments).map(({ until }) => until - Date.now()));
    return { value: { version: 1 as const, payments }, ttlMs };
  });
}
