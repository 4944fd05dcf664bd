import type { Store } from "@tollway/core";
import { isPaymentId } from "@tollway/core/internal/schemes";
import { openJournal } from "./journal";

/** What became of a payment. It is no reason to serve content: only `settle` reports a success once. */
export interface SettlementStatus {
  id: string;
  state: "pending" | "settled" | "failed";
  /** The CAIP-2 id. */
  network: string;
  transaction?: string;
  payer?: string;
  reason?: string;
}

export async function readSettlement(store: Store, id: string): Promise<SettlementStatus | undefined> {
  const entry = isPaymentId(id) ? (await openJournal(store, id)).value : undefined;
  if (!entry) return undefined;
  const { transaction, payer } = entry.status === "pending" ? entry.broadcast : entry;
  const facts = { id, network: entry.network, transaction, payer };
  return entry.status === "refused"
    ? { ...facts, state: "failed", reason: entry.reason }
    : { ...facts, state: entry.status };
}
