import { ConfigurationError, type Extension, type Wallet } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { assertAwaited, assertOptions, assertType } from "./check";
import type { ClientOptions } from "./options";
import type { SignedPayment } from "./sign";

const LIMITS = ["wallets", "maxPerRequest", "assets", "budget", "allow", "approve"];
const OTHERS = [
  "store",
  "budgetName",
  "trustRefusals",
  "cacheQuotes",
  "credits",
  "extensions",
  "retry",
  "maxBodyBytes",
  "fetch",
];

export function assertClientOptions(options: ClientOptions): void {
  assertOptions("The client", options, [...LIMITS, ...OTHERS]);
  const { wallets } = options;
  if (Array.isArray(wallets)) for (const wallet of wallets) assertAwaited("A wallet", wallet);
  if (!Array.isArray(wallets) || wallets.length === 0 || ![...wallets].every(isWallet)) {
    throw new ConfigurationError("wallets must list at least one wallet, and nothing else.", {
      hint: "Pass wallets: [evmWallet(account)].",
    });
  }
}

function isWallet(wallet: Partial<Wallet> | undefined): boolean {
  return typeof wallet?.supports === "function" && typeof wallet.sign === "function";
}

export function assertBuyerPart({ name, buyer }: Extension): void {
  if (buyer === undefined) return;
  assertAwaited(`The extension ${name}'s buyer`, buyer);
  if (!isObject(buyer)) throw new ConfigurationError(`The extension ${name}'s buyer must be an object.`);
  for (const hook of ["prove", "answer"])
    assertType(`The extension ${name}'s ${hook}`, buyer[hook], "function");
}

/** Any other name may be one that the runtime's `fetch` knows. */
export function assertNoLimits(init: RequestInit | undefined): void {
  assertAwaited("The request's second argument", init);
  const name = isObject(init) && LIMITS.find((limit) => init[limit] !== undefined);
  if (name)
    throw new ConfigurationError(`${name} cannot be set for one request.`, {
      hint: "Pass it to wrapFetch or createClient.",
    });
}

export function assertPayment(payment: SignedPayment): void {
  assertAwaited("The payment", payment);
  if (!isObject(payment) || typeof payment.origin !== "string" || !isObject(payment.headers))
    throw new ConfigurationError("send needs a payment.", {
      hint: "Pass what createPayment or readPayment gave, or an error's payment.",
    });
}
