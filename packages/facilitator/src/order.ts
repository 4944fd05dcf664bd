import { type Chain, type Offer, type Payment, parsePayment, type Refusal, X402Error } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { quote } from "@tollway/core/internal/data";
import { sameAddress } from "@tollway/core/internal/networks";
import { identifyPayment, type PaymentIdentity } from "@tollway/core/internal/schemes";
import { dialects, reasons } from "@tollway/core/internal/wire";

/** A payment and the seller's offer, read and assigned to a chain. */
export interface Order {
  payment: Payment;
  offer: Offer;
  chain: Chain;
  identity: PaymentIdentity;
}

export function readOrder(
  chains: ReadonlyMap<string, Chain>,
  paymentPayload: unknown,
  requirements: unknown,
): Order | Refusal {
  let reason: string = reasons.invalidPayload;
  try {
    const payment = parsePayment(paymentPayload);
    reason = reasons.invalidRequirements;
    const offer = dialects[payment.dialect].parseOffer(requirements);
    reason = reasons.invalidPayload;
    return assign(chains, payment, offer);
  } catch (error) {
    if (error instanceof X402Error) return refusal(reason, error.shortMessage);
    throw error;
  }
}

function assign(chains: ReadonlyMap<string, Chain>, payment: Payment, offer: Offer): Order | Refusal {
  const chain = chains.get(offer.network);
  if (!chain)
    return refusal(reasons.invalidNetwork, `This facilitator does not serve ${quote(offer.network)}.`);
  if (payment.network !== offer.network) {
    return refusal(reasons.invalidNetwork, "The payment and the offer name different networks.");
  }
  if (payment.accepted && !sameAddress(payment.accepted.asset, offer.asset)) {
    return refusal("invalid_asset", "The payment and the offer name different assets.");
  }
  const served =
    payment.scheme === offer.scheme && chain.schemes.some(({ scheme }) => scheme === offer.scheme);
  const identity = served ? identifyPayment(payment, offer.asset) : undefined;
  if (!identity)
    return refusal(
      reasons.unsupportedScheme,
      `The scheme ${quote(payment.scheme)} cannot pay this offer here.`,
    );
  return { payment, offer, chain, identity };
}
