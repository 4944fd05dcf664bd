import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { closeAfterTest } from "./close";

export const [long, brief] = [{ ttlMs: 600_000 }, { ttlMs: 50 }];

/** `connect(prefix)` gives another handle on the same data, as another instance would have. */
export const handlesOn = (connect) => () => {
  const prefix = `${randomUUID()}:`;
  return [closeAfterTest(connect(prefix)), closeAfterTest(connect(prefix))];
};

export function storeContract(connect) {
  const handles = handlesOn(connect);

  test("values come back whole", async () => {
    const [a, b] = handles();
    expect(await a.get("missing")).toBeUndefined();
    for (const value of ["", "0", "007", "1e3", "é☕😀\0'\"\r\n", "x".repeat(1_500_000)]) {
      await a.set("key {x}' é", value, long);
      expect(await b.get("key {x}' é")).toBe(value);
    }
  });

  test("compare-and-set and delete act only on the expected value", async () => {
    const [a, b] = handles();
    expect(await a.compareAndSet("k", "", "1", long)).toBe(false);
    expect(await a.compareAndSet("k", undefined, "", long)).toBe(true);
    expect(await b.compareAndSet("k", undefined, "2", long)).toBe(false);
    expect(await b.compareAndSet("k", "", "1", long)).toBe(true);
    expect(await b.compareAndSet("k", "1.0", "2", long)).toBe(false);
    expect(await b.compareAndSet("k", "1", "1", long)).toBe(true);
    await a.delete("k", "2");
    expect(await a.get("k")).toBe("1");
    await a.delete("k", "1");
    expect(await a.get("k")).toBeUndefined();
    await a.set("k", "1", long);
    await b.delete("k");
    expect(await a.get("k")).toBeUndefined();
  });

  test("counters change together or not at all, exactly, past what a float holds", async () => {
    const [a, b] = handles();
    const big = 2n ** 62n + 1n;
    const pair = (add, bounds) => [
      { key: "{t}:big", add, ...long, ...bounds },
      { key: "{t}:calls", add: 1n, ...long },
    ];
    expect(await a.count(pair(big))).toEqual({ applied: true, totals: [big, 1n] });
    expect(await b.count(pair(1n, { max: big }))).toEqual({ applied: false, totals: [big, 1n] });
    expect(await b.count(pair(big))).toEqual({ applied: false, totals: [big, 1n] });
    expect(await b.count(pair(-big - 1n, { min: 0n }))).toEqual({ applied: false, totals: [big, 1n] });
    expect(await b.count(pair(-big - 9n, { min: -9n }))).toEqual({ applied: true, totals: [-9n, 2n] });
    expect(await a.count(pair(-1n, { min: -9n }))).toEqual({ applied: false, totals: [-9n, 2n] });
    expect(await a.count(pair(0n))).toEqual({ applied: true, totals: [-9n, 3n] });
    const spends = Array.from({ length: 200 }, (_, n) => [a, b][n % 2].count(pair(1n, { max: 41n })));
    expect((await Promise.all(spends)).filter(({ applied }) => applied)).toHaveLength(50);
    await a.count([{ key: "{t}:brief", add: 1n, ...brief }]);
    await expect
      .poll(async () => (await b.count([{ key: "{t}:brief", add: 0n, ...long }])).totals)
      .toEqual([0n]);
  });

  test("one of 200 simultaneous claims wins", async () => {
    const stores = handles();
    const won = await Promise.all(
      Array.from({ length: 200 }, (_, n) => stores[n % 2].compareAndSet("claim", undefined, `${n}`, long)),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await stores[0].get("claim")).toBe(`${won.indexOf(true)}`);
  });

  test("entries expire, and an expired one counts as absent", async () => {
    const [store] = handles();
    await Promise.all([store.set("shortened", "1", long), store.set("renewed", "1", { ttlMs: 2000 })]);
    await store.compareAndSet("renewed", "1", "1", long);
    await Promise.all([
      store.set("set", "1", brief),
      store.compareAndSet("claimed", undefined, "1", brief),
      store.expire("shortened", 2100),
    ]);
    await expect.poll(() => store.get("shortened")).toBeUndefined();
    await store.expire("set", long.ttlMs);
    expect([await store.get("set"), await store.get("renewed")]).toEqual([undefined, "1"]);
    expect(await store.compareAndSet("claimed", "1", "2", long)).toBe(false);
    expect(await store.compareAndSet("claimed", undefined, "2", long)).toBe(true);
  });

  test("an index pages in order, both ways, and drops what has expired", async () => {
    const [a, b] = handles();
    for (const member of ["d", "b", "10", "a", "9", "c", "B", "b"])
      await a.addToIndex("i", member, long.ttlMs);
    await a.addToIndex("other", "z", long.ttlMs);
    await b.removeFromIndex("i", "c");
    await b.removeFromIndex("i", "missing");
    expect(await b.readIndex("i", { limit: 99 })).toEqual(["10", "9", "B", "a", "b", "d"]);
    expect(await b.readIndex("i", { after: "9", limit: 2 })).toEqual(["B", "a"]);
    expect(await b.readIndex("i", { after: "9", before: "d", limit: 2, reverse: true })).toEqual(["b", "a"]);
    expect(await b.readIndex("none", { limit: 1 })).toEqual([]);
    await a.addToIndex("i", "10", 50);
    await expect.poll(() => b.readIndex("i", { limit: 2 })).toEqual(["9", "B"]);
  });
}
