import * as z from "zod/mini";
import { fromBase64 } from "../base64";
import { SerializationError } from "../errors";

const MAX_TRANSACTION_BYTES = 1232;
const KEY_BYTES = 32;
const SIGNATURE_BYTES = 64;
const VERSION_0 = 0x80;

/** The payload of an `exact` payment on Solana. */
export const solanaPayloadSchema = z.object({ transaction: z.string().check(z.maxLength(2048)) });

export interface SolanaTransaction {
  bytes: Uint8Array;
  /** The part that is signed. */
  message: Uint8Array;
  feePayer: Uint8Array;
}

/**
 * Finds a transaction's message, with no chain library. Padding and long-winded lengths are refused,
 * because a lenient facilitator would take them for the same payment while its identity differed.
 */
export function splitSolanaTransaction(base64: string): SolanaTransaction {
  const bytes = fromBase64(base64);
  let at = 0;
  const malformed = (): never => {
    throw new SerializationError("It is not a legacy or v0 Solana transaction.");
  };
  const take = (count: number): Uint8Array => {
    at += count;
    return at > bytes.length ? malformed() : bytes.subarray(at - count, at);
  };
  const length = (): number => {
    const [low = 0] = take(1);
    if (low < 0x80) return low;
    const [high = 0] = take(1);
    return high === 0 || high >= 0x80 ? malformed() : (low & 0x7f) | (high << 7);
  };
  const list = (itemBytes: number): Uint8Array => take(length() * itemBytes);

  if (bytes.length > MAX_TRANSACTION_BYTES) malformed();
  list(SIGNATURE_BYTES);
  const message = bytes.subarray(at);
  const isVersioned = (message[0] ?? 0) >= VERSION_0;
  if (isVersioned && take(1)[0] !== VERSION_0) malformed();
  take(3); // header
  const feePayer = list(KEY_BYTES).subarray(0, KEY_BYTES);
  take(KEY_BYTES); // blockhash
  for (let instructions = length(); instructions > 0; instructions--) {
    take(1); // program
    list(1); // accounts
    list(1); // data
  }
  for (let tables = isVersioned ? length() : 0; tables > 0; tables--) {
    take(KEY_BYTES);
    list(1); // writable
    list(1); // read-only
  }
  if (at !== bytes.length || feePayer.length === 0) malformed();
  return { bytes, message, feePayer };
}
