import type { Keypair, MessageV0, PublicKey } from "@solana/web3.js";
import type { JsonObject, Offer, Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { reasons } from "@tollway/core/internal/wire";
import { toPublicKey } from "../chain/accounts";
import type { Cluster } from "../chain/cluster";
import { svmReasons } from "../reasons";
import { decode } from "./decode";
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
  message: MessageV0;
  /** The transaction as it came. */
  bytes: Uint8Array;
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
  const { message, parts } = decoded;
  const keys = message.staticAccountKeys;
  if (!keys[0]?.equals(feePayer.publicKey))
    return refusal(svmReasons.feePayerMismatch, "The transaction names another fee payer.");

  const effects = readEffects(message);
  if ("status" in effects) return effects;
  const { transfer, memos, fee } = effects;
  const payer = keys[transfer.accounts[3] ?? -1]?.toBase58();
  const refuse = (reason: string, why: string): Refusal => refusal(reason, why, payer);

  if (fee > maxFeeLamports)
    return refuse(svmReasons.feeTooHigh, `Its fee is ${fee} lamports, and the limit is ${maxFeeLamports}.`);
  if (transfer.amount !== offer.amount)
    return refuse(svmReasons.amount, `It pays ${transfer.amount} atomic units, not ${offer.amount}.`);
  if (offer.extra.memo) {
    if (memos.length !== 1) return refuse(svmReasons.memoCount, "It must have exactly one memo.");
    if (!memos[0]?.equals(Buffer.from(String(offer.extra.memo))))
      return refuse(svmReasons.memo, "Its memo is not the offer's.");
  }
  const { signatures, bytes } = parts;
  const isSigned = signatures.every(
    (signature, at) => at === 0 || (parts.keys[at] && isSignedBy(parts.keys[at], parts.message, signature)),
  );
  if (!payer || signatures.length < 2 || !isSigned)
    return refuse(svmReasons.signature, "A signature is missing or wrong.");
  return { status: "checked", message, bytes, transfer, feePayer, mint, payee, payer };
}
