import { InvalidPaymentAuthorizationError, type Payment, X402Error } from "@tollway/core";
import type { Guard } from "@tollway/core/internal/config";
import { digest } from "@tollway/core/internal/data";
import { identifyPayment, type PaymentIdentity, paymentIdOf } from "@tollway/core/internal/schemes";
import { paymentInProgress } from "@tollway/core/internal/store";
import { OUTDATED, REQUEST_NUMBER_HEADER, reasons } from "@tollway/core/internal/wire";
import type { Access } from "../access/access";
import { refusalReply } from "../challenge/challenge";
import { readIdentifier } from "../extensions/payment-identifier";
import { type PaymentInfo, toPaymentInfo } from "../ledger/entry";
import type { PricedRequest } from "../pricing/pricing";
import type { Reply } from "../reply";
import { pointsAt } from "../schemes/scheme";
import { paymentKey } from "./record";
import type { Resend } from "./states";
import type { Fence, StoredPayment } from "./stored-payment";

/** A payment, as one request presents it. */
export interface PresentedPayment<Req> extends PricedRequest<Req>, Pick<Resend, "request" | "identifier"> {
  payment: Payment;
  identity: PaymentIdentity;
  /** `false` if the buyer sent a ciphertext that is not for this resource and this payment. */
  decryptedResource: string | undefined | false;
}

/** Notes how a run ahead of the charge has ended. Only the first call counts, and it never rejects. */
export type CountRun = () => Promise<void>;

/** One request's work on a payment, under its lease. */
export interface Attempt<Req> extends PresentedPayment<Req>, Pick<Resend, "isRepeatable"> {
  access: Access;
  stored: StoredPayment<Req>;
  /** Set once the handler may run ahead of the charge. */
  countRun?: CountRun;
}

/** Works out which payment this is, and what it is sent for. A payment that cannot be told from others is refused. */
export async function readPayment<Req>(
  context: PricedRequest<Req>,
  sent: Payment,
): Promise<PresentedPayment<Req> | Reply> {
  const { seller, incoming } = context;
  const named = sent.accepted ?? (await context.pricing()).offers.find((offer) => pointsAt(sent, offer));
  const payment = { ...sent, network: named?.network ?? sent.network };
  const identity = named && identifyPayment(payment, named.asset);
  if (!identity) {
    const message = "The payment's scheme or network is not offered.";
    return refusalReply(context, payment, { reason: reasons.noMatchingOffer, message });
  }
  const id = readIdentifier(payment.extensions);
  if (!id && seller.requireIdentifier)
    throw new InvalidPaymentAuthorizationError(
      "This seller needs an id in the payment-identifier extension.",
    );
  const request = digest([await context.fingerprint(), paymentIdOf(payment)]);
  const decryptedResource = await seller.encryption?.open(payment, context.url(), incoming.target);
  return { ...context, payment, identity, request, identifier: id && digest(id), decryptedResource };
}

/**
 * A payment that has no record can be sent again after "not charged". But an older request that was held up could then
 * charge a buyer who has signed another. Our client numbers its requests, so this lets only the newest go on.
 */
export function newestOnly<Req>({ seller, incoming, identity, identifier }: PresentedPayment<Req>): Fence {
  const number = /^\d{1,15}$/.exec(incoming.header(REQUEST_NUMBER_HEADER) ?? "")?.[0];
  const key = `${paymentKey(identity.id)}:newest:${identifier?.slice(0, 32) ?? ""}`;
  // Ten minutes outlast any request that is still crossing the network.
  const replace = (older?: string): Promise<boolean> =>
    seller.store.compareAndSet(key, older, String(number), { ttlMs: 600_000, evictable: true });
  return async (isFirstCheck) => {
    if (!number || (isFirstCheck && (await replace()))) return;
    const newest = await seller.store.get(key);
    const isNewest = isFirstCheck
      ? Number(newest) < Number(number) && (await replace(newest))
      : newest === number;
    if (!isNewest) throw Object.assign(paymentInProgress(), { details: { reason: OUTDATED.value } });
  };
}

/** While the facilitator or the store was slow, the lease may have passed to another instance. */
export async function assertLeased<Req>({ stored }: Attempt<Req>): Promise<void> {
  if (!(await stored.lease.isHeld())) throw paymentInProgress();
}

export function assertBuyerPresent<Req>({ incoming }: Attempt<Req>): void {
  if (incoming.hasGone()) throw new X402Error("INVALID_REQUEST", "The buyer hung up.");
}

export function describePayment<Req>({ decryptedResource, stored }: Attempt<Req>): PaymentInfo {
  return Object.assign(
    toPaymentInfo(stored.id, stored.record),
    decryptedResource ? { decryptedResource } : {},
  );
}

/** Runs one of the seller's hooks that can abort. */
export async function askSeller<Req, Given>(
  { seller, incoming }: Attempt<Req>,
  hook: Guard<Given & { request: Req }> | undefined,
  given: Given,
): Promise<void> {
  const reason = await seller.run.guard(hook, { request: incoming.native, ...given });
  if (reason)
    throw new X402Error("PAYMENT_DENIED", "The seller declined this payment.", { details: { reason } });
}
