import type { Counter, CounterResult } from "./store";

const INT64_MAX = 2n ** 63n - 1n;

/** The least and the most that a counter may hold for its change to apply. */
export function allowedBefore({ add, min = -INT64_MAX, max = INT64_MAX }: Counter): [bigint, bigint] {
  const isTooLarge = add > INT64_MAX || add < -INT64_MAX;
  if (isTooLarge) return [1n, 0n];
  return [(min < -INT64_MAX ? -INT64_MAX : min) - add, (max > INT64_MAX ? INT64_MAX : max) - add];
}

/** What `Store.count` comes to, given what the counters held. */
export function countFrom(
  counters: readonly Counter[],
  held: readonly (string | undefined)[],
): CounterResult {
  const before = (at: number): bigint => BigInt(held[at] ?? 0);
  const applied = counters
    .map(allowedBefore)
    .every(([least, most], at) => least <= before(at) && before(at) <= most);
  return { applied, totals: counters.map(({ add }, at) => before(at) + (applied ? add : 0n)) };
}
