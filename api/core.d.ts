// Written by `pnpm api`.

declare module "@tollway/core" {
    export { AllowanceRequiredError };
    export { type Approval };
    export { type Asset };
    export { BlockchainError };
    export { type Broadcast };
    export { type BuyerExtension };
    export { type Chain };
    export { type ChainHost };
    export { type Challenge };
    export { ConfigurationError };
    export { type Counter };
    export { type CounterResult };
    export { type CustomAsset };
    export { type DialectName };
    export { type DirectAuthorization };
    export { type DirectRequest };
    export { type ErrorCode };
    export { type ErrorOptions };
    export { type Extension };
    export { type ExtensionChallenge };
    export { type ExtensionRequest };
    export { type Facilitator };
    export { type FacilitatorExtension };
    export { type HookResult };
    export { type IndexRange };
    export { InsufficientFundsError };
    export { InvalidPaymentAuthorizationError };
    export { InvalidPaymentRequestError };
    export { type JsonObject };
    export { type MemoryStoreOptions };
    export { type Money };
    export { type Network };
    export { NetworkError };
    export { type NetworkInput };
    export { type NetworkName };
    export { type Offer };
    export { type Payment };
    export { PaymentExpiredError };
    export { type PaymentPayload };
    export { type PaymentPayloadV1 };
    export { type PaymentRequired };
    export { PaymentRequiredError };
    export { type PaymentRequiredV1 };
    export { type PaymentRequirements };
    export { type PaymentRequirementsV1 };
    export { PaymentVerificationError };
    export { type Price };
    export { type Receipt };
    export { type Refusal };
    export { type ResolvedPrice };
    export { type Resource };
    export { type RpcEvent };
    export { type SellerExtension };
    export { SerializationError };
    export { type SettleContext };
    export { type Settlement };
    export { type SignOptions };
    export { type SignerFunds };
    export { type Store };
    export { type SupportedKind };
    export { type SupportedResponse };
    export { TransactionBroadcastError };
    export { type Verification };
    export { type VerifyContext };
    export { type VerifyResponse };
    export { type Wallet };
    export { type WriteOptions };
    export { X402Error };
    export { assets };
    export { decodeChallenge };
    export { decodePayment };
    export { decodeReceipt };
    export { decryptResource };
    export { encodeChallenge };
    export { encodePayment };
    export { encodeReceipt };
    export { encryptResource };
    export { findAsset };
    export { formatAmount };
    export { formatChallenge };
    export { formatPayment };
    export { generateKeyPair };
    export { getNetwork };
    export { memoryStore };
    export { networks };
    export { parseChallenge };
    export { parseMoney };
    export { parsePayment };
    export { paymentPayloadSchema };
    export { paymentPayloadV1Schema };
    export { paymentRequiredSchema };
    export { paymentRequiredV1Schema };
    export { paymentRequirementsSchema };
    export { paymentRequirementsV1Schema };
    export { receiptSchema };
    export { resolvePrice };
    export { supportedResponseSchema };
    export { toAtomic };
    export { verifyResponseSchema };
}

import * as z from "zod/mini";

declare class AllowanceRequiredError extends X402Error {
    name: string;
    readonly approval: Approval;
    constructor(approval: Approval, options?: ErrorOptions);
}

interface Approval {
    network: string;
    asset: string;
    spender: string;
    amount: bigint;
}

interface Asset {
    network: string;
    symbol: string;
    address: string;
    decimals: number;
    transferMethod: "eip3009" | "permit2" | "spl" | "native";
    eip712?: {
        name: string;
        version: string;
    };
}

type Awaitable<Value> = Value | Promise<Value>;

declare class BlockchainError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

interface Broadcast {
    transaction: string;
    payer: string;
    data: JsonObject;
}

interface BuyerExtension {
    prove?(challenge: ExtensionChallenge): Awaitable<Record<string, string> | undefined>;
    answer?(challenge: ExtensionChallenge): Awaitable<JsonObject | undefined>;
}

interface Chain {
    readonly network: string;
    readonly schemes: readonly {
        scheme: string;
        extra?: JsonObject;
    }[];
    readonly signers: readonly string[];
    readonly extensions?: readonly string[];
    verify(payload: JsonObject, offer: Offer, context?: VerifyContext): Promise<Verification>;
    settle(payload: JsonObject, offer: Offer, context: SettleContext): Promise<Settlement>;
    attach?(host: ChainHost): void;
    findProblems?(assets: readonly string[] | undefined): Promise<X402Error[]>;
    readFunds?(): Promise<SignerFunds[]>;
    close?(): void;
}

