import { sleep } from "@tollway/core/internal";
import type { RpcTransactionReceipt } from "viem";
import type { Rpc } from "./rpc";
import type { SignedTransaction } from "./sender";

const FIRST_POLL_MS = 25;
const MAX_POLL_MS = 500;
const RESEND_MS = 2000;

/** Waits for a transaction, resending it in case it was dropped. "replaced" means that its nonce has gone. */
export async function awaitReceipt(
  rpc: Rpc,
  { hash, raw, from, nonce }: SignedTransaction,
  timeoutMs: number,
): Promise<RpcTransactionReceipt | "replaced" | "unknown"> {
  const deadline = Date.now() + timeoutMs;
  const resendMs = Math.min(RESEND_MS, timeoutMs / 2);
  let resendAt = Date.now() + resendMs;

  async function poll(): Promise<RpcTransactionReceipt | "replaced" | undefined> {
    const due = Date.now() >= resendAt;
    // The count is read first, so that a transaction mined between the two reads is not taken for replaced.
    const mined = due
      ? Number(await rpc({ method: "eth_getTransactionCount", params: [from, "latest"] }))
      : 0;
    const receipt = await rpc({ method: "eth_getTransactionReceipt", params: [hash] });
    if (receipt) return receipt;
    if (mined > nonce) return "replaced";
    if (due) {
      resendAt = Date.now() + resendMs;
      await rpc({ method: "eth_sendRawTransaction", params: [raw] });
    }
    return undefined;
  }

  for (let pause = FIRST_POLL_MS; ; pause = Math.min(pause * 2, MAX_POLL_MS)) {
    // A node that fails now says nothing about the transaction.
    const result = await poll().catch(() => undefined);
    if (result) return result;
    if (Date.now() >= deadline) return "unknown";
    await sleep(Math.min(pause, deadline - Date.now()));
  }
}
