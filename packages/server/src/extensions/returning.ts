import type { Offer, Payment } from "@tollway/core";
import { extensionEntry } from "@tollway/core/internal/extensions";
import type { Route } from "../config/route";
import type { Account } from "../ledger/account";
import { createMeter } from "../metering/meter";
import type { Sale } from "../payment/sale";
import { cheapest } from "../pricing/dollar-price";
import type { Terms } from "../pricing/terms";
import { sealHeaders } from "../reply";
import type { Visit } from "../request/visit";
import { extensionRequest } from "./request";

/** The extensions' part in who gets in: they hear of payments, and may let a wallet in without one. */
export interface Returning<Req> {
  admit(): Promise<Sale | undefined>;
  /** Never rejects. */
  notePaid(payment: Payment, account: Account<Req>): Promise<void>;
}

export function openReturning<Req>(
  visit: Visit<Req>,
  routes: readonly Route<Req>[],
  listed: () => Promise<Terms<Req>>,
): Returning<Req> {
  const { run, addressOf } = visit.seller;
  // Recovery must not run a price function for nothing.
  const isUsed = (hook: "admit" | "onPaid"): boolean =>
    routes.some(({ extensions }) => extensions.some(({ seller }) => seller?.[hook]));

  async function notePaid(payment: Payment, { id, record }: Account<Req>): Promise<void> {
    if (record.state !== "settled" || !isUsed("onPaid")) return;
    const terms = await listed();
    const paid = { id, payer: record.payer, network: payment.network, createdAt: new Date(record.createdAt) };
    for (const { name, seller } of terms.route.extensions) {
      const entry = extensionEntry(payment.extensions, name);
      await run.notify(() => seller?.onPaid?.(extensionRequest(visit, terms), { ...paid, entry }), undefined);
    }
  }

  return {
    notePaid: (payment, account) => notePaid(payment, account).catch(run.report),
    async admit() {
      if (!isUsed("admit")) return undefined;
      const terms = await listed();
      for (const { name, seller } of terms.route.extensions) {
        const { wallet, network } = (await seller?.admit?.(extensionRequest(visit, terms))) ?? {};
        if (typeof wallet !== "string") continue;
        const { meter, close } = createMeter(cheapest(terms.offers) as Offer);
        return {
          caller: { via: "extension", extension: name, wallet, network, address: addressOf(visit.incoming) },
          meter,
          commit: async ({ headers }) => ({ headers: sealHeaders(headers, []) }),
          finish: async () => close(),
          handlerFailed: (unreported) => void (unreported !== undefined && run.report(unreported)),
          buyerLeft: close,
        };
      }
      return undefined;
    },
  };
}
