import { MessageV0, PublicKey } from "@solana/web3.js";
import type { JsonObject } from "@tollway/core";
import { parse } from "@tollway/core/internal/data";
import {
  type SolanaTransaction,
  solanaPayloadSchema,
  splitSolanaTransaction,
} from "@tollway/core/internal/schemes";

export interface Decoded {
  parts: SolanaTransaction;
  /** For reading only: a legacy message is given this form too, and the blockhash is left out. */
  message: MessageV0;
}

/** Builds on the parts that gave the payment its identity. web3.js's own reader is several times slower. */
export function decode(payload: JsonObject): Decoded | undefined {
  let parts: SolanaTransaction;
  try {
    parts = splitSolanaTransaction(parse(solanaPayloadSchema, payload).transaction);
  } catch {
    return undefined;
  }
  const [numRequiredSignatures = 0, numReadonlySignedAccounts = 0, numReadonlyUnsignedAccounts = 0] =
    parts.header;
  const message = new MessageV0({
    header: { numRequiredSignatures, numReadonlySignedAccounts, numReadonlyUnsignedAccounts },
    recentBlockhash: "",
    staticAccountKeys: parts.keys.map((key) => new PublicKey(key)),
    compiledInstructions: parts.instructions.map(({ program, accounts, data }) => ({
      programIdIndex: program,
      accountKeyIndexes: [...accounts],
      data,
    })),
    addressTableLookups: parts.lookups.map(({ table, writable, readonly }) => ({
      accountKey: new PublicKey(table),
      writableIndexes: [...writable],
      readonlyIndexes: [...readonly],
    })),
  });
  return parts.signatures.length === numRequiredSignatures && isSane(message)
    ? { parts, message }
    : undefined;
}

/** A node answers these with an RPC error, which would look like its own fault. */
function isSane({
  header,
  staticAccountKeys: keys,
  addressTableLookups,
  compiledInstructions,
}: MessageV0): boolean {
  const loaded = addressTableLookups.map(
    ({ writableIndexes, readonlyIndexes }) => writableIndexes.length + readonlyIndexes.length,
  );
  const count = loaded.reduce((sum, each) => sum + each, keys.length);
  return (
    header.numReadonlySignedAccounts < header.numRequiredSignatures &&
    header.numRequiredSignatures + header.numReadonlyUnsignedAccounts <= keys.length &&
    !loaded.includes(0) &&
    count <= 256 &&
    compiledInstructions.every(({ accountKeyIndexes }) => accountKeyIndexes.every((index) => index < count))
  );
}
