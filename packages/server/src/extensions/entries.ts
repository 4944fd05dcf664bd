import type { JsonObject, Offer, Payment } from "@tollway/core";
import { extensionEntry } from "@tollway/core/internal/extensions";
import type { Terms } from "../pricing/terms";
import type { Visit } from "../request/visit";
import { extensionRequest } from "./request";

/** The extensions of one challenge. */
export async function declareExtensions<Req>(
  visit: Visit<Req>,
  terms: Terms<Req>,
  offers: readonly Offer[],
): Promise<JsonObject> {
  const request = extensionRequest(visit, terms);
  const entries = { ...visit.seller.declarations };
  for (const { name, seller } of terms.route.extensions) {
    const entry = await seller?.declare?.(request, { offers, supported: terms.supported });
    if (entry) entries[name] = entry;
  }
  return entries;
}

/** What the facilitator gets. It would take anything else in the payment for the seller's word, so the rest stays here. */
export async function forwardExtensions<Req>(
  visit: Visit<Req>,
  terms: Terms<Req>,
  payment: Payment,
): Promise<JsonObject> {
  const request = extensionRequest(visit, terms);
  const entries: JsonObject = {};
  for (const { name, seller } of terms.route.extensions) {
    const sent = extensionEntry(payment.extensions, name);
    const entry = seller?.forward ? await seller.forward(request, sent) : sent;
    if (entry) entries[name] = entry;
  }
  return entries;
}
