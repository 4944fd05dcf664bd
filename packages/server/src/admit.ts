import { ConfigurationError, decodePayment, type Offer } from "@tollway/core";
import { paymentHeaders, sameKind } from "@tollway/core/internal/wire";
import { type Access, openAccess } from "./access/access";
import { challengeReply, fitUrl } from "./challenge/challenge";
import { fillTemplate } from "./challenge/template";
import { checkoutFile, checkoutReply, holdRedirect } from "./checkout";
import type { Pricing, Route } from "./config/route";
import { admitByExtension } from "./extensions/access";
import type { Admission, Admitted, Grant } from "./grant";
import { throughAdapter } from "./payment/adapter";
import { servePayment } from "./payment/serve";
import { dollarPrice } from "./pricing/dollar-price";
import { type PricedRequest, priceRequest, type Routes } from "./pricing/pricing";
import { failureReply, preflightReply, type Reply, withHeaders } from "./reply";
import { createContext } from "./request/context";
import type { Incoming } from "./request/incoming";
import type { Seller } from "./seller";

/** `listed` is its price, if no payment let the request in. */
type Outer = Admitted & { listed: readonly Offer[]; isMetered: boolean };

// A request may pass two paywalls, such as a table and the route's own.
const admitted = new WeakMap<object, Outer>();

/**
 * The challenge, if it is all that `admit` could answer with and takes no waiting. Most requests
 * to a priced route are unpaid, and this spares them the gate's promises and the body's copy.
 */
export function challengeAtOnce<Req extends object>(
  seller: Seller<Req>,
  route: Route<Req>,
  incoming: Incoming<Req>,
): Reply | undefined {
  if (seller.keys || route.free || seller.checkout || incoming.method === "OPTIONS") return undefined;
  if (route.extensions.some(({ seller: part }) => part?.admit) || admitted.has(incoming.native))
    return undefined;
  if (paymentHeaders.some((name) => incoming.header(name))) return undefined;
  try {
    return fillTemplate(route, seller.gateway.version(), fitUrl(seller.urlOf(incoming)));
  } catch {
    // `admit` meets the same fault, and has an answer for it.
    return undefined;
  }
}

/** Decides whether a request to a priced route gets in, by a payment or without one. It never rejects. */
export async function admit<Req extends object>(
  seller: Seller<Req>,
  routes: Routes<Req>,
  incoming: Incoming<Req>,
  { isTopUp = false } = {},
): Promise<Admission> {
  try {
    const free = preflightReply(incoming) ?? checkoutFile(seller.checkout, incoming);
    if (free) return { reply: free };
    const context = priceRequest(createContext(seller, incoming), routes);
    const header = paymentHeaders.map((name) => incoming.header(name)).find(Boolean);
    const payment = header ? decodePayment(header) : undefined;
    const outer = admitted.get(incoming.native);
    if (outer && isTopUp) throw pricedTwice("pay.topUp()");
    if (outer)
      return {
        covered: assertCovers(outer, await (outer.payment ? context.pricing() : context.listPrice())),
      };

    const access = await openAccess(context);
    const outcome = payment
      ? await throughAdapter(seller, (adapter) =>
          servePayment(context, payment, adapter, { access, isRepeatable: isTopUp }),
        )
      : await admitUnpaid(context, access);
    const result = holdRedirect(context, "payment" in outcome ? access.paid(outcome) : outcome);
    if ("status" in result) return { reply: result };
    const isMetered = context.routes.some((route) => route.isMetered);
    admitted.set(incoming.native, {
      payment: result.payment,
      caller: result.caller,
      meter: result.meter,
      listed: result.payment ? [] : (await context.listPrice()).offers,
      isMetered,
    });
    return { grant: result };
  } catch (error) {
    return { reply: failureReply(error, seller.run) };
  }
}

async function admitUnpaid<Req>(context: PricedRequest<Req>, access: Access): Promise<Reply | Grant> {
  const returning = await admitByExtension(context);
  if (returning) return (await access.limitPayer(returning.caller.wallet ?? "")) ?? returning;
  const outcome = await access.withoutPayment(false);
  return Array.isArray(outcome)
    ? checkoutReply(context, withHeaders(await challengeReply(context), outcome))
    : outcome;
}

function assertCovers<Req>(outer: Outer, { route, offers }: Pricing<Req>): Admitted {
  const { payment: paid, caller, meter, listed } = outer;
  const price = dollarPrice(listed) ?? 0n;
  // An extension's wallet stands as one that has paid the outer price.
  const paidAs = paid ? [paid] : caller.via === "extension" ? listed : undefined;
  const isCovered = paidAs
    ? paidAs.every((given) => offers.some((offer) => sameKind(given, offer) && given.amount >= offer.amount))
    : (route.coveredBy.some((way) => way === caller.via) ||
        (caller.via === "free" && route.free !== undefined)) &&
      price >= (dollarPrice(offers) ?? price + 1n);
  // A metered price may come to nothing.
  if (!isCovered || (outer.isMetered && !route.isMetered)) throw pricedTwice(route.name);
  return { payment: paid, caller, meter };
}

function pricedTwice(name: string): ConfigurationError {
  return new ConfigurationError(`Route "${name}" is behind another paywall whose price does not cover it.`, {
    hint: "Price each route in one place.",
  });
}
