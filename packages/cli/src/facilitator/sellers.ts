import { type Store, X402Error } from "@tollway/core";
import type { HandlerOptions, LocalFacilitator } from "@tollway/facilitator";
import type { Keystore } from "@tollway/keystore";
import { presentedKey } from "../service/authenticate";
import { meter } from "./meter";

export interface SellerOptions {
  keystore: Keystore;
  store: Store;
  facilitator: LocalFacilitator;
  /** Recognises the static keys, which have no limits. */
  isStatic?: (request: Request) => boolean;
  onError: (error: unknown) => unknown;
}

const SCOPE = "facilitator";

/** Lets in the keystore's keys that have the scope, each within its limits. */
export function byKeystore({ isStatic, ...options }: SellerOptions): HandlerOptions["authenticate"] {
  return async (request) => {
    if (isStatic?.(request)) return true;
    const secret = presentedKey(request);
    const key = secret && (await options.keystore.authenticate(secret));
    if (!key) return false;
    if (!key.scopes.includes(SCOPE)) throw new X402Error("FORBIDDEN", `This key lacks the scope "${SCOPE}".`);
    return meter(key, options);
  };
}
