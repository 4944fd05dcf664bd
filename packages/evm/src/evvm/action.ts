import type { EvvmPayload } from "@tollway/core/internal";
import { encodeAbiParameters, keccak256, parseAbi, parseAbiParameters } from "viem";
import { lower } from "../hex";

export type PayData = EvvmPayload["data"];

export const coreAbi = parseAbi([
  "function pay(address from, address to_address, string to_identity, address token, uint256 amount, uint256 priorityFee, address senderExecutor, address originExecutor, uint256 nonce, bool isAsyncExec, bytes signature)",
  "function getEvvmID() view returns (uint256)",
  "function getBalance(address user, address token) view returns (uint256)",
  "function getIfUsedAsyncNonce(address user, uint256 nonce) view returns (bool)",
  "function getNextCurrentSyncNonce(address user) view returns (uint256)",
]);

/** The text that the payer signs by EIP-191. */
export function payMessage(evvmId: string, data: Omit<PayData, "from" | "signature">): string {
  const action = encodeAbiParameters(
    parseAbiParameters("string, address, string, address, uint256, uint256"),
    [
      "pay",
      lower(data.to_address),
      data.to_identity,
      lower(data.token),
      BigInt(data.amount),
      BigInt(data.priorityFee),
    ],
  );
  return [
    evvmId,
    lower(data.senderExecutor),
    keccak256(action),
    lower(data.originExecutor),
    data.nonce,
    data.isAsyncExec,
  ].join(",");
}
