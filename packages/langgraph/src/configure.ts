import type { ClientOptions } from "@tollway/client";
import { ConfigurationError, memoryStore } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import { guardedStore } from "@tollway/core/internal/store";
import { boundToOffer } from "./approval";
import { type Caller, type CallerOptions, createCaller } from "./caller";
import { type Clients, clientsFor } from "./clients";
import type { RequestOptions } from "./options";

/** Spreading would turn a Promise into no options at all, and a second argument would go unread. */
export function assertOneObject(factory: string, options: unknown, extra: readonly unknown[]): void {
  const isPromise = isObject(options) && typeof options.then === "function";
  if (isPromise || extra.some((more) => more !== undefined))
    throw new ConfigurationError(`${factory} needs one object of options.`, {
      hint: "Await a Promise first.",
    });
}

/** Takes this package's options, and passes the rest to the client, which refuses any that it does not know. */
export function configure(
  options: ClientOptions & RequestOptions,
  defaults: Pick<CallerOptions, "maxResponseBytes" | "mayTruncate">,
): { call: Caller; clients: Clients } {
  const { maxResponseBytes = defaults.maxResponseBytes, timeoutMs, resolve, connect, ...client } = options;
  if ("fetch" in client && client.fetch !== undefined) {
    throw new ConfigurationError('There is no option "fetch", since it would bypass the address guard.', {
      hint: "Use resolve and connect.",
    });
  }
  const { store = memoryStore(), credits, budgetName = "default" } = client;
  // Anything but a function is the client's to refuse.
  const approve =
    typeof client.approve === "function" && store
      ? boundToOffer(client.approve, guardedStore(store))
      : client.approve;
  const clients = clientsFor({ ...client, store, approve });
  const call = createCaller({ ...defaults, maxResponseBytes, timeoutMs, resolve, connect, credits, store });
  return {
    // Factories that share a store must not take over each other's payments.
    call: (request, how) => call({ ...request, scope: [budgetName, ...request.scope] }, how),
    clients,
  };
}
