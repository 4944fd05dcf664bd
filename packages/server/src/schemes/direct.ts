import { bindingMemo, paymentIdOf } from "@tollway/core/internal";
import type { Visit } from "../request/visit";
import { isSolana, type Scheme } from "./scheme";

// The money has gone by the time that the proof arrives, so a slow block or a short outage must not void it.
const GRACE_SECONDS = 15 * 60;
// A chain's clock is only an estimate.
const CHAIN_CLOCK_SKEW_SECONDS = 60;

function urlScope<Req>({ incoming, url }: Visit<Req>): string {
  return `${incoming.method} ${url()}`;
}

/** A payment id is two quotes: one for the URL, and for a computed price one for the whole request. */
export const direct: Scheme = {
  worksOn: isSolana,
  offer: (offer) => (isSolana(offer.network) ? offer : undefined),
  // A facilitator that ignores the memo would let an onlooker spend any transfer.
  isServedBy: (kind, route) => kind.extra?.checksMemo === true || route.allowUnboundTransfers,
  addedLength: () => 150,

  async issue(visit, { quoteScope }, offer) {
    const { quotes } = visit.seller;
    const { token, expiresAt } = await quotes.sign(offer, urlScope(visit));
    const paymentId = quoteScope ? `${token}-${(await quotes.sign(offer, quoteScope)).token}` : token;
    return { ...offer, extra: { ...offer.extra, paymentId, expiresAt } };
  },

  async match(visit, { route, quoteScope }, offer, payment) {
    const { quotes } = visit.seller;
    const paymentId = paymentIdOf(payment) ?? "";
    const [forUrl, forRequest] = paymentId.split("-");
    const issued = await quotes.read(forUrl, offer, urlScope(visit), GRACE_SECONDS);
    if (!issued) return undefined;
    // If the request has changed since its price was computed, the transfer must cover today's price.
    const isFixed = typeof route.offers !== "function";
    const quoted = isFixed
      ? issued
      : quoteScope && (await quotes.read(forRequest, offer, quoteScope, GRACE_SECONDS));
    const extra = {
      memo: bindingMemo(paymentId),
      allowUnbound: route.allowUnboundTransfers,
      notBefore: issued.expiresAt - offer.maxTimeoutSeconds - CHAIN_CLOCK_SKEW_SECONDS,
    };
    return { ...offer, amount: quoted ? quoted.amount : offer.amount, extra };
  },
};
