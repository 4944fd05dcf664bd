import { PublicKey } from "@solana/web3.js";
import { ASSOCIATED_TOKEN, TOKEN, TOKEN_2022 } from "./programs";
import type { Account, Vm } from "./vm";

// These layouts are read by hand because importing @solana/spl-token can print a warning.
export const MINT_SIZE = 82;
const TOKEN_ACCOUNT_SIZE = 165;
const MULTISIG_SIZE = 355;
const DECIMALS_OFFSET = 44;
const STATE_OFFSET = 108;
// Token-2022 writes this after the base layout of an account that has extensions.
const ACCOUNT_TYPE = { mint: 1, token: 2 };

export interface TokenBalance {
  mint: PublicKey;
  owner: PublicKey;
  programId: PublicKey;
  amount: bigint;
  decimals: number;
}

function hasLayout({ owner, data }: Account, size: number, type: number): boolean {
  if (data.length === size) return owner.equals(TOKEN) || owner.equals(TOKEN_2022);
  return owner.equals(TOKEN_2022) && data.length !== MULTISIG_SIZE && data[TOKEN_ACCOUNT_SIZE] === type;
}

export function readMint(vm: Vm, address: PublicKey): { programId: PublicKey; decimals: number } | undefined {
  const account = vm.account(address);
  if (!account || !hasLayout(account, MINT_SIZE, ACCOUNT_TYPE.mint)) return undefined;
  return { programId: account.owner, decimals: account.data.readUInt8(DECIMALS_OFFSET) };
}

export function readTokenBalance(vm: Vm, address: PublicKey): TokenBalance | undefined {
  const account = vm.account(address);
  if (!account || !hasLayout(account, TOKEN_ACCOUNT_SIZE, ACCOUNT_TYPE.token)) return undefined;
  const { data } = account;
  const mint = new PublicKey(data.subarray(0, 32));
  const token = data[STATE_OFFSET] ? readMint(vm, mint) : undefined;
  if (!token) return undefined;
  return { ...token, mint, owner: new PublicKey(data.subarray(32, 64)), amount: data.readBigUInt64LE(64) };
}

export function associatedAddress(owner: PublicKey, mint: PublicKey, programId: PublicKey): PublicKey {
  const seeds = [owner, programId, mint].map((key) => key.toBytes());
  return PublicKey.findProgramAddressSync(seeds, ASSOCIATED_TOKEN)[0];
}
