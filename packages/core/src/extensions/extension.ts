import type { Wallet } from "../chains/wallet";
import type { JsonObject } from "../data/json";
import type { Store } from "../store/store";
import type { Offer, Payment } from "../wire/model";
import type { Receipt } from "../wire/receipt";

type Awaitable<Value> = Value | Promise<Value>;

/**
 * Adds to the protocol. Give the same object to a paywall, a client or a facilitator, and each uses its own part.
 *
 * @example
 * const terms: Extension = {
 *   name: "terms",
 *   seller: { declare: () => ({ info: { url: "https://example.com/terms" } }) },
 *   buyer: { answer: () => ({ accepted: true }) },
 * };
 */
export interface Extension {
  /** Its key under `extensions` on the wire. */
  readonly name: string;
  readonly seller?: SellerExtension;
  readonly buyer?: BuyerExtension;
  readonly facilitator?: FacilitatorExtension;
}

/** A request to a priced route. */
export interface ExtensionRequest {
  method: string;
  /** As buyers reach it, with its query. */
  url: string;
  /** The route's own path, such as `/items/:id`, where that is known. */
  pattern?: string;
  /** The CAIP-2 ids that the route is priced on. */
  networks: readonly string[];
  store: Store;
  /** `name` is lower case. */
  header(name: string): string | undefined;
  /**
   * Equal for requests that buy the same thing: by method, URL, body, price and payee.
   * `undefined` if the body is too large to tell, or if the route is metered.
   */
  purchaseId(): Promise<string | undefined>;
}

/** A throw denies the request, except from `onPaid`. */
export interface SellerExtension {
  /** Its entry in a challenge, usually `{ info, schema }`. `supported` names the facilitator's extensions. */
  declare?(
    request: ExtensionRequest,
    challenge: { offers: readonly Offer[]; supported: readonly string[] },
  ): Awaitable<JsonObject | undefined>;
  /** Lets a request in with no payment, by naming the wallet that it speaks for and its network. */
  admit?(request: ExtensionRequest): Awaitable<{ wallet: string; network: string } | undefined>;
  /** Given its entry in a payment, which the buyer wrote, says what the facilitator gets. Default: that entry. */
  forward?(request: ExtensionRequest, entry: JsonObject | undefined): Awaitable<JsonObject | undefined>;
  /** The request's payment has settled, and its response may leave. It may be called again for the same `id`. */
  onPaid?(
    request: ExtensionRequest,
    payment: { id: string; payer: string; network: string; createdAt: Date; entry?: JsonObject },
  ): unknown;
}

/** A challenge that declares the extension. */
export interface ExtensionChallenge {
  /** The URL that answered 402. */
  url: string;
  /** What the seller declared. It is the seller's word, so check it before you sign any of it. */
  entry: JsonObject;
  wallets: readonly Wallet[];
  signal?: AbortSignal;
}

export interface BuyerExtension {
  /** Headers that may get the request through with no payment. They are tried once, and go to that URL alone. */
  prove?(challenge: ExtensionChallenge): Awaitable<Record<string, string> | undefined>;
  /** What to add to the entry's `info` in the payment. */
  answer?(challenge: ExtensionChallenge): Awaitable<JsonObject | undefined>;
}

export interface FacilitatorExtension {
  /** A payment has settled for more than nothing. A throw goes to `onError` and changes nothing. */
  onSettled?(settled: { payment: Payment; offer: Offer; receipt: Receipt; store: Store }): unknown;
  /** GET routes by path, each answering with JSON. */
  routes?: Readonly<Record<string, (query: URLSearchParams, store: Store) => Awaitable<unknown>>>;
}
