import type { Offer } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { dialects, reasons } from "@tollway/core/internal/wire";
import { type Refused, resourceOf } from "../challenge/challenge";
import { forwardExtensions } from "../extensions/entries";
import { sendAgain } from "../reply";
import { schemeOf } from "../schemes/index";
import { pointsAt } from "../schemes/scheme";
import { pathOf } from "../table/readings";
import { type Attempt, askSeller, describePayment } from "./attempt";
import { bindIdentifier } from "./identifier";

// Twice the life of a Solana blockhash.
const UNSTATED_LIFETIME_MS = 180_000;
const MAX_ROUTE_LENGTH = 256;

/** Always the seller's own offer. The buyer's copy only points at it, and at a quote that the seller signed. */
export async function matchOffer<Req>(attempt: Attempt<Req>): Promise<Offer | Refused> {
  const { payment, decryptedResource } = attempt;
  const pricing = await attempt.pricing();
  if (decryptedResource === false) {
    const message = "The ciphertext is not for this resource and this payment.";
    return { reason: reasons.encryptedResource, message };
  }
  for (const offer of pricing.offers.filter((candidate) => pointsAt(payment, candidate))) {
    const matched = await schemeOf(offer).match(pricing, offer, payment);
    if (matched) return matched;
  }
  return { reason: reasons.noMatchingOffer, message: "The payment is not for any current offer." };
}

/** Has the facilitator verify a new payment. Resolves to `undefined` if it is valid. */
export async function verifyPayment<Req>(attempt: Attempt<Req>, offer: Offer): Promise<Refused | undefined> {
  const { seller, incoming, payment, identity, stored } = attempt;
  const { gateway, hooks, run, encryption } = seller;
  const pricing = await attempt.pricing();
  const price = { amount: offer.amount.toString(), scope: await attempt.quoteScope() };
  await askSeller(attempt, hooks.onBeforeVerify, { offer });
  const submission = await gateway.prepare(
    { ...payment, extensions: await forwardExtensions(pricing, payment) },
    identity,
    offer,
    encryption ? undefined : resourceOf(pricing),
  );
  const { verdict, isReserved, idempotencyKey } = await schemeOf(offer).verify(
    seller,
    identity,
    offer,
    (options) => gateway.verify(offer, submission, options),
  );
  if (verdict.invalidReason === reasons.pending) throw sendAgain("The transaction is not visible yet.");
  if (verdict.isValid !== true) {
    const reason = verdict.invalidReason || reasons.invalidPayload;
    await run.notify(hooks.onVerifyFailure, { request: incoming.native, offer, reason });
    return { reason, message: verdict.invalidMessage };
  }

  const facts = {
    createdAt: Date.now(),
    expiresAt:
      identity.expiresAt === undefined
        ? Date.now() + UNSTATED_LIFETIME_MS
        : Math.min(identity.expiresAt * 1000, Number.MAX_SAFE_INTEGER),
    route: `${incoming.method} ${pathOf(incoming.target)}`.slice(0, MAX_ROUTE_LENGTH),
    payer: verdict.payer || (identity.payer ?? ""),
    offer: dialects.v2.formatOffer(offer, { url: "" }),
    submission,
    idempotencyKey: idempotencyKey ?? randomHex(16),
    request: attempt.request,
    identifier: attempt.identifier,
    price,
    reserved: isReserved,
  };
  await stored.apply({ type: "verified", facts });
  await askSeller(attempt, hooks.onAfterVerify, { offer, payment: describePayment(attempt) });
  await bindIdentifier(stored);
  return undefined;
}
