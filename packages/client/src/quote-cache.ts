import { wholeNumber } from "@tollway/core/internal/config";
import { digest } from "@tollway/core/internal/data";
import { isPrepaid, SELF_PAID } from "@tollway/core/internal/schemes";
import { assertOptions } from "./check";
import type { Call } from "./http/call";
import type { ClientOptions } from "./options";
import type { Quote } from "./quote";
import { purchaseOf, receiptOf } from "./receipt";

/** Quotes that were paid, so that the same request can leave with its payment. */
export interface QuoteCache {
  get(call: Call): Quote | undefined;
  /** Keeps the quote only if the response shows that one of its offers was taken. */
  review(call: Call, quote: Quote, response: Response | undefined): void;
}

const MAX_QUOTES = 1000;
const KEY_HEADERS = ["authorization", "cookie", "x-api-key", "content-type"];
// Sellers in the other dialects, v1 among them, take a payment that is above their present price.
const EXACTING: Quote["dialect"][] = ["v2", "t402"];

export function openQuoteCache({ cacheQuotes, extensions = [] }: ClientOptions): QuoteCache | undefined {
  if (!cacheQuotes) return undefined;
  const options = cacheQuotes === true ? {} : cacheQuotes;
  assertOptions("cacheQuotes", options, ["ttlMs"]);
  const ttlMs = wholeNumber("cacheQuotes.ttlMs", options.ttlMs ?? 60_000);
  const quotes = new Map<string, { quote: Quote; until: number }>();

  function reusable(quote: Quote): Quote | undefined {
    if (!EXACTING.includes(quote.dialect)) return undefined;
    // A computed price is for one request, and an extension may get the next one in for nothing.
    const isOneOff =
      quote.offers.some(({ extra }) => "quote" in extra) ||
      extensions.some(({ name, buyer }) => buyer?.prove && name in quote.extensions);
    // With these, a stale price could not be refused cleanly.
    const offers = quote.offers.filter(({ scheme }) => !isPrepaid(scheme) && scheme !== SELF_PAID);
    return isOneOff ? undefined : { ...quote, offers };
  }

  return {
    get(call) {
      const key = keyOf(call);
      if (!key) return undefined;
      const { quote, until = 0 } = quotes.get(key) ?? {};
      return Date.now() < until ? quote : undefined;
    },
    review(call, given, response) {
      const key = keyOf(call);
      if (!key) return;
      const known = quotes.get(key);
      const quote = known?.quote === given ? given : reusable(given);
      const paid = response && receiptOf(response) && purchaseOf(response)?.payment;
      const isTaken = quote?.offers.some(
        ({ scheme, amount, payTo }) =>
          paid?.scheme === scheme && paid.amount === `${amount}` && paid.payTo === payTo,
      );
      // Use does not renew it, so a seller's change is seen within the time that was asked for.
      if (isTaken && known?.quote === quote) return;
      quotes.delete(key);
      if (isTaken && quote) quotes.set(key, { quote, until: Date.now() + ttlMs });
      if (quotes.size > MAX_QUOTES) quotes.delete(quotes.keys().next().value as string);
    },
  };
}

/** A price may depend on the body, so a request has no key unless its body is text that is at hand. */
function keyOf({ method, url, headers, body }: Call): string | undefined {
  const content = body?.open() ?? "";
  if (typeof content !== "string") return undefined;
  return digest([method, url, KEY_HEADERS.map((name) => headers.get(name)), content]);
}
