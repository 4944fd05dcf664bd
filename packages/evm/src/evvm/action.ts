import type { EvvmPayload } from "@tollway/core/internal/schemes";
import { callData, keccakOfHex, lower } from "../hex";

export type PayData = EvvmPayload["data"];

export const payAbi = {
  type: "function",
  name: "pay",
  inputs: [
    { name: "from", type: "address" },
    { name: "to_address", type: "address" },
    { name: "to_identity", type: "string" },
    { name: "token", type: "address" },
    { name: "amount", type: "uint256" },
    { name: "priorityFee", type: "uint256" },
    { name: "senderExecutor", type: "address" },
    { name: "originExecutor", type: "address" },
    { name: "nonce", type: "uint256" },
    { name: "isAsyncExec", type: "bool" },
    { name: "signature", type: "bytes" },
  ],
  outputs: [],
  stateMutability: "nonpayable",
} as const;

const PAY = "0x706179".padEnd(66, "0");

/** The text that the payer signs by EIP-191, for a payment to an address and so with an empty identity. */
export function payMessage(
  evvmId: string,
  data: Omit<PayData, "from" | "signature" | "to_identity">,
): string {
  const { to_address, token, amount, priorityFee, senderExecutor, originExecutor, nonce, isAsyncExec } = data;
  // abi.encode("pay", to_address, "", token, amount, priorityFee): six words, then each text's length and bytes.
  const action = callData("0x", 6n * 32n, to_address, 8n * 32n, token, amount, priorityFee, 3n, PAY, 0n);
  return [evvmId, lower(senderExecutor), keccakOfHex(action), lower(originExecutor), nonce, isAsyncExec].join(
    ",",
  );
}