interface ChainHost {
    store: Store;
    report(error: unknown): void;
    onRpc(event: RpcEvent): void;
}

interface Challenge {
    dialect: DialectName;
    resource: Resource;
    offers: Offer[];
    extensions: JsonObject;
    error?: string;
}

declare class ConfigurationError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

interface Counter {
    key: string;
    add: bigint;
    min?: bigint;
    max?: bigint;
    ttlMs: number;
}

interface CounterResult {
    applied: boolean;
    totals: bigint[];
}

interface CustomAsset {
    address: string;
    decimals: number;
    transferMethod?: "eip3009" | "permit2";
    eip712?: {
        name: string;
        version: string;
    };
}

type DialectName = "v2" | "v1" | "direct" | "t402" | "t402-v1" | "x402x" | "solvela" | "evvm";

type DirectAuthorization = z.output<typeof directAuthorizationSchema>;

type DirectRequest = z.output<typeof directRequestSchema>;

type ErrorCode = keyof typeof traits;

interface ErrorOptions {
    hint?: string;
    details?: Record<string, unknown>;
    cause?: unknown;
}

interface Extension {
    readonly name: string;
    readonly seller?: SellerExtension;
    readonly buyer?: BuyerExtension;
    readonly facilitator?: FacilitatorExtension;
}

interface ExtensionChallenge {
    url: string;
    entry: JsonObject;
    wallets: readonly Wallet[];
    signal?: AbortSignal;
}

interface ExtensionRequest {
    method: string;
    url: string;
    pattern?: string;
    networks: readonly string[];
    store: Store;
    header(name: string): string | undefined;
    purchaseId(): Promise<string | undefined>;
}

interface Facilitator {
    verify(paymentPayload: object, paymentRequirements: object, options?: {
        idempotencyKey?: string;
        withFunds?: boolean;
    }): Promise<VerifyResponse>;
    settle(paymentPayload: object, paymentRequirements: object, options?: {
        idempotencyKey?: string;
    }): Promise<Receipt>;
    getSupported(): Promise<SupportedResponse>;
}

interface FacilitatorExtension {
    onSettled?(settled: {
        payment: Payment;
        offer: Offer;
        receipt: Receipt;
        store: Store;
    }): unknown;
    routes?: Readonly<Record<string, (query: URLSearchParams, store: Store) => Awaitable<unknown>>>;
}

type HookResult = void | {
    abort: true;
    reason: string;
};

interface IndexRange {
    after?: string;
    before?: string;
    limit: number;
    reverse?: boolean;
}

declare class InsufficientFundsError extends X402Error {
    name: string;
    readonly requiredAmount: bigint | undefined;
    readonly availableAmount: bigint | undefined;
    constructor(message: string, options?: ErrorOptions & {
        requiredAmount?: bigint;
        availableAmount?: bigint;
    });
}

declare class InvalidPaymentAuthorizationError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

declare class InvalidPaymentRequestError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

type JsonObject = Record<string, unknown>;

interface MemoryStoreOptions {
    maxBytes?: number;
}

interface Money {
    units: bigint;
    decimals: number;
    symbol?: string;
}

interface Network {
    id: string;
    name: string;
    family: "evm" | "svm";
    testnet: boolean;
}

declare class NetworkError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

type NetworkInput = NetworkName | (string & {});

type NetworkName = keyof typeof mainnets | keyof typeof testnets | keyof typeof aliases;

interface Offer {
    scheme: string;
    network: string;
    amount: bigint;
    asset: string;
    payTo: string;
    maxTimeoutSeconds: number;
    extra: JsonObject;
    source?: JsonObject;
}

interface Payment {
    dialect: DialectName;
    scheme: string;
    network: string;
    accepted?: Offer;
    payload: JsonObject;
    resource?: Resource;
    extensions: JsonObject;
}

declare class PaymentExpiredError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

type PaymentPayload = z.output<typeof paymentPayloadSchema>;

type PaymentPayloadV1 = z.output<typeof paymentPayloadV1Schema>;

type PaymentRequired = z.output<typeof paymentRequiredSchema> & {
    accepts: PaymentRequirements[];
};

