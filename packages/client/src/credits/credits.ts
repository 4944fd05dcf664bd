import { ConfigurationError, type Money, parseMoney } from "@tollway/core";
import { httpUrl } from "@tollway/core/internal/config";
import { explain } from "@tollway/core/internal/data";
import { exceeds, showDollars } from "@tollway/core/internal/money";
import { NO_KEY, paymentHeaders } from "@tollway/core/internal/wire";
import { dollarCapOf } from "../allowance";
import { assertOptions } from "../check";
import type { Call } from "../http/call";
import type { ClientOptions, CreditsOptions } from "../options";
import type { SignedPayment } from "../sign";

/** What the client knows of its credits with one seller. */
export interface SellerCredits {
  readonly topUpUrl: URL;
  readonly amount: Money;
  readonly maxPrice: Money;
  readonly onKey: CreditsOptions["onKey"];
  key: string | undefined;
  /** The key is new, and `onKey` has not taken it yet. */
  isKeyUnsaved?: boolean;
  /** How many top-ups have finished, so that a 402 that was overtaken by one does not start another. */
  topUps: number;
  /** The top-up under way, and the signal of the call that started it. */
  running?: { done: Promise<boolean>; signal: AbortSignal | undefined };
  /** A top-up's payment that may have been taken. While there is one, no other is signed. */
  unresolved?: SignedPayment;
}

const OWN_HEADERS = ["x-api-key", "authorization", ...paymentHeaders];
const NO_KEYS = [NO_KEY, `Bearer ${NO_KEY}`];
const OWN_PARAMETERS = ["api_key", "api-key"];

/** Checks the `credits` option, and returns what is known of each origin. */
export function readCreditsOption(options: ClientOptions): Map<string, SellerCredits> {
  const { credits: entries = [] } = options;
  if (!Array.isArray(entries) || entries.some((entry) => typeof entry !== "object" || entry === null)) {
    throw new ConfigurationError("credits must be a list of sellers.", {
      hint: 'Pass credits: [{ topUpUrl, amount: "$1" }].',
    });
  }
  const byOrigin = new Map<string, SellerCredits>();
  for (const entry of entries) {
    const credits = readEntry(entry, dollarCapOf(options));
    const { origin } = credits.topUpUrl;
    if (byOrigin.has(origin)) throw new ConfigurationError(`credits lists ${origin} twice.`);
    byOrigin.set(origin, credits);
  }
  return byOrigin;
}

/** `undefined` for another origin, and for a call that brings its own key or payment. */
export function creditsFor(
  byOrigin: ReadonlyMap<string, SellerCredits>,
  call: Call,
): SellerCredits | undefined {
  if (byOrigin.size === 0) return undefined;
  const { origin, searchParams } = new URL(call.url);
  const bringsItsOwn =
    OWN_HEADERS.some((name) => !NO_KEYS.includes(call.headers.get(name) ?? NO_KEY)) ||
    OWN_PARAMETERS.some((name) => searchParams.has(name));
  return bringsItsOwn ? undefined : byOrigin.get(origin);
}

export function withKey(credits: SellerCredits | undefined, call: Call): Call {
  if (!credits?.key) return call;
  const headers = new Headers(call.headers);
  headers.set("x-api-key", credits.key);
  headers.set("credits-max-price", showDollars(credits.maxPrice));
  return { ...call, headers, withKey: true };
}

/** Hands a new key to `onKey`. After a failure it stays new, since nothing else can reach the balance. */
export async function saveKey(credits: SellerCredits): Promise<void> {
  if (!credits.key || !credits.isKeyUnsaved) return;
  credits.isKeyUnsaved = false;
  try {
    await credits.onKey?.(credits.key);
  } catch (error) {
    credits.isKeyUnsaved = true;
    throw error;
  }
}

/** Checked up front, because `Headers` quotes a value that it refuses. */
export function isKey(key: unknown): key is string {
  return typeof key === "string" && /^[\x21-\x7e]{1,256}$/.test(key);
}

function readEntry(options: CreditsOptions, maxPrice: Money): SellerCredits {
  assertOptions("credits", options, ["topUpUrl", "amount", "key", "onKey"]);
  const { key, onKey } = options;
  const topUpUrl = httpUrl("credits.topUpUrl", options.topUpUrl);
  const amount = explain(ConfigurationError, "credits.amount:", () => parseMoney(options.amount));
  if (amount.symbol || amount.units === 0n)
    throw new ConfigurationError("credits.amount must be in dollars, and above zero.");
  if (exceeds(amount, maxPrice)) {
    throw new ConfigurationError(
      `credits.amount is ${showDollars(amount)}, and maxPerRequest is ${showDollars(maxPrice)}.`,
      { hint: "A top-up counts against the call that makes it, so buy less or raise maxPerRequest." },
    );
  }
  if (key !== undefined && !isKey(key))
    throw new ConfigurationError("credits.key must be 1 to 256 visible ASCII characters.");
  if (onKey !== undefined && typeof onKey !== "function")
    throw new ConfigurationError("credits.onKey must be a function.");
  return { topUpUrl, amount, maxPrice, key, onKey, topUps: 0 };
}
