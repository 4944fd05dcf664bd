import type { ClientOptions } from "@tollway/client";
import { ConfigurationError, memoryStore } from "@tollway/core";
import { type Caller, type CallerOptions, createCaller } from "./caller";
import { type Clients, clientsFor } from "./clients";
import type { RequestOptions } from "./options";
import { fetchInRun } from "./run";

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
  const store = client.store ?? memoryStore();
  const clients = clientsFor({ ...client, store }, fetchInRun);
  const { credits } = client;
  const call = createCaller({ ...defaults, maxResponseBytes, timeoutMs, resolve, connect, credits, store });
  return { call, clients };
}
