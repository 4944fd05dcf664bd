import { type Chain, ConfigurationError, type Facilitator, memoryStore, type Store } from "@tollway/core";
import { assertKnownOptions, guardedStore, hookNames, hookRunner, isObject } from "@tollway/core/internal";
import type { FacilitatorHooks } from "./hooks";
import { readOrder } from "./order";
import { toReceipt, toVerifyResponse } from "./replies";
import { settleOrder } from "./settle";
import { describeSupport } from "./supported";
import { verifyOrder } from "./verify";

export interface FacilitatorOptions {
  chains: readonly Chain[];
  /** Remembers what was settled. Instances that serve the same sellers must share one. Default: memory. */
  store?: Store;
  hooks?: FacilitatorHooks;
}

/**
 * Verifies and settles payments. Hand it to a paywall in the same process, or `serve` it.
 *
 * @example
 * const facilitator = createFacilitator({ chains: [evmChain({ network: "base", rpcUrl, signers: [account] })] });
 */
export function createFacilitator(options: FacilitatorOptions): Facilitator {
  assertKnownOptions("createFacilitator", options, ["chains", "store", "hooks"]);
  const { hooks = {} } = options;
  assertKnownOptions("hooks", hooks, [...hookNames, "onError"]);
  const chains = new Map(options.chains?.map((chain) => [chain.network, chain]));
  if (chains.size === 0 || chains.size !== options.chains.length) {
    throw new ConfigurationError("A facilitator needs at least one chain, and each network only once.", {
      hint: "Pass chains: [evmChain({ network, rpcUrl, signers })].",
    });
  }
  const service = {
    store: guardedStore(options.store ?? memoryStore()),
    hooks,
    run: hookRunner(hooks.onError),
  };

  return {
    async verify(paymentPayload, paymentRequirements) {
      const order = readOrder(chains, paymentPayload, paymentRequirements);
      return "status" in order ? toVerifyResponse(order) : verifyOrder(service, order);
    },
    async settle(paymentPayload, paymentRequirements, { idempotencyKey } = {}) {
      const order = readOrder(chains, paymentPayload, paymentRequirements);
      if (!("status" in order)) return settleOrder(service, order, idempotencyKey || undefined);
      const network = isObject(paymentRequirements) ? paymentRequirements.network : undefined;
      return toReceipt(order, typeof network === "string" ? network.slice(0, 256) : "");
    },
    getSupported: async () => describeSupport([...chains.values()]),
  };
}
