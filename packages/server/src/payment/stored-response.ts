import type { Store } from "@tollway/core";
import { fromBase64, toBase64 } from "@tollway/core/internal/data";
import { parseRecord } from "@tollway/core/internal/store";
import * as z from "zod/mini";
import type { Answer } from "../grant";
import type { Seller } from "../seller";
import { paymentKey } from "./record";

export const MAX_STORED_BYTES = 2 ** 20;

const CONNECTION_HEADERS = ["connection", "keep-alive", "transfer-encoding", "date"];

const storedSchema = z.object({
  version: z.literal(1),
  status: z.int(),
  headers: z.array(z.tuple([z.string(), z.string()])),
  body: z.string(),
});

/** False if the store failed. */
export async function storeResponse<Req>(
  { store, run, recoveryMs }: Seller<Req>,
  id: string,
  { status, headers, body }: Answer,
): Promise<boolean> {
  if (!body) return true;
  const kept = headers.filter(([name]) => !CONNECTION_HEADERS.includes(name));
  const text = JSON.stringify({ version: 1, status, headers: kept, body: toBase64(body) });
  try {
    await store.set(paymentKey(id, "response"), text, { ttlMs: recoveryMs, evictable: true });
    return true;
  } catch (error) {
    run.report(error);
    return false;
  }
}

export async function loadResponse(store: Store, id: string): Promise<Answer | undefined> {
  const text = await store.get(paymentKey(id, "response"));
  if (text === undefined) return undefined;
  const { status, headers, body } = parseRecord(text, storedSchema);
  return { status, headers, body: fromBase64(body) };
}

export function retireResponse(store: Store, id: string): Promise<void> {
  return store.delete(paymentKey(id, "response"));
}
