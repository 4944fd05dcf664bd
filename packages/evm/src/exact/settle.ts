import type { Broadcast, JsonObject, Offer, Refusal, SettleContext, Settlement } from "@tollway/core";
import { parse, refusal, uintSchema } from "@tollway/core/internal";
import { type Hex, isHex, toHex } from "viem";
import * as z from "zod/mini";
import { awaitReceipt } from "../chain/await-receipt";
import type { Connection } from "../chain/connection";
import { readHead, suggestFees } from "../chain/fees";
import type { Rpc } from "../chain/rpc";
import type { SignedTransaction } from "../chain/sender";
import { type CheckedPayment, checkTerms } from "./check";
import { evmReasons } from "./reasons";
import { simulate } from "./simulate";
import { readToken } from "./token";
import { containsTransfer, findUse } from "./transfer-log";
import { lower } from "./typed-data";

const hexSchema = z.custom<Hex>((value) => isHex(value));
const sentSchema = z.object({
  hash: hexSchema,
  raw: hexSchema,
  from: hexSchema,
  nonce: z.int(),
  block: uintSchema,
});

/** `block` is one at which the authorization was still unused. */
type Sent = SignedTransaction & { block: string };

const MAX_SENDS = 3;
const FASTEST_BLOCK_MS = 200;
const BLOCK_MARGIN = 100n;
// The estimate falls short if the payee's balance is emptied before the transaction is mined.
const GAS_MARGIN = 30_000n;

export async function settleExact(
  connection: Connection,
  payload: JsonObject,
  offer: Offer,
  { journal, previous, verifiedAt }: SettleContext,
): Promise<Settlement> {
  const payment = await checkTerms(payload, offer);
  if (payment.status === "refused") return payment;

  let sent = previous ? parse(sentSchema, previous.data) : await send(connection, payment, journal);
  if ("status" in sent && sent.reason === evmReasons.nonceUsed && verifiedAt) {
    return (await settledByAnother(connection, payment, verifiedAt)) ?? sent;
  }
  for (let sends = 1; ; sends++) {
    if ("status" in sent) return sent;
    const outcome = await follow(connection, payment, sent);
    if (outcome !== "replaced") return outcome;
    if (sends === MAX_SENDS) return pending(payment, sent);
    const resent = await send(connection, payment, journal);
    // If the nonce was used a moment ago, following the old transaction again finds out by whom.
    if (!("status" in resent) || resent.reason !== evmReasons.nonceUsed) sent = resent;
  }
}

async function send(
  connection: Connection,
  payment: CheckedPayment,
  journal: SettleContext["journal"],
): Promise<Sent | Refusal> {
  const { rpc, maxGas } = connection;
  const sender = connection.nextSender();
  const head = await readHead(rpc);
  const [estimate, fees] = await Promise.all([
    simulate(connection, payment, sender.address, "eth_estimateGas"),
    suggestFees(rpc, head),
  ]);
  if (typeof estimate !== "string") {
    // "Expired" tells a seller that no money moved, which is untrue if it was spent in time.
    const spent = estimate.reason === evmReasons.expired && (await isUsed(rpc, payment, head.number));
    return spent
      ? refusal(evmReasons.nonceUsed, "The authorization has been used or cancelled.", payment.payer)
      : estimate;
  }

  const wanted = BigInt(estimate) + GAS_MARGIN;
  const block = head.number.toString();
  const toBroadcast = (signed: SignedTransaction): Broadcast => ({
    transaction: signed.hash,
    payer: payment.payer,
    data: { ...signed, block },
  });
  const call = { ...payment.call, ...fees, gas: wanted < maxGas ? wanted : maxGas };
  return { ...(await sender.send(call, (signed) => journal(toBroadcast(signed)))), block };
}

/** Learns what became of the payment. "replaced" means that it is unspent and this transaction cannot land. */
async function follow(
  { rpc, confirmTimeoutMs }: Connection,
  payment: CheckedPayment,
  sent: Sent,
): Promise<Settlement | "replaced"> {
  const { payer, authorization } = payment;
  const fail = (reason: string, message: string): Refusal => refusal(reason, message, payer);
  const receipt = await awaitReceipt(rpc, sent, confirmTimeoutMs);
  if (typeof receipt === "object" && receipt.status === "0x1") {
    if (containsTransfer(receipt.logs, payment)) return { status: "settled", payer, transaction: sent.hash };
    return {
      ...fail(evmReasons.noTransfer, "The transaction did not make the transfer."),
      transaction: sent.hash,
    };
  }

  // Our transaction has not paid, but anyone can submit an authorization, so ask the token.
  const head = await readHead(rpc);
  if (await isUsed(rpc, payment, head.number)) {
    const use = await findUse(rpc, payment, BigInt(sent.block));
    if (!use) return pending(payment, sent);
    return outcomeOf(payment, use);
  }
  if (typeof receipt === "object") {
    if (head.number < BigInt(receipt.blockNumber)) return pending(payment, sent);
    return { ...fail(evmReasons.transactionFailed, "The transaction reverted."), transaction: sent.hash };
  }
  if (head.timestamp >= BigInt(authorization.validBefore))
    return fail(evmReasons.expired, "It expired before it was mined.");
  return receipt === "replaced" ? receipt : pending(payment, sent);
}

/** Anyone who has seen an authorization can submit it, and the seller is paid all the same. */
async function settledByAnother(
  { rpc, isOwnSigner }: Connection,
  payment: CheckedPayment,
  verifiedAt: number,
): Promise<Settlement | undefined> {
  const { number } = await readHead(rpc);
  const blocks = BigInt(Math.ceil((Date.now() - verifiedAt) / FASTEST_BLOCK_MS)) + BLOCK_MARGIN;
  const use = await findUse(rpc, payment, number > blocks ? number - blocks : 0n);
  // The node's logs may be behind its state.
  if (!use) return { status: "pending", payer: payment.payer, transaction: "" };
  // Our own key with no journal entry is an instance with another store, which has reported it already.
  return isOwnSigner(use.sender) ? undefined : outcomeOf(payment, use);
}

function outcomeOf(
  { payer }: CheckedPayment,
  { paid, transaction }: { paid: boolean; transaction: Hex },
): Settlement {
  if (paid) return { status: "settled", payer, transaction };
  return refusal(
    evmReasons.cancelled,
    "The payer cancelled the authorization or spent its nonce elsewhere.",
    payer,
  );
}

async function isUsed(rpc: Rpc, { authorization, call }: CheckedPayment, block: bigint): Promise<boolean> {
  const args: [Hex, Hex] = [lower(authorization.from), authorization.nonce];
  return (await readToken(rpc, call.to, { functionName: "authorizationState", args }, toHex(block))) === true;
}

function pending({ payer }: CheckedPayment, { hash }: Sent): Settlement {
  return { status: "pending", payer, transaction: hash };
}
