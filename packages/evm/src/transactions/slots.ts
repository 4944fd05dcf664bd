import { uintSchema } from "@tollway/core/internal/data";
import { loadRecord, type StoredRecord } from "@tollway/core/internal/store";
import { type Address, type Hex, isHex, keccak256, type LocalAccount } from "viem";
import * as z from "zod/mini";
import type { Connection } from "../chain/connection";
import type { Fees } from "../chain/fees";
import type { Call } from "../chain/multicall";
import { RpcRejection } from "../chain/rpc";

// A nonce is taken by storing a signed transaction under it. No nonce is therefore taken twice, and none
// is left empty: whoever finds one in the way can broadcast what is stored, even if its sender has died.

const hexSchema = z.custom<Hex>((value) => isHex(value));

const slotSchema = z.object({
  version: z.literal(1),
  /** The newest signed transaction. */
  raw: hexSchema,
  /** Every version that carries the call. Any of them may be the one that is mined. */
  hashes: z.array(hexSchema),
  /** In milliseconds, as is `cancelAt`. */
  signedAt: z.number(),
  /** After this the call is pointless, and a replacement does nothing but use up the nonce. */
  cancelAt: z.number(),
  /** The most that a replacement may pay for a unit of gas. */
  feeCap: uintSchema,
});

export type Slot = z.output<typeof slotSchema>;

export const ticketSchema = z.object({ from: hexSchema, nonce: z.int(), hash: hexSchema });

/** Names a transaction, through all of its replacements. */
export type Ticket = z.output<typeof ticketSchema>;

export const SLOT_TTL_MS = 24 * 3_600_000;

const FEE_CAP_FACTOR = 10n;

export function slotKey({ chainId }: Connection, from: Address, nonce: number): string {
  return `nonce:${chainId}:${from.toLowerCase()}:${nonce}`;
}

export function openSlot(connection: Connection, from: Address, nonce: number): Promise<StoredRecord<Slot>> {
  return loadRecord(connection.host().store, slotKey(connection, from, nonce), slotSchema);
}

export function sign(
  { chainId }: Connection,
  signer: LocalAccount,
  nonce: number,
  call: Call & { gas: bigint },
  { max, tip }: Fees,
): Promise<Hex> {
  const fields = { to: call.to, data: call.data, gas: call.gas, chainId, nonce };
  return signer.signTransaction(
    tip === undefined
      ? { ...fields, gasPrice: max }
      : { ...fields, maxFeePerGas: max, maxPriorityFeePerGas: tip },
  );
}

export function newSlot({ maxFeePerGas }: Connection, raw: Hex, fees: Fees, cancelAt: number): Slot {
  const feeCap = maxFeePerGas ?? fees.max * FEE_CAP_FACTOR;
  return {
    version: 1,
    raw,
    hashes: [keccak256(raw)],
    signedAt: Date.now(),
    cancelAt,
    feeCap: feeCap.toString(),
  };
}

/** "impossible" means that no fee would get this transaction mined. Any other objection is handed back. It never rejects. */
export async function broadcast(
  { rpc }: Connection,
  raw: Hex,
): Promise<"sent" | "impossible" | "unfunded" | RpcRejection> {
  try {
    await rpc({ method: "eth_sendRawTransaction", params: [raw] });
  } catch (error) {
    if (error instanceof RpcRejection && error.says(/insufficient (funds|balance)/i)) return "unfunded";
    if (error instanceof RpcRejection && error.says(/gas limit|intrinsic gas|oversized|configured cap/i))
      return "impossible";
    if (error instanceof RpcRejection && !error.says(/already|known|nonce|underpriced|fee/i)) return error;
  }
  // Whether or not it arrived, the watcher sends it again until its nonce is used.
  return "sent";
}
