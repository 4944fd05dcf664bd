import type { Offer } from "@tollway/core";
import type { Call } from "./http/call";
import type { Quote } from "./quote";
import type { SignedPayment } from "./sign";

/**
 * Whether the payment for a redirect that cost nothing is just what the redirect's target asks for.
 * Every signature counts towards the limits, so sending this one on lets a cap of one price buy the page.
 */
export function fitsTarget(payment: SignedPayment, call: Call, { offers }: Quote): boolean {
  const isSame = ({ scheme, network, asset, payTo, amount }: Offer): boolean =>
    scheme === payment.scheme &&
    network === payment.network &&
    asset === payment.asset &&
    payTo === payment.payTo &&
    `${amount}` === payment.amount;
  return new URL(call.url).origin === payment.origin && offers.some(isSame);
}
