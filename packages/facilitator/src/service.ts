import type { Store } from "@tollway/core";
import type { HookRunner } from "@tollway/core/internal";
import type { FacilitatorHooks } from "./hooks";

/** What verifying and settling share. */
export interface Service {
  store: Store;
  hooks: FacilitatorHooks;
  run: HookRunner;
}
