import type { Facilitator, Store } from "@tollway/core";
import { createKeystore } from "@tollway/keystore";
import type { CheckoutPage, PaywallOptions } from "@tollway/server";
import { createGate } from "@tollway/server/internal";
import type { Logger } from "pino";
import { loggingHooks } from "../service/log";
import type { Parts } from "./handler";
import { createMetrics } from "./metrics";
import { createRouter, type Gate } from "./routes";
import { blaming } from "./settings/fields";
import type { Settings } from "./settings/settings";
import { createUpstream } from "./upstream";

export interface Assembly extends Parts {
  gate: Gate;
  store: Store;
  close(): Promise<void>;
}

const sellsNothing = (): Promise<never> => Promise.reject(new Error("The proxy has no priced route."));
const NO_FACILITATOR: Facilitator = {
  verify: sellsNothing,
  settle: sellsNothing,
  getSupported: sellsNothing,
};

/** A gate needs a payee even when no route has a price. It gets no store, so that it follows up nobody's payments. */
const KEYS_ONLY = { payTo: { "base-sepolia": `0x${"1".repeat(40)}` }, facilitator: NO_FACILITATOR };

export async function assemble(settings: Settings, store: Store, log: Logger): Promise<Assembly> {
  const { payTo, facilitator, publicUrl, trustedProxies, upstreamHeaders } = settings;
  const { tiers, defaultTier, freeQuota, keylessLimits, payerLimits, onStoreDown, routerLayout } = settings;
  const metrics = createMetrics();
  const logError = loggingHooks(log).onError;
  function onError(error: unknown): void {
    metrics.onError();
    logError?.(error);
  }

  const keystore = createKeystore({
    ...{
      store,
      tiers,
      defaultTier,
      freeQuota,
      keylessLimits,
      payerLimits,
      onStoreDown,
      routerLayout,
      onError,
    },
    // The handler finds the key, and presents it here.
    readKeyFrom: ["x-api-key"],
    // API_KEYS in the environment may be meant for the upstream.
    env: {},
  });
  const options: PaywallOptions<object> = {
    ...(payTo && facilitator ? { payTo, facilitator, store } : KEYS_ONLY),
    keystore,
    publicUrl,
    trustedProxies,
    errorFormat: settings.errorFormat === "openai" ? "openai" : "tollway",
    checkout: settings.checkout && (await loadCheckout(settings.checkout)),
    hooks: {
      onError,
      onAfterSettle({ payment: { id, payer, network, asset, amount }, receipt: { transaction } }) {
        metrics.paid({ network, asset });
        log.info({ payment: id, payer, network, asset, amount: String(amount), transaction }, "settled");
      },
      onSettleFailure: ({ payment, receipt }) =>
        log.warn({ payment: payment.id, payer: payment.payer, reason: receipt.errorReason }, "not settled"),
      onUnresolved: ({ id, state }) => log.warn({ payment: id, state }, "unresolved"),
    },
  };
  const gate = createGate(options);
  const upstreams = {
    http: createUpstream(settings.upstream, upstreamHeaders, publicUrl),
    ws: createUpstream(settings.wsUpstream ?? settings.upstream, upstreamHeaders, publicUrl),
  };
  async function close(): Promise<void> {
    await gate.base.close();
    upstreams.http.close();
    upstreams.ws.close();
  }
  try {
    const router = createRouter(gate, settings);
    return { settings, router, keystore, upstreams, metrics, log, onError, gate, store, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function loadCheckout(setting: NonNullable<Settings["checkout"]>): Promise<CheckoutPage> {
  const { checkout } = await import("@tollway/checkout");
  return blaming(setting, () => checkout(setting.options));
}
