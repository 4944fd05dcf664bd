import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import Database from "libsql";

export const IN_MEMORY = ":memory:";

const FORMAT_VERSION = 1;
const OPEN_TIMEOUT_MS = 10_000;

const SCHEMA = `
CREATE TABLE IF NOT EXISTS tollway_entries (key TEXT PRIMARY KEY, expires_at INTEGER NOT NULL, value BLOB NOT NULL);
CREATE INDEX IF NOT EXISTS tollway_entries_by_expiry ON tollway_entries (expires_at);
CREATE TABLE IF NOT EXISTS tollway_members (
  name TEXT NOT NULL, member TEXT NOT NULL, expires_at INTEGER NOT NULL, PRIMARY KEY (name, member)
);
CREATE INDEX IF NOT EXISTS tollway_members_by_expiry ON tollway_members (expires_at);
INSERT OR IGNORE INTO tollway_format VALUES (${FORMAT_VERSION});`;

export function openDatabase(path: string): Database.Database {
  // libsql would take a URL for a remote database, which is not what these promises were tested on.
  if (typeof path !== "string" || !path || /^[a-z]{2,}:/i.test(path)) {
    throw new ConfigurationError("sqliteStore needs the path of a file.", {
      hint: 'Write it like "tollway.db".',
    });
  }
  let database: Database.Database | undefined;
  try {
    if (path !== IN_MEMORY) createPrivately(path);
    database = new Database(path);
    prepare(database);
    return database;
  } catch (cause) {
    database?.close();
    if (cause instanceof ConfigurationError) throw cause;
    throw new ConfigurationError(`Cannot open ${quote(path, 300)} as an SQLite database.`, {
      hint: "Check that it is one, and that it and its folder can be written.",
      cause,
    });
  }
}

export function isBusy(error: unknown): boolean {
  return error instanceof Error && /database (table )?is locked/.test(error.message);
}

/** It holds paid responses and signed payments. */
function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  try {
    // Never an existing file: closing it would drop the locks that this process holds on it.
    closeSync(openSync(path, "wx", 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

function prepare(database: Database.Database): void {
  database.exec(`PRAGMA busy_timeout = ${OPEN_TIMEOUT_MS}`);
  // A switch to WAL can fail at once, without waiting, when another process is making it too.
  for (const deadline = Date.now() + OPEN_TIMEOUT_MS; ; ) {
    try {
      database.exec("PRAGMA journal_mode = WAL");
      break;
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
    }
  }
  database.exec(
    "PRAGMA synchronous = FULL; BEGIN IMMEDIATE; CREATE TABLE IF NOT EXISTS tollway_format (version INTEGER PRIMARY KEY)",
  );
  const [version] = database.prepare("SELECT max(version) FROM tollway_format").raw().get() as [
    number | null,
  ];
  if (version !== null && version > FORMAT_VERSION) {
    database.exec("ROLLBACK");
    throw new ConfigurationError("The database was written by a newer version of Tollway.", {
      hint: "Upgrade Tollway.",
    });
  }
  // From here on the store does its own waiting, which does not block the event loop.
  database.exec(`${SCHEMA} COMMIT; PRAGMA busy_timeout = 0`);
}
