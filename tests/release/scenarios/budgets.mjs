// A buyer's budgets, and its record of a payment in each state.
import { addressOf, NETWORK, payloadFor, SHOP, USDC } from "../market.mjs";
import { openShop } from "./ledger.mjs";

export function openBuyer(world) {
  const { tollway, store } = world;
  const shop = openShop(world, tollway.memoryStore());
  const buyer = { shop, payer: "later", signed: 0, isOffline: false };
  const wallet = {
    supports: () => true,
    sign: async (offer) => payloadFor(offer, `${buyer.payer} ${buyer.signed++}`, addressOf(buyer.payer)),
  };
  buyer.client = tollway.createClient({
    wallets: [wallet],
    store,
    budgetName: "agent",
    budget: [
      { amount: "$0.035", per: "day" },
      { amount: "$1", per: "hour", eachHost: true },
      { amount: "$2", per: "total", host: "shop.test" },
      { amount: "3", asset: { network: NETWORK, address: USDC, decimals: 6 } },
    ],
    retry: { attempts: 1 },
    async fetch(url, { headers }) {
      if (buyer.isOffline && new Headers(headers).has("payment-signature"))
        throw new TypeError("fetch failed");
      return shop.send({ path: new URL(url).pathname, headers });
    },
  });
  return buyer;
}

export async function record(world) {
  const buyer = openBuyer(world);
  async function buy(payer, path) {
    await world.advance(1000);
    buyer.payer = payer;
    return buyer.client.fetch(SHOP + path).catch((error) => error);
  }
  await buy("paid", "/after");
  await buy("metered", "/metered");
  buyer.shop.facilitator.outcomes[addressOf("refused")] = "insufficient_funds";
  await buy("refused", "/after");
  buyer.isOffline = true;
  const { payment } = await buy("unknown", "/after");

  const { spending } = buyer.client;
  return { payment, spends: (await spending.list()).payments, budgets: await spending.budgets(SHOP) };
}
