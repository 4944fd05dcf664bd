// Written by `pnpm api`.

declare module "@tollway/express" {
    export { type AdminOptions };
    export { type Caller };
    export { type KeyRouteOptions };
    export { type LedgerEntry };
    export { type Meter };
    export { type Middleware };
    export { type PaymentInfo };
    export { type Paywall };
    export { type PaywallHooks };
    export { type PaywallOptions };
    export { type RouteOptions };
    export { type RouteTable };
    export { type TopUpOptions };
    export { type TopUpResult };
    export { type V1RouteConfig };
    export { paymentMiddleware };
    export { paywall };
}

import { AdminOptions } from "@tollway/server";
import { Caller } from "@tollway/server";
import { JsonObject } from "@tollway/core";
import { KeyRouteOptions } from "@tollway/server";
import { Ledger } from "@tollway/server";
import { LedgerEntry } from "@tollway/server";
import { Meter } from "@tollway/server";
import { NetworkInput } from "@tollway/core";
import { NextFunction } from "express";
import { PaymentInfo } from "@tollway/server";
import { PaywallHooks } from "@tollway/server";
import { PaywallOptions } from "@tollway/server";
import { Price } from "@tollway/core";
import { Request } from "express";
import { Response } from "express";
import { RouteInput } from "@tollway/server";
import { RouteOptions } from "@tollway/server";
import { RouteTable } from "@tollway/server";
import { TopUpOptions } from "@tollway/server";
import { TopUpResult } from "@tollway/server";

type Middleware = <Params>(req: Request<Params>, res: Response, next: NextFunction) => void;

interface Paywall extends PaywallBase {
    (route: RouteInput<Request>): Middleware;
    routes(table: RouteTable<Request>): Middleware;
    key(options?: KeyRouteOptions): Middleware;
    topUp(options?: TopUpOptions<Request>): Middleware;
    admin(options?: AdminOptions): Middleware;
    status(): Middleware;
}

interface PaywallBase {
    ready(): Promise<void>;
    payments: Ledger;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

interface V1RouteConfig {
    price: Price | number;
    network: NetworkInput;
    config?: {
        description?: string;
        mimeType?: string;
        maxTimeoutSeconds?: number;
        inputSchema?: JsonObject;
        outputSchema?: JsonObject;
        resource?: string;
        discoverable?: boolean;
    };
}

declare global {
    namespace Express {
        interface Request {
            payment: PaymentInfo;
            caller: Caller;
            meter: Meter;
        }
    }
}

declare function paymentMiddleware(payTo: string, routes: Readonly<Record<string, V1RouteConfig | string | number>>, facilitator?: PaywallOptions<Request>["facilitator"]): Middleware;

declare function paywall(options: PaywallOptions<Request>): Paywall;
