import { randomUUID } from "node:crypto";
import { createKeystore } from "@tollway/keystore";
import { expect, onTestFinished, test, vi } from "vitest";
import { closeAfterTest } from "./close";

export const open = (store, options) => closeAfterTest(createKeystore({ store, env: {}, ...options }));

/** Only the date stands still, so timers and caches run as usual. */
function at(time) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
  onTestFinished(() => vi.useRealTimers());
}

export function keystoreContract(connect) {
  const fresh = (options) => open(closeAfterTest(connect(`${randomUUID()}:`)), options);

  test("a key is created, changed, rotated, revoked, reactivated and deleted, and keeps its credits", async () => {
    const keystore = fresh({ tiers: { pro: { limits: ["5/day"], prefix: "sk_pro_" } } });
    const { key, id, masked } = await keystore.create({ owner: "acmé ☕", scopes: ["read"] });
    expect(key).toMatch(/^sk_pro_[\da-f]{40}$/);
    expect(masked).toBe(`sk_pro_***${key.slice(-3)}`);
    expect(await keystore.authenticate(key)).toMatchObject({
      id,
      owner: "acmé ☕",
      tier: "pro",
      scopes: ["read"],
    });
    expect(await keystore.authenticate(id)).toBeUndefined();
    await keystore.addCredits(key, "$1.50", { reference: "invoice 1" });
    expect(await keystore.addCredits(id, "$1.50", { reference: "invoice 1" })).toBe("1.5");

    await Promise.all([keystore.update(id, { owner: "b" }), keystore.update(key, { limits: ["1/hour"] })]);
    const rotated = await keystore.rotate(id);
    expect(rotated).toMatchObject({ id, owner: "b", limits: ["1/hour"] });
    expect(await keystore.authenticate(key)).toBeUndefined();
    expect(await keystore.balance(rotated.key)).toBe("1.5");
    await keystore.revoke(rotated.key);
    expect(await keystore.authenticate(rotated.key)).toBeUndefined();
    await keystore.reactivate(id);
    expect(await keystore.authenticate(rotated.key)).toMatchObject({ id });
    await keystore.update(id, { expiresAt: new Date(Date.now() - 1) });
    expect(await keystore.authenticate(rotated.key)).toBeUndefined();

    expect([await keystore.delete(id), await keystore.delete(id)]).toEqual([true, false]);
    await expect(keystore.revoke(id)).rejects.toMatchObject({ code: "KEY_NOT_FOUND" });
    const actions = (await keystore.audit(id)).entries.map(({ action }) => action);
    expect(actions.filter((action) => action !== "updated")).toEqual([
      "deleted",
      "rotated",
      "credited",
      "created",
    ]);
  });

  test("keys are listed in pages, static ones too", async () => {
    const keystore = fresh({ env: { API_KEYS: "first-static-key:pro" } });
    const ids = [];
    for (let n = 0; n < 4; n++) ids.push((await keystore.create({ owner: `${n}` })).id);
    const first = await keystore.list({ limit: 3 });
    const second = await keystore.list({ limit: 3, after: first.next });
    expect([first.total, first.keys.length, second.keys.length, second.next]).toEqual([5, 3, 2, undefined]);
    expect([...first.keys, ...second.keys].map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
  });

  test("windows are spent together, and a day ends at midnight UTC", async () => {
    at("2031-03-04T23:58:30Z");
    const keystore = fresh();
    const key = await keystore.create({ owner: "a", limits: ["2/minute", "3/day", "0/second"] });
    const spend = async (times) => {
      const states = [];
      for (let n = 0; n < times; n++) states.push(await keystore.consume(key));
      return states.map(
        ({ allowed, limit, remaining, resetAt }) =>
          `${allowed} ${remaining}/${limit} ${new Date(resetAt).toISOString().slice(11, 16)}`,
      );
    };
    expect(await spend(3)).toEqual(["true 1/2 23:59", "true 0/2 23:59", "false 0/2 23:59"]);
    vi.setSystemTime(new Date("2031-03-04T23:59:01Z"));
    expect(await spend(2)).toEqual(["true 0/3 00:00", "false 0/3 00:00"]);
    vi.setSystemTime(new Date("2031-03-05T00:00:00Z"));
    expect(await spend(1)).toEqual(["true 1/2 00:01"]);
  });
}
