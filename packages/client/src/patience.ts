import { decodePayment, type Offer } from "@tollway/core";
import { isPrepaid } from "@tollway/core/internal/schemes";
import type { Call } from "./http/call";
import type { SignedPayment } from "./sign";

// Sellers that settle first often state a short time, which is for the signature and not for their handler.
const MIN_SECONDS = 300;
// No wallet of ours signs for longer.
const MAX_SECONDS = 3600;
const SETTLEMENT_SECONDS = 60;

const offers = new WeakMap<SignedPayment, Offer>();

export function noteOffer(payment: SignedPayment, offer: Offer): void {
  offers.set(payment, offer);
}

/** How long one sending of a payment may wait for its answer. `undefined` leaves that to the caller's signal. */
export function patienceMs(payment: SignedPayment, { isTimedByCaller }: Call): number | undefined {
  const offer = offers.get(payment) ?? echoedOffer(payment);
  // Once the money has moved, the offer's time no longer binds the handler.
  if (isTimedByCaller && (isPrepaid(payment.scheme) || offer?.extra.paymentFlow === "upfront"))
    return undefined;
  const seconds = Math.min(Math.max(offer?.maxTimeoutSeconds ?? MAX_SECONDS, MIN_SECONDS), MAX_SECONDS);
  return (seconds + SETTLEMENT_SECONDS) * 1000;
}

/** For a payment that was saved. The older dialects do not echo their offer. */
function echoedOffer({ headers }: SignedPayment): Offer | undefined {
  try {
    return decodePayment(Object.values(headers)[0] ?? "").accepted;
  } catch {
    return undefined;
  }
}
