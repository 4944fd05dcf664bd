import { canonicalAddress } from "@tollway/core/internal/networks";
import { isMetered } from "@tollway/core/internal/schemes";
import type { Grant } from "../grant";
import { dollarPrice } from "../pricing/dollar-price";
import type { PricedRequest } from "../pricing/pricing";
import type { HeaderList, Reply } from "../reply";
import { grantAllowance } from "./allowance-grant";
import { cover } from "./allowances";
import { assertScopes, identify, routeLabel } from "./caller";
import { limitReply, withoutWait } from "./limits";

/** The keystore's part in one request to a priced route. */
export interface Access {
  /** A grant, a refusal, or the headers for a 402. `isOffered` says that a payment came too. */
  withoutPayment(isOffered: boolean): Promise<Grant | Reply | HeaderList>;
  /** A refusal, if this wallet has paid too often. */
  limitPayer(wallet: string): Promise<Reply | undefined>;
  /** Tells the handler who paid, and puts the request in the key's history. */
  paid(grant: Grant): Grant;
}

export async function openAccess<Req>(context: PricedRequest<Req>): Promise<Access> {
  const { seller, routes } = context;
  const keys = seller.keys ?? (routes.some(({ free }) => free) ? seller.keyless : undefined);
  if (!keys)
    return { withoutPayment: async () => [], limitPayer: async () => undefined, paid: (grant) => grant };
  const requester = await identify(keys, context);
  const { key, address, endUser } = requester;
  // Stays unset for a payment that has been seen before, which must not be counted again.
  let priced: { route: string; price: bigint } | undefined;
  let standing: HeaderList = [];
  let answered: { status: number; isUsage: boolean } | undefined;

  function note({ payment, meter }: Grant): void {
    if (!key || !answered) return;
    const { status, isUsage } = answered;
    const used =
      payment && meter && isMetered(payment.scheme)
        ? dollarPrice([{ ...payment, amount: meter.used }])
        : undefined;
    const route = priced?.route ?? routeLabel(context);
    keys?.note(
      key,
      { action: "request", route, detail: "payment", status, endUser },
      isUsage && priced ? (used ?? priced.price) : undefined,
    );
    answered = undefined;
  }

  return {
    async withoutPayment(isOffered) {
      const pricing = await context.listPrice();
      if (key) assertScopes(key, pricing.route.scopes);
      priced = {
        route: routeLabel(context, pricing.route.tableKey),
        price: dollarPrice(pricing.offers) ?? 0n,
      };
      const coverage = await cover(requester, pricing, priced.route, isOffered);
      if ("spent" in coverage) return grantAllowance(context, requester, coverage.spent);
      if ("reply" in coverage) return coverage.reply;
      standing = coverage.uncovered;
      return standing;
    },
    async limitPayer(wallet) {
      const taken = await keys.payer(canonicalAddress(wallet));
      return taken.allowed ? undefined : limitReply(taken);
    },
    paid: (grant) => ({
      ...grant,
      caller: { via: "payment", key, address },
      async commit(answer) {
        const verdict = await grant.commit(answer);
        const { status } = "reply" in verdict ? verdict.reply : answer;
        // Buying credits is not usage: spending them is.
        answered = { status, isUsage: status < 400 && !answer.isSecret };
        if (!("cutOff" in verdict && verdict.cutOff)) note(grant);
        return "reply" in verdict
          ? verdict
          : { ...verdict, headers: [...verdict.headers, ...withoutWait(standing)] };
      },
      drain: () => Promise.all([grant.drain?.(), keys.flush()]),
      async finish(delivered) {
        const finished = grant.finish(delivered);
        note(grant);
        await finished;
      },
    }),
  };
}
