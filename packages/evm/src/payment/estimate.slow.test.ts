import fc from "fast-check";
import { expect, test } from "vitest";
import { evmTools } from "../../../../tests/support/evm-tools";
import { evmFacilitator, evmMarket, useEvm } from "../../../../tests/support/world";

const evm = useEvm();
const { order } = evmTools(evm);

// A first transfer to a payee needs more gas than a later one, and emptying a wallet needs less.
const payments = fc.record({
  funds: fc.constantFrom("$1", "$1", "$0.01", "$0.005"),
  isPayeeNew: fc.boolean(),
  isBlacklisted: fc.constantFrom(false, false, false, true),
});

test("payments that share a gas estimate end as they do with one each", async () => {
  const knownPayee = await evm.createWallet({ usdc: "$1" });
  async function prepare({ funds, isPayeeNew, isBlacklisted }) {
    const market = await evmMarket(evm, funds);
    if (isBlacklisted) await market.spoil();
    return { market, args: await order(market, isPayeeNew ? {} : { offer: { payTo: knownPayee.address } }) };
  }
  async function outcome(facilitator, { market, args }) {
    const { success, errorReason } = await facilitator.settle(...args);
    return [success, errorReason, await market.held()];
  }
  await fc.assert(
    fc.asyncProperty(fc.array(payments, { minLength: 4, maxLength: 4 }), async (kinds) => {
      const [alone, together] = [[], []];
      for (const kind of kinds) {
        const payment = await prepare(kind);
        alone.push(await outcome(payment.market.facilitator, payment));
        together.push(await prepare(kind));
      }
      const shared = evmFacilitator(evm);
      expect(await Promise.all(together.map((payment) => outcome(shared, payment)))).toEqual(alone);
    }),
    { numRuns: 5, endOnFailure: true },
  );
});
