// What the manual's samples may use without declaring it; scripts/check-samples.mjs reads this file.
// It holds only what a reader would supply. A page must show its own imports.
import type { BaseCheckpointSaver, StateGraph } from "@langchain/langgraph";
import type { Client as McpClient } from "@modelcontextprotocol/sdk/client/index.js";
import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import type { CallToolRequest, CallToolResult, JSONRPCMessage } from "@modelcontextprotocol/sdk/types.js";
import type { Keypair } from "@solana/web3.js";
import type { Client } from "@tollway/client";
import type { DirectRequest, Facilitator, Offer, Store, Wallet } from "@tollway/core";
import type { LedgerEntry, Paywall } from "@tollway/express";
import type { Keystore } from "@tollway/keystore";
import type { PaymentState } from "@tollway/langgraph";
import type {
  Express,
  Request as ExpressRequest,
  Response as ExpressResponse,
  RequestHandler,
} from "express";
import type { FastifyInstance } from "fastify";
import type { Hono } from "hono";
import type { Address, Chain, PrivateKeyAccount, Transport, WalletClient } from "viem";

/** Names by page. A page's own win over those under "*". */
interface Prelude {
  "*": {
    account: PrivateKeyAccount;
    app: Express;
    error: unknown;
    facilitator: Facilitator;
    handler: RequestHandler;
    keypair: Keypair;
    keystore: Keystore;
    network: "base";
    pay: Paywall;
    payTo: { base: Address };
    report: RequestHandler;
    rpcUrl: string;
    signers: PrivateKeyAccount[];
    store: Store;
    url: string;
    walletClient: WalletClient<Transport, Chain, PrivateKeyAccount>;
    wallets: Wallet[];
  };
  "docs/buying.md": {
    client: Client;
    init: RequestInit;
    savedKey: string | undefined;
    saveKey: (key: string) => Promise<void>;
    userAgrees: (offers: readonly Offer[]) => Promise<boolean>;
  };
  "docs/checkout.md": { article: RequestHandler };
  "docs/direct-transfers.md": { owner: string; request: DirectRequest };
  "docs/discovery.md": { analyze: RequestHandler };
  "docs/encryption.md": { newPrivate: string; newPublic: string; oldPrivate: string };
  "docs/facilitator-library.md": { baseRpcUrl: string; solanaRpcUrl: string };
  "docs/keys.md": { rpc: RequestHandler };
  "docs/langgraph.md": {
    api_url: string;
    checkpointer: BaseCheckpointSaver;
    rpc_url: string;
    thread_id: string;
    builder: StateGraph<PaymentState>;
  };
  "docs/ledger.md": {
    id: string;
    notify: (entry: LedgerEntry) => Promise<void>;
    refundOnce: (id: string, payer: string, amount: bigint) => Promise<void>;
  };
  "docs/manual-steps.md": {
    report: object;
    send: (status: number, headers: Record<string, string>, body: unknown) => void;
    work: () => Promise<{ tokens: number }>;
  };
  "docs/mcp.md": {
    req: ExpressRequest;
    res: ExpressResponse;
    transport: { onmessage(message: JSONRPCMessage): void };
    client: McpClient;
    params: CallToolRequest["params"];
    server: McpServer;
    translate: (args: { lines: string[] }) => Promise<CallToolResult>;
  };
  "docs/metering.md": { generate: (prompt: unknown, signal: AbortSignal) => AsyncIterable<string> };
  "docs/selling.md": { chat: RequestHandler; quote: (body: unknown) => string };
  "docs/spending.md": { askTheUser: (url: string, dollars: string | undefined) => Promise<boolean> };
  "docs/token-detection.md": { tokenAddress: Address };
  "docs/tokens.md": { amount: bigint; coreContractAddress: Address };
  "packages/fastify/README.md": { app: FastifyInstance };
  "packages/hono/README.md": { app: Hono };
  "packages/mcp/README.md": { client: McpClient; server: McpServer };
}

export declare const prelude: Prelude;

// A Next.js app has these from `next typegen` and React's types.
declare global {
  interface RouteContext<Route extends "/api/items/[id]"> {
    params: Promise<Route extends `${string}[${infer Name}]` ? Record<Name, string> : never>;
  }
  namespace JSX {
    interface IntrinsicElements {
      p: object;
    }
  }
}