declare class PaymentRequiredError extends X402Error {
    name: string;
    readonly challenge: Challenge | undefined;
    constructor(message: string, options?: ErrorOptions & {
        challenge?: Challenge;
    });
}

type PaymentRequiredV1 = z.output<typeof paymentRequiredV1Schema> & {
    accepts: PaymentRequirementsV1[];
};

type PaymentRequirements = z.output<typeof paymentRequirementsSchema>;

type PaymentRequirementsV1 = z.output<typeof paymentRequirementsV1Schema>;

declare class PaymentVerificationError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

type Price = string | {
    amount: bigint | string;
    asset: string | CustomAsset;
};

interface Receipt {
    success: boolean;
    transaction: string;
    network: string;
    payer?: string;
    errorReason?: string;
    errorMessage?: string;
    amount?: string;
    extensions?: JsonObject;
    extra?: JsonObject;
}

interface Refusal {
    status: "refused";
    reason: string;
    message: string;
    payer?: string;
    transaction?: string;
}

interface ResolvedPrice {
    amount: bigint;
    asset: Asset;
}

interface Resource {
    url: string;
    description?: string;
    mimeType?: string;
    [field: string]: unknown;
}

interface RpcEvent {
    network: string;
    method: string;
    ms: number;
    ok: boolean;
}

interface SellerExtension {
    declare?(request: ExtensionRequest, challenge: {
        offers: readonly Offer[];
        supported: readonly string[];
    }): Awaitable<JsonObject | undefined>;
    admit?(request: ExtensionRequest): Awaitable<{
        wallet: string;
        network: string;
    } | undefined>;
    forward?(request: ExtensionRequest, entry: JsonObject | undefined): Awaitable<JsonObject | undefined>;
    onPaid?(request: ExtensionRequest, payment: {
        id: string;
        payer: string;
        network: string;
        createdAt: Date;
        entry?: JsonObject;
    }): unknown;
}

declare class SerializationError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

interface SettleContext extends VerifyContext {
    journal(broadcast: Broadcast): Promise<void>;
    previous?: Broadcast;
    verifiedAt?: number;
}

type Settlement = {
    status: "settled" | "pending";
    payer: string;
    transaction: string;
} | Refusal;

interface SignOptions {
    signal?: AbortSignal;
    extensions?: JsonObject;
    answer?(name: string, info: JsonObject): void;
    ended?: AbortSignal;
}

interface SignerFunds {
    address: string;
    balance: bigint;
    decimals: number;
    canPay: boolean;
}

interface Store {
    readonly durable: boolean;
    get(key: string): Promise<string | undefined>;
    set(key: string, value: string, options: WriteOptions): Promise<void>;
    compareAndSet(key: string, expected: string | undefined, next: string, options: WriteOptions): Promise<boolean>;
    expire(key: string, ttlMs: number): Promise<void>;
    delete(key: string, expected?: string): Promise<void>;
    count(counters: readonly Counter[]): Promise<CounterResult>;
    addToIndex(index: string, member: string, ttlMs: number): Promise<void>;
    removeFromIndex(index: string, member: string): Promise<void>;
    readIndex(index: string, range: IndexRange): Promise<string[]>;
}

interface SupportedKind {
    x402Version: number;
    t402Version?: number;
    scheme: string;
    network: string;
    extra?: JsonObject;
}

interface SupportedResponse {
    kinds: SupportedKind[];
    extensions?: string[];
    signers?: Record<string, string[]>;
}

declare class TransactionBroadcastError extends X402Error {
    name: string;
    constructor(message: string, options?: ErrorOptions);
}

type Verification = {
    status: "valid";
    payer: string;
    available?: bigint;
} | Refusal;

interface VerifyContext {
    extensions?: JsonObject;
    withFunds?: boolean;
}

interface VerifyResponse {
    isValid: boolean;
    payer?: string;
    invalidReason?: string;
    invalidMessage?: string;
    extra?: JsonObject;
}

interface Wallet {
    supports(offer: Offer): boolean;
    sign(offer: Offer, options: SignOptions): Promise<JsonObject>;
    signMessage?(network: string, write: (address: string) => string): Promise<{
        address: string;
        signature: string;
    } | undefined>;
}

interface WriteOptions {
    ttlMs: number;
    evictable?: boolean;
}

