import { randomBytes } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

// What the apps of stack-apps.ts sell.

export const ROWS = Array.from({ length: 4000 }, (_, id) => ({ id, name: `row ${id}` }));

export const EVENTS = ["data: first\n\n", "data: last\n\n"];

export const FILES = {
  "small.txt": Buffer.from(randomBytes(100_000).toString("hex")),
  // Over what is stored, compressed or not.
  "large.bin": randomBytes(1_200_000),
  // Over what a loopback connection takes in with nobody reading.
  "huge.bin": Buffer.alloc(24 * 2 ** 20),
  "guide/index.html": Buffer.from("the guide"),
};

export function writeFiles(root) {
  for (const [name, bytes] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), bytes);
  }
}
