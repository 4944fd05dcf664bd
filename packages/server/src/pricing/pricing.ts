import { type Offer, X402Error } from "@tollway/core";
import { dollarsOf, exceeds } from "@tollway/core/internal/money";
import { sameKind } from "@tollway/core/internal/wire";
import type { Pricing, Route, RouteDetails } from "../config/route";
import { bodyReader } from "../request/body-reader";
import type { RequestContext } from "../request/context";
import { schemeOf } from "../schemes/index";

/** A function is for routes that cannot be known without reading the request. */
export type Routes<Req> = readonly Route<Req>[] | (() => Promise<Route<Req>[]>);

/** Its price is worked out once and only when needed, so that a resent payment does not depend on today's price. */
export interface PricedRequest<Req> extends RequestContext<Req> {
  /** Empty if `Routes` is a function. */
  routes: readonly Route<Req>[];
  listPrice(): Promise<Pricing<Req>>;
  /** Keeps the offers that a facilitator serves. Keys and credits go by `listPrice`, so they work while it is down. */
  pricing(): Promise<Pricing<Req>>;
}

export function priceRequest<Req>(context: RequestContext<Req>, routes: Routes<Req>): PricedRequest<Req> {
  const isFixed = typeof routes !== "function";
  const listPrice = once(async () => dearestPricing(context, isFixed ? routes : await routes()));
  const pricing = once(async () => payablePricing(await listPrice()));
  return { ...context, routes: isFixed ? routes : [], listPrice, pricing };
}

function once<Result>(task: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= task());
}

/** A path that could reach the handlers of several routes costs as much as the dearest, if that is the strictest too. */
async function dearestPricing<Req>(
  context: RequestContext<Req>,
  routes: readonly Route<Req>[],
): Promise<Pricing<Req>> {
  const candidates: Pricing<Req>[] = [];
  for (const route of routes) candidates.push(await priceRoute(context, route));
  const dearest = candidates.find((pricing) =>
    candidates.every(
      (other) =>
        other === pricing ||
        (isAsStrict(pricing, other) && pricing.offers.every((offer) => covers(offer, other.offers))),
    ),
  );
  if (!dearest)
    throw new X402Error("INVALID_REQUEST", "This path matches routes whose terms cannot be compared.");
  return dearest;
}

const SETTLING_ORDER: readonly RouteDetails["settle"][] = ["before", "after", "background"];

/** Whether every way into `pricing` is open in `others` too. */
function isAsStrict<Req>({ route, offers }: Pricing<Req>, others: Pricing<Req>): boolean {
  const other = others.route;
  // A metered price may come to nothing.
  if (route.isMetered && !other.isMetered) return false;
  const isOffered = ({ scheme, network, payTo }: Offer): boolean =>
    others.offers.some(
      (asked) => asked.scheme === scheme && asked.network === network && asked.payTo === payTo,
    );
  return (
    other.isOutranked ||
    (offers.every(isOffered) &&
      route.free === undefined &&
      route.coveredBy.every((way) => other.coveredBy.includes(way)) &&
      other.scopes.every((scope) => route.scopes.includes(scope)) &&
      SETTLING_ORDER.indexOf(route.settle) <= SETTLING_ORDER.indexOf(other.settle) &&
      (other.allowUnboundTransfers || !route.allowUnboundTransfers) &&
      route.extensions.every((extension) => !extension.seller?.admit || other.extensions.includes(extension)))
  );
}

async function payablePricing<Req>(pricing: Pricing<Req>): Promise<Pricing<Req>> {
  const { gateway } = pricing.seller;
  const supportVersion = gateway.version();
  const { offers, supported } = await gateway.payable(pricing.offers, (offer, kind) =>
    schemeOf(offer).isServedBy(kind, pricing.route),
  );
  return { ...pricing, offers, supported, supportVersion };
}

async function priceRoute<Req>(context: RequestContext<Req>, route: Route<Req>): Promise<Pricing<Req>> {
  // Taken first, while the body is sure to be unread.
  const computedScope = typeof route.offers === "function" ? await context.quoteScope() : undefined;
  const offers =
    typeof route.offers === "function"
      ? await route.offers(context.incoming.native, bodyReader(context))
      : route.offers;
  return { ...context, route, computedScope, offers, listed: offers, supported: [], supportVersion: 0 };
}

/** Whether paying `paid` is at least as good as paying one of `asked`. */
function covers(paid: Offer, asked: readonly Offer[]): boolean {
  const paidWorth = dollarsOf(paid);
  return asked.some((offer) => {
    if (sameKind(paid, offer)) return paid.amount >= offer.amount;
    const askedWorth = dollarsOf(offer);
    return paidWorth !== undefined && askedWorth !== undefined && !exceeds(askedWorth, paidWorth);
  });
}
