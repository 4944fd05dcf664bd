import { createHash } from "node:crypto";

/** Numbers in [0, 1) that depend only on the seed. */
export function seeded(seed) {
  let count = 0;
  return () => createHash("sha256").update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}
