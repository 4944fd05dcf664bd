import type { ExtensionRequest, JsonObject, Offer, Payment } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { extensionEntry } from "@tollway/core/internal/extensions";
import type { Pricing } from "../config/route";

/** The extensions of one challenge. */
export async function declareExtensions<Req>(
  pricing: Pricing<Req>,
  offers: readonly Offer[],
): Promise<JsonObject> {
  const request = extensionRequest(pricing);
  const entries = { ...pricing.seller.declarations };
  for (const { name, seller } of pricing.route.extensions) {
    const entry = await seller?.declare?.(request, { offers, supported: pricing.supported });
    if (entry) entries[name] = entry;
  }
  return entries;
}

/** What the facilitator gets. It would take anything else in the payment for the seller's word, so the rest stays here. */
export async function forwardExtensions<Req>(pricing: Pricing<Req>, payment: Payment): Promise<JsonObject> {
  const request = extensionRequest(pricing);
  const entries: JsonObject = {};
  for (const { name, seller } of pricing.route.extensions) {
    const sent = extensionEntry(payment.extensions, name);
    const entry = seller?.forward ? await seller.forward(request, sent) : sent;
    if (entry) entries[name] = entry;
  }
  return entries;
}

export function extensionRequest<Req>(pricing: Pricing<Req>): ExtensionRequest {
  const { incoming, seller, route, listed } = pricing;
  const pattern = route.tableKey?.replace(/^[^/]*/, "") ?? incoming.pattern;
  return {
    method: incoming.method,
    url: pricing.url(),
    pattern: pattern && (incoming.mount ?? "") + pattern,
    networks: [...new Set(listed.map(({ network }) => network))],
    store: seller.store,
    header: incoming.header,
    async purchaseId() {
      // A payment for little or nothing must not stand for all that the route could be made to do.
      const content = route.isMetered ? undefined : await pricing.content();
      const price = [
        ...new Set(listed.map(({ network, asset, amount, payTo }) => [network, asset, amount, payTo].join())),
      ].sort();
      return content && digest([content, price]);
    },
  };
}
