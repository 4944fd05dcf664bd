import { assets as knownAssets } from "@tollway/core";
import { createFacilitator, type LocalFacilitator } from "@tollway/facilitator";
import { serve } from "@tollway/facilitator/node";
import { createKeystore, type Keystore } from "@tollway/keystore";
import type { Logger } from "pino";
import type { Flags } from "../command";
import { openStore } from "../open-store";
import { byApiKey } from "../service/authenticate";
import { createLog, loggingHooks } from "../service/log";
import { buildChains } from "./chains";
import { createMetrics } from "./metrics";
import { byKeystore } from "./sellers";
import { readSettings } from "./settings";

// Longer than a settlement waits by default. What is still open then is in the journal.
const DRAIN_MS = 25_000;

export async function runFacilitator(
  flags: Flags,
  untilStopped: (log: Logger) => Promise<void> = untilSignalled,
): Promise<void> {
  const settings = readSettings(flags, process.env);
  const { port, host, apiKeys, payees, minAmount, maxRequests } = settings;
  const secrets = new Set([...(apiKeys ?? []), settings.redisUrl ?? ""]);
  const log = createLog(settings.logLevel, secrets);
  const isStatic = apiKeys && byApiKey(apiKeys);
  const chains = await buildChains(settings, (secret) => secrets.add(secret));
  const networks = chains.map(({ network }) => network);
  const metrics = createMetrics(networks);
  const logging = loggingHooks(log);
  const onError = (error: unknown): unknown => [metrics.onError(error), logging.onError?.(error)];
  // An unknown token's code could burn gas and move nothing.
  const assets = settings.assets ?? [...new Set(knownAssets.map(({ symbol }) => symbol))];

  const store = await openStore(settings);
  let facilitator: LocalFacilitator | undefined;
  let keystore: Keystore | undefined;
  try {
    const created = createFacilitator({
      chains,
      store,
      payees,
      assets,
      minAmount,
      hooks: { ...logging, onError, onRpc: metrics.onRpc },
    });
    facilitator = created;
    await created.check();
    const facts = {
      networks,
      signers: [...new Set(chains.flatMap(({ signers }) => signers))],
      store: settings.redisUrl ? "redis" : "sqlite",
    };
    if (flags.check) return log.info(facts, "checks passed");

    // API_KEYS in the environment may be meant for another service.
    if (settings.keystore) keystore = createKeystore({ store, env: {}, onError });
    const measured = metrics.measure(created);
    const authenticate = keystore
      ? byKeystore({ keystore, store, facilitator: measured, isStatic, onError })
      : isStatic;
    const access = { port, host, public: settings.public, authenticate, maxRequests };
    const server = await serve(measured, {
      ...access,
      metrics: () => metrics.render(created),
    });
    const stopping = untilStopped(log);
    log.info({ url: server.url, ...facts }, "listening");
    await stopping;
    await server.close();
  } finally {
    await facilitator?.close();
    await keystore?.close();
    await store.close();
  }
  log.info("stopped");
}

/** A second signal, or a drain that takes too long, ends the process at once. */
function untilSignalled(log: Logger): Promise<void> {
  return new Promise((resolve) => {
    let isDraining = false;
    function giveUp(): void {
      log.warn("stopped before it had drained");
      process.exit(1);
    }
    function onSignal(signal: string): void {
      if (isDraining) giveUp();
      isDraining = true;
      log.info({ signal }, "draining");
      setTimeout(giveUp, DRAIN_MS).unref();
      resolve();
    }
    process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  });
}
