import type { Extension, JsonObject, Store } from "@tollway/core";
import type { HookRunner } from "@tollway/core/internal/config";
import type { WorkQueue } from "@tollway/core/internal/store";
import type { KeyService } from "@tollway/keystore/internal";
import type { Payees } from "./config/pay-to";
import type { Encryption } from "./extensions/encryption";
import type { Gateway } from "./facilitator/gateway";
import type { CheckoutPage, PaywallHooks } from "./options";
import type { Quotes } from "./pricing/quotes";
import type { AddressResolver } from "./request/proxies";
import type { UrlResolver } from "./request/public-url";

/** A paywall's options, checked and put to work. */
export interface Seller<Req> {
  payees: Payees;
  encryption: Encryption | undefined;
  /** What every challenge declares. */
  declarations: JsonObject;
  extensions: readonly Extension[];
  errorFormat: "tollway" | "openai";
  checkout: CheckoutPage | undefined;
  gateway: Gateway;
  store: Store;
  quotes: Quotes;
  /** Known only to the instances that share the store. */
  secret(): Promise<string>;
  hooks: PaywallHooks<Req>;
  run: HookRunner;
  urlOf: UrlResolver;
  addressOf: AddressResolver<Req>;
  keys: KeyService | undefined;
  /** Counts routes' free quotas when there is no keystore. */
  keyless: KeyService;
  routeLabels: Set<string>;
  maxBodyBytes: number;
  leaseMs: number;
  recoveryMs: number;
  ledgerMs: number;
  /** In dollars, with `DEBT_DECIMALS` places. */
  maxOwed: bigint;
  maxUnpaidRuns: number;
  requireIdentifier: boolean;
  /** Payments to look at again if their request does not see them through. */
  due: WorkQueue;
  /** Makes `close` wait for work that outlives its request. */
  track(task: Promise<void>): Promise<void>;
  /** Has `close` call `end` first, until the returned function is called. */
  whileOpen(end: () => unknown): () => void;
  close(): Promise<void>;
}
