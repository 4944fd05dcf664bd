import { ConfigurationError, type Offer, type Price, resolvePrice } from "@tollway/core";
import { isObject, networkName } from "@tollway/core/internal";
import { payeeOn } from "../config/pay-to";
import type { RouteDetails } from "../config/route";
import type { Prices } from "../options";
import { schemes } from "../schemes/index";

const BY_NETWORK =
  'Give prices by network, as in price: { base: "$0.01" }, or narrow the route with networks: ["base"].';

export function buildOffers(prices: Prices, route: RouteDetails, memo?: string): Offer[] {
  const priced = isSinglePrice(prices) ? onEveryNetwork(prices, route) : byNetwork(prices, route);
  const offers = route.schemes.flatMap((scheme) =>
    priced.flatMap((offer) => schemes[scheme].offer({ ...offer, scheme }, memo) ?? []),
  );
  if (offers.length === 0)
    throw new ConfigurationError("The price is empty.", { hint: 'Write it like "$0.01".' });
  return offers;
}

function isSinglePrice(prices: Prices): prices is Price {
  return !isObject(prices) || "amount" in prices || "asset" in prices;
}

function onEveryNetwork(price: Price, route: RouteDetails): Offer[] {
  // Neither an address nor a count of atomic units means the same on every chain.
  if (route.payees.size > 1 && isObject(price)) {
    throw new ConfigurationError("A price in atomic units is ambiguous on a route with several networks.", {
      hint: BY_NETWORK,
    });
  }
  return [...route.payees].map((payee) => toOffer(price, payee, route));
}

function byNetwork(prices: Exclude<Prices, Price>, route: RouteDetails): Offer[] {
  return Object.entries(prices).flatMap(([network, listed = []]) =>
    [listed].flat().map((price) => toOffer(price, payeeOn(route.payees, network), route)),
  );
}

function toOffer(
  price: Price,
  [network, payTo]: [string, string],
  { maxTimeoutSeconds }: RouteDetails,
): Offer {
  const { amount, asset } = resolvePrice(price, network);
  if (amount === 0n)
    throw new ConfigurationError("The price is zero.", { hint: "Leave a free route out of the paywall." });
  if (asset.transferMethod === "permit2") {
    throw new ConfigurationError(
      `${asset.symbol} on ${networkName(network)} lacks EIP-3009, which Tollway needs.`,
      { hint: BY_NETWORK },
    );
  }
  return {
    scheme: "exact",
    network,
    amount,
    asset: asset.address,
    payTo,
    maxTimeoutSeconds,
    extra: { ...asset.eip712 },
  };
}
