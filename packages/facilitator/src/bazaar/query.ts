import { type JsonObject, type Store, X402Error } from "@tollway/core";
import { parseRecord } from "@tollway/core/internal/store";
import { type Directory, type Row, tags } from "./directory";
import { type Listing, listingKey, listingSchema, liveWays } from "./listing";

interface Page {
  x402Version: 2;
  items: JsonObject[];
  pagination: { limit: number; offset: number; total: number };
}

const FILTERS = ["type", "payTo", "scheme", "network"] as const;
const DEFAULT_LIMIT = 20;
const MAX_LIMIT = 100;

/** Filters on the index alone, so that it reads no more records than it returns. */
export async function listResources(
  store: Store,
  directory: Directory,
  query: URLSearchParams,
): Promise<Page> {
  const limit = Math.min(Math.max(readCount(query, "limit") ?? DEFAULT_LIMIT, 1), MAX_LIMIT);
  const offset = readCount(query, "offset") ?? 0;
  const rows = (await directory.rows(store)).filter(matcher(query));
  const ids = [...new Set(rows.map(({ id }) => id))];
  const items = await Promise.all(ids.slice(offset, offset + limit).map((id) => readItem(store, id)));
  return { x402Version: 2, items: items.flat(), pagination: { limit, offset, total: ids.length } };
}

function matcher(query: URLSearchParams): (row: Row) => boolean {
  // A listing has no other extension, and no metadata.
  if ((query.get("extensions") || "bazaar") !== "bazaar") return () => false;
  if ([...query.keys()].some((name) => name.startsWith("metadata["))) return () => false;
  const wanted = FILTERS.flatMap((name) => {
    const value = query.get(name);
    return value ? [{ name, tag: tags[name](value) }] : [];
  });
  return (row) => wanted.every(({ name, tag }) => row[name] === tag);
}

function readCount(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new X402Error("INVALID_REQUEST", `${name} must be a whole number.`);
}

async function readItem(store: Store, id: string): Promise<JsonObject[]> {
  const listing = readable(await store.get(listingKey(id)));
  const ways = liveWays(listing);
  if (!listing || !ways[0]) return [];
  const lastUpdated = new Date(ways[0].paidAt).toISOString();
  return [{ ...listing.details, accepts: ways.map(({ accepts }) => accepts), lastUpdated }];
}

/** A record from a newer version must not hide the rest of the page. */
function readable(text: string | undefined): Listing | undefined {
  try {
    return text === undefined ? undefined : parseRecord(text, listingSchema);
  } catch {
    return undefined;
  }
}
