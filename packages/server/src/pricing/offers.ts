import { type Asset, ConfigurationError, type Offer, type Price, resolvePrice } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { payeeOn } from "../config/pay-to";
import type { RouteDetails } from "../config/route";
import type { Prices } from "../options";
import { schemes } from "../schemes/index";

const BY_NETWORK =
  'Give prices by network, as in price: { base: "$0.01" }, or narrow the route with networks: ["base"].';

interface Priced {
  asset: Asset;
  offer: Omit<Offer, "scheme">;
}

export function buildOffers(prices: Prices, route: RouteDetails, memo?: string): Offer[] {
  const priced = isSinglePrice(prices) ? onEveryNetwork(prices, route) : byNetwork(prices, route);
  if (priced.length === 0)
    throw new ConfigurationError("The price is empty.", { hint: 'Write it like "$0.01".' });
  const offers = route.schemes.flatMap((scheme) =>
    priced
      .filter(({ offer }) => schemes[scheme].worksOn(offer.network))
      .flatMap(
        ({ offer, asset }) => schemes[scheme].offer({ ...offer, scheme }, { asset, route, memo }) ?? [],
      ),
  );
  if (offers.length > 0) return offers;
  throw new ConfigurationError("None of the route's schemes can move the price's asset.", {
    hint: "The zero address stands for a chain's own coin, which only EVVM moves. upto and exact-legacy need an EVM token.",
  });
}

function isSinglePrice(prices: Prices): prices is Price {
  return !isObject(prices) || "amount" in prices || "asset" in prices;
}

function onEveryNetwork(price: Price, route: RouteDetails): Priced[] {
  // Neither an address nor a count of atomic units means the same on every chain.
  if (route.payees.size > 1 && isObject(price)) {
    throw new ConfigurationError("A price in atomic units is ambiguous on a route with several networks.", {
      hint: BY_NETWORK,
    });
  }
  return [...route.payees].map((payee) => priceOn(price, payee, route));
}

function byNetwork(prices: Exclude<Prices, Price>, route: RouteDetails): Priced[] {
  return Object.entries(prices).flatMap(([network, listed = []]) =>
    [listed].flat().map((price) => priceOn(price, payeeOn(route.payees, network), route)),
  );
}

function priceOn(
  price: Price,
  [network, payTo]: [string, string],
  { maxTimeoutSeconds }: RouteDetails,
): Priced {
  const { amount, asset } = resolvePrice(price, network);
  if (amount === 0n)
    throw new ConfigurationError("The price is zero.", { hint: "Leave a free route out of the paywall." });
  return { asset, offer: { network, amount, asset: asset.address, payTo, maxTimeoutSeconds, extra: {} } };
}
