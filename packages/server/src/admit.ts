import { decodePayment } from "@tollway/core";
import { paymentHeaders } from "@tollway/core/internal/wire";
import { type Access, openAccess } from "./access/access";
import { challengeReply, fitUrl } from "./challenge/challenge";
import { fillTemplate } from "./challenge/template";
import { checkoutFile, checkoutReply, holdRedirect } from "./checkout";
import type { Route } from "./config/route";
import { chargingForContent, type IsPricedToo } from "./content";
import { admitByExtension } from "./extensions/access";
import type { Admission, Grant } from "./grant";
import { admitInner, isAdmitted, noteAdmitted, pricedRequests } from "./nested";
import { throughAdapter } from "./payment/adapter";
import { servePayment } from "./payment/serve";
import { type PricedRequest, priceRequest, type Routes } from "./pricing/pricing";
import { failureReply, preflightReply, type Reply, withHeaders } from "./reply";
import { createContext } from "./request/context";
import type { Incoming } from "./request/incoming";
import type { Seller } from "./seller";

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
  if (route.extensions.some(({ seller: part }) => part?.admit) || isAdmitted(incoming)) return undefined;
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
  { isTopUp = false, isPricedToo }: { isTopUp?: boolean; isPricedToo?: IsPricedToo } = {},
): Promise<Admission> {
  try {
    const free = preflightReply(incoming) ?? checkoutFile(seller.checkout, incoming);
    if (free) return { reply: free };
    pricedRequests.add(incoming.native);
    const context = priceRequest(createContext(seller, incoming), routes);
    const header = paymentHeaders.map((name) => incoming.header(name)).find(Boolean);
    const payment = header ? decodePayment(header) : undefined;
    if (isAdmitted(incoming)) return await admitInner(context, isTopUp);

    const access = await openAccess(context);
    const outcome = payment
      ? await throughAdapter(seller, (adapter) =>
          servePayment(context, payment, adapter, { access, isRepeatable: isTopUp }),
        )
      : await admitUnpaid(context, access);
    const result = holdRedirect(context, "payment" in outcome ? access.paid(outcome) : outcome);
    if ("status" in result) return { reply: result };
    noteAdmitted(context, result);
    return { grant: chargingForContent(context, result, isPricedToo) };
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
