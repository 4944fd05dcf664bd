import { X402Error } from "@tollway/core";
import type { Logger } from "pino";
import type { Flags } from "../command";
import { EXIT } from "../exit";
import { openStore } from "../open-store";
import { reportError } from "../output/failure";
import { note } from "../output/print";
import { printable } from "../output/printable";
import { createLog } from "../service/log";
import { onStopSignal } from "../signals";
import { type Assembly, assemble } from "./assemble";
import { assertStoreAnswers, check, checkPeers } from "./check";
import { createHandler } from "./handler";
import { type Listener, listenForCallers, listenForScrapes } from "./listen";
import { readSettings, type Settings } from "./settings/settings";
import { formatSummary, summarise } from "./summary";
import { routeWarnings } from "./warnings";

export type Urls = { url: string; wsUrl?: string; metricsUrl?: string };
type Until = (log: Logger, urls: Urls) => Promise<void>;

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 4020;
const DRAIN_MS = 20_000;

/** Resolves to the exit code. */
export async function runProxy(flags: Flags, untilStopped: Until = untilSignalled): Promise<number> {
  try {
    const settings = readSettings(flags, process.env);
    const log = createLog(flags.check ? "silent" : settings.logLevel, secretsOf(settings));
    const store = await openStore(settings);
    let proxy: Assembly | undefined;
    try {
      proxy = await assemble(settings, store, log);
      if (flags.check) return await report(proxy, flags);
      await serve(proxy, flags, untilStopped);
    } finally {
      await proxy?.close();
      await store.close();
    }
    log.info("stopped");
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof X402Error)) throw error;
    reportError(flags, error.code, error.message);
    return EXIT.failure;
  }
}

async function report(proxy: Assembly, flags: Flags): Promise<number> {
  const checks = [await check("store", () => assertStoreAnswers(proxy)), ...(await checkPeers(proxy))];
  const ok = checks.every((result) => result.ok);
  const summary = summarise(proxy.settings);
  const warnings = routeWarnings(proxy.settings.rules);
  console.log(
    flags.json
      ? printable(JSON.stringify({ ok, ...summary, checks, warnings }))
      : formatSummary(summary, {}, checks),
  );
  if (!flags.json) for (const warning of warnings) note(`tollway: ${warning}`);
  return ok ? EXIT.ok : EXIT.failure;
}

async function serve(proxy: Assembly, flags: Flags, untilStopped: Until): Promise<void> {
  const { settings, log, metrics } = proxy;
  const { host = LOOPBACK, port = DEFAULT_PORT, wsPort, metricsHost = LOOPBACK, metricsPort } = settings;
  await assertStoreAnswers(proxy);
  const handle = createHandler(proxy);
  const listeners: Listener[] = [];
  async function open(opening: Promise<Listener>): Promise<string> {
    const listener = await opening;
    listeners.push(listener);
    return listener.url;
  }

  try {
    const urls: Urls = { url: await open(listenForCallers(handle, { host, port })) };
    if (wsPort !== undefined)
      urls.wsUrl = (await open(listenForCallers(handle, { host, port: wsPort }))).replace("http", "ws");
    if (metricsPort !== undefined) {
      const address = { host: metricsHost, port: metricsPort };
      urls.metricsUrl = `${await open(listenForScrapes(metrics.listener(settings.metricsToken), address))}/metrics`;
    }
    const stopping = untilStopped(log, urls);
    const summary = summarise(settings);
    if (!flags.json) console.error(`${formatSummary(summary, urls)}\n`);
    log.info({ ...urls, ...summary }, "listening");
    for (const warning of routeWarnings(settings.rules)) log.warn({ check: "routes" }, warning);
    // Only a warning: they may come up later, and keys and credits work without a facilitator.
    void checkPeers(proxy).then((checks) => {
      for (const { name, problem } of checks) if (problem) log.warn({ check: name }, problem);
    });
    await stopping;
  } finally {
    await Promise.all(listeners.map((listener) => listener.close(DRAIN_MS)));
  }
}

/** Nothing logs these. The log looks for them all the same. */
function secretsOf(settings: Settings): Set<string> {
  const { upstream, wsUpstream, upstreamHeaders, facilitator, redisUrl, metricsToken } = settings;
  const inUrls = [upstream, wsUpstream].flatMap((url) => (url ? [url.password, url.search] : []));
  const inHeaders = [upstreamHeaders, facilitator?.headers].flatMap((headers) =>
    Object.values(headers ?? {}),
  );
  return new Set([...inUrls, ...inHeaders, redisUrl ?? "", metricsToken ?? ""]);
}

function untilSignalled(log: Logger): Promise<void> {
  return new Promise((resolve) =>
    onStopSignal(() => {
      log.info("draining");
      resolve();
    }),
  );
}
