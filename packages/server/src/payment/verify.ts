import { X402Error } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { dialects, reasons } from "@tollway/core/internal/wire";
import { type Refused, resourceOf } from "../challenge";
import { forwardExtensions } from "../extensions/entries";
import type { Account } from "../ledger/account";
import { matchOffer, schemeOf } from "../schemes/index";
import { pathOf } from "../table/readings";
import { type Claim, describePayment } from "./claim";
import { bindIdentifier } from "./identifier";

// Twice the life of a Solana blockhash.
const UNSTATED_LIFETIME_MS = 180_000;
const MAX_ROUTE_LENGTH = 256;

/** Matches a payment that has not been seen before to an offer, and has the facilitator verify it. */
export async function verifyPayment<Req>(claim: Claim<Req>): Promise<Account<Req> | Refused> {
  const { visit, payment, identity } = claim;
  const { gateway, hooks, run, encryption } = visit.seller;
  const terms = await claim.terms();
  if (claim.decryptedResource === false) {
    return {
      reason: reasons.encryptedResource,
      message: "The ciphertext is not for this resource and this payment.",
    };
  }
  const offer = await matchOffer(visit, terms, payment);
  if (!offer)
    return { reason: reasons.noMatchingOffer, message: "The payment is not for any current offer." };

  const context = { request: visit.incoming.native, offer };
  denyFor(await run.guard(hooks.onBeforeVerify, context));
  const submission = await gateway.prepare(
    { ...payment, extensions: await forwardExtensions(visit, terms, payment) },
    identity,
    offer,
    encryption ? undefined : resourceOf(visit, terms.route),
  );
  const {
    verdict,
    reserve,
    idempotencyKey = randomHex(16),
  } = await schemeOf(offer).verify(claim, offer, (key) => gateway.verify(offer, submission, key));
  if (verdict.invalidReason === reasons.pending) {
    throw new X402Error(
      "SETTLEMENT_PENDING",
      "The transaction is not visible yet. Send the same payment again.",
    );
  }
  if (verdict.isValid !== true) {
    const reason = verdict.invalidReason || reasons.invalidPayload;
    await run.notify(hooks.onVerifyFailure, { ...context, reason });
    return { reason, message: verdict.invalidMessage };
  }

  const account = claim.folder.create({
    version: 1,
    state: "settling",
    createdAt: Date.now(),
    expiresAt:
      identity.expiresAt === undefined
        ? Date.now() + UNSTATED_LIFETIME_MS
        : Math.min(identity.expiresAt * 1000, Number.MAX_SAFE_INTEGER),
    route: `${visit.incoming.method} ${pathOf(visit.incoming.target)}`.slice(0, MAX_ROUTE_LENGTH),
    payer: verdict.payer || (identity.payer ?? ""),
    offer: dialects.v2.formatOffer(offer, { url: "" }),
    submission,
    idempotencyKey,
    request: claim.fingerprint,
    identifier: claim.identifier,
    starts: 1,
    runs: 0,
    delivered: false,
  });
  denyFor(await run.guard(hooks.onAfterVerify, { ...context, payment: describePayment(claim, account) }));
  await reserve?.(account);
  await bindIdentifier(account);
  return account;
}

export function denyFor(reason: string | undefined): void {
  if (reason)
    throw new X402Error("PAYMENT_DENIED", "The seller declined this payment.", { details: { reason } });
}
