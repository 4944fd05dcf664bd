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
import type { PaymentRecord } from "./record";
import { settlePayment } from "./settle";
import { outcomeOf, type PaymentEvent, stateOf } from "./states";
import { retireResponse, storeResponse } from "./stored-response";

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
export async function saveAnswer<Req>(
  attempt: Attempt<Req>,
  answer: Answer,
  metering: Metering,
): Promise<void> {
  const { seller, incoming, stored } = attempt;
  const unstored = answer.isSecret ? "secret" : answer.body ? undefined : "stream";
  await stored.apply(
    outcomeOf(stored.record) === "settled"
      ? { type: "answered", unstored, isLeaving: !incoming.hasGone() }
      : await prepareCharge(attempt, answer, metering, unstored),
  );
  try {
    await storeResponse(seller.store, stored.id, answer, seller.recoveryMs);
  } catch (error) {
    seller.run.report(error);
    await stored.tryApply({ type: "storeFailed" });
  }
}

/** Fixes the amount, and decides whether the answer waits for settlement. */
async function prepareCharge<Req>(
  attempt: Attempt<Req>,
  answer: Answer,
  metering: Metering,
  unstored: PaymentRecord["unstored"],
): Promise<PaymentEvent> {
  const { seller, payment, stored } = attempt;
  const isStream = isMeteredStream(attempt, answer);
  if (isStream && streamMsLeft(stored.record) <= 0)
    throw new PaymentExpiredError("The payment would expire before the response could be settled.");
  if (isMetered(payment.scheme)) {
    if (!isStream) metering.close();
    await stored.apply({ type: "metered", amount: metering.meter.used });
  }
  await approveCharge(attempt);
  if (isStream) return { type: "streamed" };
  const mayOwe =
    (await attempt.pricing()).route.settle === "background" &&
    (await takeOnDebt(seller.store, stored.id, stored.record, seller.maxOwed, seller.recoveryMs));
  return mayOwe ? { type: "servedFirst", unstored } : { type: "answered", unstored, isLeaving: false };
}

/** Settles now, unless the answer leaves first. `payment` is the handler's own, and learns the outcome. */
export async function settleAnswer<Req>(
  attempt: Attempt<Req>,
  payment: PaymentInfo,
  metering: Metering,
): Promise<LateSettlement | undefined> {
  const { seller, incoming, stored } = attempt;
  const state = stateOf(stored.record);

  async function settle(): Promise<void> {
    if (outcomeOf(stored.record) === "unknown")
      await settlePayment(stored, incoming.native, () => state === "settling" && !incoming.hasGone());
    const { amount, transaction } = describePayment(attempt);
    Object.assign(payment, { amount, transaction });
    await tellExtensions(attempt);
  }

  if (state === "owed") return settleAfterStream(stored, metering, settle);
  if (state !== "sending") return void (await settle());
  const settling = seller.track(settle());
  return { finish: () => settling };
}

export async function recordDelivery<Req>(
  { seller, stored, identifier }: Attempt<Req>,
  isDelivered: boolean,
): Promise<void> {
  if (!isDelivered || stored.record.delivered) return;
  await stored.tryApply({ type: "delivered" });
  await retireResponse(seller.store, stored.id, identifier !== undefined).catch(seller.run.report);
}
