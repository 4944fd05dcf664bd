import { BlockchainError, type Refusal } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { nowSeconds } from "@tollway/core/internal/time";
import { type Hex, toHex } from "viem";
import type { Connection } from "../chain/connection";
import type { Call } from "../chain/multicall";
import { RpcRejection } from "../chain/rpc";
import type { Transfer } from "./transfer";

// Time for the transaction to be mined.
const MIN_SECONDS_LEFT = 6n;

/** Checks a payment's signature and time window. */
export async function prepare(transfer: Transfer): Promise<Call | Refusal> {
  const call = await transfer.buildCall();
  return "status" in call ? call : (checkTime(transfer) ?? call);
}

/** Resolves to why a payment would fail now, if it would. */
export async function dryRun(connection: Connection, transfer: Transfer): Promise<Refusal | undefined> {
  const call = await prepare(transfer);
  const result = "status" in call ? call : await simulate(connection, transfer, call, "eth_call");
  return typeof result === "string" ? undefined : result;
}

/** Runs a payment's call without sending it. Resolves to the node's result, or to why it would fail. */
export async function simulate(
  { rpc, maxGas, signers }: Connection,
  transfer: Transfer,
  call: Call,
  method: "eth_call" | "eth_estimateGas",
): Promise<Hex | Refusal> {
  const request = { ...call, from: transfer.sender ?? signers[0]?.address, gas: toHex(maxGas) };
  try {
    const result = await (method === "eth_call"
      ? rpc({ method, params: [request, "latest"] })
      : rpc({ method, params: [request, "pending"] }).catch(
          withoutPending(() => rpc({ method, params: [request] })),
        ));
    if (typeof result === "string") return result;
    throw new BlockchainError(`The RPC node's answer to ${method} cannot be read.`);
  } catch (error) {
    if (!(error instanceof RpcRejection && error.reverted)) throw error;
    const refused = await transfer.diagnose(error);
    // A diagnosis reads the latest block, and the estimate may have seen further.
    return method === "eth_call" ? refused : unlessSpent(transfer, refused);
  }
}

/** Any other refusal tells a seller that no money moved, which is untrue if it has been spent or is about to be. */
export async function unlessSpent(transfer: Transfer, refused: Refusal): Promise<Refusal> {
  const { reasons, payer } = transfer;
  if (refused.reason === reasons.nonceUsed) return refused;
  return (await transfer.isUsed("pending").catch(withoutPending(() => transfer.isUsed("latest"))))
    ? refusal(reasons.nonceUsed, "The authorization has been used or cancelled.", payer)
    : refused;
}

/** Not every node has a pending state. */
function withoutPending<Result>(fallback: () => Promise<Result>): (error: unknown) => Promise<Result> {
  return (error) => (error instanceof RpcRejection && !error.reverted ? fallback() : Promise.reject(error));
}

export function checkTime({ validAfter, validBefore, reasons, payer }: Transfer): Refusal | undefined {
  const now = BigInt(nowSeconds());
  if (validBefore < now + MIN_SECONDS_LEFT)
    return refusal(reasons.expired, `It has expired, or has under ${MIN_SECONDS_LEFT} seconds left.`, payer);
  return validAfter > now ? refusal(reasons.notYetValid, "It is not valid yet.", payer) : undefined;
}
