import { InvalidPaymentAuthorizationError, type Payment } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { type PaymentIdentity, paymentIdOf } from "@tollway/core/internal/schemes";
import { acquireLease, type Lease, paymentInProgress } from "@tollway/core/internal/store";
import { readIdentifier } from "../extensions/payment-identifier";
import { type Account, type Folder, openFolder } from "../ledger/account";
import { toPaymentInfo } from "../ledger/entry";
import { paymentKey } from "../ledger/record";
import type { PaymentInfo } from "../options";
import type { Terms } from "../pricing/terms";
import type { Visit } from "../request/visit";

/** The sole right to work on one payment, for one request. */
export interface Claim<Req> {
  visit: Visit<Req>;
  /** Worked out only when needed, so that recovery does not depend on today's price. */
  terms(): Promise<Terms<Req>>;
  payment: Payment;
  identity: PaymentIdentity;
  fingerprint: string;
  identifier: string | undefined;
  /** `false` if the buyer sent a ciphertext that is not for this resource and this payment. */
  decryptedResource: string | undefined | false;
  lease: Lease;
  folder: Folder<Req>;
  /** Tells the route's extensions, if the payment is settled. */
  notePaid(account: Account<Req>): Promise<void>;
}

export async function takeClaim<Req>(
  visit: Visit<Req>,
  { terms, notePaid }: Pick<Claim<Req>, "terms" | "notePaid">,
  payment: Payment,
  identity: PaymentIdentity,
): Promise<Claim<Req>> {
  const { seller } = visit;
  const id = readIdentifier(payment.extensions);
  if (!id && seller.requireIdentifier) {
    throw new InvalidPaymentAuthorizationError(
      "This seller needs an id in the payment-identifier extension.",
    );
  }
  // Before the lease, so that a slow upload holds nothing.
  const fingerprint = digest([await visit.fingerprint(), paymentIdOf(payment)]);
  const decryptedResource = await seller.encryption?.open(visit, payment);
  const lease = await acquireLease(seller.store, paymentKey(identity.id, "lease"), seller.leaseMs);
  if (!lease) throw paymentInProgress();
  try {
    const folder = await openFolder(seller, identity.id);
    return {
      visit,
      terms,
      notePaid,
      payment,
      identity,
      fingerprint,
      decryptedResource,
      identifier: id && digest(id),
      lease,
      folder,
    };
  } catch (error) {
    await lease.release();
    throw error;
  }
}

/** While the facilitator or the store was slow, the lease may have passed to another instance. */
export async function assertHeld<Req>({ lease }: Claim<Req>): Promise<void> {
  if (!(await lease.isHeld())) throw paymentInProgress();
}

export function describePayment<Req>(
  { decryptedResource }: Claim<Req>,
  { id, record }: Account<Req>,
): PaymentInfo {
  return Object.assign(toPaymentInfo(id, record), decryptedResource ? { decryptedResource } : {});
}
