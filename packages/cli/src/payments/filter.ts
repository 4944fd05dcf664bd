import { sameAddress } from "@tollway/core/internal/networks";
import type { Ledger, LedgerEntry, PaymentState } from "@tollway/server";
import type { Flags } from "../command";
import { asInteger, asList, asText, mistake, type Setting } from "../input/setting";
import { flagSetting, networksOf } from "../input/variables";

export interface Filter {
  unresolved: boolean;
  /** Milliseconds. */
  since: number;
  limit: number;
  matches(entry: LedgerEntry): boolean;
}

const STATES: PaymentState[] = ["paid", "failed", "undelivered", "unknown", "owed", "unpaid"];
const UNIT_MS: Readonly<Record<string, number>> = { m: 60_000, h: 3_600_000, d: 86_400_000 };
const PAGE_SIZE = 500;

export function readFilter(flags: Flags): Filter {
  function read<Value>(name: string, reader: (setting: Setting) => Value): Value | undefined {
    const setting = flagSetting(flags, name);
    return setting && reader(setting);
  }
  const states = read("state", asStates);
  const networks = read("network", networksOf);
  const payer = read("payer", asText);
  const route = read("route", asText) ?? "";
  const before = read("before", asTime) ?? Number.POSITIVE_INFINITY;
  const since = read("since", asTime) ?? 0;
  const limit = read("limit", asInteger) ?? Number.POSITIVE_INFINITY;
  if (limit < 1) throw mistake({ where: "--limit" }, "must be at least 1", "Leave it out to list all.");
  if (since >= before) throw mistake({ where: "--since" }, "must be earlier than --before");
  return {
    unresolved: flags.unresolved === true,
    since,
    limit,
    matches: (entry) =>
      entry.createdAt.getTime() < before &&
      entry.route.includes(route) &&
      (states?.includes(entry.state) ?? true) &&
      (networks?.some(({ id }) => id === entry.network) ?? true) &&
      (payer === undefined || sameAddress(payer, entry.payer)),
  };
}

/** A page at a time, so that a ledger of any size fits in memory. There is always a first page. */
export async function* matchingPages(ledger: Ledger, filter: Filter): AsyncGenerator<LedgerEntry[]> {
  let left = filter.limit;
  let cursor: string | undefined;
  do {
    const page = await ledger.list({ unresolved: filter.unresolved, limit: PAGE_SIZE, cursor });
    const recent = page.payments.filter(({ createdAt }) => createdAt.getTime() >= filter.since);
    const found = recent.filter(filter.matches).slice(0, left);
    yield found;
    left -= found.length;
    cursor = recent.length === page.payments.length ? page.cursor : undefined;
  } while (cursor && left > 0);
}

function asStates(setting: Setting): string[] {
  const states = asList(setting).flatMap((text) => text.toLowerCase().split(/\s*,\s*/));
  if (states.every((state) => STATES.includes(state as PaymentState))) return states;
  throw mistake(setting, "is not a state", `These are: ${STATES.join(", ")}.`);
}

function asTime(setting: Setting): number {
  const text = asText(setting);
  const [, count, unit = ""] = /^(\d{1,6})([mhd])$/.exec(text) ?? [];
  if (count) return Date.now() - Number(count) * (UNIT_MS[unit] ?? 0);
  const day = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  // Date.parse takes 30 February for a day in March.
  if (day && new Date(day).toJSON()?.startsWith(day) && !Number.isNaN(Date.parse(text)))
    return Date.parse(text);
  throw mistake(
    setting,
    "is not a time that has one meaning",
    "Write a day in UTC (2026-03-01), a time with its zone (2026-03-01T09:00:00Z), or an age (12h, 7d).",
  );
}
