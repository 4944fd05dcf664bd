import { base58 } from "@scure/base";
import { fromBase64, toBase64 } from "../data/base64";
import { digest } from "../data/digest";
import type { JsonObject } from "../data/json";
import { remembering } from "../data/remembering";
import { explain, parse } from "../data/schema";
import { InvalidPaymentAuthorizationError, SerializationError } from "../errors";
import { canonicalAddress } from "../networks/address";
import { findNetwork } from "../networks/networks";
import { nowSeconds } from "../time";
import type { Payment } from "../wire/model";
import { UNREADABLE_PAYMENT } from "../wire/payment";
import { evmDirectPayloadSchema, MAX_DIRECT_AGE_SECONDS, solanaDirectPayloadSchema } from "./direct";
import { eip3009PayloadSchema } from "./eip3009";
import { EVVM, evvmPayloadSchema } from "./evvm";
import { permit2PayloadSchema } from "./permit2";
import { solanaPayloadSchema, splitSolanaTransaction } from "./solana-transaction";
import { LEGACY } from "./traits";

export interface PaymentIdentity {
  /** The same for every spelling of a payment that the chain would accept only once. */
  id: string;
  /** Who the payment says it is from. Not verified. */
  payer?: string;
  /** Unix seconds after which the chain refuses the payment, where the payment says so. */
  expiresAt?: number;
  /** Who the payment expects to pay the chain's fee, where that is part of what was signed. */
  feePayer?: string;
}

type Facts = Omit<PaymentIdentity, "id"> & { unique: string[] };
type Identify = (payload: JsonObject, asset: string) => Facts;

// Few fee payers sign all payments, and base58 is slow.
const toBase58 = /* @__PURE__ */ remembering((base64) => base58.encode(fromBase64(base64)));

/** By chain family and scheme. */
const schemes: Readonly<Record<string, Identify>> = {
  "evm exact": (payload, asset) =>
    "permit2Authorization" in payload ? byPermit2Nonce(payload) : byTokenNonce(payload, asset),
  "evm upto": byPermit2Nonce,
  "evm exact-legacy"(payload, asset) {
    const { unique, ...facts } = byTokenNonce(payload, asset);
    return { unique: [LEGACY, ...unique], ...facts };
  },
  "evm exact-direct": (payload) => byTransaction(parse(evmDirectPayloadSchema, payload).txHash.toLowerCase()),
  "evm evvm"(payload) {
    // The contract's address is not signed, so it cannot be part of this.
    const { evvmId, data } = parse(evvmPayloadSchema, payload);
    const unique = [EVVM, evvmId, data.from.toLowerCase(), data.nonce, String(data.isAsyncExec)];
    return { unique, payer: data.from, expiresAt: Number.MAX_SAFE_INTEGER };
  },
  "svm exact"(payload) {
    const { message, feePayer } = splitSolanaTransaction(parse(solanaPayloadSchema, payload).transaction);
    return { unique: [toBase64(message)], feePayer: toBase58(toBase64(feePayer)) };
  },
  "svm exact-direct": (payload) => byTransaction(parse(solanaDirectPayloadSchema, payload).txHash),
};

function byTokenNonce(payload: JsonObject, asset: string): Facts {
  const { from, nonce, validBefore } = parse(eip3009PayloadSchema, payload).authorization;
  const unique = [canonicalAddress(asset), from.toLowerCase(), nonce.toLowerCase()];
  return { unique, payer: from, expiresAt: Number(validBefore) };
}

/** Permit2 keeps one set of nonces for each owner, whatever the token or the scheme. */
function byPermit2Nonce(payload: JsonObject): Facts {
  // A facilitator might settle the other one, which could then be presented again beside a new decoy.
  if ("authorization" in payload) throw new SerializationError("It holds two authorizations.");
  const { from, nonce, deadline } = parse(permit2PayloadSchema, payload).permit2Authorization;
  return {
    unique: ["permit2", from.toLowerCase(), BigInt(nonce).toString()],
    payer: from,
    expiresAt: Number(deadline),
  };
}

function byTransaction(transaction: string): Facts {
  return { unique: [transaction], expiresAt: nowSeconds() + MAX_DIRECT_AGE_SECONDS };
}

/**
 * What the chain deduplicates a payment on, in canonical form.
 * Returns `undefined` for a scheme or network that Tollway does not know.
 */
export function identifyPayment(payment: Payment, asset: string): PaymentIdentity | undefined {
  const identify = schemes[`${findNetwork(payment.network)?.family} ${payment.scheme}`];
  if (!identify) return undefined;
  const { unique, ...facts } = explain(InvalidPaymentAuthorizationError, UNREADABLE_PAYMENT, () =>
    identify(payment.payload, asset),
  );
  return { id: digest([payment.network, ...unique]), ...facts };
}

const HOUR_MS = 3_600_000;

/**
 * How long to remember a finished payment: an hour past its expiry, to allow recovery.
 * The buyer chooses the expiry, so a day is the most; after that the chain's own record refuses it.
 */
export function retentionMs({ expiresAt = 0 }: Pick<PaymentIdentity, "expiresAt">): number {
  return Math.min(Math.max(expiresAt * 1000 - Date.now(), 0) + HOUR_MS, 24 * HOUR_MS);
}

export function isPaymentId(text: unknown): text is string {
  return typeof text === "string" && /^[0-9a-f]{64}$/.test(text);
}
