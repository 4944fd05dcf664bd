import type { Offer, Payment } from "@tollway/core";
import {
  acquireLease,
  dialects,
  digest,
  type Lease,
  type PaymentIdentity,
  paymentIdOf,
  paymentInProgress,
  readIdentifier,
  retentionMs,
} from "@tollway/core/internal";
import type { PaymentInfo } from "../options";
import type { Terms } from "../pricing/terms";
import type { Visit } from "../request/visit";
import { openRecord, type PaymentRecord, paymentKey } from "./record";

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
  /** As it was when the claim was taken. */
  found: PaymentRecord | undefined;
  /** Rejects if anyone else has written since, which a lapsed lease allows. */
  save(record: PaymentRecord): Promise<void>;
}

/** A verified payment on its way through the claim. */
export interface Purchase {
  record: PaymentRecord;
  offer: Offer;
  info: PaymentInfo;
}

const UNRESOLVED_RETENTION_MS = 7 * 24 * 3_600_000;

export async function takeClaim<Req>(
  visit: Visit<Req>,
  terms: Claim<Req>["terms"],
  payment: Payment,
  identity: PaymentIdentity,
): Promise<Claim<Req>> {
  const { store, leaseMs } = visit.seller;
  const identifier = readIdentifier(payment.extensions);
  // Before the lease, so that a slow upload holds nothing.
  const fingerprint = digest([await visit.fingerprint(), paymentIdOf(payment)]);
  const decryptedResource = await visit.seller.encryption?.open(visit, payment);
  const lease = await acquireLease(store, paymentKey(identity.id, "lease"), leaseMs);
  if (!lease) throw paymentInProgress();
  try {
    const stored = await openRecord(store, identity.id);
    const save = (record: PaymentRecord): Promise<void> =>
      stored.save(
        record,
        record.delivered || record.state === "refused" ? retentionMs(identity) : UNRESOLVED_RETENTION_MS,
      );
    return {
      visit,
      terms,
      payment,
      identity,
      fingerprint,
      decryptedResource,
      identifier: identifier && digest(identifier),
      lease,
      found: stored.value,
      save,
    };
  } catch (error) {
    await lease.release();
    throw error;
  }
}

export function toPurchase(
  { identity: { id }, decryptedResource }: Pick<Claim<unknown>, "identity" | "decryptedResource">,
  record: PaymentRecord,
): Purchase {
  const offer = dialects.v2.parseOffer(record.offer);
  const { scheme, network, asset, amount, payTo } = offer;
  const transaction = record.state === "settled" ? record.receipt?.transaction : undefined;
  const info: PaymentInfo = { id, payer: record.payer, scheme, network, asset, amount, payTo, transaction };
  if (decryptedResource) info.decryptedResource = decryptedResource;
  // Lets a handler put the payment in a JSON response, which a bare bigint would not.
  Object.defineProperty(info, "toJSON", { value: () => ({ ...info, amount: amount.toString() }) });
  return { record, offer, info };
}

/** For writes after money has moved: the buyer is served even if the store fails now. */
export async function noteProgress<Req>(
  claim: Claim<Req>,
  purchase: Purchase,
  change: Partial<PaymentRecord>,
): Promise<void> {
  purchase.record = { ...purchase.record, ...change };
  await claim.save(purchase.record).catch(claim.visit.seller.run.report);
}
