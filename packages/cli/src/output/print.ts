import { X402Error } from "@tollway/core";
import { printable } from "./printable";

export type Row = readonly [label: string, value: unknown];

const CLOSED = ["EPIPE", "ECONNRESET", "EOF", "ERR_STREAM_DESTROYED"];
const MAX_VALUE_LENGTH = 2000;

/** Waits for the reader. Resolves to false once it has gone, as `head` does. */
export function writeOut(data: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error || CLOSED.includes(error.code ?? "")) resolve(!error);
      else reject(new X402Error("INTERNAL_ERROR", `Cannot write the output (${error.code}).`));
    });
  });
}

export function printLines(lines: readonly string[]): Promise<boolean> {
  return writeOut(`${lines.map(printable).join("\n")}\n`);
}

export function printJson(value: unknown): Promise<boolean> {
  return printLines([JSON.stringify(value)]);
}

/** For people and logs, on stderr. */
export function note(...lines: string[]): void {
  process.stderr.write(`${lines.map(printable).join("\n")}\n`);
}

/** Labels and values in two columns. A row with no value is left out. */
export function table(rows: readonly Row[], indent = ""): string[] {
  return rows.flatMap(([label, value]) => {
    if (value === undefined || value === null || value === "") return [];
    const text = typeof value === "object" ? JSON.stringify(value) : String(value);
    const shown = text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
    return `${indent}${label.padEnd(12)} ${shown}`;
  });
}
