import type { JsonObject, Offer, Refusal, Settlement } from "@tollway/core";
import type { Address, Hex, RpcTransactionReceipt } from "viem";
import type { Connection } from "../chain/connection";
import type { Head } from "../chain/fees";
import type { Call } from "../chain/multicall";
import type { BlockRef, RpcRejection } from "../chain/rpc";

/** The transaction that used up a payment's nonce. */
export type Use = { block: bigint; sender?: Hex } & ({ paid: true; transaction: Hex } | { paid: false });

/**
 * A signed payment that matches the offer, whatever its scheme.
 * Its signature, its time window and the chain's state are still to be checked.
 */
export interface Transfer {
  status: "checked";
  payer: string;
  /** Names the balance that it draws on. */
  account: string;
  /** What it takes from there. */
  amount: bigint;
  validAfter: bigint;
  validBefore: bigint;
  /** Set when only this key of ours may send it. */
  sender?: Address;
  reasons: Record<"expired" | "notYetValid" | "nonceUsed", string>;
  /** Built in one place, so that what is simulated is what is sent. */
  buildCall(): Promise<Call | Refusal>;
  /** Says why the call reverts. */
  diagnose(revert: RpcRejection): Promise<Refusal>;
  /** All that the payer could pay this way now. */
  readFunds(): Promise<bigint>;
  /** Whether it may share a transaction. Default: no. */
  mayShare?(): Promise<boolean>;
  /** For a successful transaction of ours. `undefined` if it does not show whether money moved. */
  isPaidBy(receipt: RpcTransactionReceipt): boolean | undefined;
  isUsed(block: BlockRef): Promise<boolean>;
  /** `undefined` while that cannot be told. */
  findUse(fromBlock: bigint, head: Head): Promise<Use | undefined>;
  /** For a call that the chain would run twice, or late. It replaces the usual verdict on a transaction with no receipt. */
  judgeUnmined?(isReplaced: boolean, fromBlock: bigint, head: Head): Promise<Settlement | "pending">;
}

/** Reads a payload and compares it with the offer, with no call to a node. */
export type ReadTransfer = (
  connection: Connection,
  payload: JsonObject,
  offer: Offer,
  context: { extensions?: JsonObject; isSettling: boolean },
) => Transfer | Refusal;
