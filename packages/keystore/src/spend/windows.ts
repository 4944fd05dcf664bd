import { ConfigurationError, type Counter, type Store } from "@tollway/core";
import { quote } from "@tollway/core/internal/data";
import type { Limit, LimitState } from "../types";

export const SPANS = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 } as const;

/** Fixed, and counted from 1970, so that days end at midnight UTC. */
export interface Window {
  span: keyof typeof SPANS;
  max: bigint;
  /** Tells apart the windows that share a tag. */
  name?: string;
}

export interface Taken extends LimitState {
  /** The tightest window's name. */
  name?: string;
  /** Default: all of it. Call it once. */
  giveBack(part?: bigint): Promise<void>;
}

// Outlasts the difference between instances' clocks.
const SLACK_MS = 5000;
const MAX_LIMITS = 8;

export const UNLIMITED: Taken = { allowed: true, giveBack: async () => {} };

export function readLimits(name: string, limits: readonly Limit[]): Window[] {
  const hint = 'Write it like ["10/second", "100/day"].';
  if (!Array.isArray(limits) || limits.length > MAX_LIMITS)
    throw new ConfigurationError(`${name} must list up to ${MAX_LIMITS} limits.`, { hint });
  const windows = limits.map((limit): Window => {
    const [, count, span] =
      /^ ?(\d{1,15}) ?\/ ?(second|minute|hour|day) ?$/.exec(String(limit).toLowerCase()) ?? [];
    if (!count)
      throw new ConfigurationError(`${name} holds ${quote(String(limit))}, which is not a limit.`, { hint });
    return { span: span as Window["span"], max: BigInt(count) };
  });
  if (new Set(windows.map(({ span }) => span)).size < windows.length)
    throw new ConfigurationError(`${name} has two limits for one window.`);
  return windows.filter(({ max }) => max > 0n);
}

export function readFreeQuota(name: string, limits: readonly Limit[]): Window[] | undefined {
  const windows = readLimits(name, limits);
  if (windows.length === limits.length) return windows.length > 0 ? windows : undefined;
  throw new ConfigurationError(`A ${name} of 0 is unlimited, which would leave no price.`, {
    hint: "Leave it out for no free quota.",
  });
}

/** Takes `amount` from every window or from none, in one step of the store. 0 only looks. */
export async function take(store: Store, tag: string, windows: Window[], amount: bigint): Promise<Taken> {
  if (windows.length === 0) return UNLIMITED;
  const now = Date.now();
  const counters = windows.map(({ span, max, name }) => {
    const resetAt = now - (now % SPANS[span]) + SPANS[span];
    const key = `window:{${tag}}:${name ?? ""}:${span}:${resetAt}`;
    return { key, add: amount, max, ttlMs: resetAt - now + SLACK_MS, resetAt, name, span };
  });
  const { applied, totals } = await store.count(counters);
  const states = counters.map(({ max, resetAt, name, span }, at) => {
    const left = max - (totals[at] ?? 0n);
    return {
      limit: Number(max),
      remaining: left > 0n ? Number(left) : 0,
      resetAt,
      name,
      windowSeconds: SPANS[span] / 1000,
    };
  });
  const short = states.filter(({ remaining }) => remaining < (amount || 1n));
  // Of the windows that are used up, the caller must wait for the last.
  const [tightest] =
    short.length > 0
      ? short.sort((a, b) => b.resetAt - a.resetAt)
      : states.sort((a, b) => a.remaining - b.remaining);
  return {
    ...tightest,
    allowed: amount === 0n ? short.length === 0 : applied,
    async giveBack(part = amount) {
      if (applied) await store.count(counters.map(({ key, ttlMs }): Counter => ({ key, ttlMs, add: -part })));
    },
  };
}
