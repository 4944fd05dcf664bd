// Written by `pnpm api`.

declare module "@tollway/server" {
    export { type AdminOptions };
    export { type Allowance };
    export { type AuthHeaders };
    export { type BodyReader };
    export { type Caller };
    export { type CheckoutPage };
    export { type EvvmOptions };
    export { type FacilitatorInput };
    export { type KeyRouteOptions };
    export { type Ledger };
    export { type LedgerEntry };
    export { type ListOptions };
    export { type Meter };
    export { type PaidRequest };
    export { type ParsedPayment };
    export { type PayTo };
    export { type PaymentHeader };
    export { type PaymentInfo };
    export { type PaymentState };
    export { type PaymentSteps };
    export { type PaymentStepsOptions };
    export { type Paywall };
    export { type PaywallHookContext };
    export { type PaywallHooks };
    export { type PaywallOptions };
    export { type Prices };
    export { type RemoteFacilitatorOptions };
    export { type Requirements };
    export { type RequirementsOptions };
    export { type RouteInput };
    export { type RouteOptions };
    export { type RouteTable };
    export { type SchemeName };
    export { type SettledPayment };
    export { type SettlementHookContext };
    export { type StepFailure };
    export { type StepsRequest };
    export { type TopUpOptions };
    export { type TopUpResult };
    export { type VerifiedPayment };
    export { paymentSteps };
    export { paywall };
}

import { Extension } from "@tollway/core";
import { Facilitator } from "@tollway/core";
import { HookResult } from "@tollway/core";
import { JsonObject } from "@tollway/core";
import { KeyInfo } from "@tollway/keystore";
import { Keystore } from "@tollway/keystore";
import { Limit } from "@tollway/keystore";
import { NetworkInput } from "@tollway/core";
import { Offer } from "@tollway/core";
import { PaymentRequirements } from "@tollway/core";
import { Price } from "@tollway/core";
import { Receipt } from "@tollway/core";
import { Resource } from "@tollway/core";
import { Store } from "@tollway/core";
import { SupportedResponse } from "@tollway/core";

interface AdminOptions {
    path?: string;
}

type Allowance = "plan" | "free" | "credits";

type AuthHeaders = {
    readonly [Route in FacilitatorRoute]?: Readonly<Record<string, string>>;
};

interface BodyReader {
    bytes(): Promise<Uint8Array>;
    text(): Promise<string>;
    json(): Promise<unknown>;
}

interface Caller {
    via: Allowance | "payment" | "keyless" | "extension";
    extension?: string;
    wallet?: string;
    network?: string;
    key?: KeyInfo;
    address?: string;
}

interface CheckoutDocument {
    headers: Readonly<Record<string, string>>;
    body: string;
}

interface CheckoutOrder {
    target: string;
    description?: string;
    offers: readonly {
        scheme: string;
        network: string;
        asset: string;
        payTo: string;
        amount: bigint;
    }[];
}

interface CheckoutPage {
    render(order: CheckoutOrder, fileUrl: (name: string) => string): CheckoutDocument;
    file(name: string): CheckoutDocument | undefined;
    prepare(order: CheckoutOrder, network: string): Promise<string | undefined>;
}

interface EvvmOptions {
    coreContractAddress: string;
    evvmId: number;
}

type FacilitatorInput = string | RemoteFacilitatorOptions | Facilitator;

type FacilitatorRoute = "verify" | "settle" | "supported";

type Guard<Context> = (context: Context) => HookResult | Promise<HookResult>;

type Handler<Req, Rest extends unknown[]> = (request: Req, ...rest: Rest) => Response | Promise<Response>;

interface KeyRouteOptions {
    scopes?: readonly string[];
    optional?: boolean;
}

interface Ledger {
    get(id: string): Promise<LedgerEntry | undefined>;
    list(options?: ListOptions): Promise<{
        payments: LedgerEntry[];
        cursor?: string;
    }>;
}

interface LedgerEntry extends Omit<PaymentInfo, "decryptedResource"> {
    state: PaymentState;
    route: string;
    createdAt: Date;
    reason?: string;
    partial: boolean;
    closed: boolean;
}

