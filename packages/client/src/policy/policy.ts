import { ConfigurationError, formatAmount, memoryStore, type Offer, X402Error } from "@tollway/core";
import { randomHex } from "@tollway/core/internal/data";
import { dollarsOf } from "@tollway/core/internal/money";
import { isMetered } from "@tollway/core/internal/schemes";
import { guardedStore } from "@tollway/core/internal/store";
import { abortable } from "@tollway/core/internal/time";
import { assertType } from "../check";
import type { ClientOptions, Spending } from "../options";
import type { Quote } from "../quote";
import { type Allowed, readAllowLists } from "./allow";
import { readBudgets, showUnits } from "./budgets";
import { openRecords, type SpendRecord } from "./records";
import { release, reserve } from "./reserve";

/** What the seller said of a payment. An unknown outcome is not reported, and so stays spent. */
export type Ending =
  { state: "paid"; transaction: string; amount?: string } | { state: "refused"; reason: string };

/** What may be spent, across calls, and what has been. */
export interface Policy {
  allowed: Allowed;
  /** Reserves the offer and has it approved. An error that it resolves to concerns this offer alone. */
  open(
    quote: Quote,
    offer: Offer,
    signal?: AbortSignal,
  ): Promise<{ id: string; cancel(): Promise<void> } | X402Error>;
  /** Before a payment is sent again. One that was given back to the budgets must fit them again. */
  resume(id: string | undefined): Promise<void>;
  /** Never rejects: what cannot be given back stays spent. */
  close(id: string | undefined, ending: Ending): Promise<void>;
  spending: Spending;
}

const MAX_TEXT_LENGTH = 512;
const STORE_METHODS = [
  "get",
  "set",
  "delete",
  "count",
  "addToIndex",
  "removeFromIndex",
  "readIndex",
] as const;

export function openPolicy(options: ClientOptions): Policy {
  const { approve, budgetName: name = "default", trustRefusals = false } = options;
  if (typeof name !== "string" || !/^[\w.-]{1,64}$/.test(name))
    throw new ConfigurationError("budgetName must be 1 to 64 letters, digits, dots, hyphens or underscores.");
  assertType("approve", approve, "function");
  assertType("trustRefusals", trustRefusals, "boolean");
  if (
    options.store !== undefined &&
    STORE_METHODS.some((method) => typeof options.store?.[method] !== "function")
  )
    throw new ConfigurationError("store must be a Store.");
  const store = guardedStore(options.store ?? memoryStore());
  const allowed = readAllowLists(options.allow);
  const budgets = readBudgets(options.budget, name);
  const records = openRecords(store, name);

  async function hold(
    url: string,
    offer: Pick<Offer, "network" | "asset" | "amount">,
  ): Promise<SpendRecord["held"] | X402Error> {
    const reference = randomHex(16);
    const shares = await reserve(store, budgets(new URL(url)), offer, reference);
    return shares instanceof X402Error ? shares : { reference, shares };
  }

  async function giveBack(
    { held, amount }: SpendRecord,
    charged: bigint,
    isHearsay: boolean,
  ): Promise<boolean> {
    const unspent = (units: bigint): bigint =>
      charged === 0n ? units : (units * (BigInt(amount) - charged)) / BigInt(amount);
    return !held || release(store, held.shares, unspent, { reference: `${held.reference}:back`, isHearsay });
  }

  async function assertApproved(
    { url, resource }: Quote,
    offer: Offer,
    signal: AbortSignal | undefined,
  ): Promise<void> {
    if (!approve) return;
    const worth = dollarsOf(offer);
    const dollars = worth && formatAmount(worth.units, worth.decimals);
    // A copy, so that what is signed is what was checked.
    const request = {
      url,
      offer: structuredClone(offer),
      dollars,
      description: resource.description,
      signal,
    };
    if ((await abortable(Promise.resolve(approve(request)), signal)) !== true)
      throw new X402Error("PAYMENT_NOT_ALLOWED", "The payment was not approved.", {
        details: { reason: "declined" },
      });
  }

  async function close(id: string | undefined, ending: Ending): Promise<void> {
    const record = id === undefined ? undefined : await records.get(id);
    if (!record || record.state === "paid") return;
    const isHearsay = !trustRefusals;
    if (ending.state === "refused") {
      const isBack = await giveBack(record, 0n, isHearsay);
      return records.save({
        ...record,
        state: "refused",
        reason: ending.reason.slice(0, MAX_TEXT_LENGTH),
        held: isBack ? undefined : record.held,
      });
    }
    const isLess =
      isMetered(record.scheme) &&
      ending.amount !== undefined &&
      BigInt(ending.amount) < BigInt(record.amount);
    const charged = isLess ? ending.amount : undefined;
    await records.save({
      ...record,
      state: "paid",
      reason: undefined,
      charged,
      transaction: ending.transaction || undefined,
    });
    if (charged !== undefined) await giveBack(record, BigInt(charged), isHearsay);
  }

  return {
    allowed,
    close: (id, ending) => close(id, ending).catch(() => {}),

    async open(quote, offer, signal) {
      // The query may hold credentials.
      const { origin, pathname } = new URL(quote.url);
      const url = origin + pathname.slice(0, MAX_TEXT_LENGTH);
      const held = allowed.objection(url, offer) ?? (await hold(url, offer));
      if (held instanceof X402Error) return held;
      const { scheme, network, asset, payTo, amount } = offer;
      const summary = { url, scheme, network, asset, payTo, amount: amount.toString() };
      const record: SpendRecord = {
        version: 1,
        id: randomHex(16),
        state: "unknown",
        createdAt: Date.now(),
        ...summary,
        held,
      };
      // Nothing was signed, or the signature never left.
      const cancel = async (): Promise<void> =>
        void (await Promise.allSettled([giveBack(record, 0n, false), records.remove(record)]));
      try {
        await assertApproved(quote, offer, signal);
        await records.add(record);
      } catch (error) {
        await cancel();
        throw error;
      }
      return { id: record.id, cancel };
    },

    async resume(id) {
      const record = id === undefined ? undefined : await records.get(id);
      if (record?.state !== "refused") return;
      const held = record.held ?? (await hold(record.url, { ...record, amount: BigInt(record.amount) }));
      if (held instanceof X402Error) throw held;
      await records.save({ ...record, state: "unknown", held });
    },

    spending: {
      list: records.list,
      async budgets(url) {
        const windows = budgets(url === undefined ? undefined : new URL(url));
        const { totals } =
          windows.length > 0
            ? await store.count(windows.map(({ key }) => ({ key, add: 0n, ttlMs: 1 })))
            : { totals: [] };
        return windows.map(({ budget, limit, endsAt }, at) => {
          const spent = totals[at] ?? 0n;
          const resetAt = (budget.per ?? "total") === "total" ? undefined : new Date(endsAt);
          return {
            ...budget,
            spent: showUnits(spent),
            remaining: showUnits(spent < limit ? limit - spent : 0n),
            resetAt,
          };
        });
      },
    },
  };
}
