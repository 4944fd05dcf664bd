import { expect, test } from "vitest";
import { addressOf, paymentFor } from "./market.mjs";
import { asJson, describeRecordings } from "./recordings";
import { openGate, readKeys, secretOf } from "./scenarios/keys.mjs";

describeRecordings("keys", ({ open, notes: { rotated, topUp, bought, read } }) => {
  /** The statuses of calls made in turn, each from a new end user. */
  async function statuses({ call }, count: number, path: string, key?: string) {
    const all = [];
    while (all.length < count)
      all.push((await call(path, key, { "x-end-user": `${key} ${all.length}` })).status);
    return all;
  }

  test("every key, balance, audit entry and line of usage reads as the release read it", async () => {
    const { keystore } = openGate(await open());
    const today = asJson(await readKeys(keystore));
    expect(today).toMatchObject(read);
    expect(Object.fromEntries(today.keys.map(({ info, balance }) => [info.owner, balance]))).toEqual({
      plan: "0",
      "Zoë O'Neill": "0",
      revoked: "0",
      rotated: "3",
      prepaid: "0.750001",
      capped: "0.750001",
      research: "0.750001",
      sales: "0.750001",
      [addressOf("customer")]: "2",
    });
    expect(await keystore.usage({ by: [] })).toEqual([{ calls: 6, spent: "1" }]);
  });

  test("live secrets authenticate, and revoked, replaced and deleted ones do not", async () => {
    const { keystore } = openGate(await open());
    const ownerOf = async (secret: string) => (await keystore.authenticate(secret))?.owner;
    expect(await ownerOf(secretOf("plan"))).toBe("plan");
    expect(await ownerOf(rotated)).toBe("rotated");
    for (const secret of bought) expect(await ownerOf(secret)).toBe(addressOf("customer"));
    for (const name of ["revoked", "rotated", "deleted"])
      expect(await ownerOf(secretOf(name))).toBeUndefined();
  });

  test("a key can be changed, and keeps the rest of its settings, its balance and its history", async () => {
    const world = await open();
    const { keystore } = openGate(world);
    const { info, balance, audit } = read.keys.find(({ info }) => info.owner === "capped");
    await world.advance(1000);
    const { key } = await keystore.rotate(info.id);
    expect(await keystore.authenticate(key)).toMatchObject({ ...info, masked: expect.any(String) });
    expect(await keystore.authenticate(secretOf("capped"))).toBeUndefined();
    expect(await keystore.balance(key)).toBe(balance);
    expect((await keystore.audit(key)).entries).toMatchObject([{ action: "rotated" }, ...audit]);
  });

  test("a key spends what is left of its balance, and its usage adds up", async () => {
    const gate = openGate(await open());
    expect(await statuses(gate, 4, "/credits", secretOf("prepaid"))).toEqual([200, 200, 200, 402]);
    const { id } = await gate.keystore.inspect(secretOf("prepaid"));
    expect(await gate.keystore.balance(id)).toBe("0.000001");
    expect(await gate.keystore.usage({ key: id })).toMatchObject([{ calls: 4, spent: "1" }]);
  });

  test("a grant and a top-up are not credited twice", async () => {
    const { keystore, facilitator, call } = openGate(await open());
    expect(await keystore.addCredits(secretOf("prepaid"), "$1.000001", { reference: "invoice 1" })).toBe(
      "0.750001",
    );
    const { id } = await keystore.inspect(bought[0]);
    expect(await (await call("/top-up", undefined, topUp)).json()).toMatchObject({ id, balance: "2" });
    expect(facilitator.settled).toEqual([]);
  });

  test.each([
    ["a key's limit", "/key", secretOf("plan"), [200, 429]],
    ["the keyless limit", "/key", undefined, [429]],
    ["the free quota", "/free", undefined, [200, 402]],
    ["a route's own quota", "/sample", undefined, [402]],
    ["a key's cap", "/credits", secretOf("capped"), [200, 429]],
    ["a team's cap", "/credits", secretOf("research"), [200, 200, 429]],
  ])("%s goes on from where it was", async (_name, path, key, expected) => {
    expect(await statuses(openGate(await open()), expected.length, path, key)).toEqual(expected);
  });

  test("so do the caps of an end user and an organisation", async () => {
    const gate = openGate(await open());
    expect((await gate.call("/credits", secretOf("sales"), { "x-end-user": "sales" })).status).toBe(429);
    expect(await statuses(gate, 1, "/credits", secretOf("research"))).toEqual([200]);
    expect(await statuses(gate, 3, "/credits", secretOf("sales"))).toEqual([200, 200, 429]);
  });

  test("so does a payer's limit", async () => {
    const { call } = openGate(await open());
    const payment = paymentFor(await call("/top-up"), "again", { from: addressOf("customer") });
    expect((await call("/top-up", undefined, payment)).status).toBe(429);
  });
});
