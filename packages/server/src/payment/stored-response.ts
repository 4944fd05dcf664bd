import type { Store } from "@tollway/core";
import { fromBase64, toBase64 } from "@tollway/core/internal/data";
import { parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import type { Answer } from "../grant";
import { paymentKey } from "./record";

export const MAX_STORED_BYTES = 2 ** 20;

// A response can be lost after it has left, so it is kept while the buyer may still be retrying.
const DELIVERED_MS = 15 * 60_000;
const CONNECTION_HEADERS = ["connection", "keep-alive", "transfer-encoding", "date"];

const storedSchema = z.object({
  version: z.literal(1),
  status: z.int(),
  headers: z.array(z.tuple([z.string(), z.string()])),
  body: z.string(),
});

export async function storeResponse(
  store: Store,
  id: string,
  { status, headers, body }: Answer,
  ttlMs: number,
): Promise<void> {
  if (!body) return;
  const kept = headers.filter(([name]) => !CONNECTION_HEADERS.includes(name));
  const text = JSON.stringify({ version: 1, status, headers: kept, body: toBase64(body) });
  await store.set(paymentKey(id, "response"), text, { ttlMs, evictable: true });
}

export async function loadResponse(store: Store, id: string): Promise<Answer | undefined> {
  const text = await store.get(paymentKey(id, "response"));
  if (text === undefined) return undefined;
  const { status, headers, body } = parseRecord(text, storedSchema);
  return { status, headers, body: fromBase64(body) };
}

export function retireResponse(store: Store, id: string, recoverable: boolean): Promise<void> {
  const key = paymentKey(id, "response");
  return recoverable ? store.expire(key, DELIVERED_MS) : store.delete(key);
}
