// Written by `pnpm api`.

declare module "@tollway/langgraph" {
    export { type PaymentNodes };
    export { type PaymentNodesOptions };
    export { PaymentState };
    export { type PaymentToolOptions };
    export { checkPaymentCompleted };
    export { checkPaymentRequired };
    export { createPaymentNodes };
    export { createPaymentTool };
    export { fetchWithPaymentNode };
    export { paymentNode };
}

import { ClientOptions } from "@tollway/client";
import { Socket } from "node:net";
import { StructuredToolInterface } from "@langchain/core/tools";
import { SvmSigner } from "@tollway/svm/client";

type Connector = (target: {
    address: string;
    port: number;
    signal: AbortSignal;
}) => Socket | Promise<Socket>;

type PaymentNode = (state: PaymentState, config?: RunConfig) => Promise<PaymentUpdate>;

interface PaymentNodes {
    fetchWithPaymentNode: PaymentNode;
    paymentNode: PaymentNode;
}

interface PaymentNodesOptions extends ClientOptions, RequestOptions {
    allowLocal?: boolean | "state";
}

interface PaymentState {
    wallet_keypair?: SvmSigner;
    api_url?: string;
    api_response?: string;
    payment_completed?: boolean;
    payment_error?: string | null;
    payment_required?: boolean;
    max_payment_amount?: string;
    http_method?: string;
    allow_local?: boolean;
    rpc_url?: string;
}

declare const PaymentState: Readonly<{
    wallet_keypair: null;
    api_url: null;
    api_response: null;
    payment_completed: null;
    payment_error: null;
    payment_required: null;
    max_payment_amount: null;
    http_method: null;
    allow_local: null;
    rpc_url: null;
}>;

interface PaymentToolOptions extends ClientOptions, RequestOptions {
    allowLocal?: boolean;
    name?: string;
    description?: string;
}

type PaymentUpdate = {
    api_response: string;
    payment_completed: boolean;
    payment_error: string;
    payment_required: boolean;
};

interface RequestOptions {
    maxResponseBytes?: number;
    timeoutMs?: number;
    resolve?: Resolver;
    connect?: Connector;
}

type Resolver = (hostname: string) => readonly string[] | Promise<readonly string[]>;

interface RunConfig {
    signal?: AbortSignal;
    configurable?: Record<string, unknown>;
}

declare function checkPaymentCompleted(state: PaymentState): "completed" | "failed";

declare function checkPaymentRequired(state: PaymentState): "payment_required" | "success" | "error";

declare function createPaymentNodes(options: PaymentNodesOptions): PaymentNodes;

declare function createPaymentTool(options: PaymentToolOptions): StructuredToolInterface;

declare const fetchWithPaymentNode: PaymentNode;

declare const paymentNode: PaymentNode;
