import type { Outcome, TransactionError } from "../outcome";
import { invalidParams, RpcError } from "./json-rpc";

/** Errors that a validator reports as a bad request, because it finds them before it runs anything. */
const MALFORMED: Record<string, string> = {
  SanitizeFailure: "Transaction failed to sanitize accounts offsets correctly",
  AddressLookupTableNotFound: "Transaction loads an address table account that doesn't exist",
  InvalidAddressLookupTableOwner: "Transaction loads an address table account with an invalid owner",
  InvalidAddressLookupTableData: "Transaction loads an address table account with invalid data",
  InvalidAddressLookupTableIndex: "Transaction address table lookup uses an invalid index",
};

/** Clients match on the text of these. */
const MESSAGES: Record<string, string> = {
  AccountNotFound: "Attempt to debit an account but found no record of a prior credit.",
  AlreadyProcessed: "This transaction has already been processed",
  BlockhashNotFound: "Blockhash not found",
  InsufficientFundsForFee: "Insufficient funds for fee",
  ProgramAccountNotFound: "Attempt to load a program that does not exist",
};

function describe(err: TransactionError): string {
  if (typeof err === "string") return MESSAGES[err] ?? err;
  if ("DuplicateInstruction" in err) {
    return `Transaction contains a duplicate instruction (${err.DuplicateInstruction}) that is not allowed`;
  }
  if ("InsufficientFundsForRent" in err) {
    const index = err.InsufficientFundsForRent.account_index;
    return `Transaction results in an account (${index}) with insufficient funds for rent`;
  }
  const [index, cause] = err.InstructionError;
  const text = typeof cause === "string" ? cause : `custom program error: 0x${cause.Custom.toString(16)}`;
  return `Error processing Instruction ${index}: ${text}`;
}

export function assertWellFormed({ err }: Outcome): void {
  if (err === "SignatureFailure") throw new RpcError(-32003, "Transaction signature verification failure");
  const problem = typeof err === "string" && MALFORMED[err];
  if (problem) throw invalidParams(`invalid transaction: ${problem}`);
}

export function preflightFailure(err: TransactionError, simulation: object): RpcError {
  return new RpcError(-32002, `Transaction simulation failed: ${describe(err)}`, simulation);
}
