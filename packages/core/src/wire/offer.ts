import { sameAddress } from "../networks/address";
import { networkId } from "../networks/networks";
import type { Offer } from "./model";

type OfferKind = Pick<Offer, "scheme" | "network" | "asset" | "payTo">;

/** Whether two offers move the same token to the same payee in the same way, whatever the amount. */
export function sameKind(a: OfferKind, b: OfferKind): boolean {
  return (
    a.scheme === b.scheme &&
    a.network === b.network &&
    sameAddress(a.asset, b.asset) &&
    sameAddress(a.payTo, b.payTo)
  );
}

/** The network as the offer's author spelt it, since sellers compare the echo as text. */
export function networkAsWritten(offer: Offer | undefined): string | undefined {
  const written = offer?.source?.network;
  return typeof written === "string" && networkId(written) === offer?.network ? written : undefined;
}
