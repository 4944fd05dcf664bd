import type { NextStep } from "@tollway/core/internal/store";
import { abortable } from "@tollway/core/internal/time";
import { toEntry } from "../ledger/entry";
import type { Seller } from "../seller";
import { settlePayment } from "./settle";
import { isResolved, maySettleUnasked, mustClose, mustReport, outcomeOf } from "./states";
import { leasePayment, type StoredPayment } from "./stored-payment";

// As long as a Tollway facilitator remembers.
const STOP_ASKING_MS = 7 * 24 * 3_600_000;
const MAX_PAUSE_MS = 3_600_000;

/** Carries on with a payment that no request is working on. */
export async function reconcile<Req>(seller: Seller<Req>, id: string): Promise<NextStep> {
  const stored = await leasePayment(seller, id);
  if (!stored) return "busy";
  try {
    if (stored.isNew) return "missing";
    await followUp(stored);
    return nextStep(stored);
  } finally {
    await stored.lease.release();
  }
}

async function followUp<Req>(stored: StoredPayment<Req>): Promise<void> {
  const { hooks, recoveryMs, leaseMs } = stored.seller;
  if (maySettleUnasked(stored.record, Date.now())) await settlePayment(stored);
  // Saved even with no event, so that nothing below acts on an outcome that the store lacks.
  const isClosing = mustClose(stored.record, { now: Date.now(), recoveryMs });
  await (isClosing ? stored.apply({ type: "closed" }) : stored.apply());
  await stored.cleanUp();
  if (!mustReport(stored.record)) return;
  // If the hook throws or hangs, the payment stays in the queue and it is called again.
  const told = Promise.resolve(hooks.onUnresolved?.(toEntry(stored.id, stored.record)));
  await abortable(told, AbortSignal.timeout(leaseMs));
  await stored.apply({ type: "reported" });
}

function nextStep<Req>({ record, seller: { recoveryMs, leaseMs } }: StoredPayment<Req>): NextStep {
  const closesAt = record.createdAt + recoveryMs;
  if (outcomeOf(record) !== "unknown") return isResolved(record) || record.closed ? "done" : closesAt;
  const age = Date.now() - record.createdAt;
  const soon = Date.now() + Math.min(Math.max(age / 4, leaseMs / 3), MAX_PAUSE_MS);
  return record.closed ? (age < STOP_ASKING_MS ? soon : "done") : Math.min(soon, closesAt);
}
