// Written by `pnpm api`.

declare module "@tollway/fastify" {
    export { type AdminOptions };
    export { type Caller };
    export { type KeyRouteOptions };
    export { type LedgerEntry };
    export { type Meter };
    export { type PaymentInfo };
    export { type Paywall };
    export { type PaywallHooks };
    export { type PaywallOptions };
    export { type PricedRouteOptions };
    export { type RouteOptions };
    export { type RouteTable };
    export { type TopUpOptions };
    export { type TopUpResult };
    export { paywall };
}

import { AdminOptions } from "@tollway/server";
import { Caller } from "@tollway/server";
import { FastifyPluginCallback } from "fastify";
import { FastifyReply } from "fastify";
import { FastifyRequest } from "fastify";
import { KeyRouteOptions } from "@tollway/server";
import { Ledger } from "@tollway/server";
import { LedgerEntry } from "@tollway/server";
import { Meter } from "@tollway/server";
import { PaymentInfo } from "@tollway/server";
import { PaywallHooks } from "@tollway/server";
import { PaywallOptions } from "@tollway/server";
import { RouteInput } from "@tollway/server";
import { RouteOptions } from "@tollway/server";
import { RouteTable } from "@tollway/server";
import { TopUpOptions } from "@tollway/server";
import { TopUpResult } from "@tollway/server";

type Handler = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

type Hook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void;

interface Paywall extends PaywallBase {
    (route: RouteInput<FastifyRequest>): PricedRouteOptions;
    routes(table: RouteTable<FastifyRequest>): FastifyPluginCallback;
    key(options?: KeyRouteOptions): PricedRouteOptions;
    topUp(options?: TopUpOptions<FastifyRequest>): Handler;
    admin(options?: AdminOptions): Handler;
    status(): Handler;
}

interface PaywallBase {
    ready(): Promise<void>;
    payments: Ledger;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

interface PricedRouteOptions {
    preHandler: Hook;
    onError(request: FastifyRequest, reply: FastifyReply, error: Error, done: () => void): void;
}

declare module "fastify" {
    interface FastifyRequest {
        payment: PaymentInfo;
        caller: Caller;
        meter: Meter;
    }
}

declare function paywall(options: PaywallOptions<FastifyRequest>): Paywall;
