// Written by `pnpm api`.

declare module "@tollway/sandbox" {
    export { type EvmSandbox };
    export { type EvmSandboxOptions };
    export { type EvmSandboxWallet };
    export { type Mining };
    export { type Sandbox };
    export { type SandboxEvvm };
    export { type SandboxOptions };
    export { type SandboxToken };
    export { type SandboxTokens };
    export { type SvmSandbox };
    export { type SvmSandboxOptions };
    export { startEvmSandbox };
    export { startSandbox };
    export { startSvmSandbox };
}

import { Address } from "viem";
import { AddressLookupTableAccount } from "@solana/web3.js";
import { Chain } from "viem";
import { Hex } from "viem";
import { Keypair } from "@solana/web3.js";
import { PrivateKeyAccount } from "viem";
import { PublicKey } from "@solana/web3.js";

interface EvmSandbox {
    network: "base-sepolia";
    rpcUrl: string;
    chain: Chain;
    usdc: Address;
    permit2: Address;
    tokens: SandboxTokens;
    evvm: SandboxEvvm;
    buyer: EvmSandboxWallet;
    seller: EvmSandboxWallet;
    facilitator: EvmSandboxWallet;
    createWallet(funds?: {
        usdc?: string;
        gas?: boolean;
    }): Promise<EvmSandboxWallet>;
    mint(token: string, to: string, amount: bigint): Promise<void>;
    balanceOf(address: string, token?: string): Promise<bigint>;
    callUsdcAsOwner(functionName: string, ...args: unknown[]): Promise<void>;
    setMining(mining: Mining): Promise<void>;
    mine(): Promise<void>;
    stop(): Promise<void>;
}

interface EvmSandboxOptions {
    port?: number;
}

type EvmSandboxWallet = PrivateKeyAccount & {
    privateKey: Hex;
};

type Mining = "instant" | "manual" | number;

interface MintOptions {
    token2022?: boolean;
    decimals?: number;
    transferFeeBasisPoints?: number;
}

interface Sandbox {
    evm: EvmSandbox;
    svm: SvmSandbox;
    stop(): Promise<void>;
}

interface SandboxEvvm {
    coreContractAddress: Address;
    evvmId: number;
    mint(token: string, to: string, amount: bigint): Promise<void>;
    balanceOf(address: string, token: string): Promise<bigint>;
}

interface SandboxOptions {
    evm?: EvmSandboxOptions;
    svm?: SvmSandboxOptions;
}

interface SandboxToken {
    address: Address;
    decimals: number;
    transferMethod: "permit2";
    eip712?: {
        name: string;
        version: string;
    };
}

interface SandboxTokens {
    permit: SandboxToken;
    plain: SandboxToken;
    nonStandard: SandboxToken;
}

interface SvmSandbox {
    network: "solana-devnet";
    rpcUrl: string;
    usdc: string;
    buyer: Keypair;
    seller: Keypair;
    facilitator: Keypair;
    createWallet(funds?: {
        usdc?: string;
        gas?: boolean;
    }): Promise<Keypair>;
    balanceOf(owner: string | PublicKey, mint?: string | PublicKey): Promise<bigint>;
    lamportsOf(address: string | PublicKey): Promise<bigint>;
    createMint(options?: MintOptions): Promise<string>;
    mintTo(mint: string | PublicKey, owner: string | PublicKey, amount: bigint): Promise<void>;
    freeze(owner: string | PublicKey, mint?: string | PublicKey): Promise<void>;
    createLookupTable(addresses: PublicKey[]): Promise<AddressLookupTableAccount>;
    setLandingDelay(ms: number): void;
    dropNextTransactions(count: number): void;
    advanceSlots(count: number): void;
    transactions(): {
        signature: string;
        err: TransactionError | null;
    }[];
    stop(): Promise<void>;
}

interface SvmSandboxOptions {
    port?: number;
    slotMs?: number;
}

type TransactionError = string | {
    InstructionError: [
        number,
        string | {
            Custom: number;
        }
    ];
} | {
    DuplicateInstruction: number;
} | {
    InsufficientFundsForRent: {
        account_index: number;
    };
};

declare function startEvmSandbox({ port }?: EvmSandboxOptions): Promise<EvmSandbox>;

declare function startSandbox(options?: SandboxOptions): Promise<Sandbox>;

declare function startSvmSandbox(options?: SvmSandboxOptions): Promise<SvmSandbox>;
