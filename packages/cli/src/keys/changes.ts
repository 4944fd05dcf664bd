import type { KeyChanges, Limit } from "@tollway/keystore";
import type { Flags } from "../command";
import { asBoolean, asInteger, mistake, type Setting } from "../input/setting";

// 1973 and the end of 9999. Anything earlier is a duration, and anything later is in milliseconds.
const MIN_SECONDS = 100_000_000;
const MAX_SECONDS = 253_402_300_799;

/** What the flags of `create` and `update` ask for. `current` is the key's own limits so far. */
export function readChanges(flags: Flags, current: readonly Limit[] = []): KeyChanges {
  const changes: KeyChanges = {
    limits: readLimits(flags, current),
    owner: flags.owner as string | undefined,
    active: readFlag(flags, "active", asBoolean),
    tier: flags.tier as string | undefined,
    scopes: (flags.scope as string[] | undefined)?.filter(Boolean),
    expiresAt: readFlag(flags, "expires-at", asExpiry),
  };
  return Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
}

/** The count of a limit that is per second. */
export function perSecond(limit: Limit): string | undefined {
  return /^ ?(\d+) ?\/ ?second ?$/i.exec(limit)?.[1];
}

function readLimits(flags: Flags, current: readonly Limit[]): Limit[] | null | undefined {
  const listed = flags.limit as Limit[] | undefined;
  const rate = readFlag(flags, "rate-limit", asInteger);
  // A key's own limits would hide those of its new tier.
  const keepsOwn = flags.tier === undefined;
  if (rate === undefined) return listed ?? (keepsOwn || current.length === 0 ? undefined : null);
  if (listed?.some(perSecond))
    throw mistake({ where: "--rate-limit" }, "and --limit both set a limit per second", "Give only one.");
  const others = listed ?? (keepsOwn ? current.filter((limit) => !perSecond(limit)) : []);
  return [`${rate}/second`, ...others];
}

function asExpiry(setting: Setting): number | null {
  if (setting.value === "never") return null;
  const seconds = /^\d+$/.test(String(setting.value)) ? Number(setting.value) : 0;
  if (seconds < MIN_SECONDS || seconds > MAX_SECONDS)
    throw mistake(setting, 'must be a time in Unix seconds, or "never"', "Write it like 1893456000.");
  return seconds * 1000;
}

function readFlag<Value>(flags: Flags, name: string, read: (setting: Setting) => Value): Value | undefined {
  return flags[name] === undefined ? undefined : read({ value: flags[name], where: `--${name}` });
}
