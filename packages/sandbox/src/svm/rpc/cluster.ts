import { heightOf, SLOTS_PER_EPOCH } from "../slots";
import { type Method, type Methods, method, RpcError } from "./json-rpc";
import type { SvmNode } from "./node";
import { blockhash, config, count, inContext, readFields, slotFor } from "./params";

const DEVNET_GENESIS_HASH = "EtWTRABZaYq6iMfeYKouRu166VU2xqa1wcaWoxPkrZBG";

export function clusterMethods({ slots, ledger }: SvmNode): Methods {
  const atSlot = (read: (slot: number) => unknown): Method =>
    method([config(readFields)], (options) => read(slotFor(slots, options)));

  return {
    getSlot: atSlot((slot) => slot),
    getBlockHeight: atSlot(heightOf),
    getLatestBlockhash: atSlot((slot) => inContext(slot, slots.blockhash(slot))),
    isBlockhashValid: method([blockhash, config(readFields)], (hash, options) => {
      const slot = slotFor(slots, options);
      return inContext(slot, slots.accepts(hash, slot));
    }),
    getBlockTime: method([count], (slot) => {
      if (slot > slots.at()) throw new RpcError(-32004, `Block not available for slot ${slot}`);
      return (
        [...ledger.landed.values()].findLast((each) => each.slot === slot)?.blockTime ?? slots.timeOf(slot)
      );
    }),
    getEpochInfo: atSlot((slot) => ({
      absoluteSlot: slot,
      blockHeight: heightOf(slot),
      epoch: Math.floor(slot / SLOTS_PER_EPOCH),
      slotIndex: slot % SLOTS_PER_EPOCH,
      slotsInEpoch: SLOTS_PER_EPOCH,
      transactionCount: ledger.landed.size,
    })),
    getFirstAvailableBlock: () => 0,
    getGenesisHash: () => DEVNET_GENESIS_HASH,
    getVersion: () => ({ "solana-core": "3.0.0", "feature-set": 0 }),
    getHealth: () => "ok",
  };
}
