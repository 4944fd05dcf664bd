import type { JsonObject, Offer, Payment } from "@tollway/core";
import { extensionEntry } from "@tollway/core/internal/extensions";
import type { Pricing } from "../config/route";
import type { RequestContext } from "../request/context";
import { extensionRequest } from "./request";

/** The extensions of one challenge. */
export async function declareExtensions<Req>(
  context: RequestContext<Req>,
  pricing: Pricing<Req>,
  offers: readonly Offer[],
): Promise<JsonObject> {
  const request = extensionRequest(context, pricing);
  const entries = { ...context.seller.declarations };
  for (const { name, seller } of pricing.route.extensions) {
    const entry = await seller?.declare?.(request, { offers, supported: pricing.supported });
    if (entry) entries[name] = entry;
  }
  return entries;
}

/** What the facilitator gets. It would take anything else in the payment for the seller's word, so the rest stays here. */
export async function forwardExtensions<Req>(
  context: RequestContext<Req>,
  pricing: Pricing<Req>,
  payment: Payment,
): Promise<JsonObject> {
  const request = extensionRequest(context, pricing);
  const entries: JsonObject = {};
  for (const { name, seller } of pricing.route.extensions) {
    const sent = extensionEntry(payment.extensions, name);
    const entry = seller?.forward ? await seller.forward(request, sent) : sent;
    if (entry) entries[name] = entry;
  }
  return entries;
}
