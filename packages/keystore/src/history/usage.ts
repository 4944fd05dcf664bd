import { ConfigurationError, type Counter, type Store } from "@tollway/core";
import { assertKnownOptions } from "@tollway/core/internal/config";
import { digest, fromBase64, toBase64 } from "@tollway/core/internal/data";
import { formatDollars } from "../dollars";
import type { UsageField, UsageQuery, UsageRow } from "../types";

export interface Totals {
  calls: bigint;
  spent: bigint;
}

export type Line = Record<UsageField, string>;

const INDEX = "usage";
const FIELDS: UsageField[] = ["day", "key", "team", "route"];
const PAGE = 500;

/** ASCII, and in order of day. */
export function lineName({ day, key, team, route }: Line): string {
  return `${day} ${toBase64(new TextEncoder().encode(JSON.stringify([key, team, route])))}`;
}

function parseLine(name: string): Line {
  const [day = "", encoded = ""] = name.split(" ");
  const [key = "", team = "", route = ""] = JSON.parse(
    new TextDecoder().decode(fromBase64(encoded)),
  ) as string[];
  return { day, key, team, route };
}

function counters(name: string, { calls, spent }: Totals, ttlMs: number): Counter[] {
  const key = `usage:{${digest(name)}}`;
  return [
    { key: `${key}:calls`, add: calls, ttlMs },
    { key: `${key}:spent`, add: spent, ttlMs },
  ];
}

export async function addUsage(store: Store, name: string, totals: Totals, ttlMs: number): Promise<void> {
  await store.addToIndex(INDEX, name, ttlMs);
  await store.count(counters(name, totals, ttlMs));
}

export async function readUsage(store: Store, query: UsageQuery): Promise<UsageRow[]> {
  assertKnownOptions("usage", query, ["by", "from", "to", "key", "team"]);
  const { by = FIELDS, from, to } = query;
  if (!Array.isArray(by) || by.some((field) => !FIELDS.includes(field)))
    throw new ConfigurationError(`by may list: ${FIELDS.join(", ")}.`);
  if ([from, to].some((day) => day !== undefined && !/^\d{4}-\d\d-\d\d$/.test(day)))
    throw new ConfigurationError('from and to are days, such as "2026-01-31".');
  const isWanted = (line: Line): boolean =>
    (query.key ?? line.key) === line.key && (query.team ?? line.team) === line.team;

  const groups = new Map<string, Totals>();
  async function add(name: string): Promise<void> {
    const line = parseLine(name);
    if (!isWanted(line)) return;
    const [calls = 0n, spent = 0n] = (await store.count(counters(name, { calls: 0n, spent: 0n }, 1))).totals;
    const group = JSON.stringify(
      Object.fromEntries(
        FIELDS.flatMap((field) => (by.includes(field) && line[field] ? [[field, line[field]]] : [])),
      ),
    );
    const sum = groups.get(group) ?? { calls: 0n, spent: 0n };
    groups.set(group, { calls: sum.calls + calls, spent: sum.spent + spent });
  }
  for (let after = from, more = true; more; ) {
    const names = await store.readIndex(INDEX, { after, before: to && `${to}!`, limit: PAGE });
    await Promise.all(names.map(add));
    [after, more] = [names.at(-1), names.length === PAGE];
  }
  return [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([group, { calls, spent }]) => ({
      ...(JSON.parse(group) as Partial<Line>),
      calls: Number(calls),
      spent: formatDollars(spent),
    }));
}
