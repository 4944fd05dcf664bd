import type { Offer } from "@tollway/core";
import { dollarsOf } from "@tollway/core/internal/money";
import { DOLLAR_DECIMALS } from "@tollway/keystore/internal";

const DOLLAR = 10n ** BigInt(DOLLAR_DECIMALS);

/** The cheapest offer in a dollar token, in millionths of a dollar and rounded up. */
export function dollarPrice(
  offers: readonly Pick<Offer, "network" | "asset" | "amount">[],
): bigint | undefined {
  let least: bigint | undefined;
  for (const offer of offers) {
    const worth = dollarsOf(offer);
    if (!worth) continue;
    const unit = 10n ** BigInt(worth.decimals);
    const price = (worth.units * DOLLAR + unit - 1n) / unit;
    if (least === undefined || price < least) least = price;
  }
  return least;
}

/** The offer that `dollarPrice` goes by, or else the first. */
export function cheapest(offers: readonly Offer[]): Offer | undefined {
  if (offers.length === 1) return offers[0];
  const least = dollarPrice(offers);
  return offers.find((offer) => dollarPrice([offer]) === least);
}
