import type { Chain, Extension, Store } from "@tollway/core";
import type { HookRunner } from "@tollway/core/internal/config";
import type { WorkQueue } from "@tollway/core/internal/store";
import type { FacilitatorHooks } from "./hooks";
import type { Policy } from "./policy";

/** What verifying and settling share. */
export interface Service {
  /** By CAIP-2 id. */
  chains: ReadonlyMap<string, Chain>;
  store: Store;
  /** Payments that were broadcast, and whose outcome may not be in the journal. */
  unfinished: WorkQueue;
  policy: Policy;
  hooks: FacilitatorHooks;
  extensions: readonly Extension[];
  run: HookRunner;
  leaseMs: number;
}
