import { creditsFor, withKey } from "./credits/credits";
import { refusalError } from "./errors";
import { type Call, keepBody } from "./http/call";
import { holdPayments } from "./open/held";
import { withBoundary } from "./open/identity";
import { sendUntilEnded } from "./pay";
import type { Buyer } from "./paying-fetch";
import type { SignedPayment } from "./sign";

/**
 * Sends a payment that the caller holds. One that a call left open stays so until this ends well.
 * `takeIfUnsent` says, once, that the payment has never left.
 */
export async function sendGiven(
  buyer: Buyer,
  payment: SignedPayment,
  plain: Call,
  takeIfUnsent: () => boolean,
): Promise<Response> {
  await keepBody(plain);
  await buyer.policy.resume(payment.id);
  const held = holdPayments(buyer.openPayments, plain);
  const open = buyer.openPayments?.takeOver(new Headers(payment.headers));
  if (open) held.add(open, plain);
  try {
    const same = await withBoundary(plain, (await open?.request?.content)?.boundary);
    const call = payment.withKey ? withKey(creditsFor(buyer.creditsByOrigin, same), same) : same;
    // The caller's may be a saved copy, of which the wallet knows nothing.
    const outcome = await sendUntilEnded(
      buyer,
      call,
      open?.payment ?? payment,
      takeIfUnsent() ? "unsent" : "sent",
    );
    if ("response" in outcome) {
      held.answered(outcome.response);
      return held.handOver(outcome.response);
    }
    held.dropLast();
    throw refusalError(outcome.reason, payment);
  } catch (error) {
    held.failed(error);
    throw error;
  }
}
