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
import { schemes } from "./schemes/index";
import type { Seller } from "./seller";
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
  route(input: RouteInput<Req>): Admit<Req>;
  key(options?: KeyRouteOptions): Admit<Req>;
  topUp(options?: TopUpOptions<Req>): Answerer<Req>;
  admin(options?: AdminOptions): Answerer<Req>;
  /** The lookup gives `undefined` for a free request. */
  table(table: RouteTable<Req>): (method: string, targets: readonly string[]) => Admit<Req> | undefined;
}

export function createGate<Req extends object>(options: PaywallOptions<Req>): Gate<Req> {
  const seller = createSeller(options);
  const base = paywallBase(seller);
  const isOpenAi = seller.errorFormat === "openai";
  const admitting = (step: Admit<Req>): Admit<Req> =>
    isOpenAi ? (incoming) => step(incoming).then(openAiAdmission) : step;
  const answering = <Input>(step: (input: Input) => Promise<Reply>): typeof step =>
    isOpenAi ? (input) => step(input).then(openAiReply) : step;
  function priced(routes: readonly Route<Req>[]): Admit<Req> {
    const step = admitting((incoming) => admit(seller, routes, incoming));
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
    route: (input) => priced([compileRoute(input, seller)]),
    table(table) {
      const match = compileTable(table, seller);
      return (method, targets) => {
        const routes = match(method, targets);
        return routes.length > 0 ? priced(routes) : undefined;
      };
    },
  };
}

export function paywallBase<Req>({ store, gateway, payees, due, close }: Seller<Req>): PaywallBase {
  const ready = (): Promise<void> => gateway.assertServes(payees.keys(), Object.keys(schemes));
  return { ready, payments: createLedger(store), reconcile: due.run, close };
}
