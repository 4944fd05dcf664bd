import { sleep } from "@tollway/core/internal/time";
import * as z from "zod/mini";
import type { Cluster } from "./cluster";
import { atSlot, type Rpc } from "./rpc";

export const sentSchema = z.object({
  signature: z.string(),
  /** The signed transaction, in base64. */
  raw: z.string(),
  blockhash: z.string(),
  /** A slot at which the blockhash was known, so that a node that is behind cannot call it expired. */
  slot: z.int(),
});

export type Sent = z.output<typeof sentSchema>;
export type Fate = "confirmed" | "failed" | "expired" | "unknown";

const FIRST_POLL_MS = 25;
const MAX_POLL_MS = 400;
const RESEND_MS = 1000;
const STATUS_CACHE_SLOTS = 300;

const statusSchema = atSlot(
  z.tuple([
    z.nullable(z.object({ err: z.unknown(), confirmationStatus: z.optional(z.nullable(z.string())) })),
  ]),
);

export function readStatus(
  rpc: Rpc,
  signature: string,
  searchTransactionHistory: boolean,
): Promise<z.output<typeof statusSchema>> {
  return rpc("getSignatureStatuses", [[signature], { searchTransactionHistory }], statusSchema);
}

/** A node that has pruned its ledger knows nothing of old transactions, landed or not. */
async function remembers(rpc: Rpc, slot: number, currentSlot: number): Promise<boolean> {
  return (
    currentSlot - slot < STATUS_CACHE_SLOTS || (await rpc("getFirstAvailableBlock", [], z.int())) <= slot
  );
}

/** Broadcasts a transaction again and again until it is confirmed or can no longer land. Never rejects. */
export async function follow(
  { rpc, commitment }: Cluster,
  { signature, raw, blockhash, slot }: Sent,
  signal: AbortSignal,
  { keepAlive = true } = {},
): Promise<Fate> {
  let resendAt = 0;

  async function poll(): Promise<Fate | undefined> {
    const due = Date.now() >= resendAt;
    if (due) {
      resendAt = Date.now() + RESEND_MS;
      await rpc(
        "sendTransaction",
        [raw, { encoding: "base64", skipPreflight: true, maxRetries: 0 }],
        z.string(),
      ).catch(() => {});
    }
    // Expiry is read first: a status read after it cannot miss a last-moment landing.
    const validity = due
      ? await rpc(
          "isBlockhashValid",
          [blockhash, { commitment: "confirmed", minContextSlot: slot }],
          atSlot(z.boolean()),
        ).catch(() => undefined)
      : undefined;
    const expiredAt =
      validity?.value === false && validity.context.slot >= slot ? validity.context.slot : undefined;
    const {
      context,
      value: [status],
    } = await readStatus(rpc, signature, expiredAt !== undefined);
    if (!status) {
      const isAbsent =
        expiredAt !== undefined && context.slot >= expiredAt && (await remembers(rpc, slot, context.slot));
      return isAbsent ? "expired" : undefined;
    }
    if (status.confirmationStatus !== "finalized" && status.confirmationStatus !== commitment)
      return undefined;
    return status.err ? "failed" : "confirmed";
  }

  for (let pause = FIRST_POLL_MS; !signal.aborted; pause = Math.min(pause * 2, MAX_POLL_MS)) {
    // A node that fails now says nothing about the transaction.
    const fate = await poll().catch(() => undefined);
    if (fate) return fate;
    await sleep(pause, signal, { keepAlive }).catch(() => {});
  }
  return "unknown";
}
