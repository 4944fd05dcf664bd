import { X402Error } from "@tollway/core";
import { formatDollars, readDollars, type Taken, UNLIMITED } from "@tollway/keystore/internal";
import type { Pricing } from "../config/route";
import { cheapest, dollarPrice } from "../pricing/dollar-price";
import { errorReply, type HeaderList, type Reply } from "../reply";
import type { Incoming } from "../request/incoming";
import { limitCreditRuns } from "./abandoned-credits";
import type { Spent } from "./allowance-grant";
import type { Requester } from "./caller";
import { limitHeaders, retryAfter, withoutWait } from "./limits";

/** What was spent, a refusal, or the headers for a 402 when nothing covers the request. */
export type Coverage = { spent: Spent } | { reply: Reply } | { uncovered: HeaderList };

type Way = Pick<Spent, "via" | "headers" | "giveBack"> & Partial<Pick<Spent, "refund" | "countRun">>;

/** Requests that `pay.key()` has counted against their plan, which a priced route behind it must not do again. */
export const countedByKeyRoute: WeakSet<object> = new WeakSet();

/** The gate, short of a payment: the key's plan, then free quota, then credits. */
export async function cover<Req>(
  requester: Requester,
  pricing: Pricing<Req>,
  label: string,
  hasPayment: boolean,
): Promise<Coverage> {
  const { keys, key, address, endUser } = requester;
  const { route, incoming } = pricing;
  const price = dollarPrice(pricing.offers);
  const ceiling = readCeiling(incoming);
  const takeCaps = async (): Promise<Taken> => (key && price ? keys.caps(key, endUser, price) : UNLIMITED);
  const spent = (way: Way, caps: Taken): Coverage => ({
    spent: {
      ...way,
      route: label,
      price: way.via === "free" ? 0n : (price ?? 0n),
      endsWithBuyer: way.via === "credits" && route.settle !== "before",
      offer: cheapest(pricing.offers),
      giveBack: async () => (await Promise.all([way.giveBack(), caps.giveBack().catch(keys.report)]))[0],
      refund: route.isMetered
        ? async (part) =>
            (
              await Promise.all([way.refund?.(part) ?? way.headers, caps.giveBack(part).catch(keys.report)])
            )[0]
        : undefined,
    },
  });
  function capped(caps: Taken): Coverage {
    // Caps are not on what a wallet pays.
    if (hasPayment) return { uncovered: [] };
    if (key) keys.note(key, { action: "refused", route: label, detail: "spend cap", status: 429, endUser });
    return { reply: capReply(caps) };
  }

  const plan = await takePlan(requester, pricing);
  const planCaps = plan?.allowed ? await withRest(plan, takeCaps, keys.report) : undefined;
  if (plan && planCaps?.allowed) return spent(quotaSpent("plan", plan), planCaps);

  // Named from the configuration alone, so that no spelling of a path gets a quota of its own.
  const own = route.free && {
    windows: route.free,
    name: `${route.tableKey ?? incoming.pattern} ${route.name}`,
  };
  const free = own || route.coveredBy.includes("free") ? await keys.free(address, own) : undefined;
  if (free?.allowed) return spent(quotaSpent("free", free), UNLIMITED);
  if (planCaps) return capped(planCaps);

  const limits = limitHeaders(plan ?? free);
  // Buyers resend a payment trusting that it is charged once, and a debit would be made each time.
  if (!key || hasPayment || !route.coveredBy.includes("credits") || !price || price > (ceiling ?? price))
    return { uncovered: limits };
  // Looked at first, so that an empty key does not take up room under its team's cap.
  const seen = key.team || key.caps ? await keys.balance(key.id) : price;
  if (seen < price) return { uncovered: [...limits, ...balanceHeader(seen)] };
  const runs = await limitCreditRuns(key.id, price, pricing);
  if (runs.refusal) return { reply: runs.refusal };
  const caps = await takeCaps();
  if (!caps.allowed) return capped(caps);
  const debit = await withRest(caps, () => keys.debit(key.id, price), keys.report);
  if (!debit.allowed) return { uncovered: [...limits, ...balanceHeader(debit.balance)] };
  const headersAt = (balance: bigint): HeaderList => [...withoutWait(limits), ...balanceHeader(balance)];
  return spent(
    {
      via: "credits",
      countRun: runs.count,
      headers: headersAt(debit.balance),
      giveBack: async () => headersAt(await debit.giveBack()),
      refund: async (part) => headersAt(await debit.giveBack(part)),
    },
    caps,
  );
}

export function quotaSpent(via: Spent["via"], taken: Taken): Way {
  return {
    via,
    headers: limitHeaders(taken),
    async giveBack() {
      await taken.giveBack();
      return limitHeaders({ ...taken, remaining: (taken.remaining ?? 0) + 1 });
    },
  };
}

async function takePlan<Req>(
  { keys, key }: Requester,
  { incoming, route }: Pricing<Req>,
): Promise<Taken | undefined> {
  if (!key?.plan || !route.coveredBy.includes("plan")) return undefined;
  return countedByKeyRoute.has(incoming.native as object) ? UNLIMITED : keys.plan(key, { isPriced: true });
}

/** Gives `first` back unless the rest can be taken too. */
async function withRest<Rest extends { allowed: boolean }>(
  first: Taken,
  takeRest: () => Promise<Rest>,
  report: (error: unknown) => void,
): Promise<Rest> {
  let rest: Rest | undefined;
  try {
    rest = await takeRest();
    return rest;
  } finally {
    if (!rest?.allowed) await first.giveBack().catch(report);
  }
}

function balanceHeader(balance: bigint): HeaderList {
  return [["credits-balance", formatDollars(balance)]];
}

function readCeiling(incoming: Incoming<unknown>): bigint | undefined {
  const text = incoming.header("credits-max-price");
  // A ceiling finer than a balance is rounded down, which spends less.
  return text === undefined
    ? undefined
    : readCallerDollars("Credits-Max-Price", text.replace(/(\.\d{6})\d+/, "$1"));
}

export function readCallerDollars(name: string, text: string): bigint {
  try {
    return readDollars(name, text);
  } catch (error) {
    throw error instanceof X402Error ? new X402Error("INVALID_REQUEST", error.shortMessage) : error;
  }
}

function capReply(caps: Taken): Reply {
  const level = caps.name?.split(":")[0];
  const error = new X402Error("SPEND_CAP_EXCEEDED", `This request would pass the ${level}'s spend cap.`, {
    details: { level },
  });
  return errorReply(error, retryAfter(caps));
}
