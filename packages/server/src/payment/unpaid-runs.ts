import { type Counter, X402Error } from "@tollway/core";
import { canonicalAddress } from "@tollway/core/internal/networks";
import { errorReply, type Reply } from "../reply";
import type { Attempt } from "./attempt";
import { SETTLE_MARGIN_MS, timeLimitMs } from "./deadline";
import { outcomeOf } from "./states";

// A handler works before it is paid. A buyer who hangs up, or spends the money meanwhile, has had that work for nothing.

const WINDOW_MS = 600_000;
// One payment may have ten runs that fail by the seller's own doing, or five that its buyer abandons.
const MAX_STRIKES = 10n;
const STRIKES_IF_ABANDONED = 2n;

/** Refuses a verified payment if it, or its payer, has had too many runs with no charge. Otherwise it sets `countRun`. */
export async function limitUnpaidRuns<Req>(attempt: Attempt<Req>): Promise<Reply | undefined> {
  const { seller, incoming, stored } = attempt;
  const { store, run, maxUnpaidRuns } = seller;
  const { payer, offer, route } = stored.record;
  const prefix = `unpaid-runs:{${canonicalAddress(payer)}}`;
  const ofPayment = (add: bigint): Counter => ({
    key: `${prefix}:${stored.id}`,
    add,
    ttlMs: Math.max(WINDOW_MS, timeLimitMs(stored.record)),
  });
  // By the price's number of digits, so that cheap payments cannot make up for dear runs.
  const digits = String(offer.amount).length;
  const ofPayer = (add: bigint): Counter => ({ key: `${prefix}:${digits}`, add, min: 0n, ttlMs: WINDOW_MS });

  const [strikes = 0n, abandoned = 0n] = (await store.count([ofPayment(0n), ofPayer(0n)])).totals;
  if (strikes >= MAX_STRIKES || abandoned >= maxUnpaidRuns) {
    const message =
      strikes >= MAX_STRIKES
        ? "This payment has started the handler too many times with no charge."
        : "This payer has left too many requests before they could be charged.";
    const details = { reason: "unpaid_runs", payer, route };
    const error = new X402Error("RATE_LIMIT_EXCEEDED", message, { details });
    run.report(error);
    return errorReply(error, [["retry-after", String(WINDOW_MS / 1000)]]);
  }

  function changes(): Counter[] {
    const outcome = outcomeOf(stored.record);
    if (outcome === "settled") return abandoned > 0n ? [ofPayer(-1n)] : [];
    if (outcome === "unknown") return [];
    // A handler's own failure is not held against the payer.
    const hasRunOut = stored.record.expiresAt - Date.now() < SETTLE_MARGIN_MS;
    const isAbandoned = outcome === "refused" || incoming.hasGone() || hasRunOut;
    return isAbandoned ? [ofPayment(STRIKES_IF_ABANDONED), ofPayer(1n)] : [ofPayment(1n)];
  }

  async function count(counters: Counter[]): Promise<void> {
    if (counters.length > 0) await store.count(counters).catch(run.report);
  }
  let counted: Promise<void> | undefined;
  attempt.countRun = () => (counted ??= count(changes()));
  return undefined;
}
