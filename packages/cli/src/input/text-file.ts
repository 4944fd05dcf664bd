import { readFileSync, statSync } from "node:fs";
import { ConfigurationError } from "@tollway/core";
import { quote } from "@tollway/core/internal";

const MAX_BYTES = 1024 * 1024;

/** Reads a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
export function readTextFile(path: string): string {
  let bytes: Buffer;
  try {
    if (statSync(path).size > MAX_BYTES)
      throw new ConfigurationError(`${quote(path, 300)} is larger than ${MAX_BYTES} bytes.`);
    bytes = readFileSync(path);
  } catch (error) {
    if (error instanceof ConfigurationError) throw error;
    throw new ConfigurationError(
      `Cannot read ${quote(path, 300)} (${(error as NodeJS.ErrnoException).code}).`,
      { hint: "Check its path and permissions." },
    );
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}

// These files start with ASCII, so a zero byte gives UTF-16 away even without a mark.
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
