import { BlockchainError, type Offer, PaymentExpiredError, X402Error } from "@tollway/core";
import { bindingMemo, DIRECT, nowSeconds, sleep } from "@tollway/core/internal";
import { type Hex, keccak256, stringToHex, type WalletClient } from "viem";
import { lower } from "../hex";
import { assertFunds, callData } from "../wallet/allowance";
import type { Method, Session } from "../wallet/method";

const TRANSFER = "0xa9059cbb";
const WAIT_MS = 60_000;
const POLL_MS = 250;
const RESEND_EVERY = 8;

// One account's transactions take nonces in turn.
const turns = new WeakMap<WalletClient, Promise<unknown>>();

export const directMethod: Method = {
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
      return send(client, session, offer);
    });
    turns.set(
      client,
      sending.catch(() => {}),
    );
    const { hash, resend } = await sending;
    await waitForReceipt(client, hash, resend, signal);
    return { txHash: hash, from: session.address, to: offer.payTo, amount: offer.amount.toString() };
  },
};

async function send(
  client: WalletClient,
  { address }: Session,
  offer: Offer,
): Promise<{ hash: Hex; resend?(): Promise<unknown> }> {
  const { paymentId, expiresAt } = offer.extra;
  if (typeof expiresAt === "number" && expiresAt <= nowSeconds())
    throw new PaymentExpiredError("The offer has expired.");
  const memo = typeof paymentId === "string" ? stringToHex(bindingMemo(paymentId)).slice(2) : "";
  const data: Hex = `${callData(TRANSFER, offer.payTo, offer.amount)}${memo}`;
  const { account = address, chain = null } = client;
  const request = { account, chain, to: lower(offer.asset), data };
  if (typeof account === "string" || account.type !== "local")
    return { hash: await client.sendTransaction(request) };

  // Signed first, so that its hash is known even if the node's answer is lost.
  const prepared = await client.prepareTransactionRequest(request);
  const raw = await client.signTransaction(prepared as Parameters<WalletClient["signTransaction"]>[0]);
  const resend = (): Promise<unknown> =>
    client.request({ method: "eth_sendRawTransaction", params: [raw] }, { retryCount: 0 });
  await resend().catch((error: unknown) => {
    if (/insufficient funds/i.test(String(error)))
      throw new X402Error("INSUFFICIENT_FUNDS", "The wallet cannot pay a direct transfer's gas.");
  });
  return { hash: keccak256(raw), resend };
}

/** Throws only if the transfer is known to have failed. Otherwise the seller gets the proof, and waits for it. */
async function waitForReceipt(
  client: WalletClient,
  hash: Hex,
  resend: (() => Promise<unknown>) | undefined,
  signal: AbortSignal | undefined,
): Promise<void> {
  const until = Date.now() + WAIT_MS;
  for (let polls = 1; Date.now() < until && !signal?.aborted; polls++) {
    const receipt = await client
      .request<{ Parameters: [Hex]; ReturnType: { status: Hex } | null }>({
        method: "eth_getTransactionReceipt",
        params: [hash],
      })
      .catch(() => null);
    if (receipt?.status === "0x0") throw new BlockchainError(`The transfer ${hash} reverted.`);
    if (receipt) return;
    if (polls % RESEND_EVERY === 0) await resend?.().catch(() => {});
    await sleep(POLL_MS);
  }
}
