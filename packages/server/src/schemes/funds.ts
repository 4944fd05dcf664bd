import type { Offer, VerifyResponse } from "@tollway/core";
import { uintSchema } from "@tollway/core/internal/data";
import type { PaymentIdentity } from "@tollway/core/internal/schemes";
import { sleep } from "@tollway/core/internal/time";
import { type Funds, fundsReserved, MAX_OPEN, readReserved, reserveFunds } from "../ledger/reservations";
import { lastSettleTime } from "../payment/deadline";
import type { Seller } from "../seller";
import type { Scheme } from "./scheme";

// A payment that has been mined and not yet reported is counted twice, and most clients do not resend.
const MAX_WAIT_MS = 5000;
const POLL_MS = 100;

export function availableIn({ extra }: VerifyResponse): bigint | undefined {
  const stated = uintSchema.safeParse(extra?.available).data;
  return stated === undefined ? undefined : BigInt(stated);
}

export function reservedUntil(
  { expiresAt = Number.POSITIVE_INFINITY }: PaymentIdentity,
  offer: Offer,
): number {
  return lastSettleTime({ createdAt: Date.now(), expiresAt: expiresAt * 1000, offer });
}

/** Verifies a fixed price, and waits a little if the payer's other open payments need the money. */
export const verifyWithinFunds: Scheme["verify"] = async (seller, identity, offer, askFacilitator) => {
  const { store } = seller;
  const giveUpAt = Date.now() + MAX_WAIT_MS;
  // On Solana, only the facilitator can say who pays.
  let { payer } = identity;
  for (;;) {
    const before = payer === undefined ? undefined : await readReserved(store, { payer, offer });
    const verdict = await askFacilitator({ withFunds: true });
    const available = availableIn(verdict);
    payer = verdict.payer || payer;
    // Other vendors state no funds. And a busy payer who can afford hundreds of these is not worth queueing for.
    if (!verdict.isValid || !payer || available === undefined || available > offer.amount * BigInt(MAX_OPEN))
      return { verdict };

    const funds = { payer, offer };
    const { charged: chargedBefore, openIds } = before ?? (await readReserved(store, funds));
    const reservation = { id: identity.id, amount: offer.amount, until: reservedUntil(identity, offer) };
    if (await reserveFunds(store, funds, { ...reservation, available, chargedBefore }))
      return { verdict, isReserved: true };
    await untilOneEnds(seller, funds, { chargedBefore, openIds, giveUpAt });
  }
};

async function untilOneEnds<Req>(
  { store }: Seller<Req>,
  funds: Funds,
  { chargedBefore, openIds, giveUpAt }: { chargedBefore: bigint; openIds: string[]; giveUpAt: number },
): Promise<void> {
  const seen = new Set(openIds);
  while (Date.now() < giveUpAt) {
    const now = await readReserved(store, funds);
    for (const id of now.openIds) seen.add(id);
    if (now.charged !== chargedBefore || now.openIds.length < Math.max(seen.size, 1)) return;
    await sleep(POLL_MS);
  }
  throw fundsReserved();
}
