// Written by `pnpm api`.

declare module "@tollway/facilitator" {
    export { type FacilitatorHookContext };
    export { type FacilitatorHooks };
    export { type FacilitatorOptions };
    export { type HandlerOptions };
    export { type Health };
    export { type LocalFacilitator };
    export { type SellerAccess };
    export { type SettleRequest };
    export { type SettlementStatus };
    export { createFacilitator };
    export { createHandler };
}

declare module "@tollway/facilitator/node" {
    export { type FacilitatorServer };
    export { type ServeOptions };
    export { serve };
}

import { Chain } from "@tollway/core";
import { Extension } from "@tollway/core";
import { Facilitator } from "@tollway/core";
import { HookResult } from "@tollway/core";
import { Offer } from "@tollway/core";
import { Payment } from "@tollway/core";
import { Receipt } from "@tollway/core";
import { RpcEvent } from "@tollway/core";
import { SignerFunds } from "@tollway/core";
import { Store } from "@tollway/core";
import { VerifyResponse } from "@tollway/core";

interface FacilitatorHookContext {
    payment: Payment;
    offer: Offer;
}

interface FacilitatorHooks {
    onBeforeVerify?: Guard<FacilitatorHookContext>;
    onAfterVerify?: Guard<FacilitatorHookContext & {
        result: VerifyResponse;
    }>;
    onVerifyFailure?: Listener<FacilitatorHookContext & {
        result?: VerifyResponse;
        error?: unknown;
    }>;
    onBeforeSettle?: Guard<FacilitatorHookContext>;
    onAfterSettle?: Listener<FacilitatorHookContext & {
        result: Receipt;
    }>;
    onSettleFailure?: Listener<FacilitatorHookContext & {
        result?: Receipt;
        error?: unknown;
    }>;
    onError?: Listener<unknown>;
    onRpc?: Listener<RpcEvent>;
}

interface FacilitatorOptions extends PolicyOptions {
    chains: readonly Chain[];
    store?: Store;
    hooks?: FacilitatorHooks;
    extensions?: readonly Extension[];
    discovery?: boolean;
    leaseMs?: number;
}

interface FacilitatorServer {
    url: string;
    close(): Promise<void>;
}

type Guard<Context> = (context: Context) => HookResult | Promise<HookResult>;

interface HandlerOptions {
    authenticate?: (request: Request) => boolean | SellerAccess | Promise<boolean | SellerAccess>;
    maxRequests?: number;
    metrics?: () => Promise<string>;
}

interface Health {
    ready: boolean;
    problems: string[];
    pending: number;
    signers: (SignerFunds & {
        network: string;
    })[];
}

type Listener<Context> = (context: Context) => unknown;

interface LocalFacilitator extends Facilitator {
    readonly hasPayeeList: boolean;
    settleBatch(requests: readonly SettleRequest[]): Promise<Receipt[]>;
    check(): Promise<void>;
    health(): Promise<Health>;
    getSettlement(id: string): Promise<SettlementStatus | undefined>;
    query(path: string, query?: URLSearchParams | Record<string, string>): Promise<unknown>;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

interface PolicyOptions {
    payees?: readonly string[];
    assets?: readonly string[];
    minAmount?: string;
}

interface SellerAccess {
    facilitator: Pick<Facilitator, "verify" | "settle"> & Partial<Pick<LocalFacilitator, "settleBatch">>;
    headers?: Headers;
}

interface ServeOptions extends HandlerOptions {
    port?: number;
    host?: string;
    public?: boolean;
}

interface SettleRequest {
    paymentPayload: object;
    paymentRequirements: object;
    idempotencyKey?: string;
}

interface SettlementStatus {
    id: string;
    state: "pending" | "settled" | "failed";
    network: string;
    transaction?: string;
    payer?: string;
    reason?: string;
}

declare function createFacilitator(options: FacilitatorOptions): LocalFacilitator;

declare function createHandler(facilitator: Facilitator & Partial<LocalFacilitator>, options?: HandlerOptions): (request: Request) => Promise<Response>;

declare function serve(facilitator: Facilitator & Partial<LocalFacilitator>, options?: ServeOptions): Promise<FacilitatorServer>;
