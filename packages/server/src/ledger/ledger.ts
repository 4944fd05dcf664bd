import { type Store, X402Error } from "@tollway/core";
import { assertKnownOptions, wholeNumber } from "@tollway/core/internal/config";
import { isMetered, isPaymentId } from "@tollway/core/internal/schemes";
import { idOfMember, loadRecord } from "@tollway/core/internal/store";
import {
  ALL_PAYMENTS,
  type PaymentRecord,
  paymentKey,
  recordSchema,
  UNRESOLVED_PAYMENTS,
} from "../payment/record";
import { isResolved } from "../payment/states";
import { failureReply, jsonReply, type Reply } from "../reply";
import { pathOf } from "../table/readings";
import { type LedgerEntry, toEntry } from "./entry";

export interface ListOptions {
  /** Only payments that are neither `paid` nor `failed`. */
  unresolved?: boolean;
  /** From 1 to 1,000. Default 100. */
  limit?: number;
  /** From the page before. */
  cursor?: string;
}

/** Every payment that was sent for settlement. */
export interface Ledger {
  get(id: string): Promise<LedgerEntry | undefined>;
  /** Newest first. There is more for as long as there is a `cursor`, even after a short page. */
  list(options?: ListOptions): Promise<{ payments: LedgerEntry[]; cursor?: string }>;
}

export function createLedger(store: Store): Ledger {
  const load = async (id: string): Promise<PaymentRecord | undefined> =>
    isPaymentId(id) ? (await loadRecord(store, paymentKey(id), recordSchema)).value : undefined;

  return {
    async get(id) {
      const record = await load(id);
      return record && toEntry(id, record);
    },

    async list(options = {}) {
      assertKnownOptions("list", options, ["unresolved", "limit", "cursor"], { booleans: ["unresolved"] });
      const { unresolved, cursor: before } = options;
      const limit = wholeNumber("limit", options.limit ?? 100, 1, 1000);
      if (before !== undefined && !/^\d{15}:\w{64}$/.test(before))
        throw new X402Error("INVALID_REQUEST", "That is not a cursor from this ledger.");
      const members = await store.readIndex(unresolved ? UNRESOLVED_PAYMENTS : ALL_PAYMENTS, {
        before,
        limit: limit + 1,
        reverse: true,
      });
      const page = members.slice(0, limit);
      const found = await Promise.all(page.map((member) => load(idOfMember(member))));
      const payments = page.flatMap((member, at) => {
        const record = found[at];
        // An index is written ahead of its record, so it can name an attempt that never got one.
        const isCurrent = record?.createdAt === Number.parseInt(member, 10);
        return record && isCurrent && !(unresolved && isResolved(record))
          ? [toEntry(idOfMember(member), record)]
          : [];
      });
      return { payments, cursor: members.length > limit ? page.at(-1) : undefined };
    },
  };
}

/** Anyone can work a payment's id out from the chain, so this says nothing of what was bought. */
export async function statusReply(
  ledger: Ledger,
  target: string,
  report: (error: unknown) => void,
): Promise<Reply> {
  try {
    const entry = await ledger.get(pathOf(target).split("/").filter(Boolean).at(-1) ?? "");
    if (!entry) throw new X402Error("PAYMENT_NOT_FOUND", "No payment has that id.");
    const { id, state, network, transaction, closed } = entry;
    // A stream's receipt leaves before its amount is known.
    const amount = isMetered(entry.scheme) && state === "paid" ? entry.amount.toString() : undefined;
    return jsonReply(200, { id, state, network, transaction, amount, closed });
  } catch (error) {
    return failureReply(error, { report });
  }
}
