import type { Store } from "@tollway/core";

export interface StoreChoice {
  redisUrl?: string;
  database?: string;
}

const DEFAULT_DATABASE = "tollway.db";

/** Imports lazily, so that only one driver is loaded. */
export async function openStore({
  redisUrl,
  database = DEFAULT_DATABASE,
}: StoreChoice): Promise<Store & { close(): Promise<void> }> {
  if (redisUrl) return (await import("@tollway/store/redis")).redisStore(redisUrl);
  return (await import("@tollway/store/sqlite")).sqliteStore(database);
}