interface ListOptions {
    unresolved?: boolean;
    limit?: number;
    cursor?: string;
}

type Listener<Context> = (context: Context) => unknown;

interface Meter {
    add(price: string | bigint, count?: number): boolean;
    tryAdd(price: string | bigint, count?: number): boolean;
    readonly used: bigint;
    readonly limit: bigint;
    readonly signal: AbortSignal;
}

type PaidRequest = Request & {
    payment: PaymentInfo;
    caller: Caller;
    meter: Meter;
};

interface ParsedPayment {
    success: true;
    data: {
        scheme: string;
        network: string;
    };
}

type PayTo = {
    readonly [Network in NetworkInput]?: string;
};

type PaymentHeader = string | readonly string[] | null | undefined;

interface PaymentInfo {
    id: string;
    payer: string;
    scheme: string;
    network: string;
    asset: string;
    amount: bigint;
    payTo: string;
    transaction?: string;
    decryptedResource?: string;
}

type PaymentState = "paid" | "failed" | "undelivered" | "unknown" | "owed" | "unpaid";

interface PaymentSteps extends PaywallBase {
    createRequirements(options: RequirementsOptions): Promise<Requirements>;
    get402Response(requirements: Requirements, error?: string): {
        status: 402;
        headers: Record<string, string>;
        body: JsonObject;
    };
    parse(header: PaymentHeader, requirements: Requirements): ParsedPayment | StepFailure;
    verify(parsed: ParsedPayment | StepFailure): Promise<VerifiedPayment | StepFailure>;
    settle(verified: VerifiedPayment | StepFailure): Promise<SettledPayment | StepFailure>;
    cancel(verified: VerifiedPayment): Promise<{
        headers: Record<string, string>;
    }>;
    process(header: PaymentHeader, requirements: Requirements): Promise<SettledPayment | StepFailure>;
}

type PaymentStepsOptions = Pick<PaywallOptions<StepsRequest>, "payTo" | "facilitator" | "store" | "hooks" | "leaseMs" | "recoveryMs" | "ledgerDays" | "maxUnpaidRuns" | "requireIdentifier">;

interface Paywall extends PaywallBase {
    key<Rest extends unknown[]>(options: KeyRouteOptions, handler: Handler<Request & {
        caller: Caller;
    }, Rest>): Wrapped<Rest>;
    topUp(options?: TopUpOptions<Request>): Wrapped<[
    ]>;
    admin(options?: AdminOptions): Wrapped<[
    ]>;
    status(): (request: Request) => Promise<Response>;
    <Rest extends unknown[]>(route: RouteInput<Request>, handler: Handler<PaidRequest, Rest>): Wrapped<Rest>;
    routes<Rest extends unknown[]>(table: RouteTable<Request>, handler: Handler<Request & {
        payment?: PaymentInfo;
        caller?: Caller;
        meter?: Meter;
    }, Rest>): Wrapped<Rest>;
}

interface PaywallBase {
    ready(): Promise<void>;
    payments: Ledger;
    reconcile(): Promise<void>;
    close(): Promise<void>;
}

interface PaywallHookContext<Req> {
    request: Req;
    offer: Offer;
}

interface PaywallHooks<Req> {
    onBeforeVerify?: Guard<PaywallHookContext<Req>>;
    onAfterVerify?: Guard<PaywallHookContext<Req> & {
        payment: PaymentInfo;
    }>;
    onVerifyFailure?: Listener<PaywallHookContext<Req> & {
        reason: string;
    }>;
    onBeforeSettle?: Guard<PaywallHookContext<Req> & {
        payment: PaymentInfo;
    }>;
    onAfterSettle?: Listener<SettlementHookContext<Req>>;
    onSettleFailure?: Listener<SettlementHookContext<Req>>;
    onUnresolved?: Listener<LedgerEntry>;
    onError?: Listener<unknown>;
}

