import { readReceipt, wrapFetch } from "@tollway/client";
import { evmWallet } from "@tollway/evm/client";
import { privateKeyToAccount } from "viem/accounts";

// One client serves every request.
const paidFetch = wrapFetch(fetch, {
  wallets: [evmWallet(privateKeyToAccount(SETTINGS.privateKey))],
  ...SETTINGS.options,
});

/** Buys the same path from the seller. */
export default {
  async fetch(request) {
    const url = SETTINGS.seller + new URL(request.url).pathname;
    try {
      const response = await paidFetch(new Request(url, request));
      const { status } = response;
      return Response.json({ status, text: await response.text(), receipt: readReceipt(response) });
    } catch (error) {
      return Response.json({ error: error.code ?? String(error) });
    }
  },
};
