import {
  type ErrorCode,
  encodePayment,
  type JsonObject,
  type Offer,
  type Payment,
  type Wallet,
  type SignOptions as WalletSignOptions,
  X402Error,
} from "@tollway/core";
import { quote as quoteText, randomHex } from "@tollway/core/internal/data";
import { IDENTIFIER_EXTENSION } from "@tollway/core/internal/extensions";
import { networkName } from "@tollway/core/internal/networks";
import { isPrepaid, SPONSORING_EXTENSION, spenderOf } from "@tollway/core/internal/schemes";
import { abortable } from "@tollway/core/internal/time";
import { dialects } from "@tollway/core/internal/wire";
import type { Allowance } from "./allowance";
import { answer, type Extender, withExtensionInfo } from "./extensions";
import type { Policy } from "./policy/policy";
import type { Quote } from "./quote";
import { sealerFor } from "./seal";

/** A payment that is ready to send. It is plain JSON, and whoever holds it can spend it on this seller. */
export interface SignedPayment {
  /** Its id in the client's record of spending. */
  id?: string;
  /** The only origin that it may be sent to. */
  origin: string;
  /** Add these to the request. */
  headers: Record<string, string>;
  scheme: string;
  network: string;
  asset: string;
  payTo: string;
  /** In atomic units. */
  amount: string;
  /** Who must have the wallet's approval to move the token, if anyone must. */
  spender?: string;
  /** It went with the client's credits key, and the seller recognises it again only with that key. */
  withKey?: boolean;
}

export interface SignOptions extends Extender {
  policy: Policy;
  allowance: Allowance;
  signal?: AbortSignal;
  ended?: AbortSignal;
  /** Leaves out what a wallet is known to be short of. */
  skip?: (wallet: Wallet, offer: Offer) => boolean;
}

// Clients skip flows that they do not know.
const KNOWN_FLOWS: unknown[] = [undefined, null, "authorization", "upfront"];

const VAGUE: ErrorCode[] = ["NO_PAYABLE_OFFER", "PAYMENT_NOT_ALLOWED"];

const TRY_NEXT_OFFER: ErrorCode[] = [
  "INSUFFICIENT_FUNDS",
  "ALLOWANCE_REQUIRED",
  "NO_PAYABLE_OFFER",
  "NETWORK_ERROR",
  "BLOCKCHAIN_ERROR",
];

/** Signs the first offer that a wallet can pay and the allowance permits. */
export async function signQuote(
  quote: Quote,
  options: SignOptions,
): Promise<{ payment: SignedPayment; wallet: Wallet; offer: Offer; isSponsored: boolean }> {
  const { wallets, policy, allowance, signal, ended, skip } = options;
  // Before anything is signed, so that a bad key cannot strand a transfer.
  const seal = await sealerFor(quote);
  const answered = await answer(options, quote, signal);
  const choices = wallets
    .flatMap((wallet) => quote.offers.map((offer) => ({ wallet, offer })))
    // A transfer cannot be taken back, so it is the last resort.
    .sort((a, b) => Number(isPrepaid(a.offer.scheme)) - Number(isPrepaid(b.offer.scheme)));
  let objection: X402Error | undefined;

  for (const { wallet, offer } of choices) {
    if (!KNOWN_FLOWS.includes(offer.extra.paymentFlow) || !wallet.supports(offer) || skip?.(wallet, offer))
      continue;
    let extensions = answered;
    const addInfo = (name: string, info: JsonObject): void => {
      extensions = withExtensionInfo(extensions, name, info);
    };
    const spend = allowance.objection(offer) ?? (await policy.open(quote, offer, signal));
    const result =
      spend instanceof X402Error
        ? spend
        : await trySigning(wallet, offer, { signal, ended, extensions, answer: addInfo }, spend.cancel);
    if (result instanceof X402Error || spend instanceof X402Error) {
      // A price or a balance says the most about what went wrong.
      if (!objection || VAGUE.includes(objection.code)) objection = result as X402Error;
      continue;
    }
    allowance.spend(offer);
    return {
      payment: {
        id: spend.id,
        ...toSignedPayment(quote.url, offer, await seal(toPayment({ ...quote, extensions }, offer, result))),
      },
      isSponsored: extensions[SPONSORING_EXTENSION] !== answered[SPONSORING_EXTENSION],
      wallet,
      offer,
    };
  }
  throw objection ?? noWalletFor(quote);
}

async function trySigning(
  wallet: Wallet,
  offer: Offer,
  options: WalletSignOptions,
  onUnsigned: () => Promise<void>,
): Promise<JsonObject | X402Error> {
  const { signal } = options;
  try {
    signal?.throwIfAborted();
    const signing = wallet.sign(offer, options);
    // Walking away from a transfer would lose the only proof of it.
    return await (isPrepaid(offer.scheme) ? signing : abortable(signing, signal));
  } catch (error) {
    await onUnsigned();
    if (error instanceof X402Error && TRY_NEXT_OFFER.includes(error.code)) return error;
    throw error;
  }
}

function toPayment({ dialect, resource, extensions }: Quote, offer: Offer, payload: JsonObject): Payment {
  return {
    dialect,
    scheme: offer.scheme,
    network: offer.network,
    accepted: offer,
    payload,
    resource: resource.url ? resource : undefined,
    extensions: withExtensionInfo(extensions, IDENTIFIER_EXTENSION, { id: `pay_${randomHex(16)}` }),
  };
}

function toSignedPayment(url: string, offer: Offer, payment: Payment): SignedPayment {
  const { scheme, network, asset, payTo, amount } = offer;
  const spender = spenderOf(offer);
  const headers = { [dialects[payment.dialect].paymentHeader]: encodePayment(payment) };
  return {
    origin: new URL(url).origin,
    headers,
    scheme,
    network,
    asset,
    payTo,
    amount: amount.toString(),
    ...(spender ? { spender } : {}),
  };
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
