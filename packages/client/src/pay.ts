import { type Offer, type Wallet, X402Error } from "@tollway/core";
import { reasons, refusalCode } from "@tollway/core/internal";
import type { Allowance } from "./allowance";
import { refusalError } from "./errors";
import { type Call, keepBody } from "./http/call";
import type { Quote } from "./quote";
import { type Sender, sendPayment } from "./send";
import { type SignedPayment, signQuote } from "./sign";

export interface Payer extends Sender {
  wallets: readonly Wallet[];
}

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
  const short: [Wallet, Offer][] = [];
  const skip = (wallet: Wallet, { network, asset }: Offer): boolean =>
    short.some(([poor, offer]) => poor === wallet && offer.network === network && offer.asset === asset);
  let quote = firstQuote;
  let refusal: X402Error | undefined;

  for (let signatures = 0; signatures < MAX_SIGNATURES; signatures++) {
    const options = { wallets: buyer.wallets, allowance, signal: call.signal, skip };
    const { payment, wallet, offer } = await signQuote({ ...quote, url: call.url }, options).catch(
      (error: unknown) => {
        throw error instanceof X402Error ? (refusal ?? error) : error;
      },
    );
    if (call.withKey) payment.withKey = true;
    track?.(payment);
    const outcome = await sendPayment(buyer, call, payment);
    if ("response" in outcome) return outcome.response;

    track?.(undefined);
    const { reason } = outcome;
    const isRepeat = refusal?.details.reason === reason;
    refusal = refusalError(reason, payment.amount);
    if (refusalCode(reason) === "INSUFFICIENT_FUNDS") short.push([wallet, offer]);
    else if (isRepeat || (refusalCode(reason) !== "PAYMENT_EXPIRED" && reason !== reasons.noMatchingOffer))
      break;
    if (!outcome.quote) break;
    quote = outcome.quote;
  }
  throw refusal;
}
