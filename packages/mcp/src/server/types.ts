import type {
  AnyObjectSchema,
  AnySchema,
  ZodRawShapeCompat,
} from "@modelcontextprotocol/sdk/server/zod-compat.js";
import type { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { ServerNotification, ServerRequest } from "@modelcontextprotocol/sdk/types.js";
import type { Meter, PaymentInfo, PaywallOptions, Prices, RouteOptions } from "@tollway/server";

export type Extra = RequestHandlerExtra<ServerRequest, ServerNotification>;

/** The SDK's last argument to a tool, with the payment and its meter. */
export type PaidExtra = Extra & { payment: PaymentInfo; meter: Meter };

/** What hooks get as `request`. */
export interface ToolCall {
  /** The `name` that was given to `pay`, or else `tool-` and a digest. */
  name: string;
  /** As the input schema parsed them. `undefined` for a tool that has none. */
  args: unknown;
  extra: Extra;
}

export type McpPaywallOptions = Pick<
  PaywallOptions<ToolCall>,
  | "payTo"
  | "facilitator"
  | "store"
  | "hooks"
  | "leaseMs"
  | "recoveryMs"
  | "ledgerDays"
  | "maxOwed"
  | "maxUnpaidRuns"
  | "requireIdentifier"
>;

export interface ToolConfig {
  description?: string;
  inputSchema?: ZodRawShapeCompat | AnySchema;
  outputSchema?: ZodRawShapeCompat | AnySchema;
}

export interface ToolOptions<Params extends unknown[] = unknown[]>
  extends Pick<
    RouteOptions<ToolCall>,
    "description" | "networks" | "payTo" | "maxTimeoutSeconds" | "settle"
  > {
  /** A function gets what the SDK gives the tool, for both the unpaid and the paid call. If it throws, the call is denied. */
  price: Prices | ((...params: Params) => Prices | Promise<Prices>);
  /** The name that the tool is registered under. It must be unique among the tools that share a store. */
  name?: string;
  /** What `registerTool` is given. With it, a result that breaks the output schema is not charged for. */
  config?: ToolConfig;
  /** The server's public URL, under which discovery services list the tool. It needs `name` and `config`. */
  resource?: string;
  /** Default `["exact"]`. With `"upto"`, the price is a maximum and the tool reports to its meter. */
  schemes?: readonly ("exact" | "upto")[];
  /** Up to 256 bytes that an `exact` payment on Solana must carry on chain. */
  memo?: string;
}

/** A tool's options, checked. */
export interface Tool {
  name: string;
  /** What challenges call it. */
  url: string;
  /** Set when `name` is inferred: it belongs to one call of `pay` and no other. */
  instance?: string;
  outputSchema?: AnyObjectSchema;
  /** It has an output schema that is not an object. */
  hasUnusableSchema: boolean;
}
