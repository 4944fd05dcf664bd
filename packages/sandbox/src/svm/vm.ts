import { createRequire } from "node:module";
import { PublicKey, SystemProgram, type VersionedTransaction } from "@solana/web3.js";
import { ConfigurationError } from "@tollway/core";
import { nowSeconds } from "@tollway/core/internal/time";
import type * as Native from "litesvm/dist/internal.js";
import { type Outcome, readError, readOutcome } from "./outcome";
import { SLOTS_PER_EPOCH } from "./slots";

export interface Account {
  lamports: bigint;
  data: Buffer;
  owner: PublicKey;
  executable: boolean;
}

export interface Simulation extends Outcome {
  /** An account as the transaction would leave it. */
  accountAfter(address: PublicKey): Account | undefined;
}

/** Accounts and programs, with no notion of blocks: it takes any blockhash, any number of times. */
export interface Vm {
  /** The slot in which the bundled programs were deployed. */
  genesisSlot: number;
  setSlot(slot: number): void;
  account(address: PublicKey): Account | undefined;
  lamports(address: PublicKey): bigint;
  /** Changes an account, which starts as an empty system account. */
  write(address: PublicKey, changes: Partial<Account>): void;
  rentFor(size: number): bigint;
  addProgram(address: PublicKey, code: Uint8Array): void;
  simulate(transaction: VersionedTransaction, sigVerify: boolean): Simulation;
  execute(transaction: VersionedTransaction, sigVerify: boolean): Outcome;
}

export const U64_MAX = 2n ** 64n - 1n;
const SLOT_HASHES = 512;
const EMPTY: Account = {
  lamports: 0n,
  data: Buffer.alloc(0),
  owner: SystemProgram.programId,
  executable: false,
};

// Loaded on demand, so that the EVM sandbox works on platforms where litesvm has no binary.
function loadNative(): typeof Native {
  try {
    return createRequire(import.meta.url)("litesvm/dist/internal.js");
  } catch (cause) {
    throw new ConfigurationError(`No litesvm binary is installed for ${process.platform}-${process.arch}.`, {
      hint: "It runs on Linux and macOS. Reinstall with optional dependencies enabled.",
      cause,
    });
  }
}

function toAccount(account: Native.Account | null | undefined): Account | undefined {
  if (!account?.lamports()) return undefined;
  return {
    lamports: account.lamports(),
    data: Buffer.from(account.data()),
    owner: new PublicKey(account.owner()),
    executable: account.executable(),
  };
}

export function createVm(): Vm {
  const native = loadNative();
  const svm = new native.LiteSvm();
  svm.setBlockhashCheck(false);
  svm.setTransactionHistory(0n);
  svm.withNativeMints();
  const account: Vm["account"] = (address) => toAccount(svm.getAccount(address.toBytes()));
  const failure = (result: Native.FailedTransactionMetadata): Outcome =>
    readOutcome(result.meta(), readError(result.toString()));
  let lastSlot: number | undefined;

  return {
    genesisSlot: Number(svm.getClock().slot),
    account,
    lamports: (address) => svm.getBalance(address.toBytes()) ?? 0n,
    rentFor: (size) => svm.minimumBalanceForRentExemption(BigInt(size)),
    addProgram: (address, code) => svm.addProgram(address.toBytes(), code),
    setSlot(slot) {
      const epoch = BigInt(Math.floor(slot / SLOTS_PER_EPOCH));
      svm.setClock(new native.Clock(BigInt(slot), 0n, epoch, epoch + 1n, BigInt(nowSeconds())));
      if (slot === lastSlot) return;
      lastSlot = slot;
      // The lookup table program asks this sysvar which slots are recent, and ignores their hashes.
      const hash = svm.latestBlockhash();
      svm.setSlotHashes(
        Array.from({ length: SLOT_HASHES }, (_, age) => ({ slot: BigInt(slot - age), hash })),
      );
    },
    write(address, changes) {
      const { lamports, data, owner, executable } = { ...EMPTY, ...account(address), ...changes };
      svm.setAccount(
        address.toBytes(),
        new native.Account(lamports, data, owner.toBytes(), executable, U64_MAX),
      );
    },
    simulate(transaction, sigVerify) {
      svm.setSigverify(sigVerify);
      const result = svm.simulateVersionedTransaction(transaction.serialize());
      if ("err" in result) return { ...failure(result), accountAfter: () => undefined };
      return {
        ...readOutcome(result.meta(), null),
        accountAfter(address) {
          const written = result.postAccounts().find((each) => address.toBuffer().equals(each.address));
          return written ? toAccount(written.account()) : account(address);
        },
      };
    },
    execute(transaction, sigVerify) {
      svm.setSigverify(sigVerify);
      const result = svm.sendVersionedTransaction(transaction.serialize());
      return "err" in result ? failure(result) : readOutcome(result, null);
    },
  };
}
