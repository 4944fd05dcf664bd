import {
  BlockchainError,
  type Refusal,
  type SettleContext,
  type Settlement,
  TransactionBroadcastError,
} from "@tollway/core";
import type { Holds } from "@tollway/core/internal/chains";
import { parse, uintSchema } from "@tollway/core/internal/data";
import * as z from "zod/mini";
import type { Connection } from "../chain/connection";
import { readHead } from "../chain/fees";
import { MULTICALL3 } from "../chain/multicall";
import type { Dispatch } from "../transactions/dispatcher";
import { ticketSchema } from "../transactions/slots";
import type { Watcher } from "../transactions/watcher";
import type { Estimate } from "./estimate";
import { judge, settledByAnother } from "./outcome";
import { unlessSpent } from "./simulate";
import type { Transfer } from "./transfer";

export interface Settler extends Connection {
  estimate: Estimate;
  dispatch: Dispatch;
  watcher: Watcher;
  holds: Holds;
}

interface Attempt {
  settler: Settler;
  payment: Transfer;
  journal: SettleContext["journal"];
  /** Ends its hold on the payer's balance. */
  release?: () => void;
}

/** `block` is one at which the authorization was still unused. */
const sentSchema = z.extend(ticketSchema, { block: uintSchema, batchable: z.boolean() });

type Sent = z.output<typeof sentSchema>;

const MAX_SENDS = 4;
// The estimate falls short if the payee's balance is emptied before the transaction is mined.
const GAS_MARGIN = 25_000n;
const MAX_WAIT_MS = 3_600_000;

export async function settleTransfer(
  settler: Settler,
  payment: Transfer,
  context: SettleContext,
): Promise<Settlement> {
  const attempt: Attempt = { settler, payment, journal: context.journal };
  try {
    return await seeThrough(attempt, context);
  } finally {
    attempt.release?.();
  }
}

async function seeThrough(attempt: Attempt, { previous, verifiedAt }: SettleContext): Promise<Settlement> {
  const { settler, payment } = attempt;
  let sent = previous ? parse(sentSchema, previous.data) : await send(attempt, { alone: false });
  if ("status" in sent && sent.reason === payment.reasons.nonceUsed && verifiedAt) {
    return (await settledByAnother(settler, payment, verifiedAt)) ?? sent;
  }
  for (let sends = 1; ; sends++) {
    if ("status" in sent) return sent;
    const outcome = await judge(settler, payment, await settler.watcher.wait(sent), sent);
    if (typeof outcome === "object") return outcome;
    if (outcome === "pending" || sends === MAX_SENDS)
      return { status: "pending", payer: payment.payer, transaction: sent.hash };
    const resent = await send(attempt, { alone: outcome === "failed in a batch" }).catch((cause: unknown) => {
      // Not a TransactionBroadcastError, which would say that nothing was ever sent.
      throw cause instanceof TransactionBroadcastError
        ? new BlockchainError(cause.shortMessage, { hint: cause.hint, cause })
        : cause;
    });
    // If the nonce was used a moment ago, following the old transaction again finds out by whom.
    if (!("status" in resent) || resent.reason !== payment.reasons.nonceUsed) sent = resent;
  }
}

async function send(attempt: Attempt, { alone }: { alone: boolean }): Promise<Sent | Refusal> {
  const { settler, payment, journal } = attempt;
  const { rpc, maxGas, holds } = settler;
  const { payer, account, sender } = payment;
  const [head, mayShare] = await Promise.all([readHead(rpc), !alone && (payment.mayShare?.() ?? false)]);
  const askedAt = performance.now();
  const [simulated, balance] = await Promise.all([settler.estimate(payment, mayShare), payment.readFunds()]);
  if ("status" in simulated)
    return simulated.reason === payment.reasons.expired ? unlessSpent(payment, simulated) : simulated;

  attempt.release ??= holds.take(account, payment.amount, { balance, askedAt });
  if (!attempt.release) return holds.freed(account).then(() => send(attempt, { alone }));

  const { call, gas } = simulated;
  const wanted = gas + GAS_MARGIN;
  const facts = { block: head.number.toString(), batchable: mayShare && call.to !== MULTICALL3 };
  const ticket = await settler.dispatch({
    call,
    gas: wanted < maxGas ? wanted : maxGas,
    batchable: facts.batchable,
    sender,
    validUntil: Math.min(Number(payment.validBefore) * 1000, Date.now() + MAX_WAIT_MS),
    journal: (next) => journal({ transaction: next.hash, payer, data: { ...next, ...facts } }),
  });
  return { ...ticket, ...facts };
}
