import type { Offer } from "@tollway/core";
import { dollarsOf } from "@tollway/core/internal/money";
import { DOLLAR_DECIMALS } from "@tollway/keystore/internal";

type Amount = Pick<Offer, "network" | "asset" | "amount">;

const DOLLAR = 10n ** BigInt(DOLLAR_DECIMALS);

/** The cheapest offer in a dollar token, in millionths of a dollar and rounded up. */
export function dollarPrice(offers: readonly Amount[]): bigint | undefined {
  const prices = offers
    .flatMap((offer) => dollarsOf(offer) ?? [])
    .map(({ units, decimals }) => (units * DOLLAR + 10n ** BigInt(decimals) - 1n) / 10n ** BigInt(decimals));
  return prices.sort((a, b) => Number(a - b))[0];
}

/** The offer that `dollarPrice` goes by, or else the first. */
export function cheapest(offers: readonly Offer[]): Offer | undefined {
  const least = dollarPrice(offers);
  return offers.find((offer) => dollarPrice([offer]) === least);
}
