import { X402Error } from "@tollway/core";
import { digest } from "@tollway/core/internal/data";
import { reasons } from "@tollway/core/internal/wire";
import { isOverCap } from "../ledger/debts";
import { fundsReserved, readReserved, reserveFunds } from "../ledger/reservations";
import { SETTLE_MARGIN_MS } from "../payment/deadline";
import { exact } from "./exact";
import { availableIn, reservedUntil } from "./funds";
import { isEvm, type Scheme } from "./scheme";

const MIN_STREAM_MS = 3000;

export const upto: Scheme = {
  ...exact,
  worksOn: isEvm,
  isServedBy: (kind) => typeof kind.extra?.facilitatorAddress === "string",
  addedLength: () => 70,

  offer: (offer, { asset }) =>
    asset.transferMethod === "native"
      ? undefined
      : { ...offer, extra: { ...asset.eip712, assetTransferMethod: "permit2" } },

  async verify({ store, secret, maxOwed }, identity, offer, askFacilitator) {
    const { id, payer = "", expiresAt = 0 } = identity;
    if (expiresAt * 1000 - Date.now() < SETTLE_MARGIN_MS + MIN_STREAM_MS) {
      const invalidMessage = "It expires too soon to be settled after the response.";
      return { verdict: { isValid: false, invalidReason: reasons.tooShortLived, invalidMessage } };
    }
    // It keeps the buyer from settling its own payment for less, and is the same if the payment is sent again.
    const idempotencyKey = digest([await secret(), id]);
    const funds = { payer, offer };
    const { charged: chargedBefore } = await readReserved(store, funds);
    const verdict = await askFacilitator({ idempotencyKey });
    if (verdict.isValid !== true) return { verdict };
    if (await isOverCap(store, payer, maxOwed))
      throw new X402Error("PAYMENT_DENIED", "This payer has left earlier responses unpaid.", {
        details: { reason: "unpaid_responses" },
      });
    // Other vendors' facilitators vouch for this payment alone, so with them a payer has one at a time.
    const available = availableIn(verdict) ?? offer.amount;
    const reservation = { id, amount: offer.amount, until: reservedUntil(identity, offer) };
    if (!(await reserveFunds(store, funds, { ...reservation, available, chargedBefore })))
      throw fundsReserved();
    return { verdict, idempotencyKey };
  },
};
