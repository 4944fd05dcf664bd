import { type ErrorCode, X402Error } from "@tollway/core";
import { discard } from "@tollway/core/internal/data";
import { isPrepaid } from "@tollway/core/internal/schemes";
import { abortable } from "@tollway/core/internal/time";
import { paymentHeaders } from "@tollway/core/internal/wire";
import type { Allowance } from "./allowance";
import { creditsFor, type SellerCredits, saveKey, withKey } from "./credits/credits";
import { refill } from "./credits/refill";
import { PaymentPendingError } from "./errors";
import { prove } from "./extensions";
import { type Call, dispatch, keepBody } from "./http/call";
import {
  afterRedirect,
  fetchFailure,
  hidesRedirects,
  MAX_REDIRECTS,
  movedTo,
  staysOnOrigin,
} from "./http/redirect";
import { type Payer, pay, repeatsRefused } from "./pay";
import { type Quote, readQuote } from "./quote";
import type { QuoteCache } from "./quote-cache";
import { notePurchase, type Purchase, purchaseOf, receiptOf } from "./receipt";

export interface Buyer extends Payer {
  creditsByOrigin: ReadonlyMap<string, SellerCredits>;
  quotes: QuoteCache | undefined;
}

const MAY_BE_STALE: ErrorCode[] = ["PAYMENT_VERIFICATION_FAILED", "SPENDING_LIMIT_EXCEEDED"];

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

async function fetchOne(buyer: Buyer, plain: Call, allowance: Allowance, mayTopUp = true): Promise<Response> {
  // The key is added to a copy, so a redirect starts from a call that never had it.
  const credits = creditsFor(buyer.creditsByOrigin, plain);
  // The call that bought the key has reported the first failure.
  if (credits?.isKeyUnsaved)
    await abortable(
      saveKey(credits).catch(() => {}),
      plain.signal,
    );
  const call = withKey(credits, plain);
  const topUpsSeen = credits?.topUps ?? 0;
  // A caller that brings its own payment is not paid for a second time.
  const hasOwnPayment = paymentHeaders.some((name) => call.headers.has(name));
  const early = credits || hasOwnPayment ? undefined : await payFromCache(buyer, call, allowance);
  if (early && !(early instanceof X402Error)) return early;
  const redirect = hidesRedirects() ? call.redirect : "manual";
  const response = await dispatch(buyer.fetch, call, call.withKey ? staysOnOrigin(call) : { redirect });
  if (response.status !== 402 || hasOwnPayment) return response;
  const quote = await readQuote(response);
  if (!quote) return response;
  discard(response.body);
  // The cached quote was not at fault, so a second signature would fare no better.
  if (early && repeatsRefused(quote, early)) throw early;
  const unpaid = await tryUnpaid(buyer, call, {
    ...quote,
    url: response.redirected ? response.url : call.url,
  });
  if (unpaid) return unpaid;
  if (credits && mayTopUp && (await refill(buyer, credits, { call, response, quote, topUpsSeen }, allowance)))
    return fetchOne(buyer, plain, allowance, false);
  if (!response.redirected) return payAndReview(buyer, call, quote, allowance);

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

async function payAndReview(buyer: Buyer, call: Call, quote: Quote, allowance: Allowance): Promise<Response> {
  let response: Response | undefined;
  try {
    response = await pay(buyer, call, quote, allowance);
    return response;
  } finally {
    buyer.quotes?.review(call, quote, response);
  }
}

/** Resolves to `undefined` if there is no such quote, and to the error if the seller's present one might do better. */
async function payFromCache(
  buyer: Buyer,
  call: Call,
  allowance: Allowance,
): Promise<Response | X402Error | undefined> {
  const quote = buyer.quotes?.get(call);
  return (
    quote &&
    payAndReview(buyer, call, quote, allowance).catch((error: unknown) => {
      if (error instanceof X402Error && MAY_BE_STALE.includes(error.code)) return error;
      throw error;
    })
  );
}

/** Lets an extension, such as a sign-in, answer the challenge. Resolves to the response, unless that is a 402 too. */
async function tryUnpaid(buyer: Buyer, call: Call, quote: Quote): Promise<Response | undefined> {
  const isKnown = quote.url === call.url || call.method === "GET" || call.method === "HEAD";
  const proof =
    isKnown && buyer.policy.allowed.host(quote.url) ? await prove(buyer, quote, call.signal) : undefined;
  if (!proof) return undefined;
  await keepBody(call);
  const proved = movedTo(call, quote.url);
  for (const [name, value] of Object.entries(proof)) proved.headers.set(name, value);
  const response = await dispatch(buyer.fetch, proved, staysOnOrigin(proved));
  if (response.status !== 402) return response;
  discard(response.body);
  return undefined;
}

function markRedirected(response: Response, purchase?: Purchase): Response {
  const { clone } = response;
  if (purchase) notePurchase(response, purchase);
  return Object.defineProperties(response, {
    redirected: { value: true, configurable: true },
    clone: { value: () => markRedirected(clone.call(response), purchase), configurable: true },
  });
}
