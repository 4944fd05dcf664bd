import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { type Settings, tierNamed } from "../settings";
import { capWindows } from "../spend/caps";
import { readLimits } from "../spend/windows";
import type { KeyChanges } from "../types";
import { type KeyRecord, readName } from "./record";

const MAX_SCOPES = 32;
// In milliseconds this is 1973. A smaller time was surely meant as seconds.
const EARLIEST_EXPIRY = 10 ** 11;
const LATEST_EXPIRY = 8.64e15;

function readFlag(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw new ConfigurationError(`${name} must be true or false.`);
  return value;
}

/** Checks changes, which may come from the network. A setting to be cleared comes back as `undefined`. */
export function readChanges(changes: KeyChanges, settings: Settings): Partial<KeyRecord> {
  const orNull = <Value, Result>(value: Value | null, read: (value: Value) => Result): Result | undefined =>
    value === null ? undefined : read(value);
  const readers: {
    [Name in keyof KeyChanges]-?: (value: Exclude<KeyChanges[Name], undefined>) => KeyRecord[Name];
  } = {
    owner: (owner) => readName("owner", owner),
    tier: (tier) => orNull(tier, (name) => tierNamed(settings, name).name),
    limits: (limits) => orNull(limits, (listed) => readLimits("limits", listed) && listed.map(String)),
    plan: (plan) => readFlag("plan", plan),
    active: (active) => readFlag("active", active),
    scopes(scopes) {
      if (!Array.isArray(scopes) || scopes.length > MAX_SCOPES)
        throw new ConfigurationError(`scopes must list up to ${MAX_SCOPES} names.`);
      return scopes.map((scope) => readName("A scope", scope));
    },
    expiresAt: (expiresAt) =>
      orNull(expiresAt, (time) =>
        wholeNumber(
          "expiresAt, in milliseconds,",
          time instanceof Date ? time.getTime() : time,
          EARLIEST_EXPIRY,
          LATEST_EXPIRY,
        ),
      ),
    team: (team) => orNull(team, (name) => readName("team", name)),
    caps: (caps) => orNull(caps, (given) => capWindows("", given) && { ...given }),
  };
  assertKnownOptions("A key", changes, Object.keys(readers));
  return Object.fromEntries(
    Object.entries(changes)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, readers[name as keyof KeyChanges](value as never)]),
  );
}
