import {
  type Account,
  calculateFee,
  getAssociatedTokenAddressSync,
  getTransferFeeConfig,
  type Mint,
  TOKEN_2022_PROGRAM_ID,
  TOKEN_PROGRAM_ID,
  unpackAccount,
  unpackMint,
} from "@solana/spl-token";
import { type AccountInfo, PublicKey } from "@solana/web3.js";
import { remembering } from "@tollway/core/internal/data";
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

// Buyers choose which accounts are read, and one of 10 MB must not swamp the answers that share its batch.
const MAX_ACCOUNT_BYTES = 64 * 1024;
export const MAX_TABLE_BYTES = 56 + 256 * 32;

// The same few mints, payees and programs come up in every payment.
const keyOf = remembering((text) => new PublicKey(text));
const deriveAccount = remembering((hex) => {
  const [mint, owner, program] = hex.split(" ").map((part) => new PublicKey(Buffer.from(part, "hex")));
  return getAssociatedTokenAddressSync(mint as PublicKey, owner as PublicKey, true, program);
});

export function associatedAccount(mint: PublicKey, owner: PublicKey, program: PublicKey): PublicKey {
  return deriveAccount([mint, owner, program].map((key) => key.toBuffer().toString("hex")).join(" "));
}

export function toPublicKey(text: unknown): PublicKey | undefined {
  try {
    return typeof text === "string" ? keyOf(text) : undefined;
  } catch {
    return undefined;
  }
}

export function isTokenProgram(program: PublicKey): boolean {
  return program.equals(TOKEN_PROGRAM_ID) || program.equals(TOKEN_2022_PROGRAM_ID);
}

/** An account of more than `maxBytes` counts as missing. */
export async function readAccounts(
  rpc: Rpc,
  addresses: PublicKey[],
  maxBytes = MAX_ACCOUNT_BYTES,
): Promise<RawAccount[]> {
  const dataSlice = { offset: 0, length: maxBytes + 1 };
  const params = [addresses.map(String), { encoding: "base64", commitment: "confirmed", dataSlice }];
  const { value } = await rpc("getMultipleAccounts", params, accountsSchema);
  return addresses.map((address, index) => {
    const found = value[index];
    if (!found) return undefined;
    const data = Buffer.from(found.data[0], "base64");
    return data.length > maxBytes ? undefined : { ...found, address, owner: keyOf(found.owner), data };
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
