import { ConfigurationError, formatAmount, toAtomic } from "@tollway/core";
import { explain } from "@tollway/core/internal/data";
import { parseDollars } from "@tollway/core/internal/money";

/** Balances, caps and usage are kept in millionths of a dollar. */
export const DOLLAR_DECIMALS = 6;

const MAX_UNITS = 10n ** 15n;

export function readDollars(name: string, text: string): bigint {
  // These amounts are never atomic units, so "5" can only be dollars.
  const money = parseDollars(name, typeof text === "string" ? text.replace(/^(?=\d+$)/, "$") : text);
  return explain(ConfigurationError, `${name}:`, () => {
    const units = toAtomic(money, DOLLAR_DECIMALS);
    if (units > MAX_UNITS) throw new ConfigurationError("It must be a billion dollars at most.");
    return units;
  });
}

export function formatDollars(units: bigint): string {
  return formatAmount(units, DOLLAR_DECIMALS);
}
