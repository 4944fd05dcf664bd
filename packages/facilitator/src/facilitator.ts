import {
  type Chain,
  ConfigurationError,
  type Extension,
  type Facilitator,
  memoryStore,
  type Receipt,
  type Store,
} from "@tollway/core";
import {
  assertDurable,
  assertHooks,
  assertKnownOptions,
  assertMethods,
  hookRunner,
  wholeNumber,
} from "@tollway/core/internal/config";
import { isObject } from "@tollway/core/internal/data";
import { readExtensions } from "@tollway/core/internal/extensions";
import { keptByStore } from "@tollway/core/internal/schemes";
import { createWorkQueue, guardedStore, type NextStep } from "@tollway/core/internal/store";
import { bazaarCatalogue } from "./bazaar";
import { finishSettlement } from "./finish";
import { assertHealthy, cachedHealth, type Health } from "./health";
import type { FacilitatorHooks } from "./hooks";
import { DUE_SETTLEMENTS } from "./journal";
import { readOrder } from "./order";
import { type PolicyOptions, readPolicy } from "./policy";
import { toErrorReceipt, toReceipt, toVerifyResponse } from "./replies";
import type { Service } from "./service";
import { settleOrder } from "./settle";
import { readSettlement, type SettlementStatus } from "./status";
import { describeSupport } from "./supported";
import { verifyOrder } from "./verify";

export interface FacilitatorOptions extends PolicyOptions {
  chains: readonly Chain[];
  /** Remembers what was settled. Instances that serve the same sellers must share one. Default: memory. */
  store?: Store;
  hooks?: FacilitatorHooks;
  extensions?: readonly Extension[];
  /** Whether to list settled resources that describe themselves, at `/discovery/resources`. Default true. */
  discovery?: boolean;
  /** How long a crashed instance's hold on a payment blocks others. Default 15,000. */
  leaseMs?: number;
}

export interface SettleRequest {
  paymentPayload: object;
  paymentRequirements: object;
  idempotencyKey?: string;
}

export interface LocalFacilitator extends Facilitator {
  /** Whether it settles only to listed payees. */
  readonly hasPayeeList: boolean;
  /** Settles many payments, each with its own receipt. `settle` calls made at the same time share transactions too. */
  settleBatch(requests: readonly SettleRequest[]): Promise<Receipt[]>;
  /** Checks the store, and each chain's nodes, tokens and gas. It rejects with all that is wrong, and how to fix it. */
  check(): Promise<void>;
  /** Whether it could settle now. The answer may be two seconds old. */
  health(): Promise<Health>;
  /** Looks a payment up by its id, which is the same as in a seller's ledger. */
  getSettlement(id: string): Promise<SettlementStatus | undefined>;
  /** Answers an extension's route, such as `/discovery/resources`. Resolves to `undefined` if there is none at that path. */
  query(path: string, query?: URLSearchParams | Record<string, string>): Promise<unknown>;
  /** Finishes payments that were left pending. A timer does this too, wherever timers run. */
  reconcile(): Promise<void>;
  /** Stops that timer and waits for its work, then stops the chains' watchers. Call it before you close the store. */
  close(): Promise<void>;
}

/**
 * Verifies and settles payments. Hand it to a paywall in the same process, or `serve` it.
 *
 * @example
 * const facilitator = createFacilitator({ chains: [evmChain({ network: "base", rpcUrl, signers: [account] })] });
 */
export function createFacilitator(options: FacilitatorOptions): LocalFacilitator {
  assertKnownOptions(
    "createFacilitator",
    options,
    ["chains", "store", "hooks", "extensions", "discovery", "leaseMs", "payees", "assets", "minAmount"],
    {
      booleans: ["discovery"],
      lists: ["chains"],
      textLists: ["payees", "assets"],
    },
  );
  for (const chain of options.chains ?? [])
    assertMethods(
      "An entry of chains",
      chain,
      ["verify", "settle"],
      "Pass what evmChain() or svmChain() returns.",
    );
  const { hooks = {} } = options;
  assertHooks(hooks, ["onError", "onRpc"]);
  const chains = new Map(options.chains?.map((chain) => [chain.network, chain]));
  if (chains.size === 0 || chains.size !== options.chains.length) {
    throw new ConfigurationError("A facilitator needs at least one chain, and each network only once.", {
      hint: "Pass chains: [evmChain({ network, rpcUrl, signers })].",
    });
  }
  const store = guardedStore(options.store ?? memoryStore());
  for (const { network, schemes } of chains.values()) {
    for (const feature of schemes.flatMap(({ scheme }) => keptByStore(scheme) ?? []))
      assertDurable(store, feature, network);
  }
  const run = hookRunner(hooks.onError);
  const leaseMs = wholeNumber("leaseMs", options.leaseMs ?? 15_000, 100);
  const work = (id: string): Promise<NextStep> => finishSettlement(service, id);
  const unfinished = createWorkQueue({
    store,
    index: DUE_SETTLEMENTS,
    intervalMs: leaseMs / 3,
    work,
    report: run.report,
  });
  const policy = readPolicy(options, [...chains.keys()]);
  const extensions = readExtensions([
    ...(options.discovery === false ? [] : [bazaarCatalogue()]),
    ...readExtensions(options.extensions),
  ]);
  const service: Service = { chains, store, unfinished, policy, hooks, extensions, run, leaseMs };
  for (const chain of chains.values())
    chain.attach?.({ store, report: run.report, onRpc: (event) => void run.notify(hooks.onRpc, event) });

  const facilitator: LocalFacilitator = {
    hasPayeeList: options.payees !== undefined,
    check: () => assertHealthy(service),
    health: cachedHealth(service),
    settleBatch: (requests) =>
      Promise.all(
        requests.map(({ paymentPayload, paymentRequirements, idempotencyKey }) =>
          facilitator.settle(paymentPayload, paymentRequirements, { idempotencyKey }).catch(toErrorReceipt),
        ),
      ),
    async verify(paymentPayload, paymentRequirements, { idempotencyKey, withFunds } = {}) {
      const order = readOrder(chains, paymentPayload, paymentRequirements);
      return "status" in order
        ? toVerifyResponse(order)
        : verifyOrder(service, order, { idempotencyKey: idempotencyKey || undefined, withFunds });
    },
    async settle(paymentPayload, paymentRequirements, { idempotencyKey } = {}) {
      const order = readOrder(chains, paymentPayload, paymentRequirements);
      if (!("status" in order)) return settleOrder(service, order, idempotencyKey || undefined);
      const network = isObject(paymentRequirements) ? paymentRequirements.network : undefined;
      return toReceipt(order, typeof network === "string" ? network.slice(0, 256) : "");
    },
    async query(path, query = {}) {
      const route = extensions
        .flatMap(({ facilitator }) => Object.entries(facilitator?.routes ?? {}))
        .find(([own]) => own === path);
      return route?.[1](new URLSearchParams(query), store);
    },
    getSettlement: (id) => readSettlement(store, id),
    reconcile: unfinished.run,
    async close() {
      await unfinished.close();
      for (const chain of chains.values()) chain.close?.();
    },
    getSupported: async () => describeSupport([...chains.values()], extensions),
  };
  return facilitator;
}
