import { type Keypair, type PublicKey, VersionedTransaction } from "@solana/web3.js";
import type { JsonObject, Offer, Refusal } from "@tollway/core";
import { parse, reasons, refusal, solanaPayloadSchema, splitSolanaTransaction } from "@tollway/core/internal";
import { toPublicKey } from "../chain/accounts";
import type { Cluster } from "../chain/cluster";
import { svmReasons } from "../reasons";
import { isSignedBy } from "./ed25519";
import { type Effects, readEffects } from "./instructions";

/** A cluster, and the keys that pay its fees. */
export interface Sponsor extends Cluster {
  feePayers: ReadonlyMap<string, Pick<Keypair, "publicKey" | "secretKey">>;
  maxFeeLamports: bigint;
}

/** A payment that has passed every check that needs no chain. */
export interface CheckedPayment {
  status: "checked";
  transaction: VersionedTransaction;
  transfer: Effects["transfer"];
  feePayer: Pick<Keypair, "publicKey" | "secretKey">;
  mint: PublicKey;
  payee: PublicKey;
  payer: string;
}

export function checkPayment(
  { feePayers, maxFeeLamports }: Sponsor,
  payload: JsonObject,
  offer: Offer,
): CheckedPayment | Refusal {
  const [mint, payee] = [toPublicKey(offer.asset), toPublicKey(offer.payTo)];
  if (!mint || !payee)
    return refusal(reasons.invalidRequirements, "The offer's asset and payTo must be Solana addresses.");
  if (typeof offer.extra.feePayer !== "string")
    return refusal(svmReasons.missingFeePayer, "The offer lacks extra.feePayer.");
  const feePayer = feePayers.get(offer.extra.feePayer);
  if (!feePayer)
    return refusal(svmReasons.foreignFeePayer, "The offer's fee payer is not this facilitator's.");

  const decoded = decode(payload);
  if (!decoded) return refusal(svmReasons.undecodable, "The payload is not a legacy or v0 transaction.");
  const { transaction, signedBytes } = decoded;
  const keys = transaction.message.staticAccountKeys;
  if (!keys[0]?.equals(feePayer.publicKey))
    return refusal(svmReasons.feePayerMismatch, "The transaction names another fee payer.");

  const effects = readEffects(transaction.message);
  if ("status" in effects) return effects;
  const { transfer, memos, fee } = effects;
  const payer = keys[transfer.accounts[3] ?? -1]?.toBase58();
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);

  if (fee > maxFeeLamports)
    return refuse(svmReasons.feeTooHigh, `Its fee is ${fee} lamports, and the limit is ${maxFeeLamports}.`);
  if (transfer.amount !== offer.amount)
    return refuse(svmReasons.amount, `It pays ${transfer.amount} atomic units, not ${offer.amount}.`);
  if (offer.extra.memo) {
    if (memos.length !== 1) return refuse(svmReasons.memoCount, "It must have exactly one memo.");
    if (!memos[0]?.equals(Buffer.from(String(offer.extra.memo))))
      return refuse(svmReasons.memo, "Its memo is not the offer's.");
  }
  const { signatures } = transaction;
  const isSigned = signatures.every(
    (signature, at) => at === 0 || (keys[at] && isSignedBy(keys[at], signedBytes, signature)),
  );
  if (!payer || signatures.length < 2 || !isSigned)
    return refuse(svmReasons.signature, "A signature is missing or wrong.");
  return { status: "checked", transaction, transfer, feePayer, mint, payee, payer };
}

function decode(
  payload: JsonObject,
): { transaction: VersionedTransaction; signedBytes: Uint8Array } | undefined {
  try {
    const { bytes, message } = splitSolanaTransaction(parse(solanaPayloadSchema, payload).transaction);
    const transaction = VersionedTransaction.deserialize(bytes);
    return isSane(transaction) ? { transaction, signedBytes: message } : undefined;
  } catch {
    return undefined;
  }
}

/** A node answers these with an RPC error, which would look like its own fault. */
function isSane({ message }: VersionedTransaction): boolean {
  const { header, staticAccountKeys: keys, addressTableLookups: lookups } = message;
  const loaded = lookups.map(
    ({ writableIndexes, readonlyIndexes }) => writableIndexes.length + readonlyIndexes.length,
  );
  const count = loaded.reduce((sum, each) => sum + each, keys.length);
  return (
    header.numReadonlySignedAccounts < header.numRequiredSignatures &&
    header.numRequiredSignatures + header.numReadonlyUnsignedAccounts <= keys.length &&
    !loaded.includes(0) &&
    count <= 256 &&
    message.compiledInstructions.every(({ accountKeyIndexes }) =>
      accountKeyIndexes.every((index) => index < count),
    )
  );
}
