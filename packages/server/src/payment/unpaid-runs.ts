import type { Counter } from "@tollway/core";
import { ABANDONED_MS, abandonedBy, makesUp } from "../ledger/abandoned";
import { notChargedHeader, type Reply, withHeaders } from "../reply";
import type { Attempt } from "./attempt";
import { SETTLE_MARGIN_MS, timeLimitMs } from "./deadline";
import { outcomeOf } from "./states";

// One payment may have ten runs that fail by the seller's own doing, or five that its buyer abandons.
const MAX_STRIKES = 10n;

/** Refuses a verified payment if it, or its payer, has had too many runs with no charge. Otherwise it sets `countRun`. */
export async function limitUnpaidRuns<Req>(attempt: Attempt<Req>): Promise<Reply | undefined> {
  const { seller, incoming, stored } = attempt;
  const price = BigInt(String(stored.record.offer.amount));
  const payer = abandonedBy(stored.record.payer, price, await attempt.pricing());
  const own = (name: "failed" | "abandoned", add: bigint): Counter => ({
    key: `${payer.prefix}:${stored.id}:${name}`,
    add,
    ttlMs: Math.max(ABANDONED_MS, timeLimitMs(stored.record)),
  });

  const { totals } = await seller.store.count([payer.counter(0n), own("failed", 0n), own("abandoned", 0n)]);
  const [ofPayer = 0n, failed = 0n, abandoned = 0n] = totals;
  const isSpent = failed + 2n * abandoned >= MAX_STRIKES;
  if (isSpent || payer.isOver(ofPayer)) {
    const reply = payer.refuse(
      isSpent ? "This payment has started the handler too many times with no charge." : undefined,
    );
    // A store that has counted this payment's runs would have its record too, whether or not it outlives a restart.
    return withHeaders(reply, seller.store.durable || failed + abandoned > 0n ? notChargedHeader : []);
  }

  function changes(): Counter[] {
    const { offer, expiresAt } = stored.record;
    const outcome = outcomeOf(stored.record);
    if (outcome === "unknown") return [];
    if (outcome === "settled")
      return ofPayer > 0n && makesUp(BigInt(String(offer.amount)), price) ? [payer.counter(-1n)] : [];
    const isAbandoned =
      outcome === "refused" || incoming.hasGone() || expiresAt - Date.now() < SETTLE_MARGIN_MS;
    if (!isAbandoned) return [own("failed", 1n)];
    // A client resends when a connection breaks, which may be the seller's doing. So a payment counts once against its payer.
    return [own("abandoned", 1n), ...(abandoned === 0n ? [payer.counter(1n)] : [])];
  }

  async function count(counters: Counter[]): Promise<void> {
    if (counters.length === 0) return;
    const [, added] = (await seller.store.count(counters)).totals;
    if (added === BigInt(seller.maxUnpaidRuns)) payer.report();
  }
  let counted: Promise<void> | undefined;
  attempt.countRun = () => (counted ??= count(changes()).catch(seller.run.report));
  return undefined;
}
