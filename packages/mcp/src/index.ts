export { readPayment, readReceipt } from "./client/receipt";
export { type McpClientOptions, type PayingClient, wrapClient } from "./client/wrap-client";
export { type Paywall, paywall } from "./server/paywall";
export type { McpPaywallOptions, PaidExtra, ToolCall, ToolOptions } from "./server/types";
