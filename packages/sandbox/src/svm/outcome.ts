import { PublicKey } from "@solana/web3.js";
import { BlockchainError } from "@tollway/core";
import type { TransactionMetadata } from "litesvm/dist/internal.js";

/** As a validator writes it: `"BlockhashNotFound"`, `{ InstructionError: [2, { Custom: 1 }] }`. */
export type TransactionError =
  | string
  | { InstructionError: [number, string | { Custom: number }] }
  | { DuplicateInstruction: number }
  | { InsufficientFundsForRent: { account_index: number } };

export interface InnerInstruction {
  programIdIndex: number;
  accounts: number[];
  data: Uint8Array;
  stackHeight: number;
}

/** What running a transaction did, or would do. */
export interface Outcome {
  err: TransactionError | null;
  fee: bigint;
  logs: string[];
  unitsConsumed: bigint;
  innerInstructions: { index: number; instructions: InnerInstruction[] }[];
  returnData: { programId: string; data: [string, "base64"] } | null;
}

export function notRun(err: TransactionError): Outcome {
  return { err, fee: 0n, logs: [], unitsConsumed: 0n, innerInstructions: [], returnData: null };
}

// The binding has no getter for the fee or for an error's name. Both are in Rust's debug text.
function extract(pattern: RegExp, debug: string): string {
  const found = pattern.exec(debug)?.[1];
  if (found) return found;
  throw new BlockchainError("The sandbox cannot read litesvm's result.", { hint: "It needs litesvm 1.6.0." });
}

export function readError(debug: string): TransactionError {
  const text = extract(/ err: (.+?), meta: /, debug);
  const [name = text, inner = ""] = text.match(/[A-Z]\w+/g) ?? [];
  const [index = 0, code = 0] = (text.match(/\d+/g) ?? []).map(Number);
  switch (name) {
    case "InstructionError":
      return { InstructionError: [index, inner === "Custom" ? { Custom: code } : inner] };
    case "DuplicateInstruction":
      return { DuplicateInstruction: index };
    case "InsufficientFundsForRent":
      return { InsufficientFundsForRent: { account_index: index } };
    default:
      return name;
  }
}

export function readOutcome(meta: TransactionMetadata, err: TransactionError | null): Outcome {
  const returned = meta.returnData();
  const data = Buffer.from(returned.data()).toString("base64");
  const innerInstructions = meta.innerInstructions().map((calls, index) => ({
    index,
    instructions: calls.map((call) => {
      const instruction = call.instruction();
      return {
        programIdIndex: instruction.programIdIndex(),
        accounts: [...instruction.accounts()],
        data: instruction.data(),
        stackHeight: call.stackHeight(),
      };
    }),
  }));
  return {
    err,
    fee: BigInt(extract(/ fee: (\d+), loaded_accounts_data_size: \d+ }\)$/, meta.toString())),
    logs: meta.logs(),
    unitsConsumed: meta.computeUnitsConsumed(),
    innerInstructions: innerInstructions.filter(({ instructions }) => instructions.length > 0),
    returnData: data
      ? { programId: new PublicKey(returned.programId()).toBase58(), data: [data, "base64"] }
      : null,
  };
}
