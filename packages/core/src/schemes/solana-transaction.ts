import * as z from "zod/mini";
import { fromBase64 } from "../data/base64";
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
  signatures: Uint8Array[];
  header: Uint8Array;
  keys: Uint8Array[];
  instructions: { program: number; accounts: Uint8Array; data: Uint8Array }[];
  lookups: { table: Uint8Array; writable: Uint8Array; readonly: Uint8Array }[];
}

/**
 * Takes a transaction apart, with no chain library. Padding and long-winded lengths are refused,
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
  const blob = (): Uint8Array => take(length());
  const list = <Item>(read: () => Item): Item[] => {
    const items: Item[] = [];
    for (let left = length(); left > 0; left--) items.push(read());
    return items;
  };

  if (bytes.length > MAX_TRANSACTION_BYTES) malformed();
  const signatures = list(() => take(SIGNATURE_BYTES));
  const message = bytes.subarray(at);
  const isVersioned = (message[0] ?? 0) >= VERSION_0;
  if (isVersioned && take(1)[0] !== VERSION_0) malformed();
  const header = take(3);
  const keys = list(() => take(KEY_BYTES));
  take(KEY_BYTES); // blockhash
  const instructions = list(() => ({ program: take(1)[0] ?? 0, accounts: blob(), data: blob() }));
  const lookups = isVersioned
    ? list(() => ({ table: take(KEY_BYTES), writable: blob(), readonly: blob() }))
    : [];
  const [feePayer] = keys;
  if (at !== bytes.length || !feePayer) return malformed();
  return { bytes, message, feePayer, signatures, header, keys, instructions, lookups };
}
