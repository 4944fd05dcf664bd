import type { LedgerEntry } from "@tollway/server";
import type { Payment } from "../facts";
import type { PaymentLog } from "../model/store";
import { END } from "../routes";
import {
  DELIVERY_RECORDED_EARLY,
  OVERWRITTEN,
  RUN_NEVER_LEFT,
  RUN_NOT_COUNTED,
  STREAM_NEVER_LEFT,
} from "./causes";
import { wasKilledBeforeAnswering } from "./delivery";
import {
  answersWithContent,
  hasLeftWhole,
  hasLostLease,
  hasStoreFailed,
  isMeteredStream,
  wasOverwritten,
} from "./evidence";
import type { Check } from "./index";

export const ledgerAgreesWithChain: Check = ({ payments, ledger, logOf }, breach) => {
  for (const payment of payments) {
    const { charge, id, call } = payment;
    const entry = ledger.get(id);
    const state = entry?.state ?? "nothing";
    const saysCharged = state === "paid" || state === "undelivered";
    const isRaised =
      isMeteredStream(payment) &&
      charge &&
      entry &&
      entry.amount > charge.amount &&
      payment.runs.some(({ request }) => hasLostLease(request, logOf(payment)));
    const cause = isRaised
      ? "an instance whose lease had lapsed raised the amount during settlement"
      : undefined;
    if (state === "unknown" || state === "owed") breach(payment, `the ledger still says ${state}`, cause);
    else if (charge && !saysCharged) breach(payment, `the ledger says ${state} of a charge`, cause);
    else if (charge && (entry?.amount !== charge.amount || entry.transaction !== charge.transaction))
      breach(payment, "the ledger has another amount or transaction than the chain");
    else if (!charge && saysCharged && !(call.route.isMetered && entry?.amount === 0n))
      breach(payment, `the ledger says ${state}, and nothing was charged`);
    else if (!saysCharged && state !== "unpaid" && answersWithContent(payment).length > 0)
      breach(payment, `the ledger says ${state} of content that left`);
  }
};

export const ledgerAgreesWithDelivery: Check = ({ payments, ledger, logOf }, breach) => {
  for (const payment of payments) {
    const { call, charge, id } = payment;
    const log = logOf(payment);
    const state = ledger.get(id)?.state;
    if (state === "paid" && charge && !call.content)
      breach(payment, "a charged buyer went unserved, and is listed as paid", whyListedAsPaid(payment, log));
    const delivered = answersWithContent(payment).filter(
      (request) => hasLeftWhole(request) && (request.connection.closedAt ?? Infinity) === Infinity,
    );
    if (state !== "undelivered" || delivered.length === 0) continue;
    const causes = delivered.map((request) =>
      hasLostLease(request, log) || hasStoreFailed(request, log, request.readyAt)
        ? "a crash or a store outage came just after the response left"
        : wasOverwritten(request, log)
          ? OVERWRITTEN
          : undefined,
    );
    for (const cause of new Set(causes))
      breach(payment, "a response left whole, and is listed as undelivered", cause);
  }
};

/** Sellers refund by `partial`, so it must say whether the buyer had any of the stream. */
export const partialIsTrue: Check = ({ payments, ledger, logOf }, breach) => {
  for (const payment of payments.filter(({ call }) => call.route.isStream)) {
    const entry = ledger.get(payment.id);
    const log = logOf(payment);
    const answers = answersWithContent(payment);
    if (entry?.state === "undelivered" && entry.partial && answers.length === 0) {
      const wasInterrupted = payment.runs.some(
        ({ request }) => hasLostLease(request, log) || hasStoreFailed(request, log, request.arrivedAt),
      );
      breach(
        payment,
        "a stream that never began is listed as partial",
        wasInterrupted ? RUN_NEVER_LEFT : undefined,
      );
    }
    const broken = answers.filter(({ connection: { written } }) => written && !written.endsWith(END));
    if (
      broken.length === 0 ||
      entry?.partial ||
      (isMeteredStream(payment) && answers.some(hasLeftWhole)) ||
      entry?.state !== (isMeteredStream(payment) ? "paid" : "undelivered")
    )
      continue;
    const isUnrecorded = broken.every(
      (request) => hasLostLease(request, log) || hasStoreFailed(request, log, request.arrivedAt),
    );
    const cause = isMeteredStream(payment)
      ? "a crash or a store failure ended a metered stream"
      : RUN_NOT_COUNTED;
    breach(payment, "a stream broke off, and is not listed as partial", isUnrecorded ? cause : undefined);
  }
};

function whyListedAsPaid(payment: Payment, log: PaymentLog): string | undefined {
  const answers = answersWithContent(payment);
  if (answers.some(hasLeftWhole)) return "the response left whole and was lost on the way";
  if (isMeteredStream(payment)) return answers.length > 0 ? "it is a metered stream" : STREAM_NEVER_LEFT;
  return wasKilledBeforeAnswering(payment, log) ? DELIVERY_RECORDED_EARLY : undefined;
}

export const sellerHearsOfUnresolved: Check = ({ payments, ledger, unresolved, settings }, breach) => {
  for (const payment of payments) {
    const { id, reports, requests } = payment;
    const entry = ledger.get(id);
    if (!entry) continue;
    const last = reports.findLast(({ hasReturned }) => hasReturned)?.entry;
    if ((!isResolved(entry) || last) && last?.state !== entry.state)
      breach(payment, `onUnresolved was not told that a payment is ${entry.state}`);
    if (isResolved(entry) === unresolved.has(id)) breach(payment, "the list of unresolved payments is wrong");
    const closesAt = (requests[0]?.arrivedAt ?? 0) + settings.recoveryMs - 1;
    if (
      reports.some(
        (report) => !report.entry.closed || (report.at < closesAt && report.entry.state !== "unpaid"),
      )
    )
      breach(payment, "onUnresolved was called while the buyer could still recover");
  }
};

function isResolved({ state }: LedgerEntry): boolean {
  return state === "paid" || state === "failed";
}
