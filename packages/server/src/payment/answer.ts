import { PaymentExpiredError } from "@tollway/core";
import { isMetered } from "@tollway/core/internal/schemes";
import { dialects } from "@tollway/core/internal/wire";
import { tellExtensions } from "../extensions/access";
import type { Answer } from "../grant";
import { takeOnDebt } from "../ledger/debts";
import type { PaymentInfo } from "../ledger/entry";
import { createMeter, type Metering } from "../metering/meter";
import { type LateSettlement, settleAfterStream } from "../metering/stream";
import type { Reply } from "../reply";
import { type Attempt, askSeller, assertBuyerPresent, assertLeased, describePayment } from "./attempt";
import { isSureToLast, streamMsLeft } from "./deadline";
import { type Outflow, trackOutflow } from "./outflow";
import { settlePayment, unsettledReply } from "./settle";
import { outcomeOf, stateOf } from "./states";
import { storeResponse } from "./stored-response";

/** An attempt that has reached its handler. `info` is the handler's `payment`, and learns the outcome. */
export interface Run<Req> extends Attempt<Req> {
  info: PaymentInfo;
  metering: Metering;
  outflow: Outflow;
  /** The route's own, unless a paywall further in is stricter. */
  mayServeFirst: boolean;
}

export async function prepareRun<Req>(attempt: Attempt<Req>): Promise<Run<Req>> {
  const info = describePayment(attempt);
  const mayServeFirst = attempt.stored.isNew && (await attempt.pricing()).route.settle === "background";
  return { ...attempt, info, metering: createMeter({ ...info }), outflow: trackOutflow(), mayServeFirst };
}

/** Whether the answer's price is known only when it ends. */
export function isMeteredStream<Req>({ payment, stored }: Attempt<Req>, answer: Answer | undefined): boolean {
  return stored.isNew && isMetered(payment.scheme) && answer !== undefined && !answer.isComplete;
}

/** The last point at which nothing is charged. The record is saved next, so that a crash leaves a trace. */
async function approveCharge<Req>(attempt: Attempt<Req>): Promise<void> {
  const offer = dialects.v2.parseOffer(attempt.stored.record.offer);
  await askSeller(attempt, attempt.seller.hooks.onBeforeSettle, { offer, payment: describePayment(attempt) });
  assertBuyerPresent(attempt);
}

/** For `settle: "before"` and direct transfers. Resolves to a reply if the payment did not settle. */
export async function settleFirst<Req>(attempt: Attempt<Req>): Promise<Reply | undefined> {
  const { incoming, stored } = attempt;
  await approveCharge(attempt);
  await stored.apply({ type: "submitted" });
  await settlePayment(stored, incoming.native);
  await assertLeased(attempt);
  return unsettledReply(attempt);
}

/** Saves the record and then the answer. The record goes first: it is what stops an instance whose lease has lapsed. */
export async function saveAnswer<Req>(run: Run<Req>, answer: Answer): Promise<void> {
  const { stored } = run;
  const type = outcomeOf(stored.record) === "settled" ? "answered" : await prepareCharge(run, answer);
  await stored.apply({ type, unstored: answer.isSecret ? "secret" : answer.body ? undefined : "stream" });
  if (!(await storeResponse(run.seller, stored.id, answer))) await stored.note({ type: "storeFailed" });
  if (await mayOwe(run)) await stored.apply({ type: "servedFirst" });
}

/** Fixes the amount, unless the answer is a metered stream. */
async function prepareCharge<Req>(run: Run<Req>, answer: Answer): Promise<"answered" | "streamStarted"> {
  const { payment, stored, metering } = run;
  const isStream = isMeteredStream(run, answer);
  if (isStream && streamMsLeft(stored.record) <= 0)
    throw new PaymentExpiredError("The payment would expire before the response could be settled.");
  if (isMetered(payment.scheme)) {
    if (!isStream) metering.close();
    await stored.apply({ type: "metered", amount: metering.meter.used });
  }
  await approveCharge(run);
  return isStream ? "streamStarted" : "answered";
}

/** Whether the answer may leave while it is settled in the background. If so, it is now its payer's debt. */
async function mayOwe<Req>({ seller, stored, identity, mayServeFirst }: Run<Req>): Promise<boolean> {
  const { id, record } = stored;
  if (!mayServeFirst || stateOf(record) !== "settling" || !isSureToLast(record, identity.expiresAt))
    return false;
  return takeOnDebt(seller, id, record);
}

/** Settles now, unless the answer leaves first. */
export async function settleAnswer<Req>(run: Run<Req>): Promise<LateSettlement | undefined> {
  const { seller, incoming, stored, metering } = run;
  const state = stateOf(stored.record);

  async function settle(): Promise<void> {
    if (outcomeOf(stored.record) === "unknown") await settlePayment(stored, incoming.native);
    const { amount, transaction } = describePayment(run);
    Object.assign(run.info, { amount, transaction });
    await tellExtensions(run);
  }

  if (state === "streaming") return settleAfterStream(stored, metering, run.outflow, settle);
  if (state !== "sending") return void (await settle());
  const settling = seller.track(settle());
  return { finish: () => settling };
}
