import type { Run } from "../facts";
import { answersWithContent, hasLostLease } from "./evidence";
import { MAX_STARTS } from "./handlers";
import type { Check } from "./index";

const WINDOW_MS = 300_000;
// A facilitator refuses a payment with less than this left.
const MIN_MS_LEFT = 6000;

export const unpaidRunsAreBounded: Check = ({ payments, logOf, settings }, breach) => {
  /** Whether the seller had seen the buyer go, and could note that, before `time`. */
  function wasAbandoned({ request, returnedAt = Infinity }: Run, time: number): boolean {
    const { connection, process, payment, answer } = request;
    const { closedAt = Infinity } = connection;
    const troubles = [...logOf(payment).troubles, ...logOf(payment.payer).troubles];
    return (
      closedAt < returnedAt &&
      (answer?.at ?? Infinity) < time &&
      !hasLostLease(request, logOf(payment)) &&
      !troubles.some(
        (trouble) =>
          trouble.process === process && trouble.from >= closedAt && trouble.from <= (answer?.at ?? 0),
      )
    );
  }
  const fixed = payments.filter(({ call: { route } }) => route.settle !== "before" && !route.isMetered);
  for (const payment of fixed) {
    const { runs, payer, broadcastAt = Infinity } = payment;
    const others = fixed.filter(
      (other) => other.payer === payer && other.call.route.settle === payment.call.route.settle,
    );
    for (const { startedAt, request } of runs.filter(
      (run) => run.startedAt < broadcastAt && run.request.isFirstRun,
    )) {
      const isRecent = (run: Run): boolean =>
        run.request.isFirstRun === true &&
        run.startedAt > startedAt - WINDOW_MS &&
        wasAbandoned(run, request.arrivedAt);
      if (runs.filter(isRecent).length >= MAX_STARTS)
        breach(payment, "a payment started the handler too often unpaid");
      const abandoned = others.filter((other) => other.runs.some(isRecent)).length;
      const paid = payments.filter(
        ({ payer: other, charge, call }) =>
          other === payer && (charge ? charge.at < startedAt : call.route.isMetered),
      );
      if (abandoned - paid.length >= settings.maxUnpaidRuns)
        breach(payment, "a payer left too many runs unpaid");
    }
  }
};

export const nothingDearerIsRun: Check = ({ payments }, breach) => {
  for (const payment of payments)
    if (payment.runs.some(({ request }) => request.isDear))
      breach(payment, "a payment bought dearer content");
};

export const nothingExpiredIsServedFirst: Check = ({ payments }, breach) => {
  for (const payment of payments.filter(({ call }) => call.route.settle === "background")) {
    const { expiresAt, charge } = payment;
    const isServedFirst = answersWithContent(payment).some(
      ({ run, answer }) =>
        answer.at < (charge?.at ?? Infinity) && (run?.returnedAt ?? 0) > expiresAt - MIN_MS_LEFT,
    );
    if (isServedFirst) breach(payment, "content left for a payment that had expired");
  }
};

export const closeWaitsForSettlements: Check = ({ facts, payments }, breach) => {
  for (const { process, from, to } of facts.closings) {
    for (const payment of payments) {
      const isCut = payment.requests.some(
        ({ process: own, answer, settlingFrom = Infinity, settledAt = Infinity }) =>
          own === process && settlingFrom < from && Math.min(settledAt, answer?.at ?? Infinity) > to + 1,
      );
      if (isCut) breach(payment, "a seller closed during a settlement");
    }
  }
};
