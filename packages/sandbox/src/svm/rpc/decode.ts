import { base58, base64 } from "@scure/base";
import { VersionedMessage, VersionedTransaction } from "@solana/web3.js";
import { invalidParams } from "./json-rpc";

export type Encoding = "base58" | "base64";

const PACKET_BYTES = 1232;
const MAX_TEXT = { base58: 1683, base64: 1644 };

function decode(
  text: string,
  encoding: Encoding,
  read: (bytes: Uint8Array) => VersionedTransaction,
  write: (transaction: VersionedTransaction) => Uint8Array,
): VersionedTransaction {
  const tooLarge = (): Error =>
    invalidParams(`${encoding} encoded transaction too large (max: ${PACKET_BYTES} bytes)`);
  if (text.length > MAX_TEXT[encoding]) throw tooLarge();
  let bytes: Uint8Array;
  try {
    bytes = { base58, base64 }[encoding].decode(text);
  } catch {
    throw invalidParams(`invalid ${encoding} encoding`);
  }
  if (bytes.length > PACKET_BYTES) throw tooLarge();
  try {
    const transaction = read(bytes);
    // web3.js reads some bytes that a validator refuses, and litesvm aborts on what it cannot read.
    const canonical = Buffer.from(write(transaction));
    const supported = transaction.version === "legacy" || transaction.version === 0;
    if (supported && canonical.equals(bytes.subarray(0, canonical.length))) return transaction;
  } catch {}
  throw invalidParams("failed to deserialize transaction");
}

export function decodeTransaction(text: string, encoding: Encoding): VersionedTransaction {
  return decode(text, encoding, VersionedTransaction.deserialize, (transaction) => transaction.serialize());
}

/** A bare message, as a transaction with blank signatures. */
export function decodeMessage(text: string): VersionedTransaction {
  const read = (bytes: Uint8Array): VersionedTransaction =>
    new VersionedTransaction(VersionedMessage.deserialize(bytes));
  return decode(text, "base64", read, ({ message }) => message.serialize());
}
