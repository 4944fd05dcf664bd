import type { Store } from "@tollway/core";
import { canonicalJson, objectSchema } from "@tollway/core/internal/data";
import { parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import { type Directory, INDEX, MAX_ROWS, toRow } from "./directory";
import type { Sighting } from "./sighting";

export const listingSchema = z.object({
  version: z.literal(1),
  details: objectSchema,
  /** The most recently paid comes first. */
  ways: z.array(z.object({ member: z.string(), paidAt: z.number(), accepts: objectSchema })),
});

export type Listing = z.output<typeof listingSchema>;

/** A computed price differs with every payment, so even a change waits this long. */
export const MIN_REWRITE_MS = 60_000;

const REFRESH_MS = 3_600_000;
// A payment just before a refresh is due leaves no trace, and still earns its 30 days.
const LIFETIME_MS = 30 * 24 * 3_600_000 + REFRESH_MS;
const MAX_WAYS = 16;
const MAX_ROWS_PER_PAYEE = 500;
const MAX_ATTEMPTS = 4;

export function listingKey(id: string): string {
  return `bazaar:{${id}}`;
}

export function liveWays(listing: Listing | undefined): Listing["ways"] {
  return listing?.ways.filter(({ paidAt }) => Date.now() < paidAt + LIFETIME_MS) ?? [];
}

/** Resolves to the reason if there is no room for it. */
export async function saveSighting(
  store: Store,
  directory: Directory,
  { member, details, accepts }: Sighting,
): Promise<string | undefined> {
  const key = listingKey(toRow(member).id);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const text = await store.get(key);
    const stored = text === undefined ? undefined : parseRecord(text, listingSchema);
    const ways = liveWays(stored);
    const known = ways.find((way) => way.member === member);
    const isSame = canonicalJson([stored?.details, known?.accepts]) === canonicalJson([details, accepts]);
    if (known && Date.now() - known.paidAt < (isSame ? REFRESH_MS : MIN_REWRITE_MS)) return undefined;
    const shortage = known ? undefined : await shortageFor(store, directory, member);
    if (shortage) return shortage;

    const all = [{ member, paidAt: Date.now(), accepts }, ...ways.filter((way) => way !== known)];
    const next: Listing = { version: 1, details, ways: all.slice(0, MAX_WAYS) };
    // The index goes first: a record without its row would look fresh, and stay hidden.
    await store.addToIndex(INDEX, member, LIFETIME_MS);
    if (!known) directory.forget();
    // Evictable, so that listings never crowd out the journal.
    if (
      !(await store.compareAndSet(key, text, JSON.stringify(next), { ttlMs: LIFETIME_MS, evictable: true }))
    )
      continue;
    for (const dropped of all.slice(MAX_WAYS)) await store.removeFromIndex(INDEX, dropped.member);
    break;
  }
  return undefined;
}

async function shortageFor(store: Store, directory: Directory, member: string): Promise<string | undefined> {
  const rows = (await directory.rows(store)).filter((row) => row.member !== member);
  if (rows.length >= MAX_ROWS) return "the catalogue is full";
  const { payTo } = toRow(member);
  const isOverShare = rows.filter((row) => row.payTo === payTo).length >= MAX_ROWS_PER_PAYEE;
  return isOverShare ? "its payee has too many listings" : undefined;
}
