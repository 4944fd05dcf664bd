import type {
  Extension,
  Facilitator,
  JsonObject,
  NetworkInput,
  Offer,
  Price,
  Receipt,
  Store,
  SupportedResponse,
} from "@tollway/core";
import type { Guard, Listener } from "@tollway/core/internal/config";
import type { KeyInfo, Keystore, Limit } from "@tollway/keystore";
import type { LedgerEntry, PaymentInfo } from "./ledger/entry";

/** The address that gets paid on each network, by short name or CAIP-2 id. */
export type PayTo = { readonly [Network in NetworkInput]?: string };

/** One price for every network, or prices by network. */
export type Prices = Price | { readonly [Network in NetworkInput]?: Price | readonly Price[] };

/** Reads the request's body and leaves it for the handler. A body over `maxBodyBytes` gets 413. */
export interface BodyReader {
  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
  json(): Promise<unknown>;
}

export type SchemeName = "exact" | "upto" | "exact-direct" | "exact-legacy" | "evvm";

export interface EvvmOptions {
  coreContractAddress: string;
  evvmId: number;
}

/**
 * Counts what a request uses. On a route that offers `upto`, that is what is charged, and the price is the maximum.
 * A price is dollars as text, or atomic units of the request's token. Report use before the response ends.
 *
 * @example
 * for await (const word of words) {
 *   if (!req.meter.tryAdd("$0.00002")) break;
 *   res.write(word);
 * }
 */
export interface Meter {
  /** Reports use that has happened. Returns false if it went past the maximum, which is then the charge. */
  add(price: string | bigint, count?: number): boolean;
  /** Counts use that is about to happen, and only if it fits. */
  tryAdd(price: string | bigint, count?: number): boolean;
  /** In atomic units, as is `limit`. */
  readonly used: bigint;
  readonly limit: bigint;
  /** Aborts when no more can be charged: the buyer has left, a stream's time is up, or `add` has passed the maximum. */
  readonly signal: AbortSignal;
}

/** A way through a priced route with no payment. */
export type Allowance = "plan" | "free" | "credits";

export interface RouteOptions<Req> {
  /** A function is called for both the unpaid and the paid request. If it throws, the request is denied. */
  price: Prices | ((request: Req, body: BodyReader) => Prices | Promise<Prices>);
  description?: string;
  mimeType?: string;
  /** The URL that challenges name. Default: the request's. */
  resource?: string;
  /** Offers only these of `payTo`'s networks. */
  networks?: readonly NetworkInput[];
  /** Replaces the paywall's `payTo` for this route. */
  payTo?: PayTo;
  /** How long a payment and a computed quote stay valid. The handler has this, less a few seconds for settlement. Default 300. */
  maxTimeoutSeconds?: number;
  /**
   * `"after"`, the default, settles when the handler commits its head. `"before"` settles before it runs.
   * `"background"` lets the response go at once, at the risk of never being paid for it.
   */
  settle?: "after" | "before" | "background";
  /** How buyers may pay. Default `["exact"]`. With `"upto"`, the price is a maximum and the handler reports to its meter. */
  schemes?: readonly SchemeName[];
  /** The instance that the `"evvm"` scheme is paid in. */
  evvm?: EvvmOptions;
  /** Replaces the paywall's `extensions` for this route. */
  extensions?: readonly Extension[];
  /** Takes direct transfers that carry no memo, from older clients. An onlooker can spend such a transfer first. */
  allowUnboundTransfers?: boolean;
  /** Up to 256 bytes that an `exact` payment on Solana must carry on chain, such as an invoice number. */
  memo?: string | ((request: Req) => string);
  /** What each IP address gets here for nothing, such as `"3/day"`, in place of the keystore's `freeQuota`. It needs no keystore. */
  free?: Limit | readonly Limit[];
  /** A key that lacks one of these gets 403. A caller with no key can still pay. */
  scopes?: readonly string[];
  /** What of the keystore's may stand in for a payment. Default: all three, or none on a route with its own `payTo`. */
  coveredBy?: readonly Allowance[];
  /** Describe the route to discovery services. */
  inputSchema?: JsonObject;
  outputSchema?: JsonObject;
}

