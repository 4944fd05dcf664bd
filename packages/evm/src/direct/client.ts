import { type Offer, PaymentExpiredError, X402Error } from "@tollway/core";
import { toHex } from "@tollway/core/internal/data";
import { bindingMemo, DIRECT } from "@tollway/core/internal/schemes";
import { nowSeconds } from "@tollway/core/internal/time";
import type { Account, Hex, WalletClient } from "viem";
import { callData, keccakOfHex, lower, TRANSFER_SELECTOR } from "../hex";
import { assertFunds } from "../wallet/allowance";
import type { Method } from "../wallet/method";
import { isMined } from "../wallet/receipt";

const WAIT_MS = 60_000;

// One account's transactions take nonces in turn.
const turns = new WeakMap<WalletClient, Promise<unknown>>();

export const directMethod: Method = {
  usesNode: true,
  canSign: ({ scheme }) => scheme === DIRECT,

  async sign(offer, session, { signal }) {
    const { client } = session;
    if (!client || !session.read)
      throw new X402Error(
        "NO_PAYABLE_OFFER",
        "A direct transfer needs a wallet client on the offer's chain.",
      );
    await assertFunds(session, offer);
    const sending = (turns.get(client) ?? Promise.resolve()).then(() => {
      signal?.throwIfAborted();
      return send(client, offer);
    });
    turns.set(
      client,
      sending.catch(() => {}),
    );
    const sent = await sending;
    // If it is slow, the seller gets the proof all the same, and waits for it.
    await isMined(client, sent, WAIT_MS, signal);
    return { txHash: sent.hash, from: session.address, to: offer.payTo, amount: offer.amount.toString() };
  },
};

async function send(client: WalletClient, offer: Offer): Promise<{ hash: Hex; resend?(): Promise<unknown> }> {
  const { paymentId, expiresAt } = offer.extra;
  if (typeof expiresAt === "number" && expiresAt <= nowSeconds())
    throw new PaymentExpiredError("The offer has expired.");
  const memo = typeof paymentId === "string" ? toHex(new TextEncoder().encode(bindingMemo(paymentId))) : "";
  const data: Hex = `${callData(TRANSFER_SELECTOR, offer.payTo, offer.amount)}${memo}`;
  const request = {
    account: client.account as Account,
    chain: client.chain ?? null,
    to: lower(offer.asset),
    data,
  };

  // Signed first, so that its hash is known even if the node's answer is lost.
  const prepared = await client.prepareTransactionRequest(request);
  const raw = await client.signTransaction(prepared as Parameters<WalletClient["signTransaction"]>[0]);
  const resend = (): Promise<unknown> =>
    client.request({ method: "eth_sendRawTransaction", params: [raw] }, { retryCount: 0 });
  await resend().catch((error: unknown) => {
    if (/insufficient funds/i.test(String(error)))
      throw new X402Error("INSUFFICIENT_FUNDS", "The wallet cannot pay a direct transfer's gas.");
  });
  return { hash: keccakOfHex(raw), resend };
}
