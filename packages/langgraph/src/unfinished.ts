import type { SignedPayment } from "@tollway/client";
import type { Store } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { acquireLease, parseRecord } from "@tollway/core/internal/store";
import { sleep } from "@tollway/core/internal/time";
import * as z from "zod/mini";
import type { PaidRequest } from "./request";

/** A payment as it left. After a redirect, its URL and method are not those of the request. */
export interface Sending {
  url: string;
  method: string;
  payment: SignedPayment;
}

const paymentSchema = z.object({
  id: z.optional(z.string()),
  origin: z.string(),
  headers: z.record(z.string(), z.string()),
  scheme: z.string(),
  network: z.string(),
  asset: z.string(),
  payTo: z.string(),
  amount: z.string(),
  spender: z.optional(z.string()),
  withKey: z.optional(z.boolean()),
});

const recordSchema = z.object({
  version: z.literal(1),
  sendings: z.array(z.object({ url: z.string(), method: z.string(), payment: paymentSchema })),
});

/**
 * The one place for a request's payments, from before each is sent until the content arrives or it is refused.
 * Whoever holds a payment can spend it, so this is in the store and never in the state.
 */
export interface Slot {
  /** The latest. Any before it bought the redirects that led there. */
  readonly sending: Sending | undefined;
  save(sending: Sending): Promise<void>;
  /** Forgets one payment, so that the paid redirect before it is the latest again. Never rejects. */
  drop(payment: SignedPayment): Promise<void>;
  /** Never rejects: paid content must not be lost to the store, and a stale record is only resent. */
  clear(): Promise<void>;
  release(): Promise<void>;
}

const KEEP_MS = 30 * 86_400_000;
const LEASE_MS = 15_000;
const POLL_MS = 50;
const MAX_SENDINGS = 21;

export function idOf({ scope, method, url, body }: PaidRequest): string {
  return digest([scope, method, url, body ?? ""]);
}

/** Waits for its turn, since a twin that is under way may yet leave a payment to be resent. */
export async function takeSlot(store: Store, request: PaidRequest, signal: AbortSignal): Promise<Slot> {
  const key = `unfinished:{${idOf(request)}}`;
  const lease = await acquireLease(store, `${key}:lease`, LEASE_MS);
  if (!lease) return sleep(POLL_MS, signal).then(() => takeSlot(store, request, signal));

  let sendings: Sending[];
  try {
    const text = await store.get(key);
    sendings = text === undefined ? [] : parseRecord(text, recordSchema).sendings;
  } catch (error) {
    await lease.release();
    throw error;
  }

  async function write(next: Sending[]): Promise<void> {
    if (next.length === 0) await store.delete(key);
    else await store.set(key, JSON.stringify({ version: 1, sendings: next }), { ttlMs: KEEP_MS });
  }

  async function shrinkTo(rest: Sending[]): Promise<void> {
    if (rest.length < sendings.length) await write(rest).catch(() => {});
    sendings = rest;
  }

  return {
    get sending() {
      return sendings.at(-1);
    },
    async save(sending) {
      if (sendings.some(({ payment }) => payment.id === sending.payment.id)) return;
      const next = [...sendings, sending].slice(-MAX_SENDINGS);
      await write(next);
      sendings = next;
    },
    drop: ({ id }) => shrinkTo(sendings.filter(({ payment }) => payment.id !== id)),
    clear: () => shrinkTo([]),
    release: lease.release,
  };
}