declare class X402Error extends Error {
    name: string;
    readonly code: ErrorCode;
    readonly status: number;
    readonly retryable: boolean;
    readonly mayHavePaid: boolean;
    readonly shortMessage: string;
    readonly hint: string | undefined;
    readonly details: Record<string, unknown>;
    constructor(code: ErrorCode, message: string, { hint, details, cause }?: ErrorOptions);
    toJSON(): {
        code: ErrorCode;
        message: string;
        retryable: boolean;
        details: Record<string, unknown>;
    };
}

declare const aliases: {
    readonly "solana-mainnet": "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp";
};

declare const assets: readonly Asset[];

declare function decodeChallenge(header: string): Challenge;

declare function decodePayment(header: string): Payment;

declare function decodeReceipt(header: string): Receipt;

declare function decryptResource(ciphertext: string, privateKey: string | Uint8Array): Promise<string>;

declare const directAuthorizationSchema: z.ZodMiniObject<{
    payment_id: z.ZodMiniString<string>;
    signature: z.ZodMiniString<string>;
    transaction_hash: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
    network: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
}, z.core.$loose>;

declare const directRequestSchema: z.ZodMiniObject<{
    max_amount_required: z.ZodMiniString<string>;
    asset_address: z.ZodMiniString<string>;
    payment_address: z.ZodMiniString<string>;
    network: z.ZodMiniString<string>;
    expires_at: z.ZodMiniString<string>;
    payment_id: z.ZodMiniString<string>;
    resource: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
    description: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
}, z.core.$loose>;

declare function encodeChallenge(challenge: Challenge): string;

declare function encodePayment(payment: Payment): string;

declare function encodeReceipt(receipt: Receipt, dialect?: DialectName): string;

declare function encryptResource(resource: string, publicKey: string | Uint8Array): Promise<string>;

declare function findAsset(network: NetworkInput, symbolOrAddress?: string): Asset | undefined;

declare function formatAmount(units: bigint, decimals: number): string;

declare function formatChallenge(challenge: Challenge): JsonObject;

declare function formatPayment(payment: Payment): JsonObject;

declare function generateKeyPair(): Promise<{
    publicKey: string;
    privateKey: string;
}>;

declare function getNetwork(input: NetworkInput): Network;

declare const mainnets: {
    readonly abstract: "eip155:2741";
    readonly adi: "eip155:36900";
    readonly arbitrum: "eip155:42161";
    readonly arc: "eip155:5042";
    readonly avalanche: "eip155:43114";
    readonly base: "eip155:8453";
    readonly bsc: "eip155:56";
    readonly celo: "eip155:42220";
    readonly educhain: "eip155:41923";
    readonly ethereum: "eip155:1";
    readonly flare: "eip155:14";
    readonly hpp: "eip155:190415";
    readonly igra: "eip155:38833";
    readonly iotex: "eip155:4689";
    readonly megaeth: "eip155:4326";
    readonly mezo: "eip155:31612";
    readonly monad: "eip155:143";
    readonly peaq: "eip155:3338";
    readonly polygon: "eip155:137";
    readonly radius: "eip155:723487";
    readonly sei: "eip155:1329";
    readonly "skale-base": "eip155:1187947933";
    readonly solana: "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp";
    readonly stable: "eip155:988";
    readonly story: "eip155:1514";
    readonly xdc: "eip155:50";
};

declare function memoryStore(options?: MemoryStoreOptions): Store;

declare const networks: readonly Network[];

declare function parseChallenge(json: unknown): Challenge;

declare function parseMoney(input: string): Money;

declare function parsePayment(json: unknown): Payment;

declare const paymentPayloadSchema: z.ZodMiniObject<{
    x402Version: z.ZodMiniLiteral<2>;
    resource: z.ZodMiniOptional<z.ZodMiniType<{
        [x: string]: unknown;
        url: string;
        description?: string | undefined;
        mimeType?: string | undefined;
    } | undefined, unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        url: string;
        description?: string | undefined;
        mimeType?: string | undefined;
    } | undefined, unknown>>>;
    accepted: z.ZodMiniObject<{
        amount: z.ZodMiniString<string>;
        scheme: z.ZodMiniString<string>;
        network: z.ZodMiniString<string>;
        asset: z.ZodMiniString<string>;
        payTo: z.ZodMiniString<string>;
        maxTimeoutSeconds: z.ZodMiniInt;
        extra: z.ZodMiniOptional<z.ZodMiniType<Record<string, unknown> | undefined, unknown, z.core.$ZodTypeInternals<Record<string, unknown> | undefined, unknown>>>;
    }, z.core.$loose>;
    payload: z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniUnknown>;
    extensions: z.ZodMiniOptional<z.ZodMiniType<Record<string, unknown> | undefined, unknown, z.core.$ZodTypeInternals<Record<string, unknown> | undefined, unknown>>>;
}, z.core.$loose>;

