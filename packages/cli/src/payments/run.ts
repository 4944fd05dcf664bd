import { rm } from "node:fs/promises";
import type { LedgerEntry } from "@tollway/server";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { flagSetting } from "../input/variables";
import { cannotWrite, createPrivateFile } from "../output/new-file";
import { note, writeOut } from "../output/print";
import { UsageError } from "../usage-error";
import { matchingPages, readFilter } from "./filter";
import { csv, type Format, json, plain } from "./formats";
import { openLedger } from "./ledger";

export async function runPayments(flags: Flags, args: readonly string[]): Promise<number> {
  if (args.length !== 1 || args[0] !== "list") throw new UsageError("payments has one action, list.");
  if (flags.json && flags.csv) throw new UsageError("payments list takes --json or --csv, not both.");
  const filter = readFilter(flags);
  const path = flagSetting(flags, "out")?.value as string | undefined;
  const isCsv = flags.csv || path?.toLowerCase().endsWith(".csv");
  const format = flags.json ? json : isCsv ? csv : plain;

  const { ledger, close } = await openLedger(flags);
  try {
    const { payments, cursor } = await ledger.list({ limit: 1 });
    if (payments.length === 0 && !cursor && !flags.json)
      note("This store has no payments at all. Check that it is the seller's, and its --prefix.");
    const texts = render(format, matchingPages(ledger, filter));
    if (path !== undefined) await save(path, texts);
    else for await (const text of texts) if (!(await writeOut(text))) break;
    return EXIT.ok;
  } finally {
    await close();
  }
}

async function* render(format: Format, pages: AsyncIterable<LedgerEntry[]>): AsyncGenerator<string> {
  let total = 0;
  yield format.head;
  for await (const page of pages) yield page.map((entry) => format.row(entry, total++)).join("");
  yield format.tail(total);
}

async function save(path: string, texts: AsyncIterable<string>): Promise<void> {
  const file = await createPrivateFile(path);
  try {
    for await (const text of texts)
      await file.appendFile(text).catch((error: unknown) => Promise.reject(cannotWrite(path, error)));
    await file.close();
  } catch (error) {
    // Part of a ledger must not pass for all of it.
    await file.close();
    await rm(path, { force: true });
    throw error;
  }
}
