import { ed25519 } from "@noble/curves/ed25519";
import { sha256 } from "@noble/hashes/sha2";
import { base58 } from "@scure/base";
import type { Offer } from "@tollway/core";
import { concatBytes, randomHex } from "@tollway/core/internal/data";

// The one transaction that `exact` takes, written out by hand because web3.js is several times the page's size.

const ASSOCIATED_TOKEN_PROGRAM = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL";
const COMPUTE_BUDGET_PROGRAM = "ComputeBudget111111111111111111111111111111";
const MEMO_PROGRAM = "MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr";
const [SET_UNIT_LIMIT, SET_UNIT_PRICE, TRANSFER_CHECKED] = [2, 3, 12];
const VERSION_0 = 0x80;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export function unsignedTransfer(
  offer: Offer,
  payer: string,
  { program, decimals, blockhash }: { program: string; decimals: number; blockhash: string },
): Uint8Array {
  const source = tokenAccount(payer, program, offer.asset);
  const destination = tokenAccount(offer.payTo, program, offer.asset);
  const readOnly = [offer.asset, COMPUTE_BUDGET_PROGRAM, program, MEMO_PROGRAM];
  const keys = [...new Set([String(offer.extra.feePayer), payer, source, destination, ...readOnly])];
  const instruction = (id: string, accounts: string[], data: Iterable<number>): number[] => [
    keys.indexOf(id),
    ...counted(accounts.map((account) => keys.indexOf(account))),
    ...counted([...data]),
  ];
  const memo = utf8(String(offer.extra.memo || randomHex(16)));
  // With a fixed memo, two payments in one slot would be one transaction. A different limit tells them apart.
  const units = 40_000 + 500 * memo.length + Math.floor(Math.random() * 10_000);
  const instructions = [
    instruction(COMPUTE_BUDGET_PROGRAM, [], [SET_UNIT_LIMIT, ...littleEndian(BigInt(units), 4)]),
    instruction(COMPUTE_BUDGET_PROGRAM, [], [SET_UNIT_PRICE, ...littleEndian(1n, 8)]),
    instruction(
      program,
      [source, offer.asset, destination, payer],
      [TRANSFER_CHECKED, ...littleEndian(offer.amount, 8), decimals],
    ),
    instruction(MEMO_PROGRAM, [], memo),
  ];
  const [signers, readOnlySigners, lookupTables] = [2, 1, 0];
  return concatBytes([
    Uint8Array.of(signers),
    new Uint8Array(signers * 64),
    Uint8Array.of(VERSION_0, signers, readOnlySigners, readOnly.length, keys.length),
    ...[...keys, blockhash].map((key) => base58.decode(key)),
    Uint8Array.of(instructions.length, ...instructions.flat(), lookupTables),
  ]);
}

/** The associated token account: the first address, counting down, that is not a public key. */
function tokenAccount(owner: string, program: string, mint: string): string {
  const seeds = [owner, program, mint].map((key) => base58.decode(key));
  const suffix = [base58.decode(ASSOCIATED_TOKEN_PROGRAM), utf8("ProgramDerivedAddress")];
  for (let bump = 255; ; bump--) {
    const address = sha256(concatBytes([...seeds, Uint8Array.of(bump), ...suffix]));
    try {
      ed25519.ExtendedPoint.fromHex(address);
    } catch {
      return base58.encode(address);
    }
  }
}

function counted(items: number[]): number[] {
  const { length } = items;
  return [...(length < 0x80 ? [length] : [(length & 0x7f) | 0x80, length >> 7]), ...items];
}

function littleEndian(value: bigint, size: number): number[] {
  if (value >> BigInt(8 * size)) throw new RangeError("The amount is too large for Solana.");
  return Array.from({ length: size }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn));
}
