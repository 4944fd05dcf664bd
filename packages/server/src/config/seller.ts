import { type JsonObject, memoryStore, type Store } from "@tollway/core";
import {
  assertKnownOptions,
  guardedStore,
  type HookRunner,
  hookNames,
  hookRunner,
  identifierDeclaration,
  wholeNumber,
} from "@tollway/core/internal";
import { createEncryption, type Encryption } from "../encryption";
import { createGateway, type Gateway } from "../facilitator/gateway";
import { toFacilitator } from "../facilitator/remote";
import type { PaywallHooks, PaywallOptions } from "../options";
import { createQuotes, type Quotes } from "../pricing/quotes";
import { createUrlResolver, type UrlResolver } from "../request/public-url";
import { type Payees, readPayees } from "./pay-to";

/** A paywall's options, checked and put to work. */
export interface Seller<Req> {
  payees: Payees;
  encryption: Encryption | undefined;
  /** What every challenge declares. */
  extensions: JsonObject;
  gateway: Gateway;
  store: Store;
  quotes: Quotes;
  hooks: PaywallHooks<Req>;
  run: HookRunner;
  urlOf: UrlResolver;
  maxBodyBytes: number;
  leaseMs: number;
}

const OPTIONS: (keyof PaywallOptions<unknown>)[] = [
  "payTo",
  "facilitator",
  "store",
  "hooks",
  "publicUrl",
  "trustedProxies",
  "maxBodyBytes",
  "leaseMs",
  "encryptionPublicKey",
  "encryptionPrivateKey",
];

export function createSeller<Req>(options: PaywallOptions<Req>): Seller<Req> {
  assertKnownOptions("paywall", options, OPTIONS);
  const { hooks = {} } = options;
  assertKnownOptions("hooks", hooks, [...hookNames, "onError"]);
  const run = hookRunner(hooks.onError);
  const store = guardedStore(options.store ?? memoryStore());
  const facilitators = [options.facilitator].flat();
  const encryption = createEncryption(options);
  return {
    encryption,
    extensions: { ...identifierDeclaration, ...encryption?.declaration },
    payees: readPayees(options.payTo),
    gateway: createGateway(
      (facilitators.length > 0 ? facilitators : [undefined]).map(toFacilitator),
      run.report,
    ),
    store,
    quotes: createQuotes(store),
    hooks,
    run,
    urlOf: createUrlResolver(options.publicUrl, options.trustedProxies),
    maxBodyBytes: wholeNumber("maxBodyBytes", options.maxBodyBytes ?? 2 ** 20),
    leaseMs: wholeNumber("leaseMs", options.leaseMs ?? 30_000, 100),
  };
}
