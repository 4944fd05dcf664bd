import { type Offer, type Wallet, X402Error } from "@tollway/core";
import { discard, isPrepaid, paymentHeaders, reasons, refusalCode } from "@tollway/core/internal";
import type { Allowance } from "./allowance";
import { PaymentPendingError, refusalError } from "./errors";
import { type Call, dispatch, keepBody } from "./http/call";
import { afterRedirect, fetchFailure, hidesRedirects, MAX_REDIRECTS, movedTo } from "./http/redirect";
import { type Quote, readQuote } from "./quote";
import { notePurchase, type Purchase, purchaseOf, receiptOf } from "./receipt";
import { type Sender, sendPayment } from "./send";
import { signQuote } from "./sign";

export interface Buyer extends Sender {
  wallets: readonly Wallet[];
}

const MAX_SIGNATURES = 3;

/** Follows redirects itself, so that each payment goes to the very URL that asked for it. */
export async function fetchAndPay(buyer: Buyer, first: Call, allowance: Allowance): Promise<Response> {
  let call = first;
  let purchase: Purchase | undefined;
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await fetchOne(buyer, call, allowance);
      purchase = purchaseOf(response) ?? purchase;
      const next = afterRedirect(call, response);
      if (!next) return redirects === 0 ? response : markRedirected(response, purchase);
      discard(response.body);
      await keepBody(next);
      call = next;
    }
    throw fetchFailure("redirect count exceeded");
  } catch (cause) {
    if (!purchase || cause instanceof PaymentPendingError) throw cause;
    const { payment } = purchase;
    if (first.signal?.aborted && !isPrepaid(payment.scheme)) throw cause;
    throw new PaymentPendingError("A redirect was paid for, and following it failed.", {
      payment,
      receipt: receiptOf(purchase),
      cause,
    });
  }
}

async function fetchOne(buyer: Buyer, call: Call, allowance: Allowance): Promise<Response> {
  const response = await dispatch(buyer.fetch, call, {
    redirect: hidesRedirects() ? call.redirect : "manual",
  });
  // A caller that brings its own payment is not paid for a second time.
  if (response.status !== 402 || paymentHeaders.some((name) => call.headers.has(name))) return response;
  const quote = await readQuote(response);
  if (!quote) return response;
  discard(response.body);
  if (!response.redirected) return pay(buyer, call, quote, allowance);

  if (call.method !== "GET" && call.method !== "HEAD") {
    throw new X402Error(
      "INVALID_REQUEST",
      `A ${call.method} was redirected to a priced URL, and its method there is unknown.`,
      {
        hint: "Call the final URL directly.",
      },
    );
  }
  return markRedirected(await pay(buyer, movedTo(call, response.url), quote, allowance));
}

async function pay(buyer: Buyer, call: Call, firstQuote: Quote, allowance: Allowance): Promise<Response> {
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
    const outcome = await sendPayment(buyer, call, payment);
    if ("response" in outcome) return outcome.response;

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

function markRedirected(response: Response, purchase?: Purchase): Response {
  const { clone } = response;
  if (purchase) notePurchase(response, purchase);
  return Object.defineProperties(response, {
    redirected: { value: true, configurable: true },
    clone: { value: () => markRedirected(clone.call(response), purchase), configurable: true },
  });
}