export type RouteInput<Req> = string | RouteOptions<Req>;

/** Keys are `"GET /path"`, or `"/path"` for every method. `false` makes a path free inside a priced pattern. */
export type RouteTable<Req> = Readonly<Record<string, RouteInput<Req> | false>>;

export interface KeyRouteOptions {
  /** The key needs every one. */
  scopes?: readonly string[];
  /** Lets in callers with no key too, limited by IP address. */
  optional?: boolean;
}

/** Amounts are in dollars, such as `"4.99"`. */
export interface TopUpResult {
  /** The new key, if the buyer presented none. */
  key?: string;
  id: string;
  credited: string;
  balance: string;
}

export interface TopUpOptions<Req>
  extends Pick<
    RouteOptions<Req>,
    | "description"
    | "resource"
    | "networks"
    | "payTo"
    | "maxTimeoutSeconds"
    | "schemes"
    | "allowUnboundTransfers"
    | "memo"
  > {
  /** The range of one purchase. Default `"$0.01"` to `"$100"`. */
  min?: string;
  max?: string;
  /** For a buyer that names no amount. */
  amount?: string;
  /** Gives the JSON body to answer with. */
  reply?: (result: TopUpResult & { payment: PaymentInfo }, request: Req) => unknown;
}

export interface AdminOptions {
  /** The whole path that the routes are mounted at. Default `"/api/keys"`. */
  path?: string;
}

/** What the handler is told about who got in, and how. */
export interface Caller {
  via: Allowance | "payment" | "keyless" | "extension";
  /** The extension that let it in, and the wallet and network that it speaks for. */
  extension?: string;
  wallet?: string;
  network?: string;
  key?: KeyInfo;
  /** The IP address, as far as trusted proxies vouch for it. */
  address?: string;
}

type FacilitatorRoute = "verify" | "settle" | "supported";

export interface RemoteFacilitatorOptions {
  url: string;
  /** Sent with every call. */
  headers?: Readonly<Record<string, string>>;
  /** Called before every call, for credentials that expire. */
  createAuthHeaders?: () => AuthHeaders | Promise<AuthHeaders>;
  /** For each call. Default 30,000. */
  timeoutMs?: number;
  /** Used in place of asking `/supported`. */
  supported?: SupportedResponse;
}

export type AuthHeaders = { readonly [Route in FacilitatorRoute]?: Readonly<Record<string, string>> };

export interface PaywallHookContext<Req> {
  request: Req;
  offer: Offer;
}

export interface SettlementHookContext<Req> {
  /** Missing when the outcome was learnt later, with no request in progress. */
  request?: Req;
  offer: Offer;
  payment: PaymentInfo;
  receipt: Receipt;
}

/** A hook that can abort denies the request with 403 when it returns `{ abort: true, reason }` or throws. */
export interface PaywallHooks<Req> {
  /** Can abort. */
  onBeforeVerify?: Guard<PaywallHookContext<Req>>;
  /** Runs for a valid payment, before the handler. Can abort. */
  onAfterVerify?: Guard<PaywallHookContext<Req> & { payment: PaymentInfo }>;
  onVerifyFailure?: Listener<PaywallHookContext<Req> & { reason: string }>;
  /** The last chance not to charge. Can abort. */
  onBeforeSettle?: Guard<PaywallHookContext<Req> & { payment: PaymentInfo }>;
  onAfterSettle?: Listener<SettlementHookContext<Req>>;
  /** Runs for a definite refusal. A pending outcome is not a failure. */
  onSettleFailure?: Listener<SettlementHookContext<Req>>;
  /**
   * A payment has closed as `undelivered`, `unknown` or `unpaid`, or one that had has changed its state since.
   * It is called at least once for each state, and again later if it throws.
   */
  onUnresolved?: Listener<LedgerEntry>;
  /** Gets the cause of every 5xx that the paywall sends, each refusal for unpaid runs, and whatever a hook throws. */
  onError?: Listener<unknown>;
}

