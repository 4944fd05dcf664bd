import type { Offer, Payment } from "@tollway/core";
import { sameKind } from "@tollway/core/internal";
import type { RouteDetails } from "../config/route";
import type { Kind } from "../facilitator/support";
import type { Terms } from "../pricing/terms";
import type { Visit } from "../request/visit";

/** What a seller must know about a way to pay. */
export interface Scheme {
  worksOn(network: string): boolean;
  /** Completes a priced offer, or declines it. */
  offer(offer: Offer, memo: string | undefined): Offer | undefined;
  isServedBy(kind: Kind, route: RouteDetails): boolean;
  /** About how many characters `issue` and the facilitator add to the offer. */
  addedLength(offer: Offer): number;
  /** The offer as one request's challenge states it. */
  issue<Req>(visit: Visit<Req>, terms: Terms<Req>, offer: Offer): Promise<Offer>;
  /** The offer to verify the payment against, if the payment is for this one. */
  match<Req>(
    visit: Visit<Req>,
    terms: Terms<Req>,
    offer: Offer,
    payment: Payment,
  ): Promise<Offer | undefined>;
}

/** Whether a payment is meant for an offer, by as much as its dialect says. */
export function pointsAt({ accepted, scheme, network }: Payment, offer: Offer): boolean {
  return accepted
    ? sameKind(accepted, offer)
    : scheme === offer.scheme && (network === "" || network === offer.network);
}

export function isSolana(network: string): boolean {
  return network.startsWith("solana:");
}