declare const paymentPayloadV1Schema: z.ZodMiniObject<{
    x402Version: z.ZodMiniLiteral<1>;
    scheme: z.ZodMiniString<string>;
    network: z.ZodMiniString<string>;
    payload: z.ZodMiniRecord<z.ZodMiniString<string>, z.ZodMiniUnknown>;
}, z.core.$loose>;

declare const paymentRequiredSchema: z.ZodMiniObject<{
    x402Version: z.ZodMiniLiteral<2>;
    error: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
    resource: z.ZodMiniOptional<z.ZodMiniType<{
        [x: string]: unknown;
        url: string;
        description?: string | undefined;
        mimeType?: string | undefined;
    } | undefined, unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        url: string;
        description?: string | undefined;
        mimeType?: string | undefined;
    } | undefined, unknown>>>;
    accepts: z.ZodMiniArray<z.ZodMiniUnknown>;
    extensions: z.ZodMiniOptional<z.ZodMiniType<Record<string, unknown> | undefined, unknown, z.core.$ZodTypeInternals<Record<string, unknown> | undefined, unknown>>>;
}, z.core.$loose>;

declare const paymentRequiredV1Schema: z.ZodMiniObject<{
    x402Version: z.ZodMiniLiteral<1>;
    error: z.ZodMiniOptional<z.ZodMiniUnknown>;
    accepts: z.ZodMiniArray<z.ZodMiniUnknown>;
}, z.core.$loose>;

declare const paymentRequirementsSchema: z.ZodMiniObject<{
    amount: z.ZodMiniString<string>;
    scheme: z.ZodMiniString<string>;
    network: z.ZodMiniString<string>;
    asset: z.ZodMiniString<string>;
    payTo: z.ZodMiniString<string>;
    maxTimeoutSeconds: z.ZodMiniInt;
    extra: z.ZodMiniOptional<z.ZodMiniType<Record<string, unknown> | undefined, unknown, z.core.$ZodTypeInternals<Record<string, unknown> | undefined, unknown>>>;
}, z.core.$loose>;

declare const paymentRequirementsV1Schema: z.ZodMiniObject<{
    maxAmountRequired: z.ZodMiniString<string>;
    resource: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
    description: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
    mimeType: z.ZodMiniOptional<z.ZodMiniType<string | undefined, unknown, z.core.$ZodTypeInternals<string | undefined, unknown>>>;
    outputSchema: z.ZodMiniOptional<z.ZodMiniType<Record<string, unknown> | undefined, unknown, z.core.$ZodTypeInternals<Record<string, unknown> | undefined, unknown>>>;
    scheme: z.ZodMiniString<string>;
    network: z.ZodMiniString<string>;
    asset: z.ZodMiniString<string>;
    payTo: z.ZodMiniString<string>;
    maxTimeoutSeconds: z.ZodMiniInt;
    extra: z.ZodMiniOptional<z.ZodMiniType<Record<string, unknown> | undefined, unknown, z.core.$ZodTypeInternals<Record<string, unknown> | undefined, unknown>>>;
}, z.core.$loose>;

declare const receiptSchema: z.ZodMiniType<Receipt>;

declare function resolvePrice(price: Price, networkInput: NetworkInput): ResolvedPrice;

declare const supportedResponseSchema: z.ZodMiniType<SupportedResponse>;

