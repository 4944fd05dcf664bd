import type { Asset, Offer, Payment, VerifyResponse } from "@tollway/core";
import { type PaymentIdentity, usesPermit2 } from "@tollway/core/internal/schemes";
import { sameKind, type VerifyOptions } from "@tollway/core/internal/wire";
import type { Pricing, RouteDetails } from "../config/route";
import type { Kind } from "../facilitator/support";
import type { Seller } from "../seller";

/** What a seller must know about a way to pay. */
export interface Scheme {
  worksOn(network: string): boolean;
  /** Completes a priced offer, or declines it. */
  offer(
    offer: Offer,
    given: { asset: Asset; route: RouteDetails; memo: string | undefined },
  ): Offer | undefined;
  isServedBy(kind: Kind, route: RouteDetails): boolean;
  /** About how many characters `issue` and the facilitator add to the offer. */
  addedLength(offer: Offer): number;
  /** `issue` changes the offer even when the price is fixed. */
  isIssuedPerRequest?: boolean;
  /** The offer as one request's challenge states it. */
  issue<Req>(pricing: Pricing<Req>, offer: Offer): Promise<Offer>;
  /** The offer to verify the payment against, if the payment is for this one. */
  match<Req>(pricing: Pricing<Req>, offer: Offer, payment: Payment): Promise<Offer | undefined>;
  /** Has the payment verified, and counts it against the payer's funds. It throws if the payment must wait. */
  verify<Req>(
    seller: Seller<Req>,
    identity: PaymentIdentity,
    offer: Offer,
    askFacilitator: (options: VerifyOptions) => Promise<VerifyResponse>,
  ): Promise<{ verdict: VerifyResponse; idempotencyKey?: string; isReserved?: boolean }>;
}

/** Whether a payment is meant for an offer, by as much as its dialect says. */
export function pointsAt({ accepted, scheme, network }: Payment, offer: Offer): boolean {
  if (accepted) return sameKind(accepted, offer) && usesPermit2(accepted) === usesPermit2(offer);
  const isOnNetwork = network === "" ? isSolana(offer.network) : network === offer.network;
  return scheme === offer.scheme && isOnNetwork && !usesPermit2(offer);
}

export function isEvm(network: string): boolean {
  return network.startsWith("eip155:");
}

export function isSolana(network: string): boolean {
  return network.startsWith("solana:");
}
