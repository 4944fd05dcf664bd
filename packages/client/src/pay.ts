import { type Offer, type Wallet, X402Error } from "@tollway/core";
import { canonicalJson } from "@tollway/core/internal/data";
import { spenderOf } from "@tollway/core/internal/schemes";
import { reasons, refusalCode } from "@tollway/core/internal/wire";
import type { Allowance } from "./allowance";
import { PaymentPendingError, refusalError } from "./errors";
import type { Extender } from "./extensions";
import { type Call, keepBody } from "./http/call";
import { noteOffer } from "./patience";
import type { Quote } from "./quote";
import { receiptOf } from "./receipt";
import { type History, type Outcome, type Sender, sendPayment } from "./send";
import { type SignedPayment, signQuote } from "./sign";

export interface Payer extends Sender, Extender {}

const MAX_SIGNATURES = 3;

const refusedOffers = new WeakMap<X402Error, Offer>();
/** Aborting one tells the wallet that the payment can no longer be settled, or has been. */
const endings = new WeakMap<SignedPayment, AbortController>();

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
      throw isOutOfOffers(error) ? (refusal ?? error) : error;
    });
    if (call.withKey) payment.withKey = true;
    track?.(payment);
    endings.set(payment, ending);
    noteOffer(payment, offer);
    const outcome = await sendUntilEnded(buyer, call, payment, "unsent").catch((error: unknown) => {
      // The wallet's next payment could void one that is in doubt.
      if (!(error instanceof PaymentPendingError)) ending.abort();
      throw error;
    });
    if ("response" in outcome) return outcome.response;

    track?.(undefined);
    const { reason } = outcome;
    const isRepeat = refusal?.details.reason === reason;
    refusal = refusalError(reason, payment);
    refusedOffers.set(refusal, offer);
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

/** Only this says less than the refusal before it. A declined approval or a store's failure must be seen. */
function isOutOfOffers(error: unknown): boolean {
  if (!(error instanceof X402Error)) return false;
  if (error.code === "PAYMENT_NOT_ALLOWED") return error.details.reason !== "declined";
  return error.code === "NO_PAYABLE_OFFER" || error.code === "SPENDING_LIMIT_EXCEEDED";
}

/** Whether the quote still makes the offer for which `pay` threw this refusal. */
export function repeatsRefused({ offers }: Quote, refusal: X402Error): boolean {
  const refused = refusedOffers.get(refusal);
  return refused !== undefined && offers.map(offerFingerprint).includes(offerFingerprint(refused));
}

function offerFingerprint({
  scheme,
  network,
  asset,
  payTo,
  amount,
  maxTimeoutSeconds,
  extra,
}: Offer): string {
  // Solana's hints change with every challenge.
  const { recentBlockhash: _hash, lastValidBlockHeight: _height, ...rest } = extra;
  return canonicalJson([scheme, network, asset, payTo, `${amount}`, maxTimeoutSeconds, rest]);
}

/** A response that leaves before its settlement, as a metered stream does, has not ended its payment. */
export async function sendUntilEnded(
  sender: Sender,
  call: Call,
  payment: SignedPayment,
  history: History,
): Promise<Outcome> {
  const outcome = await sendPayment(sender, call, payment, history);
  const isOwed = "response" in outcome && receiptOf(outcome.response)?.errorReason === reasons.pending;
  if (!isOwed) endPayment(payment);
  return outcome;
}

export function endPayment(payment: SignedPayment): void {
  endings.get(payment)?.abort();
}
