import type { JsonObject, Offer, Refusal, Settlement } from "@tollway/core";
import { refusal } from "@tollway/core/internal/chains";
import { sameAddress } from "@tollway/core/internal/networks";
import { checkBinding, directReasons, evmDirectPayloadSchema } from "@tollway/core/internal/schemes";
import { reasons } from "@tollway/core/internal/wire";
import { getAddress, hexToString } from "viem";
import type { Connection } from "../chain/connection";
import { readHead } from "../chain/fees";
import { TRANSFER_SELECTOR } from "../hex";
import { transferred } from "../payment/logs";
import type { EvmScheme } from "../payment/scheme";

// "0x", the selector and two words. Tokens ignore what follows, which is where the memo goes.
const CALL_LENGTH = 2 + 8 + 2 * 64;

/** It does not remember that it has seen a transfer. The facilitator's journal does. */
export function directScheme(connection: Connection): EvmScheme {
  return {
    extra: { checksMemo: true },
    settle: (payload, offer) => judgeTransfer(connection, payload, offer),
    async verify(payload, offer) {
      const result = await judgeTransfer(connection, payload, offer);
      if (result.status === "pending")
        return refusal(reasons.pending, "The transaction is not confirmed yet.");
      return result.status === "refused" ? result : { status: "valid", payer: result.payer };
    },
  };
}

async function judgeTransfer(
  { rpc, confirmations }: Connection,
  payload: JsonObject,
  offer: Offer,
): Promise<Settlement> {
  const transaction = evmDirectPayloadSchema.safeParse(payload).data?.txHash;
  if (!transaction) return refusal(reasons.invalidPayload, "That is not a transaction's hash.");
  const [sent, receipt, head] = await Promise.all([
    rpc({ method: "eth_getTransactionByHash", params: [transaction] }),
    rpc({ method: "eth_getTransactionReceipt", params: [transaction] }),
    readHead(rpc),
  ]);
  const block =
    receipt && (await rpc({ method: "eth_getBlockByNumber", params: [receipt.blockNumber, false] }));
  if (
    !sent ||
    !receipt ||
    block?.hash !== receipt.blockHash ||
    head.number - BigInt(receipt.blockNumber) + 1n < confirmations
  )
    return { status: "pending", payer: "", transaction };

  const payer = getAddress(sent.from);
  const refuse = (reason: string, message: string): Refusal => refusal(reason, message, payer);
  if (receipt.status !== "0x1") return refuse(directReasons.failed, "The transaction failed.");
  // Any other call may have bought something already, under another scheme and so another identity.
  if (!sameAddress(sent.to ?? "", offer.asset) || !sent.input.startsWith(TRANSFER_SELECTOR))
    return refuse(
      directReasons.sponsored,
      "The transaction must be the payer's own call to the token's transfer.",
    );
  // Wallets append things of their own there too.
  const memo = /x402:[0-9a-f]{64}/.exec(hexToString(`0x${sent.input.slice(CALL_LENGTH)}`))?.[0];
  const unbound = checkBinding(offer, { payer, memos: memo ? [memo] : [], time: Number(block.timestamp) });
  if (unbound) return unbound;

  const parties = { token: offer.asset, from: payer, to: offer.payTo };
  const received = receipt.logs.reduce((sum, log) => sum + (transferred(log, parties) ?? 0n), 0n);
  if (received < offer.amount || received === 0n)
    return refuse(
      directReasons.amount,
      `The payee received ${received} atomic units of the token, and needs ${offer.amount}.`,
    );
  return { status: "settled", payer, transaction };
}
