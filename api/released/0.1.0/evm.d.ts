// Written by `pnpm api`.

declare module "@tollway/evm/client" {
    export { type EvmSchemeName };
    export { type EvmSigner };
    export { type EvmWalletOptions };
    export { type EvvmInstance };
    export { approve };
    export { evmWallet };
}

declare module "@tollway/evm/facilitator" {
    export { type EvmChainOptions };
    export { evmChain };
}

declare module "@tollway/evm/tokens" {
    export { type DetectedToken };
    export { type TokenCacheStats };
    export { type TokenDetector };
    export { type TokenDetectorOptions };
    export { type TokenMethod };
    export { type TokenPrice };
    export { type WarmUpResult };
    export { createTokenDetector };
}

import { Address } from "viem";
import { Approval } from "@tollway/core";
import { Chain } from "@tollway/core";
import { CustomAsset } from "@tollway/core";
import { Hex } from "viem";
import { LocalAccount } from "viem";
import { NetworkInput } from "@tollway/core";
import { Wallet } from "@tollway/core";
import { WalletClient } from "viem";
import { X402Error } from "@tollway/core";

interface DetectedToken {
    readonly address: Address;
    readonly decimals: number;
    readonly symbol?: string;
    readonly method: TokenMethod;
    readonly methods: readonly TokenMethod[];
    readonly eip712?: Readonly<TokenDomain>;
    readonly implementation?: Address;
}

interface EvmChainOptions {
    network: NetworkInput;
    rpcUrl?: string | readonly string[];
    signers: readonly LocalAccount[];
    maxGas?: number;
    maxFeePerGas?: bigint;
    maxBatchSize?: number;
    confirmations?: number;
    confirmTimeoutMs?: number;
    stuckAfterMs?: number;
    rpcBatchSize?: number;
    walletFactories?: readonly string[];
    schemes?: readonly EvmSchemeName[];
    evvmCores?: readonly string[];
}

type EvmSchemeName = (typeof NAMES)[number];

type EvmSigner = (Pick<LocalAccount, "address" | "signTypedData"> & Partial<Pick<LocalAccount, "signMessage">>) | Pick<WalletClient, "account" | "chain" | "signTypedData" | "requestAddresses" | "getChainId" | "switchChain">;

interface EvmWalletOptions {
    networks?: readonly NetworkInput[];
    schemes?: readonly EvmSchemeName[];
    evvm?: readonly EvvmInstance[];
    rpcUrl?: string | {
        readonly [Network in NetworkInput]?: string;
    };
}

interface EvvmInstance {
    network: NetworkInput;
    coreContractAddress: string;
    evvmId: number;
}

declare const NAMES: readonly [
    "exact",
    "upto",
    "exact-legacy",
    "exact-direct",
    "evvm"
];

interface TokenCacheStats {
    size: number;
    keys: Address[];
    hits: number;
    misses: number;
}

interface TokenDetector {
    detect(address: string): Promise<DetectedToken>;
    warmUp(addresses: readonly string[]): Promise<WarmUpResult>;
    price(address: string, amount: string | bigint): TokenPrice;
    stats(): TokenCacheStats;
    clear(address?: string): void;
}

interface TokenDetectorOptions {
    network: NetworkInput;
    rpcUrl: string | readonly string[];
    rpcBatchSize?: number;
    maxCached?: number;
}

interface TokenDomain {
    name: string;
    version: string;
}

type TokenMethod = "eip3009" | "permit" | "permit2";

type TokenPrice = () => Promise<Record<string, {
    amount: bigint;
    asset: CustomAsset;
}>>;

interface WarmUpResult {
    detected: DetectedToken[];
    failed: {
        address: string;
        error: X402Error;
    }[];
}

declare function approve(client: WalletClient, approval: Omit<Approval, "spender"> & {
    spender?: string;
}): Promise<Hex>;

declare function createTokenDetector(options: TokenDetectorOptions): TokenDetector;

declare function evmChain(options: EvmChainOptions): Chain;

declare function evmWallet(signer: EvmSigner, options?: EvmWalletOptions): Wallet;
