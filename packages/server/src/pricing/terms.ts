import { type Offer, X402Error } from "@tollway/core";
import { dollarsOf, exceeds } from "@tollway/core/internal/money";
import { sameKind } from "@tollway/core/internal/wire";
import type { Route, RouteDetails } from "../config/route";
import { bodyReader } from "../request/body-reader";
import type { Visit } from "../request/visit";
import { schemeOf } from "../schemes/index";

/** What one request costs. */
export interface Terms<Req> {
  route: Route<Req>;
  offers: Offer[];
  /** The offers before those that no facilitator serves were left out. */
  listed: Offer[];
  /** The extensions that the facilitators act on. Empty until they have been asked. */
  supported: readonly string[];
  /** Which of the facilitators' answers `offers` and `supported` go by, or an earlier one. */
  supportVersion: number;
  /** What a quote is tied to. Only computed prices have quotes, and only if the whole body is known. */
  quoteScope?: string;
}

/** A path that could reach the handlers of several routes costs as much as the dearest, if that is the strictest too. */
export async function listPrice<Req>(visit: Visit<Req>, routes: readonly Route<Req>[]): Promise<Terms<Req>> {
  const candidates: Terms<Req>[] = [];
  for (const route of routes) candidates.push(await priceRoute(visit, route));
  const dearest = candidates.find((terms) =>
    candidates.every(
      (other) =>
        other === terms ||
        (isAsStrict(terms, other) && terms.offers.every((offer) => covers(offer, other.offers))),
    ),
  );
  if (!dearest)
    throw new X402Error("INVALID_REQUEST", "This path matches routes whose terms cannot be compared.");
  return dearest;
}

const SETTLING_ORDER: readonly RouteDetails["settle"][] = ["before", "after", "background"];

/** Whether every way into `terms` is open in `others` too. */
function isAsStrict<Req>({ route, offers }: Terms<Req>, others: Terms<Req>): boolean {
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

/** Keeps the offers that a facilitator serves. Only a payment needs this, so keys and credits work while it is down. */
export async function payableTerms<Req>({ seller }: Visit<Req>, terms: Terms<Req>): Promise<Terms<Req>> {
  const supportVersion = seller.gateway.version();
  const { offers, supported } = await seller.gateway.payable(terms.offers, (offer, kind) =>
    schemeOf(offer).isServedBy(kind, terms.route),
  );
  return { ...terms, offers, supported, supportVersion };
}

async function priceRoute<Req>(visit: Visit<Req>, route: Route<Req>): Promise<Terms<Req>> {
  if (typeof route.offers !== "function")
    return { route, offers: route.offers, listed: route.offers, supported: [], supportVersion: 0 };
  // Taken first, while the body is sure to be unread.
  const quoteScope = await visit.quoteScope();
  const offers = await route.offers(visit.incoming.native, bodyReader(visit));
  return { route, quoteScope, offers, listed: offers, supported: [], supportVersion: 0 };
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
