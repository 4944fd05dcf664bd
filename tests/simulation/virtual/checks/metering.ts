import type { Run } from "../facts";
import { isRecordKey } from "../model/keys";
import { CENT } from "../routes";
import { STREAM_NEVER_LEFT } from "./causes";
import { answersWithContent, hasLapsed, hasLostLease, isMeteredStream, runOf } from "./evidence";
import { isRunning } from "./handlers";
import type { Check } from "./index";

const SAVE_TRIES = 4;
const MAX_OPEN = 256n;

export const chargedWhatWasUsed: Check = ({ payments, ledger, logOf }, breach) => {
  for (const payment of payments.filter(({ call }) => call.route.isMetered)) {
    const { charge, id, broadcastAt = Infinity } = payment;
    if (!charge && ledger.get(id)?.state !== "paid") continue;
    const amount = charge?.amount ?? 0n;
    if (amount > payment.amount) breach(payment, "a metered charge is over its maximum");
    const runs = payment.runs.filter(
      ({ hasSucceeded, startedAt }) => hasSucceeded && startedAt < broadcastAt,
    );
    const [first] = answersWithContent(payment);
    // A stream whose head never left costs nothing.
    if (isMeteredStream(payment) && !first) {
      if (amount > 0n) breach(payment, "a metered charge is not what was reported", STREAM_NEVER_LEFT);
      continue;
    }
    if (
      isMeteredStream(payment) &&
      amount === 0n &&
      (first?.connection.closedAt ?? Infinity) < (first?.answer.at ?? 0)
    )
      continue;
    const { stalledAt, written } = first?.connection ?? {};
    if (stalledAt !== undefined && !written) {
      if (amount > 0n) breach(payment, "a metered charge is not what was reported", STREAM_NEVER_LEFT);
      continue;
    }
    // A whole response that could not be stored is run again at the price of the first run.
    const isRerun = !isMeteredStream(payment) && first?.run !== undefined && first.run !== runs[0];
    const billed = first && !isRerun ? runs.filter((run) => run === runOf(first)) : runs;
    const candidates = billed.length > 0 ? billed : runs;
    if (candidates.some(({ used }) => used.at(-1) === amount)) continue;

    const log = logOf(payment);
    const { request } = candidates.findLast(({ used }) => amount === 0n || used.includes(amount)) ?? {};
    const cause = (): string | undefined => {
      if (!request || !isMeteredStream(payment)) return undefined;
      if (hasLostLease(request, log)) return "the last figure that was saved is settled after a crash";
      const failures = log.troubles.filter(
        ({ process, key, hasFailed, from }) =>
          hasFailed && process === request.process && isRecordKey(key) && from >= request.readyAt,
      );
      return failures.length >= SAVE_TRIES ? "the store stayed down as the last figure was saved" : undefined;
    };
    breach(payment, "a metered charge is not what was reported", cause());
  }
};

export const maximumsFitBalance: Check = ({ payments, settings }, breach) => {
  // A fixed price that is a tiny part of the balance is not counted.
  const counted = payments.filter(
    ({ call: { route }, available, amount }) =>
      route.isMetered || (route.settle !== "before" && available <= amount * MAX_OPEN),
  );
  const runs = counted.flatMap((payment) => payment.runs);
  for (const run of runs) {
    const { startedAt, request } = run;
    const { payment } = request;
    const open = new Set(
      runs
        .filter((other) => other.request.payment.payer === payment.payer && holdsFunds(other, startedAt))
        .map((other) => other.request.payment),
    );
    const reserved = [...open].reduce((sum, { amount }) => sum + amount, 0n);
    if (open.has(payment) && [...open].every(({ available }) => available < reserved)) {
      const isRepeated = [...open].some((other) => other.requests.length > 1);
      const cause = isRepeated ? "an earlier request with one of the payments released its funds" : undefined;
      breach(payment, "a payer's open maximums did not fit its balance", cause);
    }

    const unpaid = payments
      .filter(({ payer, reports }) => reports.length > 0 && payer === payment.payer)
      .flatMap(
        ({ reports }) =>
          reports.find(({ at, entry }) => entry.state === "unpaid" && at < request.arrivedAt) ?? [],
      )
      .reduce((sum, { entry }) => sum + entry.amount, 0n);
    if (
      payment.call.route.isMetered &&
      payment.runs[0] === run &&
      unpaid >= BigInt(settings.maxOwedCents) * CENT
    )
      breach(payment, "a payer that had left maxOwed unpaid was let in");
  }
};

/** Whether a run had begun by `time`, and a charge for it was still to come or could be. */
function holdsFunds(run: Run, time: number): boolean {
  const { startedAt, lease, request } = run;
  const { runs, charge, expiresAt, broadcastAt = Infinity } = request.payment;
  if (startedAt > time || expiresAt <= time) return false;
  if (charge && runs.length === 1) return charge.at > time;
  const isRerun =
    broadcastAt < startedAt || runs.some((other) => other.hasSucceeded && other.startedAt < startedAt);
  const isAbandoned = hasLapsed(lease, time) || (request.connection.closedAt ?? Infinity) < time;
  return !isRerun && !isAbandoned && (startedAt === time || isRunning(run, time));
}
