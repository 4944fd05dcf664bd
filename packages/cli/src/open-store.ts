import type { Store } from "@tollway/core";
import type { Flags } from "./command";
import { UsageError } from "./usage-error";

export interface StoreChoice {
  redisUrl?: string;
  database?: string;
  prefix?: string;
}

export const DEFAULT_DATABASE = "tollway.db";

/** A file that was asked for by name wins over a Redis that happens to be in the environment or a config file. */
export function asksForFile(flags: Flags): boolean {
  if (flags.database !== undefined && flags["redis-url"] !== undefined)
    throw new UsageError("--database and --redis-url name two stores. Keep one.");
  return flags.database !== undefined;
}

/** Imports lazily, so that only one driver is loaded. */
export async function openStore({
  redisUrl,
  database = DEFAULT_DATABASE,
  prefix,
}: StoreChoice): Promise<Store & { close(): Promise<void> }> {
  if (redisUrl) return (await import("@tollway/store/redis")).redisStore(redisUrl, { prefix });
  return (await import("@tollway/store/sqlite")).sqliteStore(database, { prefix });
}
