// Written by `pnpm api`.

declare module "@tollway/next" {
    export { type AdminOptions };
    export { type Caller };
    export { type KeyRouteOptions };
    export { type LedgerEntry };
    export { type Meter };
    export { type PaidRequest };
    export { type PaymentInfo };
    export { type Paywall };
    export { type PaywallHooks };
    export { type PaywallOptions };
    export { type RouteOptions };
    export { type RouteTable };
    export { type TopUpOptions };
    export { type TopUpResult };
    export { type Visitor };
    export { paywall };
}

import { AdminOptions } from "@tollway/server";
import { Caller } from "@tollway/server";
import { GetServerSidePropsContext } from "next";
import { GetServerSidePropsResult } from "next";
import { KeyRouteOptions } from "@tollway/server";
import { Ledger } from "@tollway/server";
import { LedgerEntry } from "@tollway/server";
import { Meter } from "@tollway/server";
import { NextApiRequest } from "next";
import { NextApiResponse } from "next";
import { NextFetchEvent } from "next/server.js";
import { NextRequest } from "next/server.js";
import { PaymentInfo } from "@tollway/server";
import { PaywallHooks } from "@tollway/server";
import { PaywallOptions as PaywallOptions$1 } from "@tollway/server";
import { RouteInput } from "@tollway/server";
import { RouteOptions } from "@tollway/server";
import { RouteTable } from "@tollway/server";
import { TopUpOptions } from "@tollway/server";
import { TopUpResult } from "@tollway/server";

type AnyContext = {
    params: Promise<Record<string, string | string[] | undefined>>;
};

type GetProps<Props, Extra = unknown> = (context: GetServerSidePropsContext & Extra) => GetServerSidePropsResult<Props> | Promise<GetServerSidePropsResult<Props>>;

type Handler<Req, Context> = (request: Req, context: Context) => Response | Promise<Response>;

type Middleware = (request: NextRequest, event: NextFetchEvent) => Promise<Response>;

type OwnMiddleware = (request: NextRequest, event: NextFetchEvent) => OwnResult | Promise<OwnResult>;

type OwnResult = Response | null | undefined | void;

type PaidApiRequest = NextApiRequest & {
    payment: PaymentInfo;
    caller: Caller;
    meter: Meter;
};

type PaidRequest = NextRequest & {
    payment: PaymentInfo;
    caller: Caller;
    meter: Meter;
};

interface Paywall extends PaywallBase {
    <Context = AnyContext>(route: RouteInput<NextRequest>, handler: Handler<PaidRequest, Context>): RouteHandler<Context>;
    apiRoute(route: RouteInput<NextRequest>, handler: (req: PaidApiRequest, res: NextApiResponse) => unknown): (req: NextApiRequest, res: NextApiResponse) => Promise<void>;
    routes(table: RouteTable<NextRequest>, first?: OwnMiddleware): Middleware;
    guard(page: string, params?: object | Promise<object>): Promise<Visitor>;
    guardProps<Props>(page: string, getProps: GetProps<Props, {
        visitor: Visitor;
    }>): (context: GetServerSidePropsContext) => Promise<GetServerSidePropsResult<Props>>;
    visitor(): Promise<Visitor | undefined>;
    key<Context = AnyContext>(options: KeyRouteOptions, handler: Handler<NextRequest & {
        caller: Caller;
    }, Context>): RouteHandler<Context>;
    topUp(options?: TopUpOptions<NextRequest>): (request: NextRequest) => Promise<Response>;
    admin(options?: AdminOptions): (request: NextRequest) => Promise<Response>;
    status(): (request: NextRequest) => Promise<Response>;
}

interface PaywallBase {
    ready(): Promise<void>;
    payments: Ledger;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

interface PaywallOptions extends PaywallOptions$1<NextRequest> {
    secret?: string;
}

type RouteHandler<Context> = (request: NextRequest, context: Context) => Promise<Response>;

interface Visitor {
    path: string;
    payment?: PaymentInfo;
    caller: Caller;
}

declare function paywall(options: PaywallOptions): Paywall;
