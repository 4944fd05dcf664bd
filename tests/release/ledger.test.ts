import { expect, test } from "vitest";
import { addressOf, LEASE_MS, MINUTE, receiptOf, transactionOf } from "./market.mjs";
import { asJson, describeRecordings } from "./recordings";
import { BYTES, openShop } from "./scenarios/ledger.mjs";

const STATES = {
  streaming: { state: "owed", amount: "4000" },
  partial: { state: "paid", amount: "4000", partial: true },
  metered: { state: "paid", amount: "4000" },
  owed: { state: "owed" },
  unknown: { state: "unknown" },
  unstored: { state: "paid" },
  brokenStream: { state: "undelivered", partial: true },
  undelivered: { state: "undelivered" },
  failed: { state: "failed", reason: "insufficient_funds" },
  anonymous: { state: "paid" },
  paid: { state: "paid" },
  unpaid: { state: "unpaid", reason: "insufficient_funds", closed: true },
  closedUnknown: { state: "unknown", closed: true },
  closedUndelivered: { state: "undelivered", closed: true },
};

const nameOf = ({ payer }) => Object.keys(STATES).find((name) => addressOf(name) === payer);
const codeOf = async (response: Response) => [response.status, (await response.json()).error.code];

describeRecordings("ledger", ({ open, notes: { payments, keys, entries } }) => {
  const idOf = (name: string) => entries.find((entry) => nameOf(entry) === name).id;
  const asSubmitted = (name: string, amount = "10000") => ({
    payer: addressOf(name),
    payload: JSON.parse(atob(payments[name].headers["payment-signature"])).payload,
    amount,
    idempotencyKey: keys[name],
  });

  async function expectServed(response: Response, name: string) {
    expect([response.status, response.headers.get("x-report")]).toEqual([201, "7"]);
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(BYTES);
    expect(receiptOf(response)).toMatchObject({ success: true, transaction: transactionOf(addressOf(name)) });
  }

  test("every payment is listed, newest first, as the release listed it", async () => {
    const { pay } = openShop(await open());
    const listed = asJson((await pay.payments.list()).payments);
    expect(listed).toMatchObject(entries);
    expect(listed).toMatchObject(
      Object.entries(STATES).map(([name, facts]) => ({
        payer: addressOf(name),
        amount: "10000",
        partial: false,
        closed: false,
        ...facts,
      })),
    );
    for (const entry of entries) expect(asJson(await pay.payments.get(entry.id))).toMatchObject(entry);
  });

  test("the unresolved ones are listed, a page at a time", async () => {
    const { pay } = openShop(await open());
    const first = await pay.payments.list({ unresolved: true, limit: 4 });
    const second = await pay.payments.list({ unresolved: true, cursor: first.cursor });
    expect([...first.payments, ...second.payments].map(nameOf)).toEqual([
      "owed",
      "unknown",
      "brokenStream",
      "undelivered",
      "unpaid",
      "closedUnknown",
      "closedUndelivered",
    ]);
  });

  test.each(["paid", "metered"])(
    "a resend of the %s one gets the stored answer, with no run or charge",
    async (name) => {
      const shop = openShop(await open());
      await expectServed(await shop.send(payments[name]), name);
      expect([shop.runs, shop.facilitator.settled]).toEqual([0, []]);
    },
  );

  test.each(["undelivered", "unstored"])("the %s one runs again, with no charge", async (name) => {
    const shop = openShop(await open());
    await expectServed(await shop.send(payments[name]), name);
    expect([shop.runs, shop.facilitator.settled]).toEqual([1, []]);
    expect((await shop.pay.payments.get(idOf(name))).state).toBe("paid");
  });

  test("a stream that broke off has one run left", async () => {
    const shop = openShop(await open());
    const again = await shop.send(payments.brokenStream);
    await again.body.cancel();
    expect([again.status, (await shop.send(payments.brokenStream)).status]).toEqual([201, 402]);
    expect([shop.runs, shop.facilitator.settled]).toEqual([1, []]);
  });

  test.each(["anonymous", "failed", "partial", "unpaid", "closedUndelivered"])(
    "the %s one buys nothing more",
    async (name) => {
      const shop = openShop(await open());
      expect((await shop.send(payments[name])).status).toBe(402);
      expect([shop.runs, shop.facilitator.verified, shop.facilitator.settled]).toEqual([0, [], []]);
    },
  );

  test("a resend of the unknown one is settled under the same key, and gets the stored answer", async () => {
    const shop = openShop(await open());
    await expectServed(await shop.send(payments.unknown), "unknown");
    expect([shop.runs, shop.facilitator.settled]).toEqual([0, [asSubmitted("unknown")]]);
  });

  test("the lease of an instance that is still streaming holds", async () => {
    const shop = openShop(await open());
    expect(await codeOf(await shop.send(payments.streaming))).toEqual([409, "PAYMENT_IN_PROGRESS"]);
  });

  test("reconcile settles what is owed or unknown under the same keys, and a stream for what it used", async () => {
    const world = await open();
    const { pay, facilitator, errors } = openShop(world);
    await world.advance(2 * LEASE_MS);
    await pay.reconcile();
    const expected = {
      owed: "paid",
      streaming: "paid",
      unknown: "undelivered",
      closedUnknown: "undelivered",
    };
    expect(facilitator.settled).toHaveLength(4);
    for (const [name, state] of Object.entries(expected)) {
      expect(facilitator.settled).toContainEqual(asSubmitted(name, name === "streaming" ? "4000" : "10000"));
      expect((await pay.payments.get(idOf(name))).state).toBe(state);
    }
    expect(errors).toEqual([]);
  });

  test("onUnresolved hears of what is new, and not again of what the release reported", async () => {
    const world = await open();
    const { pay, facilitator, unresolved } = openShop(world);
    facilitator.outcomes[addressOf("closedUnknown")] = "settlement_pending";
    await world.advance(61 * MINUTE);
    await pay.reconcile();
    expect(unresolved.map(nameOf).sort()).toEqual(["brokenStream", "undelivered", "unknown"]);

    facilitator.outcomes = {};
    await world.advance(61 * MINUTE);
    await pay.reconcile();
    expect(unresolved.slice(3)).toMatchObject([{ id: idOf("closedUnknown"), state: "undelivered" }]);
  });

  test("an identifier stays with its payment", async () => {
    const shop = openShop(await open());
    const rival = await shop.sign("rival", "/after", { from: addressOf("paid"), identifier: "paid" });
    expect(await codeOf(await shop.send(rival))).toEqual([409, "IDENTIFIER_CONFLICT"]);
  });

  test("a debt counts against its payer until it is settled", async () => {
    const world = await open();
    const shop = openShop(world);
    const buyAs = async (name: string) =>
      shop.send(await shop.sign("next", "/metered", { from: addressOf(name) }));
    for (const name of ["unpaid", "owed"])
      expect(await codeOf(await buyAs(name))).toEqual([403, "PAYMENT_DENIED"]);
    await world.advance(LEASE_MS);
    await shop.pay.reconcile();
    expect([(await buyAs("unpaid")).status, (await buyAs("owed")).status]).toEqual([403, 201]);
  });

  test("an open stream's funds stay reserved until it is settled", async () => {
    const world = await open();
    const shop = openShop(world);
    const next = await shop.sign("next", "/metered", { from: addressOf("streaming") });
    expect(await codeOf(await shop.send(next))).toEqual([409, "FUNDS_RESERVED"]);
    await world.advance(2 * LEASE_MS);
    await shop.pay.reconcile();
    expect((await shop.send(next)).status).toBe(201);
  });

  test("the seller's secret gives a metered payment the key that the facilitator knows", async () => {
    const shop = openShop(await open());
    await shop.send(payments.meteredUncharged);
    expect(shop.facilitator.settled).toEqual([asSubmitted("meteredUncharged", "4000")]);
  });

  test("a quote is honoured after the price has risen", async () => {
    const shop = Object.assign(openShop(await open()), { quote: "$0.09" });
    await expectServed(await shop.send(payments.quoted), "quoted");
    expect(shop.facilitator.settled).toMatchObject([{ amount: "30000" }]);
  });
});
