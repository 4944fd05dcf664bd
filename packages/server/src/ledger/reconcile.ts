import { acquireLease, type NextStep } from "@tollway/core/internal/store";
import { abortable } from "@tollway/core/internal/time";
import type { Seller } from "../config/seller";
import { settleAccount } from "../payment/settle";
import { type Account, openFolder } from "./account";
import { isResolved, stateOf, toEntry } from "./entry";
import { type PaymentRecord, paymentKey } from "./record";

// As long as a Tollway facilitator remembers.
const STOP_ASKING_MS = 7 * 24 * 3_600_000;
const MAX_PAUSE_MS = 3_600_000;

/** Carries on with a payment that no request is working on. */
export async function reconcile<Req>(seller: Seller<Req>, id: string): Promise<NextStep> {
  const lease = await acquireLease(seller.store, paymentKey(id, "lease"), seller.leaseMs);
  if (!lease) return "busy";
  try {
    const { existing, tidy } = await openFolder(seller, id);
    return existing ? await review(existing, tidy) : "missing";
  } finally {
    await lease.release();
  }
}

async function review<Req>(account: Account<Req>, tidy: () => Promise<void>): Promise<NextStep> {
  const { hooks, recoveryMs, leaseMs } = account.seller;
  const closesAt = account.record.createdAt + recoveryMs;
  if (account.record.state === "settling" && mayAsk(account.record)) await settleAccount(account);

  const isOver = Date.now() >= closesAt || stateOf(account.record) === "unpaid";
  // Closed before the seller is told, so that a buyer cannot get both a refund and the content.
  await account.save(isOver && !isResolved(account.record) ? { closed: true } : {});
  await tidy();
  const { record } = account;
  const state = stateOf(record);
  if (record.closed && record.reported !== state && (record.reported || !isResolved(record))) {
    // If the hook throws or hangs, the payment stays in the queue and it is called again.
    await abortable(
      Promise.resolve(hooks.onUnresolved?.(toEntry(account.id, record))),
      AbortSignal.timeout(leaseMs),
    );
    await account.save({ reported: state });
  }

  if (record.state !== "settling") return isResolved(record) || record.closed ? "done" : closesAt;
  const age = Date.now() - record.createdAt;
  const soon = Date.now() + Math.min(Math.max(age / 4, leaseMs / 3), MAX_PAUSE_MS);
  return record.closed ? (age < STOP_ASKING_MS ? soon : "done") : Math.min(soon, closesAt);
}

/** Asking the facilitator could itself charge a buyer who has gone unserved, unless it is too late for that. */
function mayAsk({ onCredit, receipt, expiresAt }: PaymentRecord): boolean {
  return onCredit === true || Boolean(receipt?.transaction) || Date.now() > expiresAt;
}
