import { closeSync, openSync, readSync } from "node:fs";
import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";

export const MAX_TEXT_BYTES = 1024 * 1024;

const CHUNK_BYTES = 64 * 1024;
// Around a whole file that was pasted from a page or a chat.
const CODE_FENCE = /^```\w*\n(.*\n)```\s*$/s;

/** Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readTextFile(path: string): string {
  return decodeText(readBytes(path, MAX_TEXT_BYTES));
}

export function decodeText(bytes: Buffer): string {
  // A tool that does not know the mark keeps it as text and adds another, and joined files have one each.
  return new TextDecoder(encodingOf(bytes))
    .decode(bytes)
    .replace(/\r+\n?/g, (ending) => (ending.endsWith("\n") ? "\n" : "\n".repeat(ending.length)))
    .replace(/^\uFEFF+/gm, "")
    .replace(CODE_FENCE, "\n$1");
}

/** Counts as it reads, since a pipe or a device has no size. */
export function readBytes(path: string, maxBytes: number): Buffer {
  const chunks: Buffer[] = [];
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    for (let size = 0; size <= maxBytes; ) {
      const chunk = Buffer.alloc(CHUNK_BYTES);
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
  } catch (error) {
    throw new ConfigurationError(
      `Cannot read ${quote(path, 300)} (${(error as NodeJS.ErrnoException).code}).`,
      { hint: "Check its path and permissions." },
    );
  } finally {
    if (file !== undefined) closeSync(file);
  }
  throw new ConfigurationError(`${quote(path, 300)} is larger than ${maxBytes} bytes.`);
}

export async function readStdin(maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) throw new ConfigurationError(`Standard input is larger than ${maxBytes} bytes.`);
  }
  return Buffer.concat(chunks);
}

// These files start with ASCII, so a zero byte gives UTF-16 away even without a mark.
export function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
