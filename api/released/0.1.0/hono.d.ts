// Written by `pnpm api`.

declare module "@tollway/hono" {
    export { type AdminOptions };
    export { type Caller };
    export { type KeyRouteOptions };
    export { type LedgerEntry };
    export { type Meter };
    export { type PaymentInfo };
    export { type Paywall };
    export { type PaywallHooks };
    export { type PaywallOptions };
    export { type RouteOptions };
    export { type RouteTable };
    export { type TopUpOptions };
    export { type TopUpResult };
    export { paywall };
}

import { AdminOptions } from "@tollway/server";
import { Caller } from "@tollway/server";
import { Context } from "hono";
import { KeyRouteOptions } from "@tollway/server";
import { Ledger } from "@tollway/server";
import { LedgerEntry } from "@tollway/server";
import { Meter } from "@tollway/server";
import { MiddlewareHandler } from "hono";
import { PaymentInfo } from "@tollway/server";
import { PaywallHooks } from "@tollway/server";
import { PaywallOptions } from "@tollway/server";
import { RouteInput } from "@tollway/server";
import { RouteOptions } from "@tollway/server";
import { RouteTable } from "@tollway/server";
import { TopUpOptions } from "@tollway/server";
import { TopUpResult } from "@tollway/server";

interface Paywall extends PaywallBase {
    (route: RouteInput<Context>): MiddlewareHandler;
    routes(table: RouteTable<Context>): MiddlewareHandler;
    key(options?: KeyRouteOptions): MiddlewareHandler;
    topUp(options?: TopUpOptions<Context>): (c: Context) => Promise<Response>;
    admin(options?: AdminOptions): (c: Context) => Promise<Response>;
    status(): (c: Context) => Promise<Response>;
}

interface PaywallBase {
    ready(): Promise<void>;
    payments: Ledger;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

declare module "hono" {
    interface ContextVariableMap {
        payment: PaymentInfo;
        caller: Caller;
        meter: Meter;
    }
}

declare function paywall(options: PaywallOptions<Context>): Paywall;
