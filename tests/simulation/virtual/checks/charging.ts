import { ONLOOKER } from "../actors/onlooker";
import type { PaidRequest, Payment } from "../facts";
import type { PaymentLog } from "../model/store";
import { CENT } from "../routes";
import { REPEATED_AGAIN } from "./causes";
import { answersWithContent, type Evidence, hasLapsed, isMeteredStream, leaseOf, runOf } from "./evidence";
import type { Check } from "./index";

export const notChargedTwice: Check = (evidence, breach) => {
  for (const { payments } of evidence.facts.calls) {
    const [first, second] = payments.filter(({ charge }) => charge);
    if (first && second) breach(first, "a call was charged twice", whyChargedAfterRefusal(first, evidence));
  }
};

export const noContentUnpaid: Check = ({ payments, settings }, breach) => {
  const onCredit: { payment: Payment; at: number }[] = [];
  for (const payment of payments) {
    const { route } = payment.call;
    const unpaid = answersWithContent(payment).find(
      ({ answer }) => answer.at < (payment.charge?.at ?? Infinity),
    );
    if (!unpaid) continue;
    if (route.settle === "background") {
      onCredit.push({ payment, at: unpaid.answer.at });
      breach(payment, "content left unpaid", "the route settles in the background");
    } else if (isMeteredStream(payment)) breach(payment, "content left unpaid", "it is a metered stream");
    // A handler that reports nothing charges nothing.
    else if (!route.isMetered || payment.runs.every(({ used }) => used.at(-1) !== 0n) || !runOf(unpaid))
      breach(payment, "content left unpaid");
  }
  for (const { payment, at } of onCredit) {
    const owed = onCredit
      .filter((other) => other.payment.payer === payment.payer && other.at <= at)
      .filter((other) => (other.payment.charge?.at ?? Infinity) > at)
      .reduce((sum, other) => sum + other.payment.amount, 0n);
    if (owed > BigInt(settings.maxOwedCents) * CENT) breach(payment, "a payer owed more than maxOwed");
  }
};

export const noChargeWithoutAnswer: Check = ({ payments }, breach) => {
  for (const payment of payments) {
    const { charge, runs, call, broadcastAt = 0 } = payment;
    const isEarned = runs.some(
      ({ hasSucceeded, returnedAt = Infinity, request }) =>
        hasSucceeded &&
        returnedAt < (request.connection.closedAt ?? Infinity) &&
        (call.route.settle === "before" || returnedAt < broadcastAt),
    );
    if (!charge || isEarned) continue;
    const cause = call.route.settle === "before" ? "the route settles before the handler" : undefined;
    breach(payment, "a failed handler, or a buyer that had left, was charged", cause);
  }
};

/** With no request in progress, a seller may ask about an unserved payment only once that cannot cause a charge. */
export const followUpNeverCharges: Check = ({ payments }, breach) => {
  for (const payment of payments) {
    const { call, settleCalls, requests, expiresAt, journalledAt = Infinity } = payment;
    if (call.route.settle === "background" || isMeteredStream(payment)) continue;
    const isUnasked = settleCalls.some(
      ({ sentAt }) =>
        sentAt < Math.min(expiresAt, journalledAt) &&
        !requests.some(
          ({ arrivedAt, answer, process }) =>
            arrivedAt <= sentAt && sentAt <= (answer?.at ?? process.crashedAt ?? Infinity),
        ),
    );
    if (isUnasked) breach(payment, "a follow-up could have charged a buyer that was not served");
  }
};

export const notChargedIsTrue: Check = (evidence, breach) => {
  for (const payment of evidence.payments) {
    const { charge, requests, refusedAt, broadcastAt = Infinity } = payment;
    if (!charge) continue;
    // An answer that nobody heard binds the seller only to what had been sent when it gave up the lease, since the buyer may send it again.
    const isUntrue = requests.some(
      (request) =>
        request.answer?.saysNotCharged && decidedAt(request, evidence.logOf(payment)) > broadcastAt,
    );
    if (isUntrue || refusedAt !== undefined)
      breach(payment, '"not charged" was said, and money moved', whyChargedAfterRefusal(payment, evidence));
  }
};

/** When the answer could no longer be changed: at the release of the lease, or at a pause just after it was checked. */
function decidedAt(request: PaidRequest, log: PaymentLog): number {
  const { answer, run, process } = request;
  const { releasedAt = Infinity, renewedAt = 0, expiresAt = 0 } = leaseOf(request, log) ?? {};
  const wasChecked = (run?.returnedAt ?? Infinity) <= renewedAt;
  const isPaused = process.pauses.some(({ from, to }) => from < expiresAt && to >= expiresAt);
  return Math.min(answer?.at ?? Infinity, releasedAt, wasChecked && isPaused ? expiresAt : Infinity);
}

function whyChargedAfterRefusal(payment: Payment, { logOf }: Evidence): string | undefined {
  const log = logOf(payment);
  const { requests, broadcastAt = Infinity, refusedAt = Infinity } = payment;
  const refusals = requests.filter(({ answer }) => answer?.saysNotCharged);
  // The client stops numbering once it is told that something has repeated a request.
  const unnumbered = requests.filter(
    ({ isNumbered, connection }) => !isNumbered && connection.sender !== ONLOOKER,
  );
  if (refusedAt < Infinity && unnumbered.length >= 1) return REPEATED_AGAIN;
  if (refusals.some((request) => hasLapsed(leaseOf(request, log), request.answer?.at)))
    return "an instance said it after its lease had lapsed";
  // The refusal was true when its request gave up the lease, and nothing kept the next request from taking it.
  const isOvertaken = refusals.every((request) => {
    const { releasedAt = Infinity } = leaseOf(request, log) ?? {};
    const at = Math.min(request.answer?.at ?? 0, releasedAt);
    return at < broadcastAt && log.leases.some(({ takenAt }) => takenAt > at && takenAt < broadcastAt);
  });
  if (refusals.length > 0 && isOvertaken) return "another copy of the request was served after the refusal";
  const wasDeferred = refusals.length === 0 && refusedAt < Infinity && payment.wasDeferred;
  return wasDeferred ? "another copy of the request was served after the deferrals" : undefined;
}
