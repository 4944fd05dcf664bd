import { type FileHandle, open } from "node:fs/promises";
import type { X402Error } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import { mistake } from "../input/setting";

/** Only its owner can read it. Whatever is at the path already, a link included, is left alone. */
export async function createPrivateFile(path: string): Promise<FileHandle> {
  try {
    return await open(path, "wx", 0o600);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw cannotWrite(path, error);
    throw mistake({ where: quote(path, 300) }, "exists, and is never overwritten", "Choose another name.");
  }
}

export function cannotWrite(path: string, error: unknown): X402Error {
  return mistake(
    { where: quote(path, 300) },
    `cannot be written (${(error as NodeJS.ErrnoException).code})`,
    "Check its folder, its permissions and the free space.",
  );
}
