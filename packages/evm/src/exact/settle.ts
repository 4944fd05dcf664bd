import type { JsonObject, Offer, Refusal, SettleContext, Settlement } from "@tollway/core";
import { assetAt, parse, refusal, uintSchema } from "@tollway/core/internal";
import * as z from "zod/mini";
import type { Connection } from "../chain/connection";
import { readHead } from "../chain/fees";
import { MULTICALL3 } from "../chain/multicall";
import type { Dispatch } from "../transactions/dispatcher";
import { ticketSchema } from "../transactions/slots";
import type { Watcher } from "../transactions/watcher";
import { type CheckedPayment, checkTerms } from "./check";
import { isUsed, judge, settledByAnother } from "./outcome";
import { evmReasons } from "./reasons";
import { simulate } from "./simulate";
import { lower } from "./typed-data";

export interface Settler extends Connection {
  dispatch: Dispatch;
  watcher: Watcher;
}

/** `block` is one at which the authorization was still unused. */
const sentSchema = z.extend(ticketSchema, { block: uintSchema });

type Sent = z.output<typeof sentSchema>;

const MAX_SENDS = 4;
// The estimate falls short if the payee's balance is emptied before the transaction is mined.
const GAS_MARGIN = 25_000n;
const MAX_WAIT_MS = 3_600_000;

export async function settleExact(
  settler: Settler,
  payload: JsonObject,
  offer: Offer,
  { journal, previous, verifiedAt }: SettleContext,
): Promise<Settlement> {
  const payment = checkTerms(payload, offer);
  if (payment.status === "refused") return payment;

  let sent = previous
    ? parse(sentSchema, previous.data)
    : await send(settler, payment, journal, { alone: false });
  if ("status" in sent && sent.reason === evmReasons.nonceUsed && verifiedAt) {
    return (await settledByAnother(settler, payment, verifiedAt)) ?? sent;
  }
  for (let sends = 1; ; sends++) {
    if ("status" in sent) return sent;
    const outcome = await judge(settler, payment, await settler.watcher.wait(sent), BigInt(sent.block));
    if (typeof outcome === "object") return outcome;
    if (outcome === "pending" || sends === MAX_SENDS)
      return { status: "pending", payer: payment.payer, transaction: sent.hash };
    const resent = await send(settler, payment, journal, { alone: outcome === "failed in a batch" });
    // If the nonce was used a moment ago, following the old transaction again finds out by whom.
    if (!("status" in resent) || resent.reason !== evmReasons.nonceUsed) sent = resent;
  }
}

async function send(
  settler: Settler,
  payment: CheckedPayment,
  journal: SettleContext["journal"],
  { alone }: { alone: boolean },
): Promise<Sent | Refusal> {
  const { rpc, maxGas } = settler;
  const { payer, authorization } = payment;
  const [head, batchable] = await Promise.all([readHead(rpc), !alone && isBatchable(settler, payment)]);
  const simulated = await simulate(settler, payment, "eth_estimateGas");
  if ("status" in simulated) {
    // "Expired" tells a seller that no money moved, which is untrue if it was spent in time.
    const spent = simulated.reason === evmReasons.expired && (await isUsed(rpc, payment, head.number));
    return spent
      ? refusal(evmReasons.nonceUsed, "The authorization has been used or cancelled.", payer)
      : simulated;
  }

  const { call, result } = simulated;
  const wanted = BigInt(result) + GAS_MARGIN;
  const block = head.number.toString();
  const ticket = await settler.dispatch({
    call,
    gas: wanted < maxGas ? wanted : maxGas,
    batchable: batchable && call.to !== MULTICALL3,
    validUntil: Math.min(Number(authorization.validBefore) * 1000, Date.now() + MAX_WAIT_MS),
    journal: (next) => journal({ transaction: next.hash, payer, data: { ...next, block } }),
  });
  return { ...ticket, block };
}

async function isBatchable(
  { network, maxBatchSize, hasCode, isContract }: Connection,
  { domain, payer }: CheckedPayment,
): Promise<boolean> {
  if (maxBatchSize === 1 || !assetAt(network, domain.verifyingContract)) return false;
  const [isWallet, hasMulticall] = await Promise.all([hasCode(lower(payer)), isContract(MULTICALL3)]);
  return hasMulticall && !isWallet;
}
