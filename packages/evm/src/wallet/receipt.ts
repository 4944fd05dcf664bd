import { BlockchainError } from "@tollway/core";
import { sleep } from "@tollway/core/internal/time";
import type { Hex, WalletClient } from "viem";

const POLL_MS = 250;
const RESEND_EVERY = 8;

/** Resolves to whether the transaction succeeded in time. It rejects only if it is known to have reverted. */
export async function isMined(
  client: WalletClient,
  { hash, resend }: { hash: Hex; resend?(): Promise<unknown> },
  waitMs: number,
  signal?: AbortSignal,
): Promise<boolean> {
  const until = Date.now() + waitMs;
  for (let polls = 1; Date.now() < until && !signal?.aborted; polls++) {
    const receipt = await client
      .request<{ Parameters: [Hex]; ReturnType: { status: Hex } | null }>({
        method: "eth_getTransactionReceipt",
        params: [hash],
      })
      .catch(() => null);
    if (receipt?.status === "0x0") throw new BlockchainError(`The transaction ${hash} reverted.`);
    if (receipt) return true;
    if (polls % RESEND_EVERY === 0) await resend?.().catch(() => {});
    await sleep(POLL_MS);
  }
  return false;
}
