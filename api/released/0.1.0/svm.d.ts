// Written by `pnpm api`.

declare module "@tollway/svm/client" {
    export { type SvmSigner };
    export { type SvmWalletOptions };
    export { svmWallet };
}

declare module "@tollway/svm/facilitator" {
    export { type SvmChainOptions };
    export { svmChain };
}

declare module "@tollway/svm/direct" {
    export { type Processor };
    export { type ProcessorOptions };
    export { createProcessor };
    export { defaultRpcUrl };
}

import { Chain } from "@tollway/core";
import { DirectAuthorization } from "@tollway/core";
import { DirectRequest } from "@tollway/core";
import { Keypair } from "@solana/web3.js";
import { NetworkInput } from "@tollway/core";
import { PublicKey } from "@solana/web3.js";
import { Settlement } from "@tollway/core";
import { VersionedTransaction } from "@solana/web3.js";
import { Wallet } from "@tollway/core";

type Commitment = "confirmed" | "finalized";

interface Processor {
    createPayment(request: DirectRequest, signer: SvmSigner): Promise<DirectAuthorization>;
    verifyPayment(authorization: DirectAuthorization, request: DirectRequest, options?: {
        maxAgeSeconds?: number;
        allowUnbound?: boolean;
    }): Promise<Settlement>;
    getTokenBalance(owner: string, mint?: string): Promise<bigint>;
}

interface ProcessorOptions {
    network: NetworkInput;
    rpcUrl?: string;
    commitment?: Commitment;
}

interface SvmChainOptions {
    network: NetworkInput;
    rpcUrl?: string;
    signers?: readonly Pick<Keypair, "publicKey" | "secretKey">[];
    direct?: boolean;
    maxFeeLamports?: number;
    commitment?: Commitment;
    confirmTimeoutMs?: number;
    rpcBatchSize?: number;
}

type SvmSigner = Pick<Keypair, "publicKey" | "secretKey"> | {
    publicKey: PublicKey;
    signTransaction(transaction: VersionedTransaction): Promise<VersionedTransaction>;
    signMessage?(message: Uint8Array): Promise<Uint8Array | {
        signature: Uint8Array;
    }>;
};

interface SvmWalletOptions {
    rpcUrl?: string | {
        readonly [Network in NetworkInput]?: string;
    };
    networks?: readonly NetworkInput[];
    direct?: boolean;
    createPayeeAccount?: boolean;
}

declare function createProcessor(options: ProcessorOptions): Processor;

declare function defaultRpcUrl(network: NetworkInput): string;

declare function svmChain(options: SvmChainOptions): Chain;

declare function svmWallet(signer: SvmSigner, options?: SvmWalletOptions): Wallet;
