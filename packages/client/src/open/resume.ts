import { saysAlreadyUsed } from "@tollway/core/internal/wire";
import { type SellerCredits, withKey } from "../credits/credits";
import { PaymentPendingError } from "../errors";
import type { Call } from "../http/call";
import { endPayment, sendUntilEnded } from "../pay";
import { isTurnedDown, type Sender, turnedDown } from "../send";
import type { Held } from "./held";
import { withBoundary } from "./identity";
import type { OpenPayment } from "./open-payments";

// By then a payment has usually expired, and a request is a new call and no longer a retry.
const RETRY_GAP_MS = 300_000;

/** Sends the payment that an identical request left open. Resolves to `undefined` if the call should pay afresh. */
export async function resume(
  sender: Sender,
  open: OpenPayment,
  { plain, credits, held }: { plain: Call; credits: SellerCredits | undefined; held: Held },
): Promise<Response | undefined> {
  const { payment, charge, request, leftAt = 0 } = open;
  const isRetry = Date.now() - leftAt < RETRY_GAP_MS;
  held.add(open, plain);
  const same = await withBoundary(plain, (await request?.content)?.boundary);
  const call = payment.withKey ? withKey(credits, same) : same;
  try {
    const outcome = await sendUntilEnded(sender, call, payment, charge === "unlikely" ? "unsent" : "open");
    if ("response" in outcome) {
      open.isServedInPart = false;
      return outcome.response;
    }
    // A receipt outweighs a seller that has since lost its records.
    if (charge === "certain") throw turnedDown(payment, outcome.reason);
  } catch (error) {
    if (!(error instanceof PaymentPendingError && isTurnedDown(error))) throw error;
    const wasCharged = charge === "certain" || saysAlreadyUsed(String(error.details.reason));
    if (!open.isServedInPart && (isRetry || wasCharged)) throw error;
    endPayment(payment);
  }
  held.dropLast();
  return undefined;
}
