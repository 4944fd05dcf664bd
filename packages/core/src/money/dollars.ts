import { explain } from "../data/schema";
import { ConfigurationError } from "../errors";
import { assetAt } from "../networks/assets";
import type { Offer } from "../wire/model";
import { formatAmount, type Money, parseMoney } from "./money";

/** Reads the option `name`, which may not name a token. */
export function parseDollars(name: string, text: string, hint?: string): Money {
  const money = explain(ConfigurationError, `${name}:`, () => parseMoney(text));
  if (money.symbol) throw new ConfigurationError(`${name} must be in dollars.`, { hint });
  return money;
}

export function showDollars({ units, decimals }: Money): string {
  return `$${formatAmount(units, decimals)}`;
}

/** What an offer or a payment is worth, if its token is a known stablecoin. */
export function dollarsOf({
  network,
  asset,
  amount: units,
}: Pick<Offer, "network" | "asset" | "amount">): Money | undefined {
  // Decimals come from our table. A seller's word for them would let it choose the price.
  const stablecoin = assetAt(network, asset);
  return stablecoin && { units, decimals: stablecoin.decimals };
}
