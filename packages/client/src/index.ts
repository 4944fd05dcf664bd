export { type Client, createClient, type PayingFetch, wrapFetch } from "./client";
export { PaymentPendingError } from "./errors";
export type {
  AllowedAsset,
  AllowLists,
  ApprovalRequest,
  Budget,
  ClientOptions,
  CreditsOptions,
  Fetch,
  RetryOptions,
  Spend,
  Spending,
  SpendPage,
} from "./options";
export { type Quote, readQuote } from "./quote";
export { readPayment, readReceipt } from "./receipt";
export type { SignedPayment } from "./sign";
