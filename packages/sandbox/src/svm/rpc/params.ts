import { base58 } from "@scure/base";
import { PublicKey } from "@solana/web3.js";
import * as z from "zod/mini";
import type { Commitment, Slots } from "../slots";
import { RpcError } from "./json-rpc";

export interface ReadConfig {
  commitment: Commitment;
  minContextSlot?: number | null | undefined;
}

function base58Of(size: number): z.ZodMiniType<string> {
  const wellFormed = new RegExp(`^[1-9A-HJ-NP-Za-km-z]{${size},${2 * size}}$`);
  return z.string().check(z.refine((text) => wellFormed.test(text) && base58.decode(text).length === size));
}

export const blockhash = base58Of(32);
export const signature = base58Of(64);
export const address = z.pipe(
  base58Of(32),
  z.transform((text) => new PublicKey(text)),
);
export const count = z.int().check(z.gte(0));
export const flag = z.nullish(z.boolean());

export const commitment = z.pipe(
  z.nullish(z.enum(["processed", "confirmed", "finalized"])),
  z.transform((level): Commitment => level ?? "finalized"),
);

export const readFields = { commitment, minContextSlot: z.nullish(count) };

/** A method's last parameter, which may be left out. */
export function config<Shape extends z.core.$ZodShape>(
  shape: Shape,
): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> {
  return z.pipe(
    z.transform((value): unknown => value ?? {}),
    z.object(shape) as z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>>,
  );
}

/** The slot that a read is answered at. */
export function slotFor(slots: Slots, { commitment, minContextSlot }: ReadConfig): number {
  const contextSlot = slots.at(commitment);
  if (contextSlot >= (minContextSlot ?? 0)) return contextSlot;
  throw new RpcError(-32016, "Minimum context slot has not been reached", { contextSlot });
}

export function inContext(slot: number, value: unknown): object {
  return { context: { slot }, value: value ?? null };
}
