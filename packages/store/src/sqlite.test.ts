import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "libsql";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { closeAfterTest } from "../../../tests/support/close";
import { scratchFolder } from "../../../tests/support/scratch";
import { brief, long, storeContract } from "../../../tests/support/store-contract";
import { sqliteStore } from "./sqlite";

describe("SQLite", () => {
  const folder = mkdtempSync(join(tmpdir(), "tollway-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  storeContract((prefix) => sqliteStore(join(folder, "shared.db"), { prefix }));

  test("expired rows are deleted", async () => {
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "Date"] });
    onTestFinished(() => vi.useRealTimers());
    const path = join(scratchFolder(), "sweep.db");
    const store = closeAfterTest(sqliteStore(path));
    await Promise.all([
      store.set("old", "1", brief),
      store.set("live", "1", long),
      store.addToIndex("i", "old", 50),
    ]);
    await vi.advanceTimersByTimeAsync(10_000);
    const count = (table) =>
      closeAfterTest(new Database(path)).prepare(`SELECT count(*) FROM ${table}`).raw().get()[0];
    await expect.poll(() => [count("tollway_entries"), count("tollway_members")]).toEqual([1, 0]);
  });

  test("a writer that holds the file gives an error, and then the store recovers", async () => {
    const path = join(scratchFolder(), "busy.db");
    const [store, other] = [
      closeAfterTest(sqliteStore(path, { timeoutMs: 50 })),
      closeAfterTest(new Database(path)),
    ];
    other.exec("BEGIN IMMEDIATE");
    await expect(store.set("k", "1", long)).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
    other.exec("COMMIT");
    await store.set("k", "2", long);
    expect(other.prepare("SELECT count(*) FROM tollway_entries").raw().get()).toEqual([1]);
  });

  test("a file that is not ours to write is refused, and left as it was", () => {
    const [notes, future] = ["notes.txt", "future.db"].map((name) => join(scratchFolder(), name));
    writeFileSync(notes, "my notes ".repeat(99));
    expect(() => sqliteStore(notes)).toThrow(/Cannot open .* as an SQLite database/);
    expect(readFileSync(notes, "utf8")).toBe("my notes ".repeat(99));
    closeAfterTest(new Database(future)).exec(
      "CREATE TABLE tollway_format (version INTEGER); INSERT INTO tollway_format VALUES (2)",
    );
    expect(() => sqliteStore(future)).toThrow(/newer version/);
    expect(() => sqliteStore("libsql://db.test")).toThrow(/path of a file/);
    expect(closeAfterTest(sqliteStore(":memory:")).durable).toBe(false);
  });
});
