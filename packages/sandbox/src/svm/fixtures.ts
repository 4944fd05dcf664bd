import { randomBytes } from "node:crypto";
import {
  AddressLookupTableAccount,
  AddressLookupTableProgram,
  Keypair,
  PublicKey,
  type TransactionInstruction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { BlockchainError, ConfigurationError } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { LIGHTHOUSE, MEMO, TOKEN, TOKEN_2022 } from "./programs";
import { associatedAddress, MINT_SIZE, readMint, readTokenBalance } from "./token-accounts";
import * as token from "./token-instructions";
import { U64_MAX, type Vm } from "./vm";

export interface MintOptions {
  /** Default: the classic Token program, unless there is a transfer fee. */
  token2022?: boolean;
  /** Default 6. */
  decimals?: number;
  transferFeeBasisPoints?: number;
}

/** Sets up state outside any block, so that it shows at once and leaves no history. */
export interface Fixtures {
  createMint(options: MintOptions, address?: PublicKey): PublicKey;
  mintTo(mint: PublicKey, owner: PublicKey, amount: bigint): void;
  freeze(mint: PublicKey, owner: PublicKey): void;
  balanceOf(mint: PublicKey, owner: PublicKey): bigint;
  createLookupTable(addresses: PublicKey[]): AddressLookupTableAccount;
}

const MINT_WITH_FEE_SIZE = 278;
const TABLE_HEADER_SIZE = 56;
const MAX_TABLE_ADDRESSES = 256;

export function createFixtures(vm: Vm): Fixtures {
  const authority = Keypair.generate().publicKey;
  vm.write(authority, { lamports: 10n ** 15n });
  // Wallets add Lighthouse guards to what they sign. litesvm lacks that program, so Memo stands in.
  const memo = vm.account(MEMO);
  if (memo) vm.addProgram(LIGHTHOUSE, memo.data);

  function run(action: string, instructions: TransactionInstruction[]): void {
    const recentBlockhash = PublicKey.default.toBase58();
    const message = new TransactionMessage({ payerKey: authority, recentBlockhash, instructions });
    const { err, logs } = vm.execute(new VersionedTransaction(message.compileToLegacyMessage()), false);
    if (!err) return;
    throw new BlockchainError(`The sandbox could not ${action}: ${JSON.stringify(err)}.`, {
      details: { logs },
    });
  }

  function allocate(address: PublicKey, owner: PublicKey, data: Buffer): void {
    vm.write(address, { owner, data, lamports: vm.rentFor(data.length) });
  }

  function holdingOf(mint: PublicKey, owner: PublicKey): token.Holding {
    const programId = readMint(vm, mint)?.programId;
    if (!programId) throw new ConfigurationError(`${mint} is not a mint in this sandbox.`);
    return { address: associatedAddress(owner, mint, programId), owner, mint, programId };
  }

  return {
    createMint(options, mint = Keypair.generate().publicKey) {
      assertKnownOptions("createMint", options, ["token2022", "decimals", "transferFeeBasisPoints"]);
      const { transferFeeBasisPoints: fee, token2022 = fee !== undefined, decimals = 6 } = options;
      if (fee !== undefined && !token2022) throw new ConfigurationError("A transfer fee needs Token-2022.");
      const programId = token2022 ? TOKEN_2022 : TOKEN;
      const steps = [
        token.initializeMint(mint, programId, wholeNumber("decimals", decimals, 0, 255), authority),
      ];
      if (fee !== undefined) {
        steps.unshift(
          token.initializeTransferFee(mint, wholeNumber("transferFeeBasisPoints", fee, 0, 10_000)),
        );
      }
      allocate(mint, programId, Buffer.alloc(fee === undefined ? MINT_SIZE : MINT_WITH_FEE_SIZE));
      run("create the mint", steps);
      return mint;
    },
    mintTo(mint, owner, amount) {
      if (typeof amount !== "bigint" || amount < 0n || amount > U64_MAX) {
        throw new ConfigurationError(`amount must be a bigint from 0 to ${U64_MAX}.`);
      }
      const holding = holdingOf(mint, owner);
      run("mint", [token.createIfMissing(holding, authority), token.mintTo(holding, amount, authority)]);
    },
    freeze: (mint, owner) =>
      run("freeze the account", [token.freezeAccount(holdingOf(mint, owner), authority)]),
    balanceOf: (mint, owner) => readTokenBalance(vm, holdingOf(mint, owner).address)?.amount ?? 0n,
    createLookupTable(addresses) {
      wholeNumber("The number of addresses", addresses.length, 0, MAX_TABLE_ADDRESSES);
      // An active table with no authority, last extended in slot 0: the program would make it wait a slot.
      const header = Buffer.alloc(TABLE_HEADER_SIZE);
      header.writeUInt32LE(1);
      header.writeBigUInt64LE(U64_MAX, 4);
      const data = Buffer.concat([header, ...addresses.map((address) => address.toBytes())]);
      const key = new PublicKey(randomBytes(32));
      allocate(key, AddressLookupTableProgram.programId, data);
      return new AddressLookupTableAccount({ key, state: AddressLookupTableAccount.deserialize(data) });
    },
  };
}
