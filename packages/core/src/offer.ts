import { sameAddress } from "./address";
import type { JsonObject } from "./json";
import { networkId } from "./networks";

/** One way to pay for a resource. The wire calls it `PaymentRequirements`. */
export interface Offer {
  scheme: string;
  /** The CAIP-2 id. */
  network: string;
  /** In atomic units. */
  amount: bigint;
  asset: string;
  payTo: string;
  maxTimeoutSeconds: number;
  extra: JsonObject;
  /** The offer as it arrived, so that an echo keeps fields that Tollway does not know. */
  source?: JsonObject;
}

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