interface PaywallOptions<Req> {
    payTo: PayTo;
    facilitator: FacilitatorInput | readonly FacilitatorInput[];
    store?: Store;
    keystore?: Keystore;
    hooks?: PaywallHooks<Req>;
    extensions?: readonly Extension[];
    checkout?: CheckoutPage;
    errorFormat?: "tollway" | "openai";
    publicUrl?: string;
    trustedProxies?: readonly string[] | boolean;
    peerAddress?: (request: Req) => string | undefined;
    maxBodyBytes?: number;
    leaseMs?: number;
    recoveryMs?: number;
    ledgerDays?: number;
    maxOwed?: string;
    maxUnpaidRuns?: number;
    requireIdentifier?: boolean;
    encryptionPublicKey?: string | Uint8Array;
    encryptionPrivateKey?: string | Uint8Array | readonly (string | Uint8Array)[];
}

type Prices = Price | {
    readonly [Network in NetworkInput]?: Price | readonly Price[];
};

interface RemoteFacilitatorOptions {
    url: string;
    headers?: Readonly<Record<string, string>>;
    createAuthHeaders?: () => AuthHeaders | Promise<AuthHeaders>;
    timeoutMs?: number;
    supported?: SupportedResponse;
}

interface Requirements {
    readonly resource: Resource;
    readonly accepts: readonly PaymentRequirements[];
}

interface RequirementsOptions extends Pick<RouteOptions<StepsRequest>, "description" | "mimeType" | "networks" | "payTo" | "maxTimeoutSeconds" | "evvm" | "inputSchema" | "outputSchema"> {
    price: Prices | (() => Prices | Promise<Prices>);
    resource?: string;
    method?: string;
    schemes?: readonly Exclude<SchemeName, "exact-direct">[];
    memo?: string;
}

type RouteInput<Req> = string | RouteOptions<Req>;

interface RouteOptions<Req> {
    price: Prices | ((request: Req, body: BodyReader) => Prices | Promise<Prices>);
    description?: string;
    mimeType?: string;
    resource?: string;
    networks?: readonly NetworkInput[];
    payTo?: PayTo;
    maxTimeoutSeconds?: number;
    settle?: "after" | "before" | "background";
    schemes?: readonly SchemeName[];
    evvm?: EvvmOptions;
    extensions?: readonly Extension[];
    allowUnboundTransfers?: boolean;
    memo?: string | ((request: Req) => string);
    free?: Limit | readonly Limit[];
    scopes?: readonly string[];
    coveredBy?: readonly Allowance[];
    inputSchema?: JsonObject;
    outputSchema?: JsonObject;
}

type RouteTable<Req> = Readonly<Record<string, RouteInput<Req> | false>>;

type SchemeName = "exact" | "upto" | "exact-direct" | "exact-legacy" | "evvm";

interface SettledPayment {
    success: true;
    status: 200;
    headers: Record<string, string>;
    data: {
        payer: string;
        txHash: string;
    };
    payment: PaymentInfo;
}

interface SettlementHookContext<Req> {
    request?: Req;
    offer: Offer;
    payment: PaymentInfo;
    receipt: Receipt;
}

interface StepFailure {
    success: false;
    status: number;
    errorStage: "parse" | "verify" | "settle";
    headers: Record<string, string>;
    response: JsonObject;
    error: string;
}

interface StepsRequest {
    requirements: Requirements;
}

interface TopUpOptions<Req> extends Pick<RouteOptions<Req>, "description" | "resource" | "networks" | "payTo" | "maxTimeoutSeconds" | "schemes" | "allowUnboundTransfers" | "memo"> {
    min?: string;
    max?: string;
    amount?: string;
    reply?: (result: TopUpResult & {
        payment: PaymentInfo;
    }, request: Req) => unknown;
}

interface TopUpResult {
    key?: string;
    id: string;
    credited: string;
    balance: string;
}

interface VerifiedPayment {
    success: true;
    data: {
        payer: string;
    };
    payment: PaymentInfo;
    meter: Meter;
}

type Wrapped<Rest extends unknown[]> = (request: Request, ...rest: Rest) => Promise<Response>;

declare function paymentSteps(options: PaymentStepsOptions): PaymentSteps;

declare function paywall(options: PaywallOptions<Request>): Paywall;
