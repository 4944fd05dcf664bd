// Written by `pnpm api`.

declare module "@tollway/client" {
    export { type AllowLists };
    export { type AllowedAsset };
    export { type ApprovalRequest };
    export { type Budget };
    export { type Client };
    export { type ClientOptions };
    export { type CreditsOptions };
    export { type Fetch };
    export { type PayingFetch };
    export { PaymentPendingError };
    export { type Quote };
    export { type RetryOptions };
    export { type SignedPayment };
    export { type Spend };
    export { type SpendPage };
    export { type Spending };
    export { createClient };
    export { readPayment };
    export { readQuote };
    export { readReceipt };
    export { wrapFetch };
}

import { Challenge } from "@tollway/core";
import { Extension } from "@tollway/core";
import { NetworkInput } from "@tollway/core";
import { Offer } from "@tollway/core";
import { Receipt } from "@tollway/core";
import { Store } from "@tollway/core";
import { Wallet } from "@tollway/core";
import { X402Error } from "@tollway/core";

interface AllowLists {
    hosts?: readonly string[];
    payees?: readonly string[];
    networks?: readonly NetworkInput[];
    assets?: readonly string[];
}

interface AllowedAsset {
    network: NetworkInput;
    address: string;
    maxPerRequest: bigint | string;
}

interface ApprovalRequest {
    url: string;
    offer: Offer;
    dollars: string | undefined;
    description: string | undefined;
    signal: AbortSignal | undefined;
}

interface Budget {
    amount: string;
    per?: "hour" | "day" | "total";
    host?: string;
    eachHost?: boolean;
    asset?: {
        network: NetworkInput;
        address: string;
        decimals: number;
    };
}

interface Client {
    fetch: PayingFetch;
    createPayment(quote: Quote, options?: {
        signal?: AbortSignal;
        allowTransfer?: boolean;
    }): Promise<SignedPayment>;
    send(payment: SignedPayment, input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
    readonly spending: Spending;
}

interface ClientOptions {
    wallets: readonly Wallet[];
    maxPerRequest?: string;
    assets?: readonly AllowedAsset[];
    budget?: Budget | readonly Budget[];
    store?: Store;
    budgetName?: string;
    trustRefusals?: boolean;
    allow?: AllowLists;
    approve?: (request: ApprovalRequest) => boolean | Promise<boolean>;
    cacheQuotes?: boolean | {
        ttlMs?: number;
    };
    credits?: readonly CreditsOptions[];
    extensions?: readonly Extension[];
    retry?: RetryOptions;
    maxBodyBytes?: number;
}

interface CreditsOptions {
    topUpUrl: string;
    amount: string;
    key?: string;
    onKey?: (key: string) => unknown;
}

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

type PayingFetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;

declare class PaymentPendingError extends X402Error {
    name: string;
    readonly retryable = false;
    readonly payment: SignedPayment;
    readonly receipt: Receipt | undefined;
    constructor(problem: string, options: {
        payment: SignedPayment;
        receipt?: Receipt;
        reason?: string;
        cause?: unknown;
    });
}

interface Quote extends Challenge {
    url: string;
}

interface RetryOptions {
    attempts?: number;
    delayMs?: number;
}

interface SignedPayment {
    id?: string;
    origin: string;
    headers: Record<string, string>;
    scheme: string;
    network: string;
    asset: string;
    payTo: string;
    amount: string;
    spender?: string;
    withKey?: boolean;
}

interface Spend {
    id: string;
    state: "paid" | "refused" | "unknown";
    createdAt: Date;
    url: string;
    scheme: string;
    network: string;
    asset: string;
    payTo: string;
    amount: string;
    dollars: string | undefined;
    transaction?: string;
    reason?: string;
}

interface SpendPage {
    payments: Spend[];
    cursor?: string;
}

interface Spending {
    list(options?: {
        limit?: number;
        cursor?: string;
    }): Promise<SpendPage>;
    budgets(url?: string | URL): Promise<(Budget & {
        spent: string;
        remaining: string;
        resetAt: Date | undefined;
    })[]>;
}

declare function createClient(options: ClientOptions & {
    fetch?: Fetch;
}): Client;

declare function readPayment(response: Response): SignedPayment | undefined;

declare function readQuote(response: Response): Promise<Quote | undefined>;

declare function readReceipt(response: Pick<Response, "headers">): Receipt | undefined;

declare function wrapFetch(fetch: Fetch, options: ClientOptions): PayingFetch & Pick<Client, "spending">;
