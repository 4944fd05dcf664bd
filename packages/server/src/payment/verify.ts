import { type Offer, X402Error } from "@tollway/core";
import { dialects, randomHex, reasons, sameKind } from "@tollway/core/internal";
import { type Refused, resourceOf } from "../challenge";
import type { Terms } from "../pricing/terms";
import { type Claim, type Purchase, toPurchase } from "./claim";

/** Matches a payment that has not been seen before to an offer, and has the facilitator verify it. */
export async function verifyPayment<Req>(claim: Claim<Req>): Promise<Purchase | Refused> {
  const { visit, payment, identity } = claim;
  const { gateway, hooks, run } = visit.seller;
  const terms = await claim.terms();
  const offer = await matchOffer(claim, terms);
  if (!offer)
    return { reason: reasons.noMatchingOffer, message: "The payment is not for any current offer." };

  const context = { request: visit.incoming.native, offer };
  denyFor(await run.guard(hooks.onBeforeVerify, context));
  const submission = await gateway.prepare(payment, offer, resourceOf(visit, terms.route));
  const verdict = await gateway.verify(submission);
  if (verdict.isValid !== true) {
    const reason = verdict.invalidReason || reasons.invalidPayload;
    await run.notify(hooks.onVerifyFailure, { ...context, reason });
    return { reason, message: verdict.invalidMessage };
  }

  const purchase = toPurchase(identity.id, {
    version: 1,
    state: "settling",
    payer: verdict.payer || (identity.payer ?? ""),
    offer: dialects.v2.formatOffer(offer, { url: "" }),
    submission,
    idempotencyKey: randomHex(16),
    request: claim.fingerprint,
    identifier: claim.identifier,
    starts: 1,
    runs: 0,
    delivered: false,
  });
  denyFor(await run.guard(hooks.onAfterVerify, { ...context, payment: purchase.info }));
  return purchase;
}

export function denyFor(reason: string | undefined): void {
  if (reason)
    throw new X402Error("PAYMENT_DENIED", "The seller declined this payment.", { details: { reason } });
}

/** Always the seller's own offer. The buyer's copy only points at it, and at a quote that the seller signed. */
async function matchOffer<Req>(
  { visit, payment }: Claim<Req>,
  terms: Terms<Req>,
): Promise<Offer | undefined> {
  const { accepted } = payment;
  if (!accepted)
    return terms.offers.find(
      ({ scheme, network }) => scheme === payment.scheme && network === payment.network,
    );

  const candidates = terms.offers.filter((offer) => sameKind(offer, accepted));
  const current = candidates.find((offer) => offer.amount === accepted.amount);
  if (current || !candidates[0] || !terms.quoteScope) return current;
  const quoted = { ...candidates[0], amount: accepted.amount };
  return (await visit.seller.quotes.honours(accepted.extra.quote, quoted, terms.quoteScope))
    ? quoted
    : undefined;
}