declare const testnets: {
    readonly "abstract-testnet": "eip155:11124";
    readonly "arbitrum-sepolia": "eip155:421614";
    readonly "arc-testnet": "eip155:5042002";
    readonly "avalanche-fuji": "eip155:43113";
    readonly "base-sepolia": "eip155:84532";
    readonly "bsc-testnet": "eip155:97";
    readonly "celo-sepolia": "eip155:11142220";
    readonly "hpp-sepolia": "eip155:181228";
    readonly "mezo-testnet": "eip155:31611";
    readonly "monad-testnet": "eip155:10143";
    readonly "polygon-amoy": "eip155:80002";
    readonly "radius-testnet": "eip155:72344";
    readonly "sei-testnet": "eip155:1328";
    readonly sepolia: "eip155:11155111";
    readonly "skale-base-sepolia": "eip155:324705682";
    readonly "solana-devnet": "solana:EtWTRABZaYq6iMfeYKouRu166VU2xqa1";
    readonly "solana-testnet": "solana:4uhcVJyU9pJkvQyS88uRDiswHXSCkY3z";
    readonly "stable-testnet": "eip155:2201";
    readonly "xdc-apothem": "eip155:51";
};

declare function toAtomic(money: Money, decimals: number): bigint;

declare const traits: {
    readonly PAYMENT_REQUIRED: {
        readonly status: 402;
        readonly retryable: true;
    };
    readonly PAYMENT_EXPIRED: {
        readonly status: 402;
        readonly retryable: true;
    };
    readonly INSUFFICIENT_FUNDS: {
        readonly status: 400;
        readonly retryable: false;
    };
    readonly ALLOWANCE_REQUIRED: {
        readonly status: 412;
        readonly retryable: false;
    };
    readonly PAYMENT_VERIFICATION_FAILED: {
        readonly status: 403;
        readonly retryable: true;
    };
    readonly TRANSACTION_BROADCAST_FAILED: {
        readonly status: 500;
        readonly retryable: true;
    };
    readonly INVALID_PAYMENT_REQUEST: {
        readonly status: 400;
        readonly retryable: false;
    };
    readonly INVALID_PAYMENT_AUTHORIZATION: {
        readonly status: 400;
        readonly retryable: false;
    };
    readonly CONFIGURATION_ERROR: {
        readonly status: 500;
        readonly retryable: false;
    };
    readonly NETWORK_ERROR: {
        readonly status: 503;
        readonly retryable: true;
    };
    readonly BLOCKCHAIN_ERROR: {
        readonly status: 502;
        readonly retryable: true;
    };
    readonly SERIALIZATION_ERROR: {
        readonly status: 400;
        readonly retryable: false;
    };
    readonly PAYMENT_IN_PROGRESS: {
        readonly status: 409;
        readonly retryable: true;
    };
    readonly FUNDS_RESERVED: {
        readonly status: 409;
        readonly retryable: true;
    };
    readonly IDENTIFIER_CONFLICT: {
        readonly status: 409;
        readonly retryable: false;
    };
    readonly PAYMENT_NOT_FOUND: {
        readonly status: 404;
        readonly retryable: false;
    };
    readonly UNAUTHORIZED: {
        readonly status: 401;
        readonly retryable: false;
    };
    readonly FORBIDDEN: {
        readonly status: 403;
        readonly retryable: false;
    };
    readonly KEY_NOT_FOUND: {
        readonly status: 404;
        readonly retryable: false;
    };
    readonly RATE_LIMIT_EXCEEDED: {
        readonly status: 429;
        readonly retryable: true;
    };
    readonly SPEND_CAP_EXCEEDED: {
        readonly status: 429;
        readonly retryable: true;
    };
    readonly PAYMENT_DENIED: {
        readonly status: 403;
        readonly retryable: false;
    };
    readonly SETTLEMENT_PENDING: {
        readonly status: 503;
        readonly retryable: true;
    };
    readonly FACILITATOR_UNAVAILABLE: {
        readonly status: 503;
        readonly retryable: true;
    };
    readonly STORE_UNAVAILABLE: {
        readonly status: 503;
        readonly retryable: true;
    };
    readonly SPENDING_LIMIT_EXCEEDED: {
        readonly status: 402;
        readonly retryable: false;
    };
    readonly PAYMENT_NOT_ALLOWED: {
        readonly status: 403;
        readonly retryable: false;
    };
    readonly NO_PAYABLE_OFFER: {
        readonly status: 402;
        readonly retryable: false;
    };
    readonly INVALID_REQUEST: {
        readonly status: 400;
        readonly retryable: false;
    };
    readonly BODY_TOO_LARGE: {
        readonly status: 413;
        readonly retryable: false;
    };
    readonly INTERNAL_ERROR: {
        readonly status: 500;
        readonly retryable: false;
    };
};

declare const verifyResponseSchema: z.ZodMiniType<VerifyResponse>;