/** A URL, a URL with credentials, or a facilitator in this process. */
export type FacilitatorInput = string | RemoteFacilitatorOptions | Facilitator;

/** What a priced URL sells, as a checkout page needs it. */
export interface CheckoutOrder {
  /** The path and query as the buyer sent them. */
  target: string;
  description?: string;
  /** Networks are CAIP-2 ids, and amounts are in atomic units. */
  offers: readonly { scheme: string; network: string; asset: string; payTo: string; amount: bigint }[];
}

export interface CheckoutDocument {
  headers: Readonly<Record<string, string>>;
  body: string;
}

/** What `checkout()` from `@tollway/checkout` returns. Only the paywall calls its methods. */
export interface CheckoutPage {
  /** The body of a 402 for a person. `fileUrl` gives the address of one of the page's files. */
  render(order: CheckoutOrder, fileUrl: (name: string) => string): CheckoutDocument;
  file(name: string): CheckoutDocument | undefined;
  /** What the page must know from a node before it can sign on that network, if anything. */
  prepare(order: CheckoutOrder, network: string): Promise<string | undefined>;
}

export interface PaywallOptions<Req> {
  payTo: PayTo;
  /** With several, each scheme and network goes to the first that serves it. */
  facilitator: FacilitatorInput | readonly FacilitatorInput[];
  /** Holds payments' leases and records. Instances of one service must share it. Default: memory. */
  store?: Store;
  /** Lets API keys, free quota and credits stand in for payments. A handler then gets no `payment` for those. */
  keystore?: Keystore;
  hooks?: PaywallHooks<Req>;
  extensions?: readonly Extension[];
  /** `checkout()` from `@tollway/checkout`: the page that a person sees on opening a priced URL. Default: JSON for all. */
  checkout?: CheckoutPage;
  /** `"openai"` writes the paywall's errors as `{ error: { type, message } }`. Clients that read a 402's body cannot pay then. */
  errorFormat?: "tollway" | "openai";
  /** Where buyers reach this server, such as `"https://api.example.com"`. Default: the request's own origin. */
  publicUrl?: string;
  /** Addresses or CIDR ranges whose `X-Forwarded-For`, `-Proto` and `-Host` are believed. `true` believes anyone. */
  trustedProxies?: readonly string[] | boolean;
  /** Gives the address of whoever opened the connection, on runtimes where the adapter cannot see it. */
  peerAddress?: (request: Req) => string | undefined;
  /** How much of a request's body the paywall will read. Default 1 MiB. */
  maxBodyBytes?: number;
  /** How long a crashed instance's lease on a payment blocks others. Default 30,000. */
  leaseMs?: number;
  /** How long a charged buyer has to come back for its response. Default an hour, and a day at most. */
  recoveryMs?: number;
  /** How long a durable store keeps each payment's record. Default 30. */
  ledgerDays?: number;
  /** What one payer may owe for responses that left before settlement, in dollars. Past it, background payments settle first and metered ones are declined. Default `"$1"`. */
  maxOwed?: string;
  /** How many handler runs one payer may leave unpaid in ten minutes, by hanging up or spending the money first. Default 10. */
  maxUnpaidRuns?: number;
  /** Answers 400 to a payment with no `payment-identifier` id. That shuts out v1 and most other clients. */
  requireIdentifier?: boolean;
  /** An RSA key in PEM, which buyers encrypt the resource to. It also keeps URLs from the facilitator. */
  encryptionPublicKey?: string | Uint8Array;
  /** Its private key. During a rotation, list the old ones too. */
  encryptionPrivateKey?: string | Uint8Array | readonly (string | Uint8Array)[];
}
