import { evmWallet } from "@tollway/evm/client";
import { CENT, shopper } from "../../support/world";

let visitors = 0;

/** The headers of a visitor whose free quota is untouched. */
export const newVisitor = () => ({ "x-forwarded-for": `192.0.2.${++visitors % 250}` });

export async function newBuyer(evm, app) {
  const account = await evm.createWallet({ usdc: "$1" });
  const payer = account.address;
  return {
    ...shopper(evmWallet(account)),
    account,
    payer,
    /** What the chain says, in cents. */
    spent: async () => 100 - Number((await evm.balanceOf(payer)) / CENT),
    /** What the ledger says. */
    async listed() {
      const { payments } = await app.payments.list({ limit: 20 });
      return payments
        .filter((entry) => entry.payer.toLowerCase() === payer.toLowerCase())
        .map(({ state }) => state);
    },
  };
}
