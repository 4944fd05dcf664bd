import { PaymentExpiredError } from "@tollway/core";
import { isMetered } from "@tollway/core/internal/schemes";
import { dialects } from "@tollway/core/internal/wire";
import { tellExtensions } from "../extensions/access";
import type { Answer } from "../grant";
import { takeOnDebt } from "../ledger/debts";
import type { PaymentInfo } from "../ledger/entry";
import { streamMsLeft } from "../metering/deadline";
import type { Metering } from "../metering/meter";
import { type LateSettlement, settleAfterStream } from "../metering/stream";
import { type Attempt, askSeller, assertBuyerPresent, describePayment } from "./attempt";
import { settlePayment } from "./settle";
import { type AnswerEvent, outcomeOf, type PaymentEvent, stateOf } from "./states";
import { storeResponse } from "./stored-response";

/** An attempt that has reached its handler. `info` is the handler's `payment`, and learns the outcome. */
export interface Run<Req> extends Attempt<Req> {
  info: PaymentInfo;
  metering: Metering;
}

/** Whether the answer's price is known only when it ends. */
export function isMeteredStream<Req>({ payment, stored }: Attempt<Req>, answer: Answer | undefined): boolean {
  return stored.isNew && isMetered(payment.scheme) && answer !== undefined && !answer.isComplete;
}

/** The last point at which nothing is charged. The record is saved next, so that a crash leaves a trace. */
export async function approveCharge<Req>(attempt: Attempt<Req>): Promise<void> {
  const offer = dialects.v2.parseOffer(attempt.stored.record.offer);
  await askSeller(attempt, attempt.seller.hooks.onBeforeSettle, { offer, payment: describePayment(attempt) });
  assertBuyerPresent(attempt);
}

/** Saves the record and then the answer. The record goes first: it is what stops an instance whose lease has lapsed. */
export async function saveAnswer<Req>(run: Run<Req>, answer: Answer): Promise<void> {
  const { seller, stored } = run;
  const type = outcomeOf(stored.record) === "settled" ? "answered" : await prepareCharge(run, answer);
  await stored.apply({ type, unstored: answer.isSecret ? "secret" : answer.body ? undefined : "stream" });
  try {
    await storeResponse(seller.store, stored.id, answer, seller.recoveryMs);
  } catch (error) {
    seller.run.report(error);
    await stored.note({ type: "storeFailed" });
  }
}

/** Fixes the amount, and decides whether the answer waits for settlement. */
async function prepareCharge<Req>(run: Run<Req>, answer: Answer): Promise<AnswerEvent> {
  const { seller, payment, stored, metering } = run;
  const isStream = isMeteredStream(run, answer);
  if (isStream && streamMsLeft(stored.record) <= 0)
    throw new PaymentExpiredError("The payment would expire before the response could be settled.");
  if (isMetered(payment.scheme)) {
    if (!isStream) metering.close();
    await stored.apply({ type: "metered", amount: metering.meter.used });
  }
  await approveCharge(run);
  if (isStream) return "streamStarted";
  const mayOwe =
    (await run.pricing()).route.settle === "background" &&
    (await takeOnDebt(seller, stored.id, stored.record));
  return mayOwe ? "servedFirst" : "answered";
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

  if (state === "streaming") return settleAfterStream(stored, metering, !incoming.hasGone(), settle);
  if (state !== "sending") return void (await settle());
  const settling = seller.track(settle());
  return { finish: () => settling };
}

/** `hasLeft` says that a new answer of the handler's began to leave. */
export async function recordDelivery<Req>(
  { stored }: Attempt<Req>,
  isDelivered: boolean,
  hasLeft = false,
): Promise<void> {
  const events: PaymentEvent[] = hasLeft ? [{ type: "left" }] : [];
  if (isDelivered && !stored.record.delivered) events.push({ type: "delivered" });
  if (events.length > 0) await stored.note(...events);
}
