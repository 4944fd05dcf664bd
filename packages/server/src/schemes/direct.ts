import { bindingMemo, paymentIdOf } from "@tollway/core/internal/schemes";
import type { RequestContext } from "../request/context";
import { exact } from "./exact";
import type { Scheme } from "./scheme";

// The money has gone by the time that the proof arrives, so a slow block or a short outage must not void it.
const GRACE_SECONDS = 15 * 60;
// A chain's clock is only an estimate.
const CHAIN_CLOCK_SKEW_SECONDS = 60;

function urlScope<Req>({ incoming, url }: RequestContext<Req>): string {
  return `${incoming.method} ${url()}`;
}

/** A payment id is two quotes: one for the URL, and one for the whole request, which holds the price. */
export const direct: Scheme = {
  ...exact,
  offer: (offer, { asset }) => (asset.transferMethod === "native" ? undefined : offer),
  // A facilitator that ignores the memo would let an onlooker spend any transfer.
  isServedBy: (kind, route) => kind.extra?.checksMemo === true || route.allowUnboundTransfers,
  addedLength: () => 230,
  isIssuedPerRequest: true,
  verify: async (_seller, _identity, _offer, askFacilitator) => ({ verdict: await askFacilitator({}) }),

  async issue(context, offer) {
    const quoteScope = await context.quoteScope();
    const { quotes } = context.seller;
    const { token, expiresAt } = await quotes.sign(offer, urlScope(context));
    const paymentId = quoteScope ? `${token}-${(await quotes.sign(offer, quoteScope)).token}` : token;
    return { ...offer, extra: { ...offer.extra, paymentId, expiresAt } };
  },

  async match(context, offer, payment) {
    const quoteScope = await context.quoteScope();
    const { quotes } = context.seller;
    const paymentId = paymentIdOf(payment) ?? "";
    const [forUrl, forRequest] = paymentId.split("-");
    const issued = await quotes.read(forUrl, offer, urlScope(context), GRACE_SECONDS);
    if (!issued) return undefined;
    // If the request has changed since it was priced, the transfer must cover what it costs now.
    const quoted = quoteScope && (await quotes.read(forRequest, offer, quoteScope, GRACE_SECONDS));
    const extra = {
      memo: bindingMemo(paymentId),
      allowUnbound: context.route.allowUnboundTransfers,
      notBefore: issued.expiresAt - offer.maxTimeoutSeconds - CHAIN_CLOCK_SKEW_SECONDS,
    };
    return { ...offer, amount: quoted ? quoted.amount : offer.amount, extra };
  },
};
