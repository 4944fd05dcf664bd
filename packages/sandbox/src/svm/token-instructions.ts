import { type AccountMeta, type PublicKey, SystemProgram, TransactionInstruction } from "@solana/web3.js";
import { ASSOCIATED_TOKEN, TOKEN_2022 } from "./programs";
import { U64_MAX } from "./vm";

/** A wallet's associated account for one mint. */
export interface Holding {
  address: PublicKey;
  owner: PublicKey;
  mint: PublicKey;
  programId: PublicKey;
}

const NONE = 0;
const SOME = 1;

const readonly = (pubkey: PublicKey): AccountMeta => ({ pubkey, isSigner: false, isWritable: false });
const writable = (pubkey: PublicKey): AccountMeta => ({ pubkey, isSigner: false, isWritable: true });
const signer = (pubkey: PublicKey): AccountMeta => ({ pubkey, isSigner: true, isWritable: true });

function u64(value: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(value);
  return bytes;
}

function call(programId: PublicKey, keys: AccountMeta[], data: number[]): TransactionInstruction {
  return new TransactionInstruction({ programId, keys, data: Buffer.from(data) });
}

/** A fee with no ceiling, and no authority that could change it. */
export function initializeTransferFee(mint: PublicKey, basisPoints: number): TransactionInstruction {
  const rate = [basisPoints & 0xff, basisPoints >> 8];
  return call(TOKEN_2022, [writable(mint)], [26, 0, NONE, NONE, ...rate, ...u64(U64_MAX)]);
}

export function initializeMint(
  mint: PublicKey,
  programId: PublicKey,
  decimals: number,
  authority: PublicKey,
): TransactionInstruction {
  const key = authority.toBytes();
  return call(programId, [writable(mint)], [20, decimals, ...key, SOME, ...key]);
}

export function createIfMissing(holding: Holding, payer: PublicKey): TransactionInstruction {
  const { address, owner, mint, programId } = holding;
  const others = [owner, mint, SystemProgram.programId, programId].map(readonly);
  return call(ASSOCIATED_TOKEN, [signer(payer), writable(address), ...others], [1]);
}

export function mintTo(holding: Holding, amount: bigint, authority: PublicKey): TransactionInstruction {
  const { address, mint, programId } = holding;
  return call(programId, [writable(mint), writable(address), signer(authority)], [7, ...u64(amount)]);
}

export function freezeAccount(holding: Holding, authority: PublicKey): TransactionInstruction {
  const { address, mint, programId } = holding;
  return call(programId, [writable(address), readonly(mint), signer(authority)], [10]);
}
