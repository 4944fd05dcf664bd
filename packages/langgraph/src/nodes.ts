import { ConfigurationError } from "@tollway/core";
import type { Caller, CallOptions, Result } from "./caller";
import { assertOneObject, configure } from "./configure";
import { failureOf } from "./failure";
import type { PaymentNodesOptions } from "./options";
import { invalid, type RunConfig, readCap, readMethod, readTarget, threadOf } from "./request";
import type { PaymentState, PaymentUpdate } from "./state";

export type PaymentNode = (state: PaymentState, config?: RunConfig) => Promise<PaymentUpdate>;

export interface PaymentNodes {
  /** Fetches `api_url`, and pays if asked to. */
  fetchWithPaymentNode: PaymentNode;
  /** The same, but only when `payment_required` is true. */
  paymentNode: PaymentNode;
}

/** Who pays for a state. The name keeps one payer's unfinished payments from another. */
export type PayerOf = (state: PaymentState) => { name: string; clients: CallOptions["clients"] };

export const NODE_RESPONSE_BYTES = 2 ** 20;

/**
 * Makes nodes that hold the wallets and the policy, so that neither is in the state or a checkpoint.
 *
 * @example
 * const { fetchWithPaymentNode } = createPaymentNodes({ wallets: [evmWallet(account)], maxPerRequest: "$0.10" });
 * graph.addNode("fetch", fetchWithPaymentNode);
 */
export function createPaymentNodes(options: PaymentNodesOptions): PaymentNodes;
export function createPaymentNodes(options: PaymentNodesOptions, ...extra: unknown[]): PaymentNodes {
  assertOneObject("createPaymentNodes", options, extra);
  const { allowLocal = false, ...rest } = options ?? {};
  if (typeof allowLocal !== "boolean" && allowLocal !== "state")
    throw new ConfigurationError('allowLocal must be true, false or "state".');
  const { call, clients } = configure(rest, { maxResponseBytes: NODE_RESPONSE_BYTES, mayTruncate: false });
  return nodesOver(call, allowLocal, () => ({ name: "nodes", clients: () => clients }));
}

export function nodesOver(call: Caller, allowLocal: boolean | "state", payerOf: PayerOf): PaymentNodes {
  // Not async: bad input is thrown at once, and so is told apart from the graph's abort.
  function start(state: PaymentState, config: RunConfig | undefined): Promise<Result> {
    const asked = state.allow_local ?? allowLocal === true;
    if (typeof asked !== "boolean") throw invalid("allow_local must be true or false.");
    const url = readTarget("api_url", state.api_url);
    const { name, clients } = payerOf(state);
    const request = {
      url,
      method: readMethod(state.http_method),
      cap: readCap(state.max_payment_amount),
      allowLocal: allowLocal !== false && asked,
      scope: [name, threadOf(config)],
    };
    return call(request, { clients, signal: config?.signal, lastError: state.payment_error });
  }

  const fetchWithPaymentNode: PaymentNode = async (state, config) => {
    try {
      return start(state, config).then(toUpdate);
    } catch (error) {
      return refuse(error);
    }
  };

  return {
    fetchWithPaymentNode,
    async paymentNode(state, config) {
      if (state.payment_required !== true)
        return refuse(
          invalid("paymentNode needs payment_required to be true.", "Give the graph that channel."),
        );
      const update = await fetchWithPaymentNode(state, config);
      // It stays true after any failure, so that an edge can loop back here.
      return { ...update, payment_required: !update.payment_completed };
    },
  };
}

function refuse(error: unknown): PaymentUpdate {
  return toUpdate({ failure: failureOf(error), isPaymentRequired: false });
}

function toUpdate(result: Result): PaymentUpdate {
  if ("content" in result) {
    const { text } = result.content;
    return { api_response: text, payment_completed: true, payment_error: "", payment_required: false };
  }
  const { code, message, hint } = result.failure;
  return {
    api_response: "",
    payment_completed: false,
    payment_error: `${code}: ${message}${hint ? ` ${hint}` : ""}`,
    payment_required: result.isPaymentRequired,
  };
}
