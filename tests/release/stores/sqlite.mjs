import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";

const PRAGMAS = ["page_size", "auto_vacuum", "encoding", "application_id", "user_version", "journal_mode"];

/** Readable, and of the same SQLite type when it is read back. */
function literal(value) {
  if (typeof value === "string") return `'${value.replaceAll("'", "''")}'`;
  if (value === null || typeof value !== "object") return String(value);
  return `CAST(${literal(new TextDecoder("utf-8", { fatal: true }).decode(value))} AS BLOB)`;
}

/** A new SQLite file, filled from a dump if there is one. */
export function sqliteFile(saved = "") {
  const folder = mkdtempSync(join(tmpdir(), "tollway-release-"));
  const path = join(folder, "tollway.db");
  let database;
  const connect = () => (database ??= new Database(path));
  const rows = (sql) => connect().prepare(sql).raw().all();
  if (saved) connect().exec(saved);
  const schema = () => rows("SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL ORDER BY rowid");

  return {
    flags: ["--database", path],
    open: (tollway) => tollway.sqliteStore(path),
    // Its lifetimes follow `Date`.
    age() {},
    dump() {
      const pragmas = PRAGMAS.map((name) => `PRAGMA ${name} = ${literal(rows(`PRAGMA ${name}`)[0][0])}`);
      const contents = schema().flatMap(([type, name, sql]) => [
        sql,
        ...(type === "table" ? rows(`SELECT * FROM ${name} ORDER BY rowid`) : []).map(
          (row) => `INSERT INTO ${name} VALUES (${row.map(literal).join(", ")})`,
        ),
      ]);
      return `${[...pragmas, "BEGIN", ...contents, "COMMIT"].join(";\n")};\n`;
    },
    /** All that is live, as the release would find it. */
    entries() {
      const live = (columns, table) =>
        rows(`SELECT ${columns} FROM ${table} WHERE expires_at > ${Date.now()}`);
      return [
        ...schema().map(([type, name, sql]) => ({ key: `${type} ${name}`, value: sql })),
        { key: "format", value: `${rows("SELECT max(version) FROM tollway_format")}` },
        ...live("key, CAST(value AS TEXT), typeof(value), expires_at", "tollway_entries").map(
          ([key, value, type, until]) => ({ key, type, value, until }),
        ),
        ...live("name, member, expires_at", "tollway_members").map(([key, value, until]) => ({
          key,
          type: "member",
          value,
          until,
        })),
      ];
    },
    close() {
      database?.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
