import { type Offer, X402Error } from "@tollway/core";
import { assetAt } from "@tollway/core/internal";
import {
  DOLLAR_DECIMALS,
  formatDollars,
  readDollars,
  type Taken,
  UNLIMITED,
} from "@tollway/keystore/internal";
import type { Terms } from "../pricing/terms";
import { errorReply, type HeaderList, type Reply } from "../reply";
import type { Incoming } from "../request/incoming";
import type { Identity } from "./caller";
import { limitHeaders, retryAfter } from "./limits";
import type { Spent } from "./pass";

/** What was spent, a refusal, or the headers for a 402 when nothing covers the request. */
export type Coverage = { spent: Spent } | { reply: Reply } | { uncovered: HeaderList };

type Attempt = Pick<Spent, "via" | "headers" | "giveBack"> | { uncovered: HeaderList };

/** Requests that `pay.key()` has counted against their plan, which a priced route behind it must not do again. */
export const countedByKeyRoute: WeakSet<object> = new WeakSet();

/** The cheapest offer in a dollar token, rounded up to a millionth. */
export function dollarPrice(offers: readonly Offer[]): bigint | undefined {
  const prices = offers.flatMap(({ network, asset, amount }) => {
    const decimals = assetAt(network, asset)?.decimals;
    if (decimals === undefined) return [];
    const unit = 10n ** BigInt(decimals);
    return (amount * 10n ** BigInt(DOLLAR_DECIMALS) + unit - 1n) / unit;
  });
  return prices.sort((a, b) => Number(a - b))[0];
}

/** The gate, short of a payment: the key's plan, then free quota, then credits, all within the key's caps. */
export async function cover<Req>(
  identity: Identity,
  incoming: Incoming<Req>,
  terms: Terms<Req>,
  route: string,
  hasPayment: boolean,
): Promise<Coverage> {
  const { desk, key, endUser } = identity;
  const price = dollarPrice(terms.offers);
  const ceiling = readCeiling(incoming);
  const caps =
    key && price && terms.route.coveredBy.some((way) => way !== "free")
      ? await desk.caps(key, endUser, price)
      : undefined;
  if (key && caps && !caps.allowed) {
    // Caps are not on what a wallet pays.
    if (hasPayment) return { uncovered: [] };
    desk.note(key, { action: "refused", route, detail: "spend cap", status: 429, endUser });
    return { reply: capReply(caps) };
  }

  const releaseCaps = async (): Promise<void> => caps?.giveBack().catch(desk.report);
  // Buyers resend a payment trusting that it is charged once, and a debit would be made each time.
  const debitable = !hasPayment && price !== undefined && price <= (ceiling ?? price) ? price : undefined;
  const attempt = await tryInOrder(identity, incoming, terms, debitable).catch(async (error: unknown) => {
    await releaseCaps();
    throw error;
  });
  if ("uncovered" in attempt || attempt.via === "free") await releaseCaps();
  if ("uncovered" in attempt) return attempt;
  if (attempt.via === "free") return { spent: { ...attempt, route, price: 0n } };
  const giveBack = async (): Promise<HeaderList> =>
    (await Promise.all([attempt.giveBack(), releaseCaps()]))[0];
  return {
    spent: {
      ...attempt,
      route,
      price: price ?? 0n,
      giveBack,
      endsWithBuyer: attempt.via === "credits" && terms.route.settle !== "before",
    },
  };
}

export function quotaSpent(via: Spent["via"], taken: Taken): Pick<Spent, "via" | "headers" | "giveBack"> {
  return {
    via,
    headers: limitHeaders(taken),
    async giveBack() {
      await taken.giveBack();
      return limitHeaders({ ...taken, remaining: (taken.remaining ?? 0) + 1 });
    },
  };
}

async function tryInOrder<Req>(
  { desk, key, address }: Identity,
  incoming: Incoming<Req>,
  { route }: Terms<Req>,
  price: bigint | undefined,
): Promise<Attempt> {
  const hasPlan = key?.plan && route.coveredBy.includes("plan");
  if (hasPlan && countedByKeyRoute.has(incoming.native as object)) return quotaSpent("plan", UNLIMITED);
  const plan = hasPlan ? await desk.plan(key, { isPriced: true }) : undefined;
  if (plan?.allowed) return quotaSpent("plan", plan);
  const free =
    route.free || route.coveredBy.includes("free") ? await desk.free(address, route.free) : undefined;
  if (free?.allowed) return quotaSpent("free", free);

  const limits = limitHeaders(plan ?? free);
  if (!key || price === undefined || !route.coveredBy.includes("credits")) return { uncovered: limits };
  const debit = await desk.debit(key.id, price);
  if (!debit.allowed) return { uncovered: [...limits, ...balanceHeader(debit.balance)] };
  const served = limits.filter(([name]) => name !== "retry-after");
  return {
    via: "credits",
    headers: [...served, ...balanceHeader(debit.balance)],
    giveBack: async () => [...served, ...balanceHeader(await debit.giveBack())],
  };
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
