import { type Counter, type CounterResult, type Store, X402Error } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { countFrom } from "@tollway/core/internal/store";
import { repeat, sleep } from "@tollway/core/internal/time";
import type Database from "libsql";
import { readPrefix } from "../prefix";
import { IN_MEMORY, isBusy, openDatabase } from "./open";
import { SWEEP_BATCH, statements, sweeps } from "./statements";

export interface SqliteStoreOptions {
  /** Goes before every key. Default `"tollway:"`. */
  prefix?: string;
  /** How long to wait for another process's write. Default 2,000. */
  timeoutMs?: number;
}

export interface SqliteStore extends Store {
  close(): Promise<void>;
}

type Argument = string | number | Buffer;

const SWEEP_INTERVAL_MS = 10_000;
const ABOVE_ASCII = "\u00ff";

/**
 * A store in one file, which the processes of one machine can share.
 *
 * @example
 * paywall({ payTo, facilitator, store: sqliteStore("tollway.db") });
 */
export function sqliteStore(path = "tollway.db", options: SqliteStoreOptions = {}): SqliteStore {
  assertKnownOptions("sqliteStore", options, ["prefix", "timeoutMs"]);
  const prefix = readPrefix(options.prefix);
  const timeoutMs = wholeNumber("timeoutMs", options.timeoutMs ?? 2000);
  const database = openDatabase(path);
  const prepared = new Map<string, Database.Statement>();
  let isClosed = false;

  function statementFor(sql: string): Database.Statement {
    const statement = prepared.get(sql) ?? database.prepare(sql);
    prepared.set(sql, statement);
    return statement;
  }

  async function execute<Result>(
    sql: string,
    step: (statement: Database.Statement) => Result,
  ): Promise<Result> {
    for (const deadline = Date.now() + timeoutMs; !isClosed; await sleep(1 + Math.random() * 4)) {
      try {
        return step(statementFor(sql));
      } catch (cause) {
        if (!isBusy(cause) || Date.now() > deadline)
          throw new X402Error("STORE_UNAVAILABLE", "The store cannot be reached.", { cause });
      }
    }
    throw new X402Error("STORE_UNAVAILABLE", "The store has been closed.");
  }
  const write = (sql: string, key: string, ...args: Argument[]): Promise<boolean> =>
    execute(sql, (statement) => statement.run([prefix + key, Date.now(), ...args]).changes > 0);
  const read = (sql: string, key: string, ...args: Argument[]): Promise<unknown[]> =>
    execute(sql, (statement) =>
      (statement.raw().all([prefix + key, Date.now(), ...args]) as unknown[][]).map(([first]) => first),
    );

  // It never yields, so no other statement of this process can land inside the transaction.
  function count(counters: readonly Counter[], get: Database.Statement): CounterResult {
    database.exec("BEGIN IMMEDIATE");
    try {
      const now = Date.now();
      const rows = counters.map(({ key }) => (get.raw().all([prefix + key, now]) as ArrayBuffer[][])[0]?.[0]);
      const result = countFrom(
        counters,
        rows.map((value) => value && Buffer.from(value).toString()),
      );
      for (const [at, { key, add, ttlMs }] of counters.entries()) {
        if (!result.applied || add === 0n) continue;
        if (result.totals[at] === 0n) statementFor(statements.delete).run([prefix + key, now]);
        else
          statementFor(statements.set).run([
            prefix + key,
            now,
            Buffer.from(String(result.totals[at])),
            ttlMs,
          ]);
      }
      database.exec("COMMIT");
      return result;
    } catch (error) {
      if (database.inTransaction) database.exec("ROLLBACK");
      throw error;
    }
  }

  // In batches, so that other work and other processes get their turns.
  async function sweep(): Promise<void> {
    for (const sql of sweeps) {
      while ((await execute(sql, (statement) => statement.run([Date.now()]).changes)) === SWEEP_BATCH)
        await sleep(1);
    }
  }
  // Expired rows are invisible anyway, so a failed sweep can wait for the next.
  const stopSweeping = repeat(SWEEP_INTERVAL_MS, () => void sweep().catch(() => {}));

  // Values are blobs, because text would be cut short at a NUL.
  return {
    durable: path !== IN_MEMORY,
    async get(key) {
      const [value] = await read(statements.get, key);
      return value === undefined ? undefined : Buffer.from(value as ArrayBuffer).toString();
    },
    set: async (key, value, { ttlMs }) => void (await write(statements.set, key, Buffer.from(value), ttlMs)),
    compareAndSet: (key, expected, next, { ttlMs }) =>
      expected === undefined
        ? write(statements.create, key, Buffer.from(next), ttlMs)
        : write(statements.replace, key, Buffer.from(next), ttlMs, Buffer.from(expected)),
    count: (counters) => execute(statements.get, (get) => count(counters, get)),
    expire: async (key, ttlMs) => void (await write(statements.expire, key, ttlMs)),
    async delete(key, expected) {
      await (expected === undefined
        ? write(statements.delete, key)
        : write(statements.deleteIf, key, Buffer.from(expected)));
    },
    addToIndex: async (index, member, ttlMs) =>
      void (await write(statements.addMember, index, member, ttlMs)),
    removeFromIndex: async (index, member) => void (await write(statements.removeMember, index, member)),
    async readIndex(index, { after = "", before = ABOVE_ASCII, limit, reverse }) {
      return (
        await read(reverse ? statements.descending : statements.ascending, index, after, before, limit)
      ).map(String);
    },
    async close() {
      stopSweeping();
      if (!isClosed) database.close();
      isClosed = true;
    },
  };
}
