// Written by `pnpm api`.

declare module "@tollway/mcp" {
    export { type McpClientOptions };
    export { type McpPaywallOptions };
    export { type PaidExtra };
    export { type PayingClient };
    export { type Paywall };
    export { type ToolCall };
    export { type ToolOptions };
    export { paywall };
    export { readPayment };
    export { readReceipt };
    export { wrapClient };
}

import { AnySchema } from "@modelcontextprotocol/sdk/server/zod-compat.js";
import { CallToolRequest } from "@modelcontextprotocol/sdk/types.js";
import { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { ClientOptions } from "@tollway/client";
import { JsonObject } from "@tollway/core";
import { Ledger } from "@tollway/server";
import { Meter } from "@tollway/server";
import { PaymentInfo } from "@tollway/server";
import { PaywallOptions } from "@tollway/server";
import { Prices } from "@tollway/server";
import { Receipt } from "@tollway/core";
import { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import { RequestOptions } from "@modelcontextprotocol/sdk/shared/protocol.js";
import { RouteOptions } from "@tollway/server";
import { ServerNotification } from "@modelcontextprotocol/sdk/types.js";
import { ServerRequest } from "@modelcontextprotocol/sdk/types.js";
import { SignedPayment } from "@tollway/client";
import { Spending } from "@tollway/client";
import { ZodRawShapeCompat } from "@modelcontextprotocol/sdk/server/zod-compat.js";

type Extra = RequestHandlerExtra<ServerRequest, ServerNotification>;

type Given<Params> = Params extends [
    infer Args,
    Extra
] ? [
    args: Args,
    extra: Extra
] : [
    extra: Extra
];

interface McpClientOptions extends Omit<ClientOptions, "credits"> {
    host?: string;
}

type McpPaywallOptions = Pick<PaywallOptions<ToolCall>, "payTo" | "facilitator" | "store" | "hooks" | "leaseMs" | "recoveryMs" | "ledgerDays" | "maxOwed" | "maxUnpaidRuns" | "requireIdentifier">;

type Paid<Params> = Params extends [
    infer Args,
    Extra
] ? [
    args: Args,
    extra: PaidExtra
] : [
    extra: PaidExtra
];

type PaidExtra = Extra & {
    payment: PaymentInfo;
    meter: Meter;
};

type PayingClient<Wrapped extends Client = Client> = Wrapped & {
    send(payment: SignedPayment, params: CallToolRequest["params"], options?: RequestOptions): Promise<CallToolResult>;
    readonly spending: Spending;
};

interface Paywall extends PaywallBase {
    <Params extends unknown[] = [
        extra: Extra
    ]>(price: string | ToolOptions<Given<NoInfer<Params>>>, handler: (...params: Paid<NoInfer<Params>>) => CallToolResult | Promise<CallToolResult>): (...params: Params) => Promise<CallToolResult>;
}

interface PaywallBase {
    ready(): Promise<void>;
    payments: Ledger;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

interface ToolCall {
    name: string;
    args: unknown;
    extra: Extra;
}

interface ToolConfig {
    description?: string;
    inputSchema?: ZodRawShapeCompat | AnySchema;
    outputSchema?: ZodRawShapeCompat | AnySchema;
}

interface ToolOptions<Params extends unknown[] = unknown[]> extends Pick<RouteOptions<ToolCall>, "description" | "networks" | "payTo" | "maxTimeoutSeconds" | "settle"> {
    price: Prices | ((...params: Params) => Prices | Promise<Prices>);
    name?: string;
    config?: ToolConfig;
    resource?: string;
    schemes?: readonly ("exact" | "upto")[];
    memo?: string;
}

declare function paywall(options: McpPaywallOptions): Paywall;

declare function readPayment(result: object): SignedPayment | undefined;

declare function readReceipt(result: {
    _meta?: JsonObject;
}): Receipt | undefined;

declare function wrapClient<Wrapped extends Client>(client: Wrapped, options: McpClientOptions): PayingClient<Wrapped>;
