import { expect, test } from "vitest";
import { addressOf, LEASE_MS, NETWORK, transactionOf } from "./market.mjs";
import { describeRecordings } from "./recordings";
import { dataOf, openFacilitator } from "./scenarios/journal.mjs";

const keyOf = (name: string) => ({ idempotencyKey: `key of ${name}` });
const factsOf = (name: string) => ({
  network: NETWORK,
  payer: addressOf(name),
  transaction: transactionOf(addressOf(name)),
});
const DUPLICATE = { success: false, errorReason: "duplicate_settlement" };

describeRecordings("journal", ({ open, time, notes: { requests, receipts, listings, pendingId } }) => {
  const payer = addressOf("pending");
  const resumed = {
    payload: requests.pending[0].payload,
    amount: 10_000n,
    previous: { transaction: transactionOf(payer), payer, data: dataOf(payer) },
  };

  test("a success is repeated to its caller, and to nobody else", async () => {
    const { facilitator, asked } = openFacilitator(await open());
    const receipt = await facilitator.settle(...requests.settled, keyOf("settled"));
    expect(receipt).toMatchObject({ ...receipts.settled, success: true, ...factsOf("settled") });
    expect(await facilitator.settle(...requests.settled, keyOf("a stranger"))).toMatchObject(DUPLICATE);
    expect(await facilitator.settle(...requests.keyless)).toMatchObject(DUPLICATE);
    expect((await facilitator.verify(...requests.settled)).isValid).toBe(false);
    expect(asked).toEqual([]);
  });

  test("a success that nobody was told of is reported once", async () => {
    const { facilitator, asked } = openFacilitator(await open());
    expect(await facilitator.settle(...requests.unreported)).toMatchObject({
      success: true,
      ...factsOf("unreported"),
    });
    expect(await facilitator.settle(...requests.unreported)).toMatchObject(DUPLICATE);
    expect(asked).toEqual([]);
  });

  test("a refusal is repeated, and stays final", async () => {
    const { facilitator, asked } = openFacilitator(await open());
    const receipt = await facilitator.settle(...requests.refused, keyOf("refused"));
    expect(receipt).toMatchObject({ ...receipts.refused, success: false, extra: { final: true } });
    expect(asked).toEqual([]);
  });

  test("a pending one is picked up from its broadcast when its caller asks again", async () => {
    const { facilitator, asked } = openFacilitator(await open());
    expect(await facilitator.settle(...requests.pending, keyOf("a stranger"))).toMatchObject(DUPLICATE);
    expect(await facilitator.settle(...requests.pending, keyOf("pending"))).toMatchObject({ success: true });
    expect(asked).toMatchObject([resumed]);
  });

  test("a pending one is finished by reconcile when its caller has gone", async () => {
    const world = await open();
    const { facilitator, asked } = openFacilitator(world);
    expect(await facilitator.getSettlement(pendingId)).toMatchObject({
      state: "pending",
      ...factsOf("pending"),
    });
    await world.advance(4 * LEASE_MS);
    await facilitator.reconcile();
    expect(await facilitator.getSettlement(pendingId)).toMatchObject({
      state: "settled",
      ...factsOf("pending"),
    });
    expect(asked).toMatchObject([resumed]);
  });

  test("a metered payment stays with the caller that verified it", async () => {
    const world = await open();
    const { facilitator, asked } = openFacilitator(world);
    await world.advance(1000);
    expect(await facilitator.settle(...requests.held, keyOf("its buyer"))).toMatchObject(DUPLICATE);
    expect(await facilitator.settle(...requests.held, keyOf("held"))).toMatchObject({ success: true });
    expect(asked).toMatchObject([{ verifiedAt: time }]);
  });

  test("a listing is still found", async () => {
    const { facilitator } = openFacilitator(await open());
    expect(listings.items).toMatchObject([{ resource: "https://shop.example.com/weather" }]);
    for (const query of [{}, { payTo: addressOf("seller"), network: NETWORK, scheme: "exact", type: "http" }])
      expect(await facilitator.query("/discovery/resources", query)).toMatchObject(listings);
  });
});
