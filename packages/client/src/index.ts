export { type Client, createClient, type PayingFetch, wrapFetch } from "./client";
export { PaymentPendingError } from "./errors";
export type * from "./options";
export { type Quote, readQuote } from "./quote";
export { readPayment, readReceipt } from "./receipt";
export type { SignedPayment } from "./sign";
