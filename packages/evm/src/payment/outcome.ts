import type { Refusal, Settlement } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { sameAddress } from "@tollway/core/internal/networks";
import type { Hex } from "viem";
import { toHex } from "viem";
import type { Connection } from "../chain/connection";
import { readHead } from "../chain/fees";
import { MULTICALL3 } from "../chain/multicall";
import { evmReasons } from "../reasons";
import type { Result } from "../transactions/watcher";
import type { Transfer, Use } from "./transfer";

/** With either of the last two, the payment is unspent and its transaction can no longer spend it. */
export type Verdict = Settlement | "pending" | "replaced" | "failed in a batch";

const FASTEST_BLOCK_MS = 200;
// How far apart two of a provider's nodes may be.
const LAG_BLOCKS = 20n;

/** What became of a payment, given what became of its transaction. It was unspent at `sent.block`. */
export async function judge(
  connection: Connection,
  payment: Transfer,
  result: Result,
  sent: { block: string; batchable: boolean },
): Promise<Verdict> {
  const { rpc } = connection;
  const { payer } = payment;
  const fail = (reason: string, message: string, transaction?: Hex): Refusal => ({
    ...refusal(reason, message, payer),
    transaction,
  });
  const receipt = typeof result === "object" ? result : undefined;
  const wentDirectly = !sameAddress(receipt?.to ?? "", MULTICALL3);
  if (receipt?.status === "0x1") {
    const { transactionHash: transaction } = receipt;
    const isPaid = payment.isPaidBy(receipt);
    if (isPaid !== false) return { status: isPaid ? "settled" : "pending", payer, transaction };
    if (wentDirectly)
      return fail(evmReasons.noTransfer, "The transaction did not make the transfer.", transaction);
  }

  // Our transaction has not paid, but anyone can submit an authorization, so ask the chain.
  const head = await readHead(rpc);
  const fromBlock = BigInt(sent.block) - LAG_BLOCKS;
  if (!receipt && payment.judgeUnmined) return payment.judgeUnmined(result === "replaced", fromBlock, head);
  if (await payment.isUsed(toHex(head.number))) {
    const use = await payment.findUse(fromBlock, head);
    return use && isConfirmed(connection, use, head.number) ? outcomeOf(payment, use) : "pending";
  }
  if (receipt && head.number < BigInt(receipt.blockNumber)) return "pending";
  // Even a batch that reverted as a whole says nothing about this payment.
  if (receipt && !wentDirectly && sent.batchable) return "failed in a batch";
  if (receipt)
    return fail(evmReasons.transactionFailed, "The transaction reverted.", receipt.transactionHash);
  if (head.timestamp >= payment.validBefore)
    return fail(payment.reasons.expired, "It expired before it was mined.");
  return result === "replaced" ? result : "pending";
}

/** Anyone who has seen an authorization can submit it, and the seller is paid all the same. */
export async function settledByAnother(
  connection: Connection,
  payment: Transfer,
  verifiedAt: number,
): Promise<Settlement | undefined> {
  const { rpc, signers } = connection;
  const head = await readHead(rpc);
  const { number } = head;
  const blocks = BigInt(Math.ceil((Date.now() - verifiedAt) / FASTEST_BLOCK_MS)) + LAG_BLOCKS;
  const use = await payment.findUse(number - blocks, head);
  // The node's logs may be behind its state.
  if (!use || !isConfirmed(connection, use, number))
    return { status: "pending", payer: payment.payer, transaction: "" };
  // Our own key with no journal entry is an instance with another store, which has reported it already.
  return signers.some(({ address }) => sameAddress(address, use.sender ?? ""))
    ? undefined
    : outcomeOf(payment, use);
}

function isConfirmed({ confirmations }: Connection, { block }: Use, head: bigint): boolean {
  return confirmations === 1n || head - block + 1n >= confirmations;
}

function outcomeOf({ payer }: Transfer, use: Use): Settlement {
  if (use.paid) return { status: "settled", payer, transaction: use.transaction };
  return refusal(
    evmReasons.cancelled,
    "The payer cancelled the authorization or spent its nonce elsewhere.",
    payer,
  );
}
