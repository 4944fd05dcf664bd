import { ONLOOKER } from "../actors/onlooker";
import type { PaidRequest, Payment } from "../facts";
import { isResponseKey } from "../model/keys";
import type { PaymentLog } from "../model/store";
import {
  ANSWERED_WITHOUT_LEASE,
  DELIVERY_NOT_RECORDED,
  DELIVERY_RECORDED_EARLY,
  OVERWRITTEN,
  RUN_NEVER_LEFT,
  STREAM_NEVER_LEFT,
} from "./causes";
import {
  answersWithContent,
  hasLapsed,
  hasLeftWhole,
  hasLostLease,
  hasStoreFailed,
  isMeteredStream,
  leaseOf,
  runOf,
  wasCutOff,
  wasOverwritten,
} from "./evidence";
import { MAX_RUNS, MAX_STARTS } from "./handlers";
import type { Check } from "./index";

export const chargedBuyerIsServed: Check = ({ payments, logOf, unfinishedCalls }, breach) => {
  for (const call of unfinishedCalls) breach({ call }, "a buyer was left waiting for ever");
  for (const payment of payments) {
    const { call, charge, refusedAt } = payment;
    // A buyer that was told "not charged" stops sending the payment, and `notChargedIsTrue` reports that.
    if (!charge || call.habit !== "keeps retrying" || call.content || refusedAt !== undefined) continue;
    breach(payment, "a charged buyer kept retrying and was not served", whyUnserved(payment, logOf(payment)));
  }
};

function whyUnserved(payment: Payment, log: PaymentLog): string | undefined {
  const { call, runs, requests, charge } = payment;
  const answers = answersWithContent(payment);
  const hasLeft = answers.some(hasLeftWhole);
  const wasInterruptedAfter = (request: PaidRequest): boolean =>
    hasLostLease(request, log) || hasStoreFailed(request, log, request.readyAt);
  // One that ended is stored, and can be recovered.
  const hasEnded = answers.some(
    (request) =>
      hasLeftWhole(request) &&
      request.connection.isEnded &&
      request.connection.closedAt === undefined &&
      !wasInterruptedAfter(request),
  );
  if (isMeteredStream(payment) && !(hasEnded && call.hasIdentifier))
    return answers.length > 0 ? "it is a metered stream" : STREAM_NEVER_LEFT;
  if (payment.hiddenUntil && payment.reports[0]?.entry.state === "unknown")
    return "the outcome stayed unknown for all of recoveryMs";
  if (hasLeft && !call.hasIdentifier) return "it has no identifier, and its response had left";

  const paidStarts = runs.filter(({ startedAt }) => startedAt > (charge?.at ?? 0)).length;
  const starts = paidStarts + (call.route.settle === "before" ? 0 : 1);
  if (starts >= MAX_STARTS) return "the handler was started five times";
  const isUnstored = log.troubles.some(({ key, hasFailed }) => hasFailed && isResponseKey(key));
  const sent = new Set(answers.map(runOf)).size;
  if (sent >= MAX_RUNS && call.route.isStream && !hasEnded) return "the stream broke off twice";
  if (sent >= MAX_RUNS && isUnstored) return "the response could not be stored, and was run twice";

  // What is left: a start, a run or a delivery went on record, and then did not happen.
  const interrupted = requests.filter(
    (request) =>
      !(request.answer && request.answer.status < 400) &&
      (hasLostLease(request, log) || hasStoreFailed(request, log, request.arrivedAt)),
  );
  if (!call.hasIdentifier && wasKilledBeforeAnswering(payment, log)) return DELIVERY_RECORDED_EARLY;
  const isFirstStartUnused =
    call.route.settle === "before" && requests.some(({ answer, run }) => !run && answer?.status === 503);
  if (starts + Number(isFirstStartUnused) + interrupted.filter(({ run }) => !run).length >= MAX_STARTS)
    return "a start was counted whose handler never ran";
  const unsent = runs.filter((run) => run.hasSucceeded && !answers.includes(run.request as never)).length;
  if ((call.route.isStream || log.storedAt === undefined) && sent + unsent >= MAX_RUNS) return RUN_NEVER_LEFT;
  return hasLeft && isUnstored
    ? "the response could not be stored, and its delivery ended recovery"
    : undefined;
}

