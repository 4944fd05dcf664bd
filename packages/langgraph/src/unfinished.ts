import type { SignedPayment } from "@tollway/client";
import { decodePayment, type Store } from "@tollway/core";
import { acquireLease, digest, parseRecord, paymentHeaders, sleep } from "@tollway/core/internal";
import * as z from "zod/mini";
import type { PaidRequest } from "./request";

const sendingSchema = z.object({
  version: z.literal(1),
  url: z.string(),
  method: z.string(),
  headers: z.record(z.string(), z.string()),
  withKey: z.boolean(),
  /** Its id in the client's record of spending, which only an error tells. */
  id: z.optional(z.string()),
});

/** A payment as it left. After a redirect, its URL and method are not those of the request. */
export type Sending = z.output<typeof sendingSchema>;

/**
 * The one place for a request's payment, from before it is sent until its content arrives or it is refused.
 * Whoever holds a payment can spend it, so this is in the store and never in the state.
 */
export interface Slot {
  readonly sending: Sending | undefined;
  save(sending: Sending): Promise<void>;
  /** Never rejects: paid content must not be lost to the store, and a stale record is only resent. */
  clear(): Promise<void>;
  release(): Promise<void>;
}

const KEEP_MS = 30 * 86_400_000;
const LEASE_MS = 15_000;
const POLL_MS = 50;

export function idOf({ scope, method, url, body }: PaidRequest): string {
  return digest([scope, method, url, body ?? ""]);
}

/** Waits for its turn, since a twin that is under way may yet leave a payment to be resent. */
export async function takeSlot(store: Store, request: PaidRequest, signal: AbortSignal): Promise<Slot> {
  const key = `unfinished:{${idOf(request)}}`;
  const lease = await acquireLease(store, `${key}:lease`, LEASE_MS);
  if (!lease) return sleep(POLL_MS, signal).then(() => takeSlot(store, request, signal));

  let sending: Sending | undefined;
  try {
    const text = await store.get(key);
    sending = text === undefined ? undefined : parseRecord(text, sendingSchema);
  } catch (error) {
    await lease.release();
    throw error;
  }
  return {
    get sending() {
      return sending;
    },
    async save(next) {
      if (sending && next.id === undefined && isSame(sending, next)) return;
      await store.set(key, JSON.stringify(next), { ttlMs: KEEP_MS });
      sending = next;
    },
    async clear() {
      if (sending) await store.delete(key).catch(() => {});
      sending = undefined;
    },
    release: lease.release,
  };
}

/** Lets a resend correct the client's record of spending. Never rejects, since the payment is safe without it. */
export async function noteId(slot: Slot, payment: SignedPayment): Promise<void> {
  const { sending } = slot;
  if (sending && isSame(sending, payment)) await slot.save({ ...sending, id: payment.id }).catch(() => {});
}

function isSame(a: Pick<Sending, "headers">, b: Pick<Sending, "headers">): boolean {
  return Object.values(a.headers).join() === Object.values(b.headers).join();
}

/** The payment that an outgoing request carries, if any. */
export function sendingOf(url: string, init: RequestInit): Sending | undefined {
  const all = new Headers(init.headers);
  const name = paymentHeaders.find((header) => all.has(header));
  if (!name) return undefined;
  const headers = { [name]: all.get(name) ?? "" };
  return { version: 1, url, method: init.method ?? "GET", headers, withKey: all.has("x-api-key") };
}

/** A v1 payment does not repeat its offer, which resending does not need. */
export function paymentOf({ id, url, headers, withKey }: Sending): SignedPayment {
  const { scheme, network, accepted } = decodePayment(Object.values(headers)[0] ?? "");
  const { asset = "", payTo = "", amount = 0n } = accepted ?? {};
  const { origin } = new URL(url);
  return { id, origin, headers, scheme, network, asset, payTo, amount: String(amount), withKey };
}
