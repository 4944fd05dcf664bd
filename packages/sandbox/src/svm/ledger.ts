import { createHash } from "node:crypto";
import { base58 } from "@scure/base";
import type { PublicKey, VersionedTransaction } from "@solana/web3.js";
import { nowSeconds } from "@tollway/core/internal/time";
import { type AccountKeys, accountKeys } from "./account-keys";
import type { Outcome, TransactionError } from "./outcome";
import type { Commitment, Slots } from "./slots";
import { readTokenBalance, type TokenBalance } from "./token-accounts";
import type { Simulation, Vm } from "./vm";

/** The lamports and tokens of each of a transaction's accounts. */
export type Balances = { lamports: bigint; token: TokenBalance | undefined }[];

export interface Landed extends Outcome {
  signature: string;
  transaction: VersionedTransaction;
  keys: AccountKeys;
  slot: number;
  blockTime: number;
  before: Balances;
  after: Balances;
}

/** What a validator adds to the VM: blockhash expiry, the status cache and history. */
export interface Ledger {
  /** By signature, oldest first. */
  landed: ReadonlyMap<string, Landed>;
  /** Why a transaction is too old, too new or a repeat, if it is. */
  refusal(transaction: VersionedTransaction, commitment?: Commitment): TransactionError | undefined;
  /** Ignores the blockhash. */
  simulate(transaction: VersionedTransaction, sigVerify: boolean): Simulation;
  /** Puts a transaction in the current block, unless a leader would drop it. */
  land(transaction: VersionedTransaction): void;
}

// A validator includes a transaction that fails to load and charges for it. litesvm does neither.
const FEE_ONLY: readonly TransactionError[] = [
  "ProgramAccountNotFound",
  "InvalidProgramForExecution",
  "MaxLoadedAccountsDataSizeExceeded",
];

export function signatureOf({ signatures: [first = new Uint8Array(64)] }: VersionedTransaction): string {
  return base58.encode(first);
}

// The status cache goes by message, since a signer can make many valid signatures for one.
function messageHash({ message }: VersionedTransaction): string {
  return createHash("sha256").update(message.serialize()).digest("base64");
}

export function createLedger(vm: Vm, slots: Slots): Ledger {
  const landed = new Map<string, Landed>();
  const processed = new Set<string>();
  const balances = (keys: PublicKey[]): Balances =>
    keys.map((key) => ({ lamports: vm.lamports(key), token: readTokenBalance(vm, key) }));

  const refusal: Ledger["refusal"] = (transaction, commitment) => {
    const { recentBlockhash } = transaction.message;
    const known = [slots.at(), slots.at(commitment)].every((slot) => slots.accepts(recentBlockhash, slot));
    if (!known) return "BlockhashNotFound";
    return processed.has(messageHash(transaction)) ? "AlreadyProcessed" : undefined;
  };

  // litesvm does not tell a missing program from an account that is not a program.
  function refine<Result extends Outcome>(result: Result, { message }: VersionedTransaction): Result {
    if (result.err !== "InvalidProgramForExecution") return result;
    const programs = message.compiledInstructions.flatMap(
      ({ programIdIndex }) => message.staticAccountKeys[programIdIndex] ?? [],
    );
    return programs.every(vm.account) ? result : { ...result, err: "ProgramAccountNotFound" };
  }

  return {
    landed,
    refusal,
    simulate(transaction, sigVerify) {
      vm.setSlot(slots.at());
      return refine(vm.simulate(transaction, sigVerify), transaction);
    },
    land(transaction) {
      const slot = slots.at();
      const [payer] = transaction.message.staticAccountKeys;
      if (!payer || refusal(transaction)) return;
      vm.setSlot(slot);
      const keys = accountKeys(vm, transaction.message);
      const before = balances(keys.all);
      const funds = vm.lamports(payer);
      const outcome = refine(vm.execute(transaction, true), transaction);
      if (outcome.err && vm.lamports(payer) === funds) {
        if (!FEE_ONLY.includes(outcome.err) || funds < outcome.fee) return;
        vm.write(payer, { lamports: funds - outcome.fee });
      }
      const signature = signatureOf(transaction);
      const after = balances(keys.all);
      processed.add(messageHash(transaction));
      landed.set(signature, {
        ...outcome,
        signature,
        transaction,
        keys,
        slot,
        blockTime: nowSeconds(),
        before,
        after,
      });
    },
  };
}
