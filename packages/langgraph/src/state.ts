import type { SvmSigner } from "@tollway/svm/client";

// It has no index signature, since StateGraph's types then refuse the graph's reducers or its input.
/** The fields that the payment nodes read and write. Extend it with your own, and give each one a channel. */
export interface PaymentState {
  /** A Solana Keypair. A checkpointer would save it, so with one use `createPaymentNodes`. */
  wallet_keypair?: SvmSigner;
  api_url?: string;
  /** The response's body as text. Empty after a failure. */
  api_response?: string;
  /** The content arrived, with whatever payment it needed. */
  payment_completed?: boolean;
  /** The error's code, a colon and its message. Empty after a success. */
  payment_error?: string | null;
  /** The seller asked for a payment, and the content has not arrived. */
  payment_required?: boolean;
  /** The most to sign for in one pass, in dollars: `"0.10"` or `"1"`. */
  max_payment_amount?: string;
  /** Default `"GET"`. */
  http_method?: string;
  /** Allows addresses that are not on the public internet. */
  allow_local?: boolean;
  /** The Solana node for `wallet_keypair`. */
  rpc_url?: string;
}

/** Every pass writes all four, and clears with `""` and `false`, since the usual reducer `y ?? x` ignores `null`. */
export type PaymentUpdate = {
  api_response: string;
  payment_completed: boolean;
  payment_error: string;
  payment_required: boolean;
};

/**
 * A channel for each field, which keeps the last value written.
 *
 * @example
 * new StateGraph<PaymentState>({ channels: PaymentState });
 */
export const PaymentState = Object.freeze({
  wallet_keypair: null,
  api_url: null,
  api_response: null,
  payment_completed: null,
  payment_error: null,
  payment_required: null,
  max_payment_amount: null,
  http_method: null,
  allow_local: null,
  rpc_url: null,
});

/**
 * Routes after a first request.
 *
 * @example
 * graph.addConditionalEdges("fetch", checkPaymentRequired, { payment_required: "pay", success: "use", error: END });
 */
export function checkPaymentRequired(state: PaymentState): "payment_required" | "success" | "error" {
  if (state.payment_required === true) return "payment_required";
  const isEmptySuccess = state.api_response === "" && state.payment_completed === true;
  return state.api_response || isEmptySuccess ? "success" : "error";
}

/**
 * Routes after a payment.
 *
 * @example
 * graph.addConditionalEdges("pay", checkPaymentCompleted, { completed: "use", failed: END });
 */
export function checkPaymentCompleted(state: PaymentState): "completed" | "failed" {
  return state.payment_completed === true ? "completed" : "failed";
}
