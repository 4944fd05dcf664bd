import { ConfigurationError } from "@tollway/core";
import { wholeNumber } from "@tollway/core/internal/config";
import { readExtensions } from "@tollway/core/internal/extensions";
import { allowances } from "./allowance";
import { assertAwaited, assertNoMore, assertOptions, assertType } from "./check";
import { assertBuyerPart, assertClientOptions, assertNoLimits, assertPayment } from "./check-options";
import { readCreditsOption } from "./credits/credits";
import { type Call, readCall } from "./http/call";
import { createOpenPayments } from "./open/open-payments";
import type { ClientOptions, Fetch, Spending } from "./options";
import { noteOffer } from "./patience";
import { type Buyer, fetchAndPay } from "./paying-fetch";
import { openPolicy } from "./policy/policy";
import type { Quote } from "./quote";
import { openQuoteCache } from "./quote-cache";
import { readRetry } from "./retry";
import { requestNumbers } from "./send";
import { sendGiven } from "./send-given";
import { type SignedPayment, signQuote } from "./sign";
import { trackerOf } from "./tracker";

export type PayingFetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;

const globalFetch: Fetch = (url, init) => globalThis.fetch(url, init);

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
export function createClient(options: ClientOptions & { fetch?: Fetch }): Client;
export function createClient(options: ClientOptions & { fetch?: Fetch }, ...extra: unknown[]): Client {
  assertNoMore("createClient", extra);
  assertClientOptions(options);
  const { fetch = globalFetch } = options;
  return clientOver(fetch, options);
}

function clientOver(fetch: Fetch, options: ClientOptions): Client {
  assertType("fetch", fetch, "function");
  const newAllowance = allowances(options);
  const maxBodyBytes = wholeNumber("maxBodyBytes", options.maxBodyBytes ?? 32 * 2 ** 20);
  const tracker = trackerOf(options);
  const buyer: Buyer = {
    fetch,
    wallets: options.wallets,
    extensions: readExtensions(options.extensions),
    creditsByOrigin: readCreditsOption(options),
    policy: openPolicy(options),
    tracker,
    openPayments: tracker ? undefined : createOpenPayments(),
    nextRequestNumber: requestNumbers(),
    quotes: openQuoteCache(options),
    retry: readRetry(options.retry),
  };
  buyer.extensions.forEach(assertBuyerPart);
  const unsent = new WeakSet<SignedPayment>();

  function read(input: RequestInfo | URL, init: RequestInit | undefined): Promise<Call> {
    assertNoLimits(init);
    return readCall(input, init, maxBodyBytes);
  }

  return {
    spending: buyer.policy.spending,
    fetch: async (input, init) => fetchAndPay(buyer, await read(input, init), newAllowance(true)),

    async createPayment(quote, given = {}, ...extra: unknown[]) {
      assertNoMore("createPayment", extra);
      assertOptions("createPayment", given, ["signal", "allowTransfer"]);
      const { signal, allowTransfer = false } = given;
      assertType("allowTransfer", allowTransfer, "boolean");
      if (signal && typeof signal.throwIfAborted !== "function")
        throw new ConfigurationError("signal must be an AbortSignal.");
      assertAwaited("The quote", quote);
      if (!URL.canParse(quote?.url))
        throw new ConfigurationError("The quote has no url.", {
          hint: "Set it to the URL that answered 402.",
        });
      const { payment, offer } = await signQuote(quote, {
        ...buyer,
        allowance: newAllowance(allowTransfer),
        signal,
      });
      noteOffer(payment, offer);
      unsent.add(payment);
      return payment;
    },

    async send(payment, input, init, ...extra: unknown[]) {
      assertNoMore("send", extra);
      assertPayment(payment);
      return sendGiven(buyer, payment, await read(input, init), () => unsent.delete(payment));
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
export function wrapFetch(fetch: Fetch, options: ClientOptions): PayingFetch & Pick<Client, "spending">;
export function wrapFetch(
  fetch: Fetch,
  options: ClientOptions & { fetch?: Fetch },
  ...extra: unknown[]
): PayingFetch & Pick<Client, "spending"> {
  assertNoMore("wrapFetch", extra);
  assertClientOptions(options);
  if (options.fetch !== undefined && options.fetch !== fetch)
    throw new ConfigurationError("wrapFetch takes its fetch as the first argument, and not as an option.");
  const client = clientOver(fetch === undefined ? globalFetch : fetch, options);
  return Object.assign(client.fetch, { spending: client.spending });
}
