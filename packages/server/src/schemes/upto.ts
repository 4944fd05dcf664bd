import { X402Error } from "@tollway/core";
import { digest, uintSchema } from "@tollway/core/internal/data";
import { reasons } from "@tollway/core/internal/wire";
import { isOverCap } from "../ledger/debts";
import { SETTLE_MARGIN_MS } from "../metering/deadline";
import { chargedSoFar, releaseFunds, reserveFunds } from "../metering/reservations";
import { exact } from "./exact";
import { isEvm, type Scheme } from "./scheme";

const MIN_STREAM_MS = 3000;

export const upto: Scheme = {
  ...exact,
  worksOn: isEvm,
  isServedBy: (kind) => typeof kind.extra?.facilitatorAddress === "string",
  addedLength: () => 70,
  release: releaseFunds,

  offer: (offer, { asset }) =>
    asset.transferMethod === "native"
      ? undefined
      : { ...offer, extra: { ...asset.eip712, assetTransferMethod: "permit2" } },

  async verify({ store, secret, maxOwed }, { id, payer = "", expiresAt = 0 }, offer, askFacilitator) {
    if (expiresAt * 1000 - Date.now() < SETTLE_MARGIN_MS + MIN_STREAM_MS) {
      const invalidMessage = "It expires too soon to be settled after the response.";
      return { verdict: { isValid: false, invalidReason: reasons.tooShortLived, invalidMessage } };
    }
    // It keeps the buyer from settling its own payment for less, and is the same if the payment is sent again.
    const idempotencyKey = digest([await secret(), id]);
    const chargedBefore = await chargedSoFar(store, payer, offer);
    const verdict = await askFacilitator(idempotencyKey);
    // Other vendors' facilitators vouch for this payment alone, so with them a payer has one at a time.
    const available = BigInt(uintSchema.safeParse(verdict.extra?.available).data ?? offer.amount);
    return {
      verdict,
      idempotencyKey,
      async reserve(record) {
        if (await isOverCap(store, record.payer, maxOwed))
          throw new X402Error("PAYMENT_DENIED", "This payer has left earlier responses unpaid.", {
            details: { reason: "unpaid_responses" },
          });
        await reserveFunds(store, id, record, { available, chargedBefore });
      },
    };
  },
};
