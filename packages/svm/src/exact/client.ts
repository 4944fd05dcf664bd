import { PublicKey } from "@solana/web3.js";
import type { JsonObject, Offer } from "@tollway/core";
import { randomHex, toBase64 } from "@tollway/core/internal/data";
import { SELF_PAID } from "@tollway/core/internal/schemes";
import { toPublicKey } from "../chain/accounts";
import type { Cluster } from "../chain/cluster";
import { buildTransfer } from "../chain/transfer";
import { type SvmSigner, signWith } from "../signer";

const MAX_MEMO_BYTES = 256;

export function canSignExact({ scheme, extra }: Offer, payer: PublicKey): boolean {
  const memo = extra.memo ?? "";
  // A seller that named the buyer as fee payer would get a transaction that needs no sponsor.
  const isSponsored = toPublicKey(extra.feePayer)?.equals(payer) === false;
  return (
    scheme === "exact" && isSponsored && typeof memo === "string" && Buffer.byteLength(memo) <= MAX_MEMO_BYTES
  );
}

export async function signExact(cluster: Cluster, offer: Offer, signer: SvmSigner): Promise<JsonObject> {
  const { transaction } = await buildTransfer(cluster, offer, {
    payer: signer.publicKey,
    feePayer: offer.scheme === SELF_PAID ? signer.publicKey : new PublicKey(String(offer.extra.feePayer)),
    memo: String((offer.scheme !== SELF_PAID && offer.extra.memo) || randomHex(16)),
    microLamports: 1,
  });
  return { transaction: toBase64((await signWith(signer, transaction)).serialize()) };
}
