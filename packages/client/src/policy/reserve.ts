import { type Counter, type Offer, type Store, X402Error } from "@tollway/core";
import { uintSchema } from "@tollway/core/internal/data";
import * as z from "zod/mini";
import { showUnits, type Window } from "./budgets";

export const shareSchema = z.object({
  key: z.string(),
  units: uintSchema,
  limit: uintSchema,
  endsAt: z.number(),
});

/** What one payment holds of one window. */
export type Share = z.output<typeof shareSchema>;

// Outlasts the difference between processes' clocks, and any repeat of a command.
const SLACK_MS = 600_000;

function ttlOf({ endsAt }: { endsAt: number }): number {
  return Math.max(endsAt - Date.now(), 0) + SLACK_MS;
}

/** Changed in the same step as the windows, so that a command that is sent twice counts once. */
function once({ key }: { key: string }, reference: string): Counter {
  return { key: `${key}:${reference}`, add: 1n, max: 1n, ttlMs: SLACK_MS };
}

/** Takes the offer's cost from every window in one step of the store, or from none. */
export async function reserve(
  store: Store,
  all: readonly Window[],
  offer: Pick<Offer, "network" | "asset" | "amount">,
  reference: string,
): Promise<Share[] | X402Error> {
  const windows = all.flatMap((window) => {
    const cost = window.costOf(offer);
    return cost === undefined ? [] : [{ ...window, cost }];
  });
  const [first] = windows;
  if (!first) return all.length > 0 ? uncounted() : [];
  const counters = windows.map((window) => ({
    key: window.key,
    add: window.cost,
    max: window.limit,
    ttlMs: ttlOf(window),
  }));
  const { totals } = await store.count([...counters, once(first, reference)]);
  if (totals.at(-1) === 1n)
    return windows.map(({ key, cost, limit, endsAt }) => ({
      key,
      units: cost.toString(),
      limit: limit.toString(),
      endsAt,
    }));

  const short = windows
    .map((window, at) => ({ ...window, spent: totals[at] ?? 0n }))
    .filter(({ spent, cost, limit }) => spent + cost > limit);
  return overBudget(short.sort((a, b) => b.endsAt - a.endsAt)[0] ?? { ...first, spent: 0n });
}

/**
 * Gives back the part of each share that `unspent` picks. A seller that says that it took nothing can still cash the
 * signature, so on its word alone a window gets back no more than its limit in all.
 */
export async function release(
  store: Store,
  shares: readonly Share[],
  unspent: (units: bigint) => bigint,
  { reference, isHearsay }: { reference: string; isHearsay: boolean },
): Promise<boolean> {
  const live = shares.filter(({ endsAt }) => endsAt > Date.now());
  const [first] = live;
  if (!first) return true;
  const counters = live.flatMap((share): Counter[] => {
    const units = unspent(BigInt(share.units));
    const back = { key: share.key, add: -units, min: 0n, ttlMs: ttlOf(share) };
    return isHearsay
      ? [back, { key: `${share.key}:returned`, add: units, max: BigInt(share.limit), ttlMs: ttlOf(share) }]
      : [back];
  });
  return (await store.count([...counters, once(first, reference)])).totals.at(-1) === 1n;
}

function uncounted(): X402Error {
  return new X402Error("SPENDING_LIMIT_EXCEEDED", "No budget counts this offer's token.", {
    hint: "Add a budget with that asset, or one in dollars for a stablecoin.",
  });
}

function overBudget({
  budget,
  spent,
  cost,
  limit,
  endsAt,
}: Window & { spent: bigint; cost: bigint }): X402Error {
  const { per = "total", host, eachHost, asset } = budget;
  const show = (units: bigint): string => `${asset ? "" : "$"}${showUnits(units)}`;
  const scope = eachHost ? " for this host" : host ? ` for ${host}` : "";
  const left = spent < limit ? limit - spent : 0n;
  return new X402Error(
    "SPENDING_LIMIT_EXCEEDED",
    `This payment is for ${show(cost)}, and the ${per === "total" ? "total" : `${per}'s`} budget${scope} has ${show(left)} left of ${show(limit)}.`,
    {
      details: {
        per,
        remaining: showUnits(left),
        ...(per === "total" ? {} : { resetAt: new Date(endsAt).toISOString() }),
      },
    },
  );
}
