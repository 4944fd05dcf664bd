import { ConfigurationError } from "@tollway/core";
import { verifyWithinFunds } from "./funds";
import { isSolana, type Scheme } from "./scheme";

const MAX_MEMO_BYTES = 256;

export const exact: Scheme = {
  worksOn: () => true,
  isServedBy: () => true,
  // A fee payer's address.
  addedLength: ({ network }) => (isSolana(network) ? 50 : 0),

  verify: verifyWithinFunds,

  offer(offer, { asset: { transferMethod, eip712 }, memo }) {
    if (transferMethod === "native") return undefined;
    if (transferMethod === "permit2")
      return { ...offer, extra: { ...eip712, assetTransferMethod: transferMethod } };
    if (memo === undefined || transferMethod !== "spl") return { ...offer, extra: { ...eip712 } };
    if (typeof memo !== "string" || !memo || new TextEncoder().encode(memo).length > MAX_MEMO_BYTES) {
      throw new ConfigurationError(`memo must be text of 1 to ${MAX_MEMO_BYTES} bytes.`);
    }
    return { ...offer, extra: { ...offer.extra, memo } };
  },

  async issue({ seller, computedScope }, offer) {
    if (!computedScope) return offer;
    const { token } = await seller.quotes.sign(offer, computedScope);
    return { ...offer, extra: { ...offer.extra, quote: token } };
  },

  async match({ seller, computedScope }, offer, { accepted }) {
    if (!accepted || accepted.amount === offer.amount) return offer;
    const quote = computedScope
      ? await seller.quotes.read(accepted.extra.quote, offer, computedScope)
      : undefined;
    return quote?.amount === accepted.amount ? { ...offer, amount: quote.amount } : undefined;
  },
};
