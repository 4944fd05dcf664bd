import { TokenInstruction } from "@solana/spl-token";
import { ComputeBudgetProgram, PublicKey, type VersionedMessage } from "@solana/web3.js";
import type { Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { isTokenProgram, MEMO_PROGRAM } from "../chain/accounts";
import { svmReasons } from "../reasons";

/** What a transaction does, whatever the order of its instructions. */
export interface Effects {
  /** `accounts` are indexes: the source, the mint, the destination and the authority. */
  transfer: { program: PublicKey; accounts: number[]; amount: bigint };
  memos: Buffer[];
  /** In lamports. */
  fee: bigint;
}

/** The program of the assertions that wallets add to protect their users. */
const LIGHTHOUSE = new PublicKey("L2TExMFKdjpN9kozasaurPirfHy9P8sbXoAN1qA3S95");

const MAX_MEMOS = 3;
const MAX_GUARDS = 8;
const LAMPORTS_PER_SIGNATURE = 5000n;
const DEFAULT_UNITS_PER_INSTRUCTION = 200_000n;
const MAX_UNITS = 1_400_000n;
const UNIT_LIMIT = 2;
const UNIT_PRICE = 3;
// By first byte: heap size, unit limit, unit price, loaded data size.
const BUDGET_DATA_LENGTHS: Readonly<Record<number, number>> = { 1: 5, 2: 5, 3: 9, 4: 5 };

export function readEffects(message: VersionedMessage): Effects | Refusal {
  const transfers: Effects["transfer"][] = [];
  const memos: Buffer[] = [];
  const budget = new Map<number, Buffer>();
  let guards = 0;

  for (const { programIdIndex, accountKeyIndexes: accounts, data: bytes } of message.compiledInstructions) {
    // A program can spend from, or act for, only the accounts that it is handed.
    if (accounts.includes(0))
      return refusal(svmReasons.feePayerUsed, "An instruction uses the fee payer's account.");
    const program = message.staticAccountKeys[programIdIndex] ?? PublicKey.default;
    const data = Buffer.from(bytes);
    const kind = data[0] ?? -1;
    if (program.equals(MEMO_PROGRAM)) memos.push(data);
    else if (program.equals(LIGHTHOUSE)) guards++;
    else if (
      program.equals(ComputeBudgetProgram.programId) &&
      BUDGET_DATA_LENGTHS[kind] === data.length &&
      !budget.has(kind)
    )
      budget.set(kind, data);
    else if (
      isTokenProgram(program) &&
      kind === TokenInstruction.TransferChecked &&
      data.length === 10 &&
      accounts.length >= 4
    ) {
      transfers.push({ program, accounts, amount: data.readBigUInt64LE(1) });
    } else
      return refusal(
        svmReasons.unknownInstruction,
        `An instruction for ${program} is not allowed in a payment.`,
      );
  }

  const [transfer] = transfers;
  if (!transfer || transfers.length > 1)
    return refusal(svmReasons.noTransfer, `It has ${transfers.length} transfers, and needs exactly one.`);
  if (memos.length > MAX_MEMOS || guards > MAX_GUARDS) {
    return refusal(
      svmReasons.tooManyInstructions,
      `It may have ${MAX_MEMOS} memos and ${MAX_GUARDS} wallet guards at most.`,
    );
  }
  return { transfer, memos, fee: feeOf(message, budget) };
}

/** The priority fee is charged on the limit, not on what is used. With no limit this errs high. */
function feeOf({ header, compiledInstructions }: VersionedMessage, budget: Map<number, Buffer>): bigint {
  const stated = budget.get(UNIT_LIMIT)?.readUInt32LE(1);
  const units =
    stated === undefined
      ? DEFAULT_UNITS_PER_INSTRUCTION * BigInt(compiledInstructions.length)
      : BigInt(stated);
  const microLamports =
    (budget.get(UNIT_PRICE)?.readBigUInt64LE(1) ?? 0n) * (units < MAX_UNITS ? units : MAX_UNITS);
  return (
    LAMPORTS_PER_SIGNATURE * BigInt(header.numRequiredSignatures) + (microLamports + 999_999n) / 1_000_000n
  );
}
