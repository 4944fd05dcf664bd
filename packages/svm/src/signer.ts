import { ed25519 } from "@noble/curves/ed25519";
import type { Keypair, PublicKey, VersionedTransaction } from "@solana/web3.js";
import { ConfigurationError } from "@tollway/core";

/** A Keypair, or a wallet that signs on request. */
export type SvmSigner =
  | Pick<Keypair, "publicKey" | "secretKey">
  | {
      publicKey: PublicKey;
      signTransaction(transaction: VersionedTransaction): Promise<VersionedTransaction>;
      /** Needed only to sign in. */
      signMessage?(message: Uint8Array): Promise<Uint8Array | { signature: Uint8Array }>;
    };

export function assertSigner(signer: SvmSigner): void {
  const canSign =
    typeof signer === "object" &&
    signer !== null &&
    ("secretKey" in signer || typeof signer.signTransaction === "function");
  if (canSign && typeof signer.publicKey?.toBase58 === "function") return;
  throw new ConfigurationError("A Solana signer needs a publicKey, and a secretKey or signTransaction.", {
    hint: "For a secret key, pass Keypair.fromSecretKey(bytes).",
  });
}

/** Use what this returns: a wallet may add instructions of its own before it signs. */
export async function signWith(
  signer: SvmSigner,
  transaction: VersionedTransaction,
): Promise<VersionedTransaction> {
  if (!("secretKey" in signer)) return signer.signTransaction(transaction);
  transaction.sign([signer]);
  return transaction;
}

/** `undefined` if the wallet signs only transactions. */
export async function signText(signer: SvmSigner, text: string): Promise<Uint8Array | undefined> {
  const message = new TextEncoder().encode(text);
  if ("secretKey" in signer) return ed25519.sign(message, signer.secretKey.subarray(0, 32));
  const signed = await signer.signMessage?.(message);
  return signed && "signature" in signed ? signed.signature : signed;
}
