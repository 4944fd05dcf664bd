import type { Fetch, SignedPayment } from "@tollway/client";
import type { Offer, Wallet } from "@tollway/core";
import { spenderOf } from "@tollway/core/internal/schemes";
import { paymentHeaders } from "@tollway/core/internal/wire";

/** Wallets and a fetch for the client, which show each payment to `beforeSending` just before it first leaves. */
export function watchPayments(
  wallets: readonly Wallet[],
  beforeSending: (payment: SignedPayment) => void,
): { wallets: Wallet[]; fetch: Fetch } {
  let unsent: Offer | undefined;
  return {
    wallets: wallets.map((wallet) => ({
      ...wallet,
      async sign(offer, options) {
        const payload = await wallet.sign(offer, options);
        unsent = offer;
        return payload;
      },
    })),
    async fetch(url, init) {
      const sent = [...new Headers(init.headers)].filter(([name]) => paymentHeaders.includes(name));
      if (unsent && sent.length > 0) {
        const { scheme, network, asset, payTo, amount } = unsent;
        const summary = { scheme, network, asset, payTo, amount: String(amount), spender: spenderOf(unsent) };
        unsent = undefined;
        beforeSending({ origin: new URL(url).origin, headers: Object.fromEntries(sent), ...summary });
      }
      return fetch(url, init);
    },
  };
}
