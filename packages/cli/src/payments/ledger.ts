import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { quote } from "@tollway/core/internal/data";
import type { Ledger } from "@tollway/server";
import { createLedger } from "@tollway/server/internal";
import type { Flags } from "../command";
import { mistake } from "../input/setting";
import { chooseStore } from "../keys/store-choice";
import { DEFAULT_DATABASE, openStore } from "../open-store";

const HINT = "Pass --database with the seller's file, or --redis-url.";

export async function openLedger(flags: Flags): Promise<{ ledger: Ledger; close(): Promise<void> }> {
  const choice = chooseStore(flags, process.env);
  const { redisUrl } = choice;
  const database = resolve(choice.database ?? DEFAULT_DATABASE);
  if (!redisUrl) await assertIsStore(database);
  const store = await openStore({ redisUrl, database, prefix: flags.prefix as string | undefined });

  return { ledger: createLedger(store), close: () => store.close() };
}

/** Opening a store would create a missing file, and add Tollway's tables to another program's. */
async function assertIsStore(path: string): Promise<void> {
  const where = quote(path, 300);
  if (!existsSync(path)) throw mistake({ where }, "does not exist", HINT);
  const stats = statSync(path);
  if (!stats.isFile() || stats.size === 0 || !(await hasTables(path)))
    throw mistake({ where }, "is not a Tollway database, or cannot be read", HINT);
}

async function hasTables(path: string): Promise<boolean> {
  const { default: Database } = await import("libsql");
  let database: InstanceType<typeof Database> | undefined;
  try {
    database = new Database(path);
    database.exec("PRAGMA busy_timeout = 10000; SELECT version FROM tollway_format");
    return true;
  } catch {
    return false;
  } finally {
    database?.close();
  }
}
