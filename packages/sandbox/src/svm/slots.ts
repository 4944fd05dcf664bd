import { createHash, randomBytes } from "node:crypto";
import { base58 } from "@scure/base";

export type Commitment = "processed" | "confirmed" | "finalized";

/** The chain's clock. Every slot has a block. */
export interface Slots {
  /** The newest slot that has reached `commitment`. */
  at(commitment?: Commitment): number;
  advance(count: number): void;
  blockhash(slot: number): { blockhash: string; lastValidBlockHeight: number };
  /** Whether the block at `slot` would take a transaction with this blockhash. */
  accepts(blockhash: string, slot: number): boolean;
  /** When a slot began, in Unix seconds. */
  timeOf(slot: number): number;
}

export const SLOTS_PER_EPOCH = 432_000;
export const FINALITY_SLOTS = 32;
const BLOCKHASH_LIFETIME = 150;
// Height trails the slot on every real cluster, so code that confuses the two fails here too.
const SKIPPED_SLOTS = 12_000_000;

export function heightOf(slot: number): number {
  return slot - SKIPPED_SLOTS;
}

export function createSlots(firstSlot: number, slotMs: number): Slots {
  const seed = randomBytes(32);
  // Each jump starts a new run of evenly spaced slots.
  const first = { slot: firstSlot, began: performance.now() };
  const runs = [first];

  function head(): number {
    const { slot, began } = runs.at(-1) ?? first;
    return slot + Math.floor((performance.now() - began) / slotMs);
  }

  // A blockhash ends with its slot, so none has to be remembered.
  function hashOf(slot: number): string {
    const hash = createHash("sha256").update(seed).update(`${slot}`).digest();
    hash.writeBigUInt64LE(BigInt(slot), 24);
    return base58.encode(hash);
  }

  return {
    at: (commitment) => head() - (commitment === "finalized" ? FINALITY_SLOTS : 0),
    advance: (count) => void runs.push({ slot: head() + count, began: performance.now() }),
    blockhash: (slot) => ({
      blockhash: hashOf(slot),
      lastValidBlockHeight: heightOf(slot) + BLOCKHASH_LIFETIME,
    }),
    accepts(blockhash, slot) {
      const born = Number(Buffer.from(base58.decode(blockhash)).readBigUInt64LE(24));
      return born <= slot && slot - born <= BLOCKHASH_LIFETIME && hashOf(born) === blockhash;
    },
    timeOf(slot) {
      const run = runs.findLast((each) => each.slot <= slot) ?? first;
      const jumpedOverAt = runs.find((each) => each.slot > slot)?.began ?? Number.POSITIVE_INFINITY;
      const began = Math.min(run.began + (slot - run.slot) * slotMs, jumpedOverAt);
      return Math.floor((Date.now() - performance.now() + began) / 1000);
    },
  };
}
