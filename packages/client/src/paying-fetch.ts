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
import { type Call, keepBody } from "./http/call";
import {
  afterRedirect,
  fetchFailure,
  hidesRedirects,
  MAX_REDIRECTS,
  movedTo,
  staysOnOrigin,
} from "./http/redirect";
import { markRedirected } from "./http/response";
import { sendUnpaid } from "./http/unpaid";
import { type Held, holdPayments, newPayment } from "./open/held";
import type { OpenPayments } from "./open/open-payments";
import { resume } from "./open/resume";
import { type Payer, pay, repeatsRefused, sendUntilEnded } from "./pay";
import { type Quote, quoteOf } from "./quote";
import type { QuoteCache } from "./quote-cache";
import { type Purchase, purchaseOf, receiptOf } from "./receipt";
import { isUncharged } from "./send";
import type { SignedPayment } from "./sign";
import { fitsTarget } from "./uncharged-redirect";

export interface Buyer extends Payer {
  creditsByOrigin: ReadonlyMap<string, SellerCredits>;
  quotes: QuoteCache | undefined;
  /** Missing where a tracker keeps the payments, and resends them by its own rules. */
  openPayments: OpenPayments | undefined;
}

/** What one call carries through its redirects. */
interface Progress {
  allowance: Allowance;
  held: Held;
  /** The payment for the last redirect, if the seller did not take it. */
  unspent?: SignedPayment;
}

/** One request of a call, as the caller made it and as it is sent. */
interface Hop extends Progress {
  plain: Call;
  call: Call;
}

const MAY_BE_STALE: ErrorCode[] = ["PAYMENT_VERIFICATION_FAILED", "SPENDING_LIMIT_EXCEEDED"];

export function fetchAndPay(buyer: Buyer, call: Call, allowance: Allowance): Promise<Response> {
  const held = holdPayments(buyer.openPayments, call);
  async function run(): Promise<Response> {
    try {
      return held.handOver(await follow(buyer, call, { allowance, held }));
    } catch (error) {
      held.failed(error);
      throw error;
    }
  }
  return buyer.openPayments?.inTurn(call, run) ?? run();
}

/** Follows redirects itself, so that each payment goes to the very URL that asked for it. */
async function follow(buyer: Buyer, first: Call, progress: Progress): Promise<Response> {
  const { held } = progress;
  let call = first;
  let purchase: Purchase | undefined;
  let unspent: SignedPayment | undefined;
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await fetchOne(buyer, call, { ...progress, unspent });
      held.answered(response);
      const sent = purchaseOf(response);
      unspent = sent && isUncharged(response, sent.payment) ? sent.payment : undefined;
      if (!unspent) purchase = sent ?? purchase;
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

async function fetchOne(buyer: Buyer, plain: Call, progress: Progress, mayTopUp = true): Promise<Response> {
  // The key is added to a copy, so a redirect starts from a call that never had it.
  const credits = creditsFor(buyer.creditsByOrigin, plain);
  // The call that bought the key has reported the first failure.
  if (credits?.isKeyUnsaved)
    await abortable(
      saveKey(credits).catch(() => {}),
      plain.signal,
    );
  const call = withKey(credits, plain);
  const hop = { ...progress, plain, call };
  const topUpsSeen = credits?.topUps ?? 0;
  // A caller that brings its own payment is not paid for a second time.
  const hasOwnPayment = paymentHeaders.some((name) => call.headers.has(name));
  if (hasOwnPayment) buyer.openPayments?.takeOver(call.headers);
  const resumed = !hasOwnPayment && mayTopUp && (await resumeOpen(buyer, hop, credits));
  if (resumed) return resumed;
  const early = credits || hasOwnPayment ? undefined : await payFromCache(buyer, hop);
  if (early && !(early instanceof X402Error)) return early;
  const redirect = hidesRedirects() ? call.redirect : "manual";
  const response = await sendUnpaid(buyer.fetch, call, call.withKey ? staysOnOrigin(call) : { redirect });
  if (response.status !== 402 || hasOwnPayment) return response;
  const quote = await quoteOf(response, call.signal);
  if (!quote) return response;
  discard(response.body);
  // The cached quote was not at fault, so a second signature would fare no better.
  if (early && repeatsRefused(quote, early)) throw early;
  const unpaid = await tryUnpaid(buyer, call, {
    ...quote,
    url: response.redirected ? response.url : call.url,
  });
  if (unpaid) return unpaid;
  if (
    credits &&
    mayTopUp &&
    (await refill(buyer, credits, { call, response, quote, topUpsSeen }, hop.allowance))
  )
    return fetchOne(buyer, plain, progress, false);
  if (!response.redirected) return payAndReview(buyer, hop, quote);

  if (call.method !== "GET" && call.method !== "HEAD") {
    throw new X402Error(
      "INVALID_REQUEST",
      `A ${call.method} was redirected to a priced URL, and its method there is unknown.`,
      {
        hint: "Call the final URL directly.",
      },
    );
  }
  const moved = { ...progress, plain: movedTo(plain, response.url), call: movedTo(call, response.url) };
  return markRedirected((await resumeOpen(buyer, moved, credits)) ?? (await payHop(buyer, moved, quote)));
}

async function resumeOpen(
  buyer: Buyer,
  { plain, held }: Hop,
  credits: SellerCredits | undefined,
): Promise<Response | undefined> {
  const open = await buyer.openPayments?.take(plain);
  return open && resume(buyer, open, { plain, credits, held });
}

async function payHop(buyer: Buyer, hop: Hop, quote: Quote): Promise<Response> {
  const { plain, call, allowance, held, unspent } = hop;
  try {
    return await pay(buyer, call, quote, allowance, (payment) =>
      payment ? held.add(newPayment(payment), plain) : held.dropLast(),
    );
  } catch (error) {
    const isOverLimit = error instanceof X402Error && error.code === "SPENDING_LIMIT_EXCEEDED";
    if (!isOverLimit || !unspent || !fitsTarget(unspent, call, quote)) throw error;
    await buyer.policy.resume(unspent.id);
    held.add(newPayment(unspent), plain);
    const outcome = await sendUntilEnded(buyer, call, unspent, "unsent");
    if ("response" in outcome) return outcome.response;
    held.dropLast();
    throw error;
  }
}

async function payAndReview(buyer: Buyer, hop: Hop, quote: Quote): Promise<Response> {
  let response: Response | undefined;
  try {
    response = await payHop(buyer, hop, quote);
    return response;
  } finally {
    buyer.quotes?.review(hop.call, quote, response);
  }
}

/** Resolves to `undefined` if there is no such quote, and to the error if the seller's present one might do better. */
async function payFromCache(buyer: Buyer, hop: Hop): Promise<Response | X402Error | undefined> {
  const quote = buyer.quotes?.get(hop.call);
  return (
    quote &&
    payAndReview(buyer, hop, quote).catch((error: unknown) => {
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
  const response = await sendUnpaid(buyer.fetch, proved, staysOnOrigin(proved));
  if (response.status !== 402) return response;
  discard(response.body);
  return undefined;
}
