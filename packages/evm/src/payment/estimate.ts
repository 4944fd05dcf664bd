import type { Refusal } from "@tollway/core";
import type { Address } from "viem";
import type { Connection } from "../chain/connection";
import { type Call, MULTICALL3 } from "../chain/multicall";
import type { Rehearse } from "./rehearse";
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
 * A node runs a call many times to estimate it. So a routine payment is first rehearsed within the gas that the
 * same token has just needed, and is estimated only if that fails.
 */
export function createEstimator(connection: Connection, rehearse: Rehearse): Estimate {
  const recent = new Map<Address, { gas: Promise<bigint | undefined>; until: number }>();

  async function estimate(transfer: Transfer, call: Call): Promise<bigint | Refusal> {
    const result = await simulate(connection, transfer, call, "eth_estimateGas");
    return typeof result === "string" ? BigInt(result) : result;
  }

  async function gasFor(transfer: Transfer, call: Call, isShared: boolean): Promise<bigint | Refusal> {
    const known = isShared ? recent.get(call.to) : undefined;
    const usual = known && Date.now() < known.until ? await known.gas : undefined;
    if (usual && usual <= connection.maxGas && (await rehearse(call, usual))) return usual;

    const estimating = estimate(transfer, call);
    if (isShared) {
      const gas = estimating.then((result) => (typeof result === "bigint" ? result + SLACK_GAS : undefined));
      recent.set(call.to, { gas: gas.catch(() => undefined), until: Date.now() + REUSE_MS });
    }
    return estimating;
  }

  return async (transfer, isRoutine) => {
    const call = await prepare(transfer);
    if ("status" in call) return call;
    const gas = await gasFor(transfer, call, isRoutine && call.to !== MULTICALL3);
    // The node may have taken long.
    return typeof gas === "bigint" ? (checkTime(transfer) ?? { call, gas }) : gas;
  };
}
