import type { Pricing } from "../config/route";
import { type Abandoned, abandonedBy } from "../ledger/abandoned";
import type { Reply } from "../reply";
import type { Seller } from "../seller";

/** Credits come back when their buyer hangs up, so the same limit holds as for payments. */
export interface CreditRuns {
  refusal?: Reply;
  /** It never rejects. */
  count(ending: "served" | "abandoned"): Promise<void>;
}

const MAX_WATCHED = 10_000;

// The keys that have hung up on this instance. For all others, a debit costs no extra call to the store.
const watched = new WeakMap<object, Set<string>>();

export async function limitCreditRuns<Req>(
  keyId: string,
  price: bigint,
  pricing: Pricing<Req>,
): Promise<CreditRuns> {
  const { seller } = pricing;
  const keyIds = watchedBy(seller);
  const abandoned = (): Abandoned => abandonedBy(keyId, price, pricing);
  const add = async (change: bigint): Promise<bigint> =>
    (await seller.store.count([abandoned().counter(change)])).totals[0] ?? 0n;
  const before = keyIds.has(keyId) ? await add(0n) : 0n;

  async function count(ending: "served" | "abandoned"): Promise<void> {
    if (ending === "served") return void (before > 0n && (await add(-1n)));
    if (keyIds.size >= MAX_WATCHED) keyIds.clear();
    keyIds.add(keyId);
    if ((await add(1n)) === BigInt(seller.maxUnpaidRuns)) abandoned().report();
  }
  return {
    refusal: before > 0n && abandoned().isOver(before) ? abandoned().refuse() : undefined,
    count: (ending) => count(ending).catch(seller.run.report),
  };
}

function watchedBy<Req>(seller: Seller<Req>): Set<string> {
  const keyIds = watched.get(seller) ?? new Set<string>();
  watched.set(seller, keyIds);
  return keyIds;
}
