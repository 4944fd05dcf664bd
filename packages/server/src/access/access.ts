import { canonicalAddress } from "@tollway/core/internal/networks";
import { isMetered } from "@tollway/core/internal/schemes";
import type { Sale } from "../payment/sale";
import { dollarPrice } from "../pricing/dollar-price";
import type { Terms } from "../pricing/terms";
import type { HeaderList, Reply } from "../reply";
import type { Visit } from "../request/visit";
import { cover } from "./allowances";
import { assertScopes, identify, routeLabel } from "./caller";
import { limitReply, withoutWait } from "./limits";
import { openPass } from "./pass";

/** The keystore's part in one request to a priced route. */
export interface Access {
  /** A pass, a refusal, or the headers for a 402. `isOffered` says that a payment came too. */
  withoutPayment(isOffered: boolean): Promise<Sale | Reply | HeaderList>;
  /** A refusal, if this wallet has paid too often. */
  limitPayer(wallet: string): Promise<Reply | undefined>;
  /** Tells the handler who paid, and puts the request in the key's history. */
  paid(sale: Sale): Sale;
}

export async function openAccess<Req>(
  visit: Visit<Req>,
  listed: () => Promise<Terms<Req>>,
  hasFreeQuota: boolean,
): Promise<Access> {
  const { seller, incoming } = visit;
  const keys = seller.keys ?? (hasFreeQuota ? seller.keyless : undefined);
  if (!keys)
    return { withoutPayment: async () => [], limitPayer: async () => undefined, paid: (sale) => sale };
  const identity = await identify(keys, visit);
  const { desk, key, address, endUser } = identity;
  // Stays unset for a payment that has been seen before, which must not be counted again.
  let priced: { route: string; price: bigint } | undefined;
  let standing: HeaderList = [];
  let answered: { status: number; isUsage: boolean } | undefined;

  function note({ payment, meter }: Sale): void {
    if (!key || !answered) return;
    const { status, isUsage } = answered;
    const used =
      payment && meter && isMetered(payment.scheme)
        ? dollarPrice([{ ...payment, amount: meter.used }])
        : undefined;
    const route = priced?.route ?? routeLabel(visit);
    desk.note(
      key,
      { action: "request", route, detail: "payment", status, endUser },
      isUsage && priced ? (used ?? priced.price) : undefined,
    );
    answered = undefined;
  }

  return {
    async withoutPayment(isOffered) {
      const terms = await listed();
      if (key) assertScopes(key, terms.route.scopes);
      priced = { route: routeLabel(visit, terms.route.tableKey), price: dollarPrice(terms.offers) ?? 0n };
      const coverage = await cover(identity, incoming, terms, priced.route, isOffered);
      if ("spent" in coverage) return openPass(visit, identity, coverage.spent);
      if ("reply" in coverage) return coverage.reply;
      standing = coverage.uncovered;
      return standing;
    },
    async limitPayer(wallet) {
      const taken = await desk.payer(canonicalAddress(wallet));
      return taken.allowed ? undefined : limitReply(taken);
    },
    paid: (sale) => ({
      ...sale,
      caller: { via: "payment", key, address },
      async commit(answer) {
        const verdict = await sale.commit(answer);
        const { status } = "reply" in verdict ? verdict.reply : answer;
        // Buying credits is not usage: spending them is.
        answered = { status, isUsage: status < 400 && !answer.isSecret };
        if (!("cutOff" in verdict && verdict.cutOff)) note(sale);
        return "reply" in verdict
          ? verdict
          : { ...verdict, headers: [...verdict.headers, ...withoutWait(standing)] };
      },
      drain: () => Promise.all([sale.drain?.(), desk.flush()]),
      async finish(delivered) {
        const finished = sale.finish(delivered);
        note(sale);
        await finished;
      },
    }),
  };
}
