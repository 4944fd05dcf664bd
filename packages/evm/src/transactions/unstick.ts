import { TransactionBroadcastError, X402Error } from "@tollway/core";
import { sameAddress } from "@tollway/core/internal/networks";
import { type Address, keccak256, parseTransaction } from "viem";
import type { Connection } from "../chain/connection";
import { capFees, raiseFees, suggestFees } from "../chain/fees";
import type { Call } from "../chain/multicall";
import { broadcast, newSlot, openSlot, SLOT_TTL_MS, type Slot, sign } from "./slots";

// A plain transfer needs 21,000, and more on chains that charge for their own data in gas.
const NO_OP_GAS = 100_000n;

function noOp(from: Address): Call & { gas: bigint } {
  return { to: from, data: "0x", gas: NO_OP_GAS };
}

/**
 * Helps a nonce that has not been mined: resends it, replaces it at a higher fee, or fills it if nothing is stored.
 * `isStuck` says that blocks have come and gone without it. Resolves to what the operator should hear of.
 */
export async function unstick(
  connection: Connection,
  from: Address,
  nonce: number,
  isStuck: boolean,
): Promise<X402Error | undefined> {
  const { rpc, signers, stuckAfterMs, maxFeePerGas } = connection;
  const stored = await openSlot(connection, from, nonce);
  const signer = signers.find(({ address }) => sameAddress(address, from));
  const slot = stored.value;
  const details = { network: connection.network, signer: from, nonce };

  async function put(next: Slot): Promise<undefined> {
    try {
      await stored.save(next, SLOT_TTL_MS);
    } catch (error) {
      // Another instance got there first.
      if (error instanceof X402Error && error.code === "PAYMENT_IN_PROGRESS") return undefined;
      throw error;
    }
    await broadcast(connection, next.raw);
    return undefined;
  }

  if (!slot) {
    if (!signer || !isStuck) return undefined;
    const fees = capFees(await suggestFees(rpc), maxFeePerGas);
    return put({
      ...newSlot(connection, await sign(connection, signer, nonce, noOp(from), fees), fees, 0),
      hashes: [],
    });
  }

  const result = await broadcast(connection, slot.raw);
  if (result === "unfunded")
    return new TransactionBroadcastError("The facilitator cannot pay for gas.", {
      hint: `Fund ${from}.`,
      details,
    });
  if (typeof result === "object") return result;
  // Another instance may have replaced it a moment ago.
  const isDue = result === "impossible" || (isStuck && Date.now() - slot.signedAt >= stuckAfterMs);
  if (!signer || !isDue) return undefined;

  const old = parseTransaction(slot.raw);
  const oldFees = {
    max: old.maxFeePerGas ?? old.gasPrice ?? 0n,
    tip: old.type === "legacy" ? undefined : (old.maxPriorityFeePerGas ?? 0n),
  };
  const going = await suggestFees(rpc);
  const isCancelled = result === "impossible" || Date.now() >= slot.cancelAt;
  // With no fixed cap, a cancellation may follow the market, or one spike in fees could block the key for good.
  const cap =
    isCancelled && maxFeePerGas === undefined && 2n * going.max > BigInt(slot.feeCap)
      ? 2n * going.max
      : (maxFeePerGas ?? BigInt(slot.feeCap));
  // No pool holds an impossible transaction, so its replacement need not outbid it.
  const fees = result === "impossible" ? capFees(going, maxFeePerGas) : raiseFees(oldFees, going, cap);
  if (!fees)
    return new TransactionBroadcastError("A transaction is stuck at the fee cap.", {
      hint: "Raise maxFeePerGas, or wait for fees to fall.",
      details,
    });

  const call = isCancelled
    ? noOp(from)
    : { to: old.to ?? from, data: old.data ?? "0x", gas: old.gas ?? NO_OP_GAS };
  const raw = await sign(connection, signer, nonce, call, fees);
  return put({
    ...slot,
    raw,
    signedAt: Date.now(),
    ...(isCancelled ? { cancelAt: 0 } : { hashes: [...slot.hashes, keccak256(raw)] }),
  });
}
