import { ConfigurationError } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { readExtensions } from "@tollway/core/internal/extensions";
import { allowances } from "./allowance";
import { creditsFor, readCreditsOption, withKey } from "./credits/credits";
import { refusalError } from "./errors";
import { keepBody, readCall } from "./http/call";
import type { ClientOptions, Fetch, Spending } from "./options";
import { sendUntilEnded } from "./pay";
import { type Buyer, fetchAndPay } from "./paying-fetch";
import { openPolicy } from "./policy/policy";
import type { Quote } from "./quote";
import { openQuoteCache } from "./quote-cache";
import { requestNumbers } from "./send";
import { type SignedPayment, signQuote } from "./sign";
import { trackerOf } from "./tracker";

export type PayingFetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;

export interface Client {
  /** Fetches, and pays when asked to. */
  fetch: PayingFetch;
  /** Picks an offer within the limits and signs it. No money moves, unless `allowTransfer` lets it make a direct transfer. */
  createPayment(
    quote: Quote,
    options?: { signal?: AbortSignal; allowTransfer?: boolean },
  ): Promise<SignedPayment>;
  /** Makes the request with the payment, and resends it until the outcome is known. Redirects are not followed. */
  send(payment: SignedPayment, input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
  readonly spending: Spending;
}

/**
 * A buyer, for when you want to take the steps yourself.
 *
 * @example
 * const client = createClient({ wallets: [evmWallet(account)] });
 * const quote = await readQuote(await fetch(url));
 * if (quote && (await userAgrees(quote))) await client.send(await client.createPayment(quote), url);
 */
export function createClient(options: ClientOptions & { fetch?: Fetch }): Client {
  assertKnownOptions("The client", options, [
    "wallets",
    "maxPerRequest",
    "assets",
    "budget",
    "store",
    "budgetName",
    "trustRefusals",
    "allow",
    "approve",
    "cacheQuotes",
    "credits",
    "extensions",
    "retry",
    "maxBodyBytes",
    "fetch",
  ]);
  const { wallets, retry = {}, fetch = (url, init) => globalThis.fetch(url, init) } = options;
  assertKnownOptions("retry", retry, ["attempts", "delayMs"]);
  if (
    !Array.isArray(wallets) ||
    wallets.length === 0 ||
    wallets.some((wallet) => typeof wallet?.supports !== "function")
  ) {
    throw new ConfigurationError("wallets must list at least one wallet.", {
      hint: "Pass wallets: [evmWallet(account)].",
    });
  }
  const newAllowance = allowances(options);
  const maxBodyBytes = wholeNumber("maxBodyBytes", options.maxBodyBytes ?? 32 * 2 ** 20);
  const buyer: Buyer = {
    fetch,
    wallets,
    extensions: readExtensions(options.extensions),
    creditsByOrigin: readCreditsOption(options),
    policy: openPolicy(options),
    tracker: trackerOf(options),
    nextRequestNumber: requestNumbers(),
    quotes: openQuoteCache(options),
    retry: {
      attempts: wholeNumber("retry.attempts", retry.attempts ?? 8),
      delayMs: wholeNumber("retry.delayMs", retry.delayMs ?? 250, 0),
    },
  };
  const unsent = new WeakSet<SignedPayment>();

  return {
    spending: buyer.policy.spending,
    fetch: async (input, init) =>
      fetchAndPay(buyer, await readCall(input, init, maxBodyBytes), newAllowance(true)),

    async createPayment(quote, { signal, allowTransfer = false } = {}) {
      if (!URL.canParse(quote.url))
        throw new ConfigurationError("The quote has no url.", {
          hint: "Set it to the URL that answered 402.",
        });
      const { payment } = await signQuote(quote, {
        ...buyer,
        allowance: newAllowance(allowTransfer),
        signal,
      });
      unsent.add(payment);
      return payment;
    },

    async send(payment, input, init) {
      const plain = await readCall(input, init, maxBodyBytes);
      const call = payment.withKey ? withKey(creditsFor(buyer.creditsByOrigin, plain), plain) : plain;
      await keepBody(call);
      await buyer.policy.resume(payment.id);
      const outcome = await sendUntilEnded(buyer, call, payment, !unsent.delete(payment));
      if ("response" in outcome) return outcome.response;
      throw refusalError(outcome.reason, payment);
    },
  };
}

/**
 * Makes a `fetch` that pays x402 sellers. It rejects with an `X402Error` when it cannot or may not pay.
 *
 * @example
 * const paidFetch = wrapFetch(fetch, { wallets: [evmWallet(account)], maxPerRequest: "$0.10" });
 * const response = await paidFetch("https://api.example.com/weather");
 */
export function wrapFetch(fetch: Fetch, options: ClientOptions): PayingFetch & Pick<Client, "spending"> {
  const client = createClient({ ...options, fetch });
  return Object.assign(client.fetch, { spending: client.spending });
}
