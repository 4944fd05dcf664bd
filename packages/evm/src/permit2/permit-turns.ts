import { type Offer, X402Error } from "@tollway/core";
import { PERMIT2 } from "@tollway/core/internal/networks";
import { nowSeconds, sleep } from "@tollway/core/internal/time";
import { callData, lower } from "../hex";
import { expiryOf, type Outstanding, type Session } from "../wallet/method";

// A token takes one permit for each nonce, and each replaces the last one's allowance. So a second sponsored payment
// would void the first, whose seller may already be streaming.

const NONCE_BITMAP = "0x4fe02b44";
const POLL_MS = 100;
const CHAIN_POLL_EVERY = 10;
const MAX_WAIT_MS = 30_000;

/** Waits until the wallet has no other sponsored payment in this token, and then makes `own` that payment. */
export async function takePermitTurn(
  { outstanding, read, address }: Session,
  offer: Offer,
  own: Omit<Outstanding, "deadline">,
  signal: AbortSignal | undefined,
): Promise<void> {
  const key = `${offer.network} ${lower(offer.asset)} ${lower(address)}`;
  async function isSettled({ nonce }: Outstanding): Promise<boolean> {
    const bitmap = (await read?.(PERMIT2, callData(NONCE_BITMAP, address, nonce >> 8n))) ?? 0n;
    return ((bitmap >> (nonce & 0xffn)) & 1n) === 1n;
  }

  for (let ahead = outstanding.get(key); ahead && ahead.ended !== own.ended; ahead = outstanding.get(key)) {
    const giveUpAt = Date.now() + MAX_WAIT_MS;
    for (let polls = 0; !ahead.ended.aborted && nowSeconds() <= ahead.deadline; polls++) {
      if (polls % CHAIN_POLL_EVERY === 0 && (await isSettled(ahead))) break;
      if (Date.now() > giveUpAt) {
        throw new X402Error(
          "FUNDS_RESERVED",
          "This wallet's last sponsored payment in the token is not settled yet.",
          {
            hint: "Wait for it, or approve Permit2 once to pay in parallel.",
          },
        );
      }
      await sleep(POLL_MS, signal);
    }
    if (outstanding.get(key) === ahead) break;
  }
  outstanding.set(key, { ...own, deadline: Number(expiryOf(offer)) });
}
