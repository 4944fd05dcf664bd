import { ConfigurationError } from "@tollway/core";
import { acquireLease, type NextStep } from "@tollway/core/internal/store";
import { journalKey, openJournal } from "./journal";
import { readOrder } from "./order";
import type { Service } from "./service";
import { submit } from "./submit";

const MAX_PAUSE_MS = 600_000;

/** Carries on with a payment whose caller, or whose instance, has gone. */
export async function finishSettlement(service: Service, id: string): Promise<NextStep> {
  const { store, chains, leaseMs } = service;
  const lease = await acquireLease(store, journalKey(id, "lease"), leaseMs);
  if (!lease) return "busy";
  try {
    const journal = await openJournal(store, id);
    const entry = journal.value;
    if (entry?.status !== "pending") return entry ? "done" : "missing";
    const { version, network, terms, caller, request, createdAt } = entry;
    // Another instance on this store may serve that network.
    if (!chains.has(network)) return "busy";
    const order = readOrder(chains, request.paymentPayload, request.paymentRequirements);
    if ("status" in order)
      throw new ConfigurationError(`The journalled payment ${id} cannot be finished. ${order.message}`);

    const { status } = await submit(
      service,
      order,
      journal,
      { version, network, terms, caller },
      { hasCaller: false },
    );
    return status === "pending" ? Date.now() + Math.min((Date.now() - createdAt) / 4, MAX_PAUSE_MS) : "done";
  } finally {
    await lease.release();
  }
}
