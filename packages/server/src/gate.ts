import { compileRoute } from "./config/route";
import { createSeller } from "./config/seller";
import type { PaywallOptions, RouteInput, RouteTable } from "./options";
import { type Admission, admit } from "./payment/admit";
import type { Incoming } from "./request/incoming";
import { compileTable } from "./table/table";

export type Admit<Req> = (incoming: Incoming<Req>) => Promise<Admission>;

/** What every adapter's paywall has beside its own ways to price a route. */
export interface PaywallBase {
  /** Resolves once the facilitator has confirmed that it serves every network in `payTo`. Calling it is optional. */
  ready(): Promise<void>;
}

/** A paywall with no framework. Adapters build on it. */
export interface Gate<Req> extends PaywallBase {
  route(input: RouteInput<Req>): Admit<Req>;
  /** The lookup gives `undefined` for a free request. */
  table(table: RouteTable<Req>): (method: string, targets: readonly string[]) => Admit<Req> | undefined;
}

export function createGate<Req extends object>(options: PaywallOptions<Req>): Gate<Req> {
  const seller = createSeller(options);
  return {
    ready: () => seller.gateway.assertServes(seller.payees.keys()),
    route(input) {
      const routes = [compileRoute(input, seller)];
      return (incoming) => admit(seller, routes, incoming);
    },
    table(table) {
      const match = compileTable(table, seller);
      return (method, targets) => {
        const routes = match(method, targets);
        return routes.length > 0 ? (incoming) => admit(seller, routes, incoming) : undefined;
      };
    },
  };
}
