import type { Refusal } from "@tollway/core";
import { type Address, toHex } from "viem";
import type { Connection } from "../chain/connection";
import { type Call, MULTICALL3 } from "../chain/multicall";
import { RpcRejection } from "../chain/rpc";
import { checkTime, prepare, simulate } from "./simulate";
import type { Transfer } from "./transfer";

/** Checks a payment and runs its call. `isRoutine` says that it runs a known token's code and no other. */
export type Estimate = (
  transfer: Transfer,
  isRoutine: boolean,
) => Promise<{ call: Call; gas: bigint } | Refusal>;

// On some rollups an estimate includes the going price of data.
const REUSE_MS = 2000;
// Payments differ by a few zero bytes.
const SLACK_GAS = 1000n;

/**
 * A node runs a call many times to estimate it. So a routine payment is first run once, within the gas that the
 * same token has just needed, and is estimated only if that fails.
 */
export function createEstimator(connection: Connection): Estimate {
  const { rpc, maxGas, signers } = connection;
  const recent = new Map<Address, { gas: Promise<bigint | undefined>; until: number }>();

  async function estimate(transfer: Transfer, call: Call): Promise<bigint | Refusal> {
    const result = await simulate(connection, transfer, call, "eth_estimateGas");
    return typeof result === "string" ? BigInt(result) : result;
  }

  async function fits(call: Call, gas: bigint): Promise<boolean> {
    try {
      const request = { ...call, from: signers[0]?.address, gas: toHex(gas) };
      // Some nodes estimate on the pending state, which shows a balance that is about to be drained.
      return typeof (await rpc({ method: "eth_call", params: [request, "pending"] })) === "string";
    } catch (error) {
      if (error instanceof RpcRejection) return false;
      throw error;
    }
  }

  return async (transfer, isRoutine) => {
    const call = await prepare(transfer);
    if ("status" in call) return call;
    const isShared = isRoutine && call.to !== MULTICALL3;
    const known = isShared ? recent.get(call.to) : undefined;
    const usual = known && Date.now() < known.until ? await known.gas : undefined;
    // That wait may have been long.
    const untimely = checkTime(transfer);
    if (untimely) return untimely;
    if (usual && usual <= maxGas && (await fits(call, usual))) return { call, gas: usual };

    const estimating = estimate(transfer, call);
    if (isShared) {
      const gas = estimating.then((result) => (typeof result === "bigint" ? result + SLACK_GAS : undefined));
      recent.set(call.to, { gas: gas.catch(() => undefined), until: Date.now() + REUSE_MS });
    }
    const gas = await estimating;
    return typeof gas === "bigint" ? { call, gas } : gas;
  };
}