/** Whether a request died with a whole response in hand, which nothing more stood in the way of. */
export function wasKilledBeforeAnswering({ requests, call, charge }: Payment, log: PaymentLog): boolean {
  if (call.route.isStream) return false;
  return requests.some((request) => {
    const {
      answer,
      run,
      process: { crashedAt },
    } = request;
    if (answer || crashedAt === undefined || !leaseOf(request, log)) return false;
    const isOnCredit = call.route.settle === "background" && run !== undefined;
    return (run?.hasSucceeded ?? true) && (isOnCredit || crashedAt > (charge?.at ?? Infinity));
  });
}

export const storedBeforeSettlement: Check = ({ payments, logOf }, breach) => {
  for (const payment of payments) {
    const { call, runs, broadcastAt } = payment;
    const log = logOf(payment);
    if (call.route.isStream || call.route.settle === "before" || broadcastAt === undefined) continue;
    const wasHeldUp = (request: PaidRequest, since: number): boolean =>
      hasLapsed(leaseOf(request, log), broadcastAt) &&
      log.troubles.some(
        ({ process, from, to }) =>
          process === request.process &&
          from > since &&
          from < broadcastAt &&
          to > (leaseOf(request, log)?.expiresAt ?? 0),
      );
    // The lease is checked between saving the record and the response, and a failure there ends the request.
    const couldNotCheckLease = ({ process, answer }: PaidRequest, since: number): boolean =>
      answer?.status === 503 &&
      log.troubles.some(
        (trouble) =>
          trouble.hasFailed && trouble.process === process && trouble.from > since && trouble.to <= answer.at,
      );
    const couldNot = runs.some(
      ({ request, startedAt }) =>
        hasLostLease(request, log) ||
        hasStoreFailed(request, log, startedAt) ||
        couldNotCheckLease(request, startedAt) ||
        wasHeldUp(request, startedAt),
    );
    if ((log.storedAt ?? Infinity) > broadcastAt && !couldNot)
      breach(payment, "a payment was settled before its response was stored");
  }
};

export const onlookerGetsNothing: Check = ({ payments, logOf }, breach) => {
  for (const payment of payments) {
    const { call } = payment;
    const log = logOf(payment);
    const answers = answersWithContent(payment);
    for (const [at, request] of answers.entries()) {
      const { connection, url } = request;
      if (connection.written && !runOf(request)) breach(payment, "an answer had another payment's content");
      if (url !== call.url) breach(payment, "a payment bought a second resource");
      if (connection.sender !== ONLOOKER) continue;
      const cause = (): string | undefined => {
        if (call.hasIdentifier || url !== call.url) return undefined;
        const delivered = answers
          .slice(0, at)
          .filter(
            (other) => hasLeftWhole(other) && (other.connection.closedAt ?? Infinity) > other.answer.at,
          );
        if (delivered.length === 0) return "it has no identifier, and its response had not left yet";
        const all = [...delivered, request];
        if (all.some((other) => wasCutOff(leaseOf(other, log), log)))
          return "its instance could not reach the store for leaseMs";
        if (delivered.every((other) => wasOverwritten(other, log))) return OVERWRITTEN;
        return delivered.every(
          (other) => hasStoreFailed(other, log, other.readyAt) || hasLostLease(other, log),
        )
          ? DELIVERY_NOT_RECORDED
          : undefined;
      };
      breach(payment, "an onlooker got content", cause());
    }
  }
};

export const nothingAfterClosing: Check = ({ payments, logOf }, breach) => {
  for (const payment of payments) {
    const log = logOf(payment);
    const closedAt = payment.reports[0]?.at ?? Infinity;
    const late = answersWithContent(payment).find(({ answer }) => answer.at > closedAt);
    if (!late) continue;
    const lease = leaseOf(late, log);
    const wasAbandoned =
      hasLapsed(lease, late.answer.at) && (late.connection.closedAt ?? Infinity) < lease.expiresAt;
    const cause = wasAbandoned || wasCutOff(lease, log) ? ANSWERED_WITHOUT_LEASE : undefined;
    breach(payment, "content left after its payment was closed", cause);
  }
};
