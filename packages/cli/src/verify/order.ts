import { formatPayment, type JsonObject, type Offer, type Payment } from "@tollway/core";
import { dialects, sameKind } from "@tollway/core/internal/wire";
import { classify, type Message } from "../decode/classify";
import { mistake, type Setting } from "../input/setting";

/** What a facilitator is asked about. */
export interface Order {
  offer: Offer;
  paymentPayload: JsonObject;
  paymentRequirements: JsonObject;
}

export function readOrder(payload: Setting, requirements: Setting): Order {
  const paid = classify(payload.value);
  if (paid.kind !== "payment") throw wrongKind(payload, paid, "a payment");
  const asked = classify(requirements.value);
  if (asked.kind !== "offer" && asked.kind !== "challenge")
    throw wrongKind(requirements, asked, "an offer or a challenge");
  const { payment } = paid;
  const offer = closest(payment, asked.kind === "offer" ? [asked.offer] : asked.challenge.offers);
  if (!offer)
    throw mistake(requirements, "has no offer that can be read", "Pass one by itself to learn why.");

  // No facilitator speaks the direct dialect, so it goes as v2, as it does from a paywall.
  const isDirect = payment.dialect === "direct";
  const dialect = isDirect ? "v2" : payment.dialect;
  const network = payment.network || offer.network;
  const inDialect = asked.dialect === dialect ? offer : { ...offer, source: undefined };
  const resource = asked.kind === "challenge" ? asked.challenge.resource : { url: "" };
  return {
    offer,
    paymentPayload: isDirect
      ? formatPayment({ ...payment, dialect, accepted: { ...inDialect, network } })
      : (payload.value as JsonObject),
    paymentRequirements: dialects[dialect].formatOffer(inDialect, resource),
  };
}

/** Always one of the seller's own. If none fits, the nearest gets the most useful refusal. */
function closest({ accepted, scheme, network }: Payment, offers: readonly Offer[]): Offer | undefined {
  const isSameKind = (offer: Offer): boolean => accepted !== undefined && sameKind(offer, accepted);
  const tests: ((offer: Offer) => boolean)[] = [
    (offer) =>
      isSameKind(offer) &&
      offer.amount === accepted?.amount &&
      offer.extra.assetTransferMethod === accepted.extra.assetTransferMethod,
    isSameKind,
    (offer) => offer.scheme === scheme && (!network || offer.network === network),
    (offer) => offer.network === network,
  ];
  return tests.map((fits) => offers.find(fits)).find(Boolean) ?? offers[0];
}

function wrongKind(setting: Setting, message: Message, wanted: string): Error {
  const hint = message.kind === "unknown" ? message.problem : `Its kind is "${message.kind}".`;
  return mistake(setting, `is not ${wanted}`, hint);
}
