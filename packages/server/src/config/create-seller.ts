import { ConfigurationError, memoryStore, toAtomic } from "@tollway/core";
import { assertHooks, assertKnownOptions, hookRunner, wholeNumber } from "@tollway/core/internal/config";
import { explain } from "@tollway/core/internal/data";
import { readExtensions } from "@tollway/core/internal/extensions";
import { parseDollars } from "@tollway/core/internal/money";
import { createWorkQueue, FOREVER_MS, guardedStore, type NextStep } from "@tollway/core/internal/store";
import { createKeystore } from "@tollway/keystore";
import { keyServiceOf } from "@tollway/keystore/internal";
import { readCheckout } from "../checkout";
import { createEncryption } from "../extensions/encryption";
import { identifierDeclaration } from "../extensions/payment-identifier";
import { createGateway } from "../facilitator/gateway";
import { toFacilitator } from "../facilitator/remote";
import { DEFAULT_UNPAID_RUNS } from "../ledger/abandoned";
import { DEBT_DECIMALS } from "../ledger/debts";
import type { PaywallOptions } from "../options";
import { reconcile } from "../payment/reconcile";
import { DUE_PAYMENTS } from "../payment/record";
import { createQuotes } from "../pricing/quotes";
import { createAddressResolver } from "../request/proxies";
import { createUrlResolver } from "../request/public-url";
import type { Seller } from "../seller";
import { readPayees } from "./pay-to";
import { sharedSecret } from "./secret";

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

const OPTIONS: (keyof PaywallOptions<unknown>)[] = [
  "payTo",
  "facilitator",
  "store",
  "keystore",
  "hooks",
  "publicUrl",
  "trustedProxies",
  "peerAddress",
  "maxBodyBytes",
  "leaseMs",
  "recoveryMs",
  "ledgerDays",
  "maxOwed",
  "maxUnpaidRuns",
  "requireIdentifier",
  "encryptionPublicKey",
  "encryptionPrivateKey",
  "extensions",
  "errorFormat",
  "checkout",
];

export function createSeller<Req>(options: PaywallOptions<Req>): Seller<Req> {
  assertKnownOptions("paywall", options, OPTIONS, {
    booleans: ["requireIdentifier"],
    functions: ["peerAddress"],
    protective: ["encryptionPublicKey", "encryptionPrivateKey"],
  });
  const { hooks = {}, errorFormat = "tollway" } = options;
  if (errorFormat !== "tollway" && errorFormat !== "openai")
    throw new ConfigurationError('errorFormat must be "tollway" or "openai".');
  assertHooks(hooks, ["onUnresolved", "onError"]);
  const run = hookRunner(hooks.onError);
  const store = guardedStore(options.store ?? memoryStore());
  const facilitators = [options.facilitator].flat();
  const encryption = createEncryption(options);
  const requireIdentifier = options.requireIdentifier === true;
  const tasks = new Set<Promise<void>>();
  const open = new Set<() => unknown>();
  const leaseMs = wholeNumber("leaseMs", options.leaseMs ?? 30_000, 100);
  const work = (id: string): Promise<NextStep> => reconcile(seller, id);
  const seller: Seller<Req> = {
    payees: readPayees(options.payTo),
    gateway: createGateway(
      (facilitators.length > 0 ? facilitators : [undefined]).map(toFacilitator),
      run.report,
    ),
    urlOf: createUrlResolver(options.publicUrl, options.trustedProxies),
    addressOf: createAddressResolver(options.trustedProxies, options.peerAddress),
    keys: options.keystore ? keyServiceOf(options.keystore) : undefined,
    keyless: keyServiceOf(createKeystore({ store, env: {}, readKeyFrom: [] })),
    checkout: readCheckout(options.checkout),
    routeLabels: new Set<string>(),
    maxBodyBytes: wholeNumber("maxBodyBytes", options.maxBodyBytes ?? 2 ** 20),
    leaseMs,
    recoveryMs: wholeNumber("recoveryMs", options.recoveryMs ?? HOUR_MS, 100, DAY_MS),
    ledgerMs: wholeNumber("ledgerDays", options.ledgerDays ?? 30, 2, 3660) * DAY_MS,
    maxOwed: readMaxOwed(options.maxOwed ?? "$1"),
    maxUnpaidRuns: wholeNumber("maxUnpaidRuns", options.maxUnpaidRuns ?? DEFAULT_UNPAID_RUNS, 1),
    store,
    hooks,
    run,
    encryption,
    requireIdentifier,
    errorFormat,
    extensions: readExtensions(options.extensions),
    declarations: { ...identifierDeclaration(requireIdentifier), ...encryption?.declaration },
    quotes: createQuotes(store),
    secret: sharedSecret(store, "seller-secret", FOREVER_MS),
    due: createWorkQueue({ store, index: DUE_PAYMENTS, intervalMs: leaseMs / 3, work, report: run.report }),
    track(task) {
      tasks.add(task);
      return task.finally(() => tasks.delete(task));
    },
    whileOpen(end) {
      open.add(end);
      return () => void open.delete(end);
    },
    async close() {
      await Promise.all([...open].map((end) => end()));
      await seller.due.close();
      while (tasks.size > 0) await Promise.all(tasks);
      await seller.keys?.keystore.close();
    },
  };
  return seller;
}

function readMaxOwed(text: string): bigint {
  const money = parseDollars("maxOwed", text);
  return explain(ConfigurationError, "maxOwed:", () => toAtomic(money, DEBT_DECIMALS));
}
