import { base58 } from "@scure/base";
import { getAssociatedTokenAddressSync, TOKEN_2022_PROGRAM_ID, TOKEN_PROGRAM_ID } from "@solana/spl-token";
import type { JsonObject, Offer, Refusal, Settlement } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { uintSchema } from "@tollway/core/internal/data";
import { checkBinding, directReasons, solanaDirectPayloadSchema } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import * as z from "zod/mini";
import { MEMO_PROGRAM, toPublicKey } from "../chain/accounts";
import type { Cluster } from "../chain/cluster";

const balancesSchema = z.array(
  z.object({
    accountIndex: z.int(),
    mint: z.string(),
    owner: z.optional(z.string()),
    uiTokenAmount: z.object({ amount: uintSchema }),
  }),
);

const landedSchema = z.object({
  blockTime: z.nullable(z.number()),
  meta: z.nullable(
    z.object({
      err: z.unknown(),
      preTokenBalances: balancesSchema,
      postTokenBalances: balancesSchema,
      loadedAddresses: z.optional(z.object({ writable: z.array(z.string()) })),
    }),
  ),
  transaction: z.object({
    signatures: z.array(z.string()),
    message: z.object({
      accountKeys: z.array(z.string()),
      instructions: z.array(z.object({ programIdIndex: z.int(), data: z.string() })),
    }),
  }),
});

type Balance = z.output<typeof balancesSchema>[number];
type Landed = z.output<typeof landedSchema>;

/**
 * Judges a transfer by the chain's record alone. It does not remember that it has seen one.
 * The offer's `extra` may hold `memo`, `allowUnbound` and `notBefore`.
 */
export async function judgeTransfer(
  cluster: Cluster,
  payload: JsonObject,
  offer: Offer,
): Promise<Settlement> {
  const transaction = solanaDirectPayloadSchema.safeParse(payload).data?.txHash;
  if (!transaction || base58.decode(transaction).length !== 64)
    return refusal(reasons.invalidPayload, "That is not a transaction's signature.");
  const params = [
    transaction,
    { encoding: "json", commitment: cluster.commitment, maxSupportedTransactionVersion: 0 },
  ];
  const [landed] = await Promise.all([
    cluster.rpc("getTransaction", params, z.nullable(landedSchema)),
    cluster.assertNetwork(),
  ]);
  if (!landed?.meta || landed.blockTime === null) return { status: "pending", payer: "", transaction };

  const { signatures, message } = landed.transaction;
  const [payer = ""] = message.accountKeys;
  const refuse = (reason: string, text: string): Refusal => refusal(reason, text, payer);
  // A transaction with several signers would otherwise have several names.
  if (signatures[0] !== transaction)
    return refuse(reasons.invalidPayload, "That is not the transaction's first signature.");
  if (landed.meta.err) return refuse(directReasons.failed, "The transaction failed.");

  const unbound = checkBinding(offer, { payer, memos: memosOf(message), time: landed.blockTime });
  if (unbound) return unbound;

  const { meta } = landed;
  const keys = [...message.accountKeys, ...(meta.loadedAddresses?.writable ?? [])];
  // Anyone can make other accounts in the payee's name, where the payee would never look.
  const associated = associatedAccounts(offer);
  const received = balanceChange(
    meta,
    offer.asset,
    (entry) => entry.owner === offer.payTo && associated.includes(keys[entry.accountIndex] ?? ""),
  );
  if (received < offer.amount || received <= 0n) {
    return refuse(
      directReasons.amount,
      `The payee received ${received} atomic units of the token, and needs ${offer.amount}.`,
    );
  }
  // A sponsored transfer may have bought something as an `exact` payment, under another identity.
  if (-balanceChange(meta, offer.asset, (entry) => entry.owner === payer) < offer.amount) {
    return refuse(directReasons.sponsored, "The tokens must come from the wallet that paid the fee.");
  }
  return { status: "settled", payer, transaction };
}

function associatedAccounts({ asset, payTo }: Offer): string[] {
  const [mint, payee] = [toPublicKey(asset), toPublicKey(payTo)];
  if (!mint || !payee) return [];
  return [TOKEN_PROGRAM_ID, TOKEN_2022_PROGRAM_ID].map((program) =>
    getAssociatedTokenAddressSync(mint, payee, true, program).toBase58(),
  );
}

function balanceChange(
  meta: NonNullable<Landed["meta"]>,
  mint: string,
  counts: (entry: Balance) => boolean,
): bigint {
  const total = (balances: Balance[]): bigint =>
    balances
      .filter((entry) => entry.mint === mint && counts(entry))
      .reduce((sum, entry) => sum + BigInt(entry.uiTokenAmount.amount), 0n);
  return total(meta.postTokenBalances) - total(meta.preTokenBalances);
}

function memosOf({ accountKeys, instructions }: Landed["transaction"]["message"]): string[] {
  return instructions
    .filter(({ programIdIndex }) => accountKeys[programIdIndex] === MEMO_PROGRAM.toBase58())
    .map(({ data }) => new TextDecoder().decode(base58.decode(data)));
}
