import type { Offer } from "@tollway/core";
import { extensionEntry } from "@tollway/core/internal/extensions";
import type { Grant } from "../grant";
import { createMeter } from "../metering/meter";
import type { Attempt } from "../payment/attempt";
import { outcomeOf } from "../payment/states";
import { cheapest } from "../pricing/dollar-price";
import type { PricedRequest } from "../pricing/pricing";
import { sealHeaders } from "../reply";
import { extensionRequest } from "./entries";

// The extensions' part in who gets in: they hear of payments, and may let a wallet in without one.

/** Asked first, so that no price function runs for nothing. */
function hasHook<Req>({ routes }: PricedRequest<Req>, hook: "admit" | "onPaid"): boolean {
  return routes.some(({ extensions }) => extensions.some(({ seller }) => seller?.[hook]));
}

/** Tells them of the payment, if it is settled. It never rejects. */
export async function tellExtensions<Req>(attempt: Attempt<Req>): Promise<void> {
  const { payment, stored, seller: paywall } = attempt;
  const { id, record } = stored;
  if (outcomeOf(record) !== "settled" || !hasHook(attempt, "onPaid")) return;
  const pricing = await attempt.listPrice().catch(paywall.run.report);
  if (!pricing) return;
  const paid = { id, payer: record.payer, network: payment.network, createdAt: new Date(record.createdAt) };
  for (const { name, seller } of pricing.route.extensions) {
    const entry = extensionEntry(payment.extensions, name);
    await paywall.run.notify(
      () => seller?.onPaid?.(extensionRequest(pricing), { ...paid, entry }),
      undefined,
    );
  }
}

export async function admitByExtension<Req>(context: PricedRequest<Req>): Promise<Grant | undefined> {
  if (!hasHook(context, "admit")) return undefined;
  const { run, addressOf } = context.seller;
  const pricing = await context.listPrice();
  for (const { name, seller } of pricing.route.extensions) {
    const { wallet, network } = (await seller?.admit?.(extensionRequest(pricing))) ?? {};
    if (typeof wallet !== "string") continue;
    const { meter, close } = createMeter(cheapest(pricing.offers) as Offer);
    return {
      caller: { via: "extension", extension: name, wallet, network, address: addressOf(context.incoming) },
      meter,
      commit: async ({ headers }) => ({ headers: sealHeaders(headers, []) }),
      finish: async () => close(),
      handlerFailed: (unreported) => void (unreported !== undefined && run.report(unreported)),
      buyerLeft: close,
    };
  }
  return undefined;
}
