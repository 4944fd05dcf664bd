import { encodePayment, InsufficientFundsError, type Offer, type Wallet, X402Error } from "@tollway/core";
import {
  abortable,
  dialects,
  networkName,
  quote as quoteText,
  randomHex,
  withIdentifier,
} from "@tollway/core/internal";
import type { Allowance } from "./allowance";
import type { Quote } from "./quote";

/** A payment that is ready to send. It is plain JSON, and whoever holds it can spend it on this seller. */
export interface SignedPayment {
  /** The only origin that it may be sent to. */
  origin: string;
  /** Add these to the request. */
  headers: Record<string, string>;
  network: string;
  asset: string;
  payTo: string;
  /** In atomic units. */
  amount: string;
}

export interface SignOptions {
  wallets: readonly Wallet[];
  allowance: Allowance;
  signal?: AbortSignal;
  /** Leaves out what a wallet is known to be short of. */
  skip?: (wallet: Wallet, offer: Offer) => boolean;
}

// Clients skip flows that they do not know.
const KNOWN_FLOWS: unknown[] = [undefined, null, "authorization", "upfront"];

/** Signs the first offer that a wallet can pay and the allowance permits. */
export async function signQuote(
  quote: Quote,
  { wallets, allowance, signal, skip }: SignOptions,
): Promise<{ payment: SignedPayment; wallet: Wallet; offer: Offer }> {
  let objection: X402Error | undefined;
  for (const wallet of wallets) {
    for (const offer of quote.offers) {
      if (!KNOWN_FLOWS.includes(offer.extra.paymentFlow) || !wallet.supports(offer) || skip?.(wallet, offer))
        continue;
      const refusal = allowance.objection(offer);
      // An unknown token says less about what went wrong than a price or a balance does.
      if (refusal && (!objection || objection.code === "NO_PAYABLE_OFFER")) objection = refusal;
      if (refusal) continue;
      try {
        signal?.throwIfAborted();
        const payload = await abortable(wallet.sign(offer, { signal }), signal);
        allowance.spend(offer);
        return { payment: toSignedPayment(quote, offer, payload), wallet, offer };
      } catch (error) {
        if (!(error instanceof InsufficientFundsError)) throw error;
        objection = error;
      }
    }
  }
  throw objection ?? noWalletFor(quote);
}

function toSignedPayment(
  { url, dialect, resource, extensions }: Quote,
  offer: Offer,
  payload: Record<string, unknown>,
): SignedPayment {
  const { scheme, network, asset, payTo, amount } = offer;
  const header = encodePayment({
    dialect,
    scheme,
    network,
    accepted: offer,
    payload,
    resource: resource.url ? resource : undefined,
    extensions: withIdentifier(extensions, `pay_${randomHex(16)}`),
  });
  const headers = { [dialects[dialect].paymentHeader]: header };
  return { origin: new URL(url).origin, headers, network, asset, payTo, amount: amount.toString() };
}

function noWalletFor({ offers }: Quote): X402Error {
  const kinds = offers
    .slice(0, 5)
    .map(({ scheme, network }) => quoteText(`${scheme} on ${networkName(network)}`));
  return new X402Error(
    "NO_PAYABLE_OFFER",
    kinds.length ? `No wallet can pay ${kinds.join(" or ")}.` : "The seller made no readable offer.",
    {
      hint: kinds.length ? "Add a wallet for one of these." : undefined,
    },
  );
}
