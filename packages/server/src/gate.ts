import { ConfigurationError } from "@tollway/core";
import { adminRoutes } from "./access/admin";
import { keyRoute } from "./access/key-route";
import { topUpRoute } from "./access/top-up";
import { admit, challengeAtOnce } from "./admit";
import { compileRoute } from "./config/compile-route";
import { createSeller } from "./config/create-seller";
import type { Route } from "./config/route";
import { openAiAdmission, openAiReply } from "./error-format";
import type { Admit, Answerer } from "./grant";
import { createLedger, type Ledger, statusReply } from "./ledger/ledger";
import type {
  AdminOptions,
  KeyRouteOptions,
  PaywallOptions,
  RouteInput,
  RouteTable,
  TopUpOptions,
} from "./options";
import type { Reply } from "./reply";
import type { Incoming } from "./request/incoming";
import { schemes } from "./schemes/index";
import type { Seller } from "./seller";
import { targetsBeside } from "./table/mounts";
import { pathOf } from "./table/readings";
import { compileTable } from "./table/table";

/** What every adapter's paywall has beside its own ways to price a route. */
export interface PaywallBase {
  /** Resolves once the facilitator has confirmed that it serves every network in `payTo`. Calling it is optional. */
  ready(): Promise<void>;
  payments: Ledger;
  /** Follows up payments that were left unfinished. A timer does this too, wherever timers run. */
  reconcile(): Promise<void>;
  /** Stops that timer, and waits for background work. Call it before you close the store. */
  close(): Promise<void>;
}

/** A paywall with no framework. Adapters build on it. */
export interface Gate<Req> {
  base: PaywallBase;
  /** Answers for the payment whose id ends the path. */
  status(target: string): Promise<Reply>;
  /** `extra` is whatever else the caller passed, which is an error. */
  route(input: RouteInput<Req>, extra?: readonly unknown[]): Admit<Req>;
  key(options?: KeyRouteOptions): Admit<Req>;
  topUp(options?: TopUpOptions<Req>): Answerer<Req>;
  admin(options?: AdminOptions): Answerer<Req>;
  /** The lookup gives `undefined` for a free request. */
  table(
    table: RouteTable<Req>,
    extra?: readonly unknown[],
  ): (method: string, targets: readonly string[]) => Admit<Req> | undefined;
}

export function createGate<Req extends object>(options: PaywallOptions<Req>): Gate<Req> {
  const seller = createSeller(options);
  const base = paywallBase(seller);
  const isOpenAi = seller.errorFormat === "openai";
  const admitting = (step: Admit<Req>): Admit<Req> =>
    isOpenAi ? (incoming) => step(incoming).then(openAiAdmission) : step;
  const answering = <Input>(step: (input: Input) => Promise<Reply>): typeof step =>
    isOpenAi ? (input) => step(input).then(openAiReply) : step;
  function priced(
    routes: readonly Route<Req>[],
    isPricedAt?: (incoming: Incoming<Req>, path: string) => boolean,
  ): Admit<Req> {
    const step = admitting((incoming) =>
      admit(seller, routes, incoming, { isPricedToo: isPricedAt && ((path) => isPricedAt(incoming, path)) }),
    );
    const [only] = routes;
    if (only && routes.length === 1 && !isOpenAi)
      step.atOnce = (incoming) => challengeAtOnce(seller, only, incoming);
    return step;
  }
  return {
    base,
    status: answering((target: string) => statusReply(base.payments, target, seller.run.report)),
    key: (keyOptions = {}) => admitting(keyRoute(seller, keyOptions)),
    topUp: (topUpOptions = {}) => answering(topUpRoute(seller, topUpOptions)),
    admin: (adminOptions = {}) => answering(adminRoutes(seller, adminOptions)),
    route(input, extra = []) {
      assertNoMore(extra, 'pay({ price: "$0.10", schemes: ["upto"] })');
      return priced([compileRoute(input, seller)]);
    },
    table(table, extra = []) {
      assertNoMore(extra, 'pay.routes({ "/chat": { price: "$0.10", schemes: ["upto"] } })');
      const match = compileTable(table, seller);
      return (method, targets) => {
        const routes = match(method, targets);
        if (routes.length === 0) return undefined;
        return priced(
          routes,
          ({ target }, path) => match(method, targetsBeside(targets, pathOf(target), path)).length > 0,
        );
      };
    },
  };
}

export function paywallBase<Req>({ store, gateway, payees, due, close }: Seller<Req>): PaywallBase {
  const ready = (): Promise<void> => gateway.assertServes(payees.keys(), Object.keys(schemes));
  return { ready, payments: createLedger(store), reconcile: due.run, close };
}

function assertNoMore(extra: readonly unknown[], example: string): void {
  // `prices.map(pay)` passes an index and the list.
  const [first] = extra;
  if (first === undefined || typeof first === "number") return;
  throw new ConfigurationError("The paywall was given an argument that it would ignore.", {
    hint: `Put a route's options beside its price: ${example}.`,
  });
}
