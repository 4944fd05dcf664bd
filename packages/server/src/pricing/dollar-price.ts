import type { Offer } from "@tollway/core";
import { dollarsOf } from "@tollway/core/internal";
import { DOLLAR_DECIMALS } from "@tollway/keystore/internal";

/** The cheapest offer in a dollar token, in millionths of a dollar and rounded up. */
export function dollarPrice(
  offers: readonly Pick<Offer, "network" | "asset" | "amount">[],
): bigint | undefined {
  const prices = offers
    .flatMap((offer) => dollarsOf(offer) ?? [])
    .map(({ units, decimals }) => {
      const unit = 10n ** BigInt(decimals);
      return (units * 10n ** BigInt(DOLLAR_DECIMALS) + unit - 1n) / unit;
    });
  return prices.sort((a, b) => Number(a - b))[0];
}

/** The offer that `dollarPrice` goes by, or else the first. */
export function cheapest(offers: readonly Offer[]): Offer | undefined {
  const least = dollarPrice(offers);
  return offers.find((offer) => dollarPrice([offer]) === least);
}
