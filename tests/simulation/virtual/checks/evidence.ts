import { createFacilitator, type SettlementStatus } from "@tollway/facilitator";
import { type LedgerEntry, paywall } from "@tollway/server";
import type { Call, Facts, PaidRequest, Payment, Run } from "../facts";
import { modelChain } from "../model/chain-client";
import { isLeaseKey, isRecordKey } from "../model/keys";
import type { Lease, PaymentLog, SharedStore } from "../model/store";
import type { Settings } from "../model/world";
import { END, FACILITATOR_HOST, NETWORK, PAY_TO } from "../routes";
import type { System } from "../system";

/** All that the checks judge from. */
export interface Evidence {
  facts: Facts;
  payments: Payment[];
  settings: Settings;
  now: number;
  unfinishedCalls: Call[];
  stores: SharedStore[];
  logOf(payment: Payment): PaymentLog;
  /** These three are by payment id, as an operator would read them when all is quiet. */
  ledger: Map<string | undefined, LedgerEntry>;
  unresolved: Map<string | undefined, LedgerEntry>;
  settlements: Map<string | undefined, SettlementStatus | undefined>;
}

export async function gatherEvidence(system: System): Promise<Evidence> {
  const { world, facts, chain, sellerStore, facilitatorStore } = system;
  const pay = paywall({
    payTo: { [NETWORK]: PAY_TO },
    facilitator: `https://${FACILITATOR_HOST}`,
    store: sellerStore.data,
  });
  const facilitator = createFacilitator({ chains: [modelChain(world, chain)], store: facilitatorStore.data });
  async function list(unresolved: boolean): Promise<Evidence["ledger"]> {
    const entries: Evidence["ledger"] = new Map();
    let cursor: string | undefined;
    do {
      const page = await pay.payments.list({ unresolved, cursor });
      for (const entry of page.payments) entries.set(entry.id, entry);
      cursor = page.cursor;
    } while (cursor);
    return entries;
  }
  const settlements: Evidence["settlements"] = new Map();
  for (const id of facts.byId.keys()) settlements.set(id, await facilitator.getSettlement(id));
  return {
    facts,
    payments: facts.calls.flatMap(({ payments }) => payments),
    settings: world.settings,
    now: world.clock.now,
    unfinishedCalls: system.unfinishedCalls(),
    stores: [sellerStore, facilitatorStore],
    logOf: ({ id }) => sellerStore.logOf(id ?? "never verified"),
    ledger: await list(false),
    unresolved: await list(true),
    settlements,
  };
}

export type Answered = PaidRequest & Required<Pick<PaidRequest, "answer">>;

/** The requests that the paywall answered with content, in order. */
export function answersWithContent({ requests }: Payment): Answered[] {
  return requests
    .filter((request): request is Answered => request.answer !== undefined && request.answer.status < 400)
    .sort((a, b) => a.answer.at - b.answer.at);
}

/** Whether all of the content went out, to a client that had not gone before it was ready. */
export function hasLeftWhole({
  connection: { written, closedAt = Infinity },
  readyAt,
}: PaidRequest): boolean {
  return written.endsWith(END) && closedAt > readyAt;
}

/** The run whose content an answer has. */
export function runOf({ payment, connection, run }: PaidRequest): Run | undefined {
  return run ?? payment.runs.find(({ label }) => connection.written.startsWith(label));
}

export function isMeteredStream({ call: { route } }: Payment): boolean {
  return route.isMetered && route.isStream;
}

/** Whether the lease ran out before `time`, and was not released. */
export function hasLapsed(lease: Lease | undefined, time = Infinity): lease is Lease {
  return lease !== undefined && lease.releasedAt === undefined && lease.expiresAt <= time;
}

/** Whether the lease ran out because its holder, though alive, was paused or could not reach the store. */
export function wasCutOff(lease: Lease | undefined, { troubles }: PaymentLog, time = Infinity): boolean {
  if (!hasLapsed(lease, time)) return false;
  const { process, renewedAt, expiresAt } = lease;
  if ((process.crashedAt ?? Infinity) < expiresAt) return false;
  const overlaps = ({ from, to }: { from: number; to: number }): boolean =>
    to >= renewedAt && from <= expiresAt;
  return (
    process.pauses.some(overlaps) ||
    troubles.some((trouble) => trouble.process === process && isLeaseKey(trouble.key) && overlaps(trouble))
  );
}

/** The lease that a request took. */
export function leaseOf(
  { run, process, arrivedAt, answer }: PaidRequest,
  { leases }: PaymentLog,
): Lease | undefined {
  const isOwn = (lease: Lease): boolean =>
    lease.process === process && lease.askedAt >= arrivedAt && lease.askedAt <= (answer?.at ?? Infinity);
  return run?.lease ?? leases.filter(isOwn).sort((a, b) => a.askedAt - b.askedAt)[0];
}

/** Whether the store failed the request's process on this payment, under the request's lease and after `time`. */
export function hasStoreFailed(request: PaidRequest, log: PaymentLog, time: number): boolean {
  const lease = leaseOf(request, log);
  const until = lease?.releasedAt ?? lease?.expiresAt ?? 0;
  return log.troubles.some(
    ({ process, key, from, hasFailed }) =>
      hasFailed && process === request.process && !isLeaseKey(key) && from >= time && from <= until,
  );
}

/** Whether the request's process was killed while it held the lease, or lost the lease. */
export function hasLostLease(request: PaidRequest, log: PaymentLog): boolean {
  const lease = leaseOf(request, log);
  return (
    hasLapsed(lease) && ((lease.process.crashedAt ?? Infinity) < lease.expiresAt || wasCutOff(lease, log))
  );
}

/** Whether the request held the lease and yet could not write, because an earlier holder's write had come late. */
export function wasOverwritten(request: PaidRequest, log: PaymentLog): boolean {
  const { takenAt = Infinity, releasedAt, expiresAt = 0 } = leaseOf(request, log) ?? {};
  const hadRival =
    log.leases.some((lease) => hasLapsed(lease, takenAt)) ||
    log.troubles.some(({ key, from, to }) => isRecordKey(key) && from < takenAt && to > takenAt);
  return (
    hadRival &&
    log.conflicts.some(
      ({ process, at }) => process === request.process && at > takenAt && at < (releasedAt ?? expiresAt),
    )
  );
}

/** Whether a crash, a lapsed lease or a failing store came between the request and its record. */
export function wasInterrupted(request: PaidRequest, log: PaymentLog): boolean {
  return hasLostLease(request, log) || hasStoreFailed(request, log, request.arrivedAt);
}
