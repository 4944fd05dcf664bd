import { sha256 } from "@noble/hashes/sha2";
import { toHex } from "./bytes";
import { canonicalJson } from "./json";

/** SHA-256 of a value's canonical JSON, in hex. */
export function digest(value: unknown): string {
  return toHex(sha256(canonicalJson(value)));
}
