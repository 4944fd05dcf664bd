import type { Refusal, Settlement } from "@tollway/core";
import { refusal, sameAddress } from "@tollway/core/internal";
import { type Hex, toHex } from "viem";
import type { Connection } from "../chain/connection";
import { readHead } from "../chain/fees";
import { MULTICALL3 } from "../chain/multicall";
import type { Rpc } from "../chain/rpc";
import type { Result } from "../transactions/watcher";
import type { CheckedPayment } from "./check";
import { evmReasons } from "./reasons";
import { readToken } from "./token";
import { containsTransfer, findUse, followsUse, type Use } from "./transfer-log";
import { lower } from "./typed-data";

/** With either of the last two, the payment is unspent and its transaction can no longer spend it. */
export type Verdict = Settlement | "pending" | "replaced" | "failed in a batch";

const FASTEST_BLOCK_MS = 200;
// How far apart two of a provider's nodes may be.
const LAG_BLOCKS = 20n;

/** What became of a payment, given what became of its transaction. It was unspent at `sent.block`. */
export async function judge(
  connection: Connection,
  payment: CheckedPayment,
  result: Result,
  sent: { block: string; batchable: boolean },
): Promise<Verdict> {
  const { rpc } = connection;
  const { payer, authorization } = payment;
  const fail = (reason: string, message: string, transaction?: Hex): Refusal => ({
    ...refusal(reason, message, payer),
    transaction,
  });
  const receipt = typeof result === "object" ? result : undefined;
  const wentDirectly = !sameAddress(receipt?.to ?? "", MULTICALL3);
  if (receipt?.status === "0x1") {
    const { logs, transactionHash: transaction } = receipt;
    if (wentDirectly ? containsTransfer(logs, payment) : followsUse(logs, payment))
      return { status: "settled", payer, transaction };
    if (wentDirectly)
      return fail(evmReasons.noTransfer, "The transaction did not make the transfer.", transaction);
  }

  // Our transaction has not paid, but anyone can submit an authorization, so ask the token.
  const head = await readHead(rpc);
  if (await isUsed(rpc, payment, head.number)) {
    const use = await findUse(rpc, payment, BigInt(sent.block) - LAG_BLOCKS, head.number);
    return use && isConfirmed(connection, use, head.number) ? outcomeOf(payment, use) : "pending";
  }
  if (receipt && head.number < BigInt(receipt.blockNumber)) return "pending";
  // Even a batch that reverted as a whole says nothing about this payment.
  if (receipt && !wentDirectly && sent.batchable) return "failed in a batch";
  if (receipt)
    return fail(evmReasons.transactionFailed, "The transaction reverted.", receipt.transactionHash);
  if (head.timestamp >= BigInt(authorization.validBefore))
    return fail(evmReasons.expired, "It expired before it was mined.");
  return result === "replaced" ? result : "pending";
}

/** Anyone who has seen an authorization can submit it, and the seller is paid all the same. */
export async function settledByAnother(
  connection: Connection,
  payment: CheckedPayment,
  verifiedAt: number,
): Promise<Settlement | undefined> {
  const { rpc, signers } = connection;
  const { number } = await readHead(rpc);
  const blocks = BigInt(Math.ceil((Date.now() - verifiedAt) / FASTEST_BLOCK_MS)) + LAG_BLOCKS;
  const use = await findUse(rpc, payment, number - blocks, number);
  // The node's logs may be behind its state.
  if (!use || !isConfirmed(connection, use, number))
    return { status: "pending", payer: payment.payer, transaction: "" };
  // Our own key with no journal entry is an instance with another store, which has reported it already.
  return signers.some(({ address }) => sameAddress(address, use.sender))
    ? undefined
    : outcomeOf(payment, use);
}

export async function isUsed(
  rpc: Rpc,
  { authorization, domain }: CheckedPayment,
  block: bigint,
): Promise<boolean> {
  const args: [Hex, Hex] = [lower(authorization.from), authorization.nonce];
  return (
    (await readToken(
      rpc,
      domain.verifyingContract,
      { functionName: "authorizationState", args },
      toHex(block),
    )) === true
  );
}

function isConfirmed({ confirmations }: Connection, { block }: Use, head: bigint): boolean {
  return confirmations === 1n || head - block + 1n >= confirmations;
}

function outcomeOf({ payer }: CheckedPayment, { paid, transaction }: Use): Settlement {
  if (paid) return { status: "settled", payer, transaction };
  return refusal(
    evmReasons.cancelled,
    "The payer cancelled the authorization or spent its nonce elsewhere.",
    payer,
  );
}
