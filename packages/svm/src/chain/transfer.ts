import {
  createAssociatedTokenAccountIdempotentInstruction,
  createTransferCheckedInstruction,
  getAssociatedTokenAddressSync,
  TOKEN_2022_PROGRAM_ID,
  TOKEN_PROGRAM_ID,
} from "@solana/spl-token";
import {
  ComputeBudgetProgram,
  PublicKey,
  TransactionInstruction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { InsufficientFundsError, type Offer, X402Error } from "@tollway/core";
import * as z from "zod/mini";
import {
  asMint,
  asTokenAccount,
  MEMO_PROGRAM,
  type RawAccount,
  readAccounts,
  type TokenMint,
  transferFee,
} from "./accounts";
import type { Cluster } from "./cluster";
import { atSlot, type Rpc } from "./rpc";

export interface TransferOptions {
  payer: PublicKey;
  feePayer: PublicKey;
  memo: string;
  microLamports: number;
  /** Whether the payer may pay the rent of the payee's token account, if that is missing. */
  createPayeeAccount?: boolean;
}

// The deployed programs need far more than the sandbox's, and the Memo program's cost grows with its text.
const BASE_UNITS = 40_000;
const UNITS_PER_MEMO_BYTE = 500;
const CREATE_ACCOUNT_UNITS = 50_000;
const UNIT_VARIANTS = 10_000;

// With a fixed memo, two payments in one slot would be one transaction. A different limit tells them apart.
let variant = Math.floor(Math.random() * UNIT_VARIANTS);

/** Checks that the payer can pay the offer, and builds the unsigned transaction. */
export async function buildTransfer(
  { rpc }: Cluster,
  offer: Offer,
  options: TransferOptions,
): Promise<{ transaction: VersionedTransaction; slot: number }> {
  const { payer, feePayer, memo, microLamports } = options;
  const payee = new PublicKey(offer.payTo);
  const [
    {
      mint,
      accounts: [from, to],
    },
    latest,
  ] = await Promise.all([
    readHoldings(rpc, new PublicKey(offer.asset), [payer, payee]),
    rpc("getLatestBlockhash", [{ commitment: "confirmed" }], atSlot(z.object({ blockhash: z.string() }))),
  ]);
  if (!mint) throw unpayable("The offer's asset is not a token on this network.");
  const availableAmount = asTokenAccount(from)?.amount ?? 0n;
  if (availableAmount < offer.amount || !from) {
    throw new InsufficientFundsError(
      `The wallet holds ${availableAmount} atomic units and needs ${offer.amount}.`,
      {
        hint: "Add funds to the wallet.",
        requiredAmount: offer.amount,
        availableAmount,
      },
    );
  }
  if ((await transferFee(rpc, mint, offer.amount)) > 0n)
    throw unpayable("The token's transfer fee would short the seller.");
  const payeeAccount = asTokenAccount(to);
  if (payeeAccount && !payeeAccount.owner.equals(payee))
    throw unpayable("The payee's token account belongs to someone else.");
  if (!payeeAccount && !options.createPayeeAccount) {
    throw unpayable(
      "The payee has no account for this token.",
      "The seller must create one. For a direct transfer, createPayeeAccount lets you pay its rent.",
    );
  }

  const destination = getAssociatedTokenAddressSync(mint.address, payee, true, mint.program);
  const memoBytes = Buffer.from(memo);
  variant = (variant + 1) % UNIT_VARIANTS;
  const units =
    BASE_UNITS + UNITS_PER_MEMO_BYTE * memoBytes.length + (payeeAccount ? 0 : CREATE_ACCOUNT_UNITS) + variant;
  // This order is the only one that the official facilitator takes.
  const instructions = [
    ComputeBudgetProgram.setComputeUnitLimit({ units }),
    ComputeBudgetProgram.setComputeUnitPrice({ microLamports }),
    ...(payeeAccount
      ? []
      : [
          createAssociatedTokenAccountIdempotentInstruction(
            payer,
            destination,
            payee,
            mint.address,
            mint.program,
          ),
        ]),
    createTransferCheckedInstruction(
      from.address,
      mint.address,
      destination,
      payer,
      offer.amount,
      mint.decimals,
      [],
      mint.program,
    ),
    new TransactionInstruction({ programId: MEMO_PROGRAM, keys: [], data: memoBytes }),
  ];
  const message = new TransactionMessage({
    payerKey: feePayer,
    recentBlockhash: latest.value.blockhash,
    instructions,
  });
  return { transaction: new VersionedTransaction(message.compileToV0Message()), slot: latest.context.slot };
}

/** A mint and each owner's associated account. Asking for both token programs' addresses saves a round trip. */
export async function readHoldings(
  rpc: Rpc,
  mintAddress: PublicKey,
  owners: PublicKey[],
): Promise<{ mint: TokenMint | undefined; accounts: RawAccount[] }> {
  const addresses = [TOKEN_PROGRAM_ID, TOKEN_2022_PROGRAM_ID].flatMap((program) =>
    owners.map((owner) => getAssociatedTokenAddressSync(mintAddress, owner, true, program)),
  );
  const [rawMint, ...accounts] = await readAccounts(rpc, [mintAddress, ...addresses]);
  const mint = asMint(rawMint);
  return {
    mint,
    accounts: mint?.program.equals(TOKEN_PROGRAM_ID)
      ? accounts.slice(0, owners.length)
      : accounts.slice(owners.length),
  };
}

export function unpayable(message: string, hint?: string): X402Error {
  return new X402Error("NO_PAYABLE_OFFER", message, { hint });
}
