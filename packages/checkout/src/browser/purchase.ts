import {
  type Client,
  createClient,
  PaymentPendingError,
  type Quote,
  readQuote,
  readReceipt,
} from "@tollway/client";
import { type Receipt, type Wallet, X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { NOT_CHARGED, paymentHeaders, sameKind, saysAlreadyUsed } from "@tollway/core/internal/wire";
import type { Choice, SolanaFacts } from "../model";
import { asProblem, Problem } from "./problems";
import type { Purchase } from "./saved";
import type { Connected } from "./wallet";

const HEADER = "tollway-checkout";
// A person is watching, and has a button to carry on with.
const RETRY = { attempts: 4, delayMs: 500 };
const NO_SIGNER: Wallet = { supports: () => false, sign: () => Promise.reject() };

// Only the client that signed a payment knows that it has never been sent, and so can believe a refusal.
const signers = new WeakMap<object, Client>();

const url = (): string => location.origin + location.pathname + location.search;

/** The same for the quote and the payment, since a computed price is tied to the request's headers. */
function requestFor({ network }: Choice): RequestInit {
  const headers = { accept: "text/html,application/xhtml+xml,*/*;q=0.8", [HEADER]: network };
  return { headers, cache: "no-store", mode: "same-origin" };
}

/** Asks afresh, since the page may have been open for hours. Resolves to the content if it has become free. */
export async function sign(
  choice: Choice,
  wallet: Connected,
  signal: AbortSignal,
): Promise<Purchase | Response> {
  const response = await fetch(url(), { ...requestFor(choice), signal }).catch(() => {
    throw new Problem("unreachable");
  });
  if (response.redirected) throw new Problem("changed");
  if (response.status < 400) return response;
  const quote = await readQuote(response);
  if (!quote) throw new Problem("siteFailed", `Status ${response.status}`);
  const facts: SolanaFacts | undefined = JSON.parse(response.headers.get(HEADER) ?? "null") ?? undefined;
  const client = createClient({
    wallets: [wallet.signer(facts)],
    retry: RETRY,
    assets: [{ network: choice.network, address: choice.asset, maxPerRequest: choice.amount }],
  });
  const payment = await client.createPayment(narrow(quote, choice), { signal });
  signers.set(payment, client);
  return { choice, payment, needsContinue: response.headers.has(`${HEADER}-continue`) };
}

/** Rejects with a `Problem`. Unless that says the payment is still open, nothing was charged. */
export async function send({ payment, choice, needsContinue }: Purchase): Promise<Response> {
  const client = signers.get(payment) ?? createClient({ wallets: [NO_SIGNER], retry: RETRY });
  // Following a redirect would hand the payment on, or fail at another origin as if nothing had arrived.
  // Most paywalls take the address out, and "manual" would hide what they say in its place.
  const init: RequestInit = { ...requestFor(choice), redirect: needsContinue ? "manual" : "follow" };
  const response = await client.send(payment, url(), init).catch((error: unknown) => {
    if (error instanceof PaymentPendingError) {
      const reason = String(error.details.reason ?? "");
      throw new Problem(saysAlreadyUsed(reason) ? "spent" : "unknown", reason);
    }
    // Only a refusal has a reason.
    throw error instanceof X402Error && error.details.reason ? asProblem(error) : new Problem("unknown");
  });
  const { status, headers } = response;
  if (status < 400) return response;
  const detail = `Status ${status}`;
  if (receiptIn(response)?.success) throw new Problem("undelivered", detail);
  // A gateway's 500 may stand in for a paid response.
  const isUncharged = status < 500 || headers.get(NOT_CHARGED.header) === NOT_CHARGED.value;
  throw new Problem(isUncharged ? "siteFailed" : "unknown", detail);
}

/**
 * Where to go after a redirect whose address the browser hid. Next's middleware cannot see a page's redirect,
 * so it lets this link in once, and the browser follows the redirect itself.
 */
export function continueUrl({ payment }: Purchase): string {
  const headers = new Headers(payment.headers);
  const token = digest(paymentHeaders.map((name) => headers.get(name)).find(Boolean));
  return `${url()}${location.search ? "&" : "?"}${HEADER}=continue.${token}`;
}

function narrow(quote: Quote, choice: Choice): Quote {
  const offers = quote.offers.filter((offer) => sameKind(offer, choice));
  if (offers.length === 0) throw new Problem("changed");
  return { ...quote, offers };
}

export function receiptIn(response: Response): Receipt | undefined {
  try {
    return readReceipt(response);
  } catch {
    return undefined;
  }
}
