import {
  createTransferCheckedInstruction,
  getAssociatedTokenAddressSync,
  TOKEN_PROGRAM_ID,
} from "@solana/spl-token";
import {
  Connection,
  PublicKey,
  TransactionInstruction,
  TransactionMessage,
  VersionedTransaction,
} from "@solana/web3.js";
import { CENT } from "./world";

export const instruction = (program, data, keys = []) =>
  new TransactionInstruction({ programId: new PublicKey(program), keys, data: Buffer.from(data) });
export const memo = (text) => instruction("MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr", text);
export const guard = (keys) => instruction("L2TExMFKdjpN9kozasaurPirfHy9P8sbXoAN1qA3S95", "guard", keys);

export const ata = (mint, owner, program = TOKEN_PROGRAM_ID) =>
  getAssociatedTokenAddressSync(new PublicKey(mint), owner.publicKey, true, program);

export function transfer(
  mint,
  from,
  to,
  { amount = CENT, program = TOKEN_PROGRAM_ID, authority = from } = {},
) {
  return createTransferCheckedInstruction(
    ata(mint, from, program),
    new PublicKey(mint),
    ata(mint, to, program),
    authority.publicKey,
    amount,
    6,
    [],
    program,
  );
}

export async function build(svm, feePayer, instructions, { signers, tables, legacy }) {
  const { blockhash } = await new Connection(svm.rpcUrl, "confirmed").getLatestBlockhash();
  const message = new TransactionMessage({
    payerKey: feePayer.publicKey,
    recentBlockhash: blockhash,
    instructions,
  });
  const transaction = new VersionedTransaction(
    legacy ? message.compileToLegacyMessage() : message.compileToV0Message(tables),
  );
  transaction.sign(signers);
  return transaction;
}

/** Signs and broadcasts. The first signer pays the fee. */
export async function send(svm, signers, instructions) {
  const transaction = await build(svm, signers[0], instructions, { signers });
  return new Connection(svm.rpcUrl, "confirmed").sendTransaction(transaction, { skipPreflight: true });
}
