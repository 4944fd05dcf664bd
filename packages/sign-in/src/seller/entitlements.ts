import { type Store, X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";

/** Who bought what, and on which chain. */
export interface Holder {
  purchase: string;
  network: string;
  wallet: string;
}

const MAX_ATTEMPTS = 8;

const entitlementSchema = z.object({ version: z.literal(1), paidAt: z.number(), expiresAt: z.number() });

function keyOf({ purchase, network, wallet }: Holder): string {
  return `sign-in:paid:${digest([purchase, network, canonicalAddress(wallet)])}`;
}

/** Only a later payment changes the record, so hearing of one again neither extends nor shortens access. */
export async function grant(store: Store, holder: Holder, paidAt: number, accessMs: number): Promise<void> {
  const key = keyOf(holder);
  const expiresAt = paidAt + accessMs;
  const next = JSON.stringify({ version: 1, paidAt, expiresAt });
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const current = await store.get(key);
    if (current !== undefined && parseRecord(current, entitlementSchema).paidAt >= paidAt) return;
    const ttlMs = expiresAt - Date.now();
    if (ttlMs <= 0 || (await store.compareAndSet(key, current, next, { ttlMs }))) return;
  }
  throw new X402Error("STORE_UNAVAILABLE", "A wallet's access kept changing, and was not renewed.");
}

export async function isEntitled(store: Store, holder: Holder): Promise<boolean> {
  const record = await store.get(keyOf(holder));
  return record !== undefined && Date.now() < parseRecord(record, entitlementSchema).expiresAt;
}
