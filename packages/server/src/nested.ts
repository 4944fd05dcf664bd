import { ConfigurationError, type Offer } from "@tollway/core";
import { canonicalJson } from "@tollway/core/internal/data";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { sameKind } from "@tollway/core/internal/wire";
import { assertScopes } from "./access/caller";
import { DEFAULT_TIMEOUT_SECONDS, type Pricing } from "./config/route";
import type { Admission, Grant } from "./grant";
import { DEFAULT_UNPAID_RUNS } from "./ledger/abandoned";
import type { PaywallHooks } from "./options";
import { dollarPrice } from "./pricing/dollar-price";
import type { PricedRequest } from "./pricing/pricing";
import type { Incoming } from "./request/incoming";

// A request may pass two paywalls, such as a table and the route's own. The outer one holds the payment, so each
// term of the inner one is either kept by that one, or is an error.

interface Outer {
  context: PricedRequest<unknown>;
  grant: Grant;
}

const admitted = new WeakMap<object, Outer>();

/** Requests that have reached a price. `pay.key()` further out leaves their receipts alone. */
export const pricedRequests: WeakSet<object> = new WeakSet();

export function isAdmitted({ native }: Incoming<object>): boolean {
  return admitted.has(native);
}

export function noteAdmitted<Req extends object>(context: PricedRequest<Req>, grant: Grant): void {
  admitted.set(context.incoming.native, { context: context as PricedRequest<unknown>, grant });
}

/** Lets in a request that an outer paywall has admitted. It throws if that would drop a term of this one. */
export async function admitInner<Req extends object>(
  context: PricedRequest<Req>,
  isTopUp: boolean,
): Promise<Admission> {
  const { context: outerContext, grant } = admitted.get(context.incoming.native) as Outer;
  const { payment, caller, meter } = grant;
  if (isTopUp) throw conflict("pay.topUp()", "whose price does not cover it");
  const inner = (await (payment ? context.pricing() : context.listPrice())) as Pricing<unknown>;
  const outer = await outerContext.listPrice();
  const { name, scopes, settle } = inner.route;
  if (!isCovered(grant, outer, inner)) throw conflict(name, "whose price does not cover it");
  const dropped = droppedTerm(grant, outer, inner);
  if (dropped) throw conflict(name, `that would ignore its ${dropped}`);

  if (caller.key) assertScopes(caller.key, scopes);
  const reply = settle === "background" ? undefined : await grant.tighten?.(settle);
  return reply ? { reply } : { covered: { payment, caller, meter } };
}

function isCovered(
  { payment, caller }: Grant,
  outer: Pricing<unknown>,
  { route, offers }: Pricing<unknown>,
): boolean {
  // A metered price may come to nothing.
  if (outer.route.isMetered && !route.isMetered) return false;
  // An extension's wallet stands as one that has paid the outer price.
  const paidAs = payment ? [payment] : caller.via === "extension" ? outer.offers : undefined;
  if (paidAs)
    return paidAs.every((given) =>
      offers.some((offer) => sameKind(given, offer) && given.amount >= offer.amount),
    );
  const price = dollarPrice(outer.offers) ?? 0n;
  const isWayIn =
    route.coveredBy.some((way) => way === caller.via) || (caller.via === "free" && route.free !== undefined);
  return isWayIn && price >= (dollarPrice(offers) ?? price + 1n);
}

/** The first option of the inner paywall that only the paywall which admits a request can act on, and that the outer lacks. */
function droppedTerm(
  { payment }: Grant,
  outer: Pricing<unknown>,
  inner: Pricing<unknown>,
): string | undefined {
  const { route, seller } = inner;
  const memoOf = (offers: Offer[]): unknown =>
    offers.find((offer) => payment && sameKind(payment, offer))?.extra.memo;
  const hook = (Object.keys(seller.hooks) as (keyof PaywallHooks<unknown>)[]).find(
    (name) => name !== "onError" && seller.hooks[name] && seller.hooks[name] !== outer.seller.hooks[name],
  );
  // A listing describes the route, and asks nothing of a request.
  const extension = route.extensions.find(
    ({ name }) => name !== "bazaar" && !outer.route.extensions.some((other) => other.name === name),
  );
  const always = {
    [`extension "${extension?.name}"`]: extension,
    free: route.free && canonicalJson(route.free) !== canonicalJson(outer.route.free ?? []),
    keystore: seller.keys && seller.keys.keystore !== outer.seller.keys?.keystore,
  };
  // A default is not a term that the seller has asked for.
  const forPayments = payment && {
    [`hook ${hook}`]: hook,
    requireIdentifier: seller.requireIdentifier && !outer.seller.requireIdentifier,
    store: seller.store.durable && !outer.seller.store.durable,
    maxUnpaidRuns: seller.maxUnpaidRuns < Math.min(outer.seller.maxUnpaidRuns, DEFAULT_UNPAID_RUNS),
    maxOwed: (route.isMetered || route.settle === "background") && seller.maxOwed < outer.seller.maxOwed,
    "encryption keys": seller.encryption && !outer.seller.encryption,
    memo: memoOf(inner.offers) !== undefined && memoOf(inner.offers) !== memoOf(outer.offers),
    allowUnboundTransfers:
      isPrepaid(payment.scheme) && outer.route.allowUnboundTransfers && !route.allowUnboundTransfers,
    maxTimeoutSeconds:
      route.maxTimeoutSeconds !== DEFAULT_TIMEOUT_SECONDS &&
      route.maxTimeoutSeconds > outer.route.maxTimeoutSeconds,
  };
  return Object.entries({ ...always, ...forPayments }).find(([, isDropped]) => isDropped)?.[0];
}

function conflict(name: string, why: string): ConfigurationError {
  return new ConfigurationError(`Route "${name}" is behind another paywall ${why}.`, {
    hint: "Price each route in one place. In a table, `false` leaves a path to its own paywall.",
  });
}
