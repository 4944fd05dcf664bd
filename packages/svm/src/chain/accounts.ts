import {
  type Account,
  calculateFee,
  getTransferFeeConfig,
  type Mint,
  TOKEN_2022_PROGRAM_ID,
  TOKEN_PROGRAM_ID,
  unpackAccount,
  unpackMint,
} from "@solana/spl-token";
import { type AccountInfo, PublicKey } from "@solana/web3.js";
import * as z from "zod/mini";
import { atSlot, type Rpc } from "./rpc";

export type RawAccount = (AccountInfo<Buffer> & { address: PublicKey }) | undefined;
export type TokenMint = Mint & { program: PublicKey };

export const MEMO_PROGRAM = new PublicKey("MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr");

const accountsSchema = atSlot(
  z.array(
    z.nullable(
      z.object({
        data: z.tuple([z.string(), z.literal("base64")]),
        owner: z.string(),
        lamports: z.number(),
        executable: z.boolean(),
      }),
    ),
  ),
);

export function toPublicKey(text: unknown): PublicKey | undefined {
  try {
    return typeof text === "string" ? new PublicKey(text) : undefined;
  } catch {
    return undefined;
  }
}

export function isTokenProgram(program: PublicKey): boolean {
  return program.equals(TOKEN_PROGRAM_ID) || program.equals(TOKEN_2022_PROGRAM_ID);
}

export async function readAccounts(rpc: Rpc, addresses: PublicKey[]): Promise<RawAccount[]> {
  const params = [addresses.map(String), { encoding: "base64", commitment: "confirmed" }];
  const { value } = await rpc("getMultipleAccounts", params, accountsSchema);
  return addresses.map((address, index) => {
    const found = value[index];
    return found
      ? { ...found, address, owner: new PublicKey(found.owner), data: Buffer.from(found.data[0], "base64") }
      : undefined;
  });
}

export function asMint(raw: RawAccount): TokenMint | undefined {
  return unpack(raw, (found) => ({ ...unpackMint(found.address, found, found.owner), program: found.owner }));
}

export function asTokenAccount(raw: RawAccount): Account | undefined {
  return unpack(raw, (found) => unpackAccount(found.address, found, found.owner));
}

function unpack<Result>(
  raw: RawAccount,
  decode: (found: NonNullable<RawAccount>) => Result,
): Result | undefined {
  try {
    return raw && isTokenProgram(raw.owner) ? decode(raw) : undefined;
  } catch {
    return undefined;
  }
}

/** What a Token-2022 mint would keep back from a transfer. */
export async function transferFee(rpc: Rpc, mint: Mint, amount: bigint): Promise<bigint> {
  const config = getTransferFeeConfig(mint);
  if (!config) return 0n;
  const [older, newer] = [
    calculateFee(config.olderTransferFee, amount),
    calculateFee(config.newerTransferFee, amount),
  ];
  if (older === newer) return newer;
  const { epoch } = await rpc("getEpochInfo", [{ commitment: "confirmed" }], z.object({ epoch: z.int() }));
  if (BigInt(epoch) >= config.newerTransferFee.epoch) return newer;
  // The epoch may turn before the transaction lands.
  return BigInt(epoch) + 1n === config.newerTransferFee.epoch && newer > older ? newer : older;
}
