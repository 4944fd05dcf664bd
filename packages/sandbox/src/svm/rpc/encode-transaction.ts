import { base58, base64 } from "@scure/base";
import type { VersionedTransaction } from "@solana/web3.js";
import type { Balances, Landed } from "../ledger";
import type { TransactionError } from "../outcome";
import { MEMO, MEMO_V1 } from "../programs";
import { encodeTokenAmount } from "./accounts";

/** The older spelling of `err`, which validators still send beside it. */
export function encodeStatus(err: TransactionError | null): object {
  return err ? { Err: err } : { Ok: null };
}

/** Each memo after its length in bytes: `"[2] hi; [3] you"`. */
export function encodeMemos({ transaction, keys }: Landed): string | null {
  const memos = transaction.message.compiledInstructions
    .filter(({ programIdIndex }) => [MEMO, MEMO_V1].some((memo) => keys.all[programIdIndex]?.equals(memo)))
    .map(({ data }) => `[${data.length}] ${Buffer.from(data)}`);
  return memos.join("; ") || null;
}

function encodeTokenBalances(balances: Balances): object[] {
  return balances.flatMap(({ token }, accountIndex) => {
    if (!token) return [];
    const { mint, owner, programId } = token;
    // In history, and only there, a zero balance has no `uiAmount`.
    const uiTokenAmount = { ...encodeTokenAmount(token), ...(token.amount === 0n && { uiAmount: null }) };
    return { accountIndex, mint, owner, programId, uiTokenAmount };
  });
}

function encodeJson({ signatures, message }: VersionedTransaction): object {
  return {
    signatures: signatures.map((signature) => base58.encode(signature)),
    message: {
      header: message.header,
      accountKeys: message.staticAccountKeys,
      recentBlockhash: message.recentBlockhash,
      instructions: message.compiledInstructions.map(({ programIdIndex, accountKeyIndexes, data }) => ({
        programIdIndex,
        accounts: accountKeyIndexes,
        data: base58.encode(data),
        stackHeight: 1,
      })),
      addressTableLookups: message.version === "legacy" ? undefined : message.addressTableLookups,
    },
  };
}

export function encodeLanded(landed: Landed, encoding: "json" | "base64"): object {
  const { transaction, err, before, after } = landed;
  return {
    slot: landed.slot,
    blockTime: landed.blockTime,
    transaction:
      encoding === "json" ? encodeJson(transaction) : [base64.encode(transaction.serialize()), encoding],
    meta: {
      err,
      status: encodeStatus(err),
      fee: landed.fee,
      preBalances: before.map(({ lamports }) => lamports),
      postBalances: after.map(({ lamports }) => lamports),
      preTokenBalances: encodeTokenBalances(before),
      postTokenBalances: encodeTokenBalances(after),
      innerInstructions: landed.innerInstructions.map(({ index, instructions }) => ({
        index,
        instructions: instructions.map((call) => ({ ...call, data: base58.encode(call.data) })),
      })),
      loadedAddresses: landed.keys.loaded,
      logMessages: landed.logs,
      computeUnitsConsumed: landed.unitsConsumed,
      returnData: landed.returnData ?? undefined,
      rewards: [],
    },
  };
}
