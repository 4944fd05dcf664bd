import { type Offer, type Wallet, X402Error } from "@tollway/core";
import { reasons, refusalCode, spenderOf } from "@tollway/core/internal";
import type { Allowance } from "./allowance";
import { refusalError } from "./errors";
import type { Extender } from "./extensions";
import { type Call, keepBody } from "./http/call";
import type { Quote } from "./quote";
import { receiptOf } from "./receipt";
import { type Outcome, type Sender, sendPayment } from "./send";
import { type SignedPayment, signQuote } from "./sign";

export interface Payer extends Sender, Extender {}

const MAX_SIGNATURES = 3;

/**
 * Signs and sends, and signs again after a refusal that this can cure.
 * `track` is told of each payment before it leaves, and gets `undefined` once that payment is refused.
 */
export async function pay(
  buyer: Payer,
  call: Call,
  firstQuote: Quote,
  allowance: Allowance,
  track?: (payment: SignedPayment | undefined) => void,
): Promise<Response> {
  await keepBody(call);
  // With a spender, the wallet is short only of that spender's allowance.
  const short: { wallet: Wallet; offer: Offer; spender?: string }[] = [];
  const skip = (wallet: Wallet, offer: Offer): boolean =>
    short.some(
      (known) =>
        known.wallet === wallet &&
        known.offer.network === offer.network &&
        known.offer.asset === offer.asset &&
        (known.spender === undefined || known.spender === spenderOf(offer)),
    );
  let quote = firstQuote;
  let refusal: X402Error | undefined;

  for (let signatures = 0; signatures < MAX_SIGNATURES; signatures++) {
    const ending = new AbortController();
    const options = { ...buyer, allowance, signal: call.signal, ended: ending.signal, skip };
    const { payment, wallet, offer, isSponsored } = await signQuote(
      { ...quote, url: call.url },
      options,
    ).catch((error: unknown) => {
      ending.abort();
      throw error instanceof X402Error ? (refusal ?? error) : error;
    });
    if (call.withKey) payment.withKey = true;
    track?.(payment);
    const outcome = await sendUntilEnded(buyer, call, payment, ending);
    if ("response" in outcome) return outcome.response;

    track?.(undefined);
    const { reason } = outcome;
    const isRepeat = refusal?.details.reason === reason;
    refusal = refusalError(reason, payment);
    const code = refusalCode(reason);
    // Another payment may have used the permit's nonce, or the allowance, since this one was signed.
    const isStale = code === "ALLOWANCE_REQUIRED" && (isSponsored || outcome.wasDeferred);
    if (isStale) continue;
    if (code === "INSUFFICIENT_FUNDS") short.push({ wallet, offer });
    else if (code === "ALLOWANCE_REQUIRED") short.push({ wallet, offer, spender: payment.spender });
    else if (isRepeat || (code !== "PAYMENT_EXPIRED" && reason !== reasons.noMatchingOffer)) break;
    if (!outcome.quote) break;
    quote = outcome.quote;
  }
  throw refusal;
}

/** A response that leaves before its settlement, as a metered stream does, has not ended its payment. */
async function sendUntilEnded(
  sender: Sender,
  call: Call,
  payment: SignedPayment,
  ending: AbortController,
): Promise<Outcome> {
  let isOwed = false;
  try {
    const outcome = await sendPayment(sender, call, payment);
    isOwed = "response" in outcome && receiptOf(outcome.response)?.errorReason === reasons.pending;
    return outcome;
  } finally {
    if (!isOwed) ending.abort();
  }
}
