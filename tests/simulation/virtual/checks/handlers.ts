import type { Run } from "../facts";
import { isResponseKey } from "../model/keys";
import type { PaymentLog } from "../model/store";
import type { Settings } from "../model/world";
import {
  ANSWERED_WITHOUT_LEASE,
  DELIVERY_NOT_RECORDED,
  HANDLER_OVERRAN,
  OVERWRITTEN,
  RUN_NOT_COUNTED,
} from "./causes";
import {
  answersWithContent,
  hasLapsed,
  hasLeftWhole,
  hasStoreFailed,
  isMeteredStream,
  leaseOf,
  runOf,
  wasCutOff,
  wasInterrupted,
  wasOverwritten,
} from "./evidence";
import type { Check } from "./index";

export const MAX_STARTS = 5;
export const MAX_RUNS = 2;

export const neverTwiceAtOnce: Check = ({ payments, logOf, settings }, breach) => {
  for (const payment of payments) {
    for (const { startedAt } of payment.runs) {
      for (const earlier of payment.runs.filter((run) => isRunning(run, startedAt))) {
        const cause = whyLapsed(earlier, logOf(payment), startedAt, settings);
        breach(payment, "a handler ran twice at once", cause);
      }
    }
  }
};

export const neverAfterStored: Check = ({ payments, logOf, settings }, breach) => {
  for (const payment of payments) {
    const log = logOf(payment);
    const { storedAt = Infinity } = log;
    const rerun = payment.runs.find(({ startedAt }) => startedAt > storedAt);
    if (!rerun) continue;
    const cause = (): string | undefined => {
      // A pause can come between the last check of the lease and the handler's start.
      const { process } = rerun.request;
      const isPaused = process.pauses.some(({ from, to }) => from < storedAt && to >= rerun.startedAt - 1);
      if (isPaused && wasCutOff(leaseOf({ ...rerun.request, run: undefined }, log), log, rerun.startedAt))
        return "its instance could not reach the store for leaseMs";
      const earlier = payment.runs.filter(({ startedAt }) => startedAt < storedAt);
      const isStoredLate = storedAt > (rerun.lease?.takenAt ?? Infinity);
      const hasExpired = rerun.startedAt > storedAt + settings.recoveryMs;
      const seemedToFail = log.troubles.some(
        ({ key, hasFailed, from }) => hasFailed && isResponseKey(key) && from <= storedAt,
      );
      if (seemedToFail && (isStoredLate || hasExpired))
        return "the response reached the store after its write had failed";
      if (isStoredLate) return earlier.map((run) => whyLapsed(run, log, storedAt, settings)).find(Boolean);
      if (hasExpired) return "the stored response had expired, and the payment was not closed";
      if (payment.call.hasIdentifier) return undefined;
      const delivered = answersWithContent(payment).filter(
        ({ arrivedAt }) => arrivedAt < rerun.request.arrivedAt,
      );
      if (delivered.some((request) => wasOverwritten(request, log))) return OVERWRITTEN;
      return delivered.some((request) => hasStoreFailed(request, log, request.readyAt))
        ? DELIVERY_NOT_RECORDED
        : undefined;
    };
    breach(payment, "a handler ran after its response was stored", cause());
  }
};

export const boundedReruns: Check = ({ payments, logOf }, breach) => {
  for (const payment of payments) {
    const { runs, charge, call } = payment;
    const paidStarts = runs.filter(({ startedAt }) => startedAt > (charge?.at ?? Infinity)).length;
    if (paidStarts + (call.route.settle === "before" ? 0 : 1) > MAX_STARTS)
      breach(payment, "one charge started the handler more than five times");
    const sent = answersWithContent(payment).filter(
      ({ connection: { closedAt = Infinity, stalledAt, written }, answer }) =>
        closedAt > answer.at && (stalledAt === undefined || written),
    );
    // A metered stream that broke off was paid for in part, so only one that ended can be run again.
    const isPaidInPart = isMeteredStream(payment) && !sent.slice(0, 1).some(hasLeftWhole);
    if (new Set(sent.map(runOf)).size <= (isPaidInPart ? 1 : MAX_RUNS)) continue;
    const log = logOf(payment);
    const cause = (): string | undefined => {
      if (sent.some((request) => wasCutOff(leaseOf(request, log), log, request.answer.at)))
        return ANSWERED_WITHOUT_LEASE;
      const counted = sent.filter((request) => request.run && !wasInterrupted(request, log)).slice(0, -1);
      const isWithinLimit = !isPaidInPart && new Set(counted.map(runOf)).size < MAX_RUNS;
      return isWithinLimit ? RUN_NOT_COUNTED : undefined;
    };
    breach(payment, "one payment bought too many runs", cause());
  }
};

/** A stream that waits for its settlement is not running: nothing reads it. */
export function isRunning({ startedAt, returnedAt, streamEndedAt, request }: Run, time: number): boolean {
  const { process, answer, connection, payment } = request;
  if (startedAt >= time || (process.crashedAt ?? Infinity) < time) return false;
  if ((returnedAt ?? Infinity) > time) return true;
  const isStreaming = payment.call.route.isStream && answer && answer.status < 400 && answer.at < time;
  return (
    isStreaming === true &&
    Math.min(streamEndedAt ?? Infinity, connection.closedAt ?? connection.stalledAt ?? Infinity) > time
  );
}

function whyLapsed(
  { lease, request, startedAt, returnedAt = Infinity }: Run,
  log: PaymentLog,
  time: number,
  { leaseMs, maxTimeoutSeconds }: Settings,
): string | undefined {
  if (wasCutOff(lease, log, time)) return "its instance could not reach the store for leaseMs";
  if (Math.min(returnedAt, time) - startedAt >= maxTimeoutSeconds * 1000) return HANDLER_OVERRAN;
  const goneMs = time - (request.connection.closedAt ?? Infinity);
  if (!hasLapsed(lease, time) || goneMs < 0) return undefined;
  return goneMs >= leaseMs
    ? "it ran on for leaseMs after its buyer had gone"
    : "the lease lapsed less than leaseMs after its buyer had gone";
}
