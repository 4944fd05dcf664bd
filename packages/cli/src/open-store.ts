import type { Store } from "@tollway/core";

export interface StoreChoice {
  redisUrl?: string;
  database?: string;
  prefix?: string;
}

export const DEFAULT_DATABASE = "tollway.db";

/** Imports lazily, so that only one driver is loaded. */
export async function openStore({
  redisUrl,
  database = DEFAULT_DATABASE,
  prefix,
}: StoreChoice): Promise<Store & { close(): Promise<void> }> {
  if (redisUrl) return (await import("@tollway/store/redis")).redisStore(redisUrl, { prefix });
  return (await import("@tollway/store/sqlite")).sqliteStore(database, { prefix });
}
