import { privateKeyToAccount } from "viem/accounts";
import { ready, settings } from "./process.mjs";

const { vendor, network, keys, url } = settings();

async function fetchFor(account) {
  if (vendor === "ours")
    return (await import("@tollway/client")).wrapFetch(fetch, {
      wallets: [(await import("@tollway/evm/client")).evmWallet(account)],
    });
  const { wrapFetchWithPayment, x402Client } = await import("@x402/fetch");
  const { ExactEvmScheme } = await import("@x402/evm/exact/client");
  return wrapFetchWithPayment(fetch, new x402Client().register(network, new ExactEvmScheme(account)));
}

const buyers = await Promise.all(keys.map((key) => fetchFor(privateKeyToAccount(key))));

async function buy(paidFetch) {
  const response = await paidFetch(url);
  await response.arrayBuffer();
  return response.ok;
}

ready(
  {},
  {
    /** Every buyer makes `each` paid requests, one after another. Resolves to how many were served. */
    async buy(each) {
      let served = 0;
      await Promise.all(
        buyers.map(async (paidFetch) => {
          for (let call = 0; call < each; call++) if (await buy(paidFetch).catch(() => false)) served++;
        }),
      );
      return served;
    },
  },
);
